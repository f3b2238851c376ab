package org.freeboard.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class DrawsTest {
    private static final int ROWS = 100_000;

    private static double[] column(long seed, String stream, int variable, long first) {
        double[] column = new double[ROWS];
        Draws.of(seed, stream).normals(variable, first, column, ROWS);
        return column;
    }

    @Test
    void aNumberDependsOnItsAddressAlone() {
        double[] column = column(3, "a", 2, 0);
        assertThat(Arrays.copyOf(column(3, "a", 2, 777), 1000)).isEqualTo(Arrays.copyOfRange(column, 777, 1777));
        assertThat(Draws.of(3, "a").normals(41, 5)[2]).isEqualTo(column[41]);
    }

    /** So many rows have some hundreds at an edge of the ziggurat, some in its tail, and a last chunk that is short. */
    @Test
    void aColumnHasTheDrawsThatAreMadeOneByOne() {
        Draws draws = Draws.of(3, "a");
        assertThat(column(3, "a", 0, 5))
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToDouble(row -> draws.normals(5L + row, 1)[0])
                        .toArray());
    }

    @Test
    void normalsAreNormal() {
        assertThat(KolmogorovSmirnovTest.withDefaults()
                        .test(column(1, "a", 0, 0), NormalDistribution.of(0, 1)::cumulativeProbability)
                        .getPValue())
                .isGreaterThan(0.001);
    }

    @Test
    void theZigguratClosesAtTheTop() {
        assertThat(Ziggurat.summit()).isCloseTo(1, within(1e-11));
    }

    /** Ten million draws against the exact counts, out into the tail that has its own algorithm. */
    @Test
    void tailsHaveTheirShare() {
        double[] limits = {-4.3, -3, -1, 0.1, 2, 3.5, 4.04, 4.3};
        long[] above = new long[limits.length];
        for (int part = 0; part < 100; part++) {
            for (double value : column(1, "tails", part, 0)) {
                for (int k = 0; k < limits.length && value > limits[k]; k++) {
                    above[k]++;
                }
            }
        }
        for (int k = 0; k < limits.length; k++) {
            double p = NormalDistribution.of(0, 1).survivalProbability(limits[k]);
            assertThat((double) above[k]).isCloseTo(1e7 * p, within(4 * Math.sqrt(1e7 * p * (1 - p))));
        }
    }

    @Test
    void neighbouringAddressesAreUncorrelated() {
        double[] base = column(1, "a", 0, 0);
        for (double[] other :
                List.of(column(2, "a", 0, 0), column(1, "b", 0, 0), column(1, "a", 1, 0), column(1, "a", 0, 1))) {
            assertThat(IntStream.range(0, ROWS)
                            .mapToDouble(i -> base[i] * other[i])
                            .average()
                            .orElseThrow())
                    .isCloseTo(0, within(4 / Math.sqrt(ROWS)));
        }
    }
}
