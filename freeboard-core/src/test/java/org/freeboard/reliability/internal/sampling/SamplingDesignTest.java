package org.freeboard.reliability.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.junit.jupiter.api.Test;

class SamplingDesignTest {
    @Test
    void eachHypercubeHasOneRowInEachStratum() {
        SamplingDesign design = SamplingDesign.latin(7, 1003);
        double[][] columns = new double[3][1003];
        design.fill(design.draws(), 0, columns, 1003);
        for (int replicate = 0; replicate < design.replicates(); replicate++) {
            int[] rows = IntStream.iterate(replicate, row -> row < 1003, row -> row + design.replicates())
                    .toArray();
            for (double[] column : columns) {
                assertThat(Arrays.stream(rows)
                                .map(row -> (int) (StandardNormal.tail(column[row]) * rows.length))
                                .distinct())
                        .hasSize(rows.length);
            }
        }
    }
}
