package org.freeboard.reliability.internal.sampling;

import java.io.Serializable;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.Draws;

/** Where the rows of a sample lie in standard space: at random, or in several interleaved Latin hypercubes. */
public record SamplingDesign(long seed, String stream, int replicates, long rows) implements Serializable {
    private static final int FEISTEL_ROUNDS = 4;

    /** Returns independent rows, as many as are asked for. */
    public static SamplingDesign random(long seed) {
        return new SamplingDesign(seed, "monte-carlo", 1, 0);
    }

    /** Returns that many rows, where row r belongs to hypercube r mod {@link #replicates}. */
    public static SamplingDesign latin(long seed, long rows) {
        int replicates = (int) Math.max(2, Math.min(20, Math.sqrt((double) rows) / 2));
        return new SamplingDesign(seed, "latin-hypercube", replicates, rows);
    }

    Draws draws() {
        return Draws.of(seed, stream);
    }

    /** Fills the columns with standard normals for {@code count} rows from {@code first}. */
    void fill(Draws draws, long first, double[][] columns, int count) {
        for (int j = 0; j < columns.length; j++) {
            if (replicates == 1) {
                draws.normals(j, first, columns[j], count);
                continue;
            }
            Draws shuffle = draws.split(j);
            for (int i = 0; i < count; i++) {
                long row = first + i;
                int replicate = (int) (row % replicates);
                long strata = (rows - replicate + replicates - 1) / replicates;
                long stratum = permute(shuffle, replicate, row / replicates, strata);
                double within = draws.uniform(j, row);
                columns[j][i] = 2 * stratum < strata
                        ? -StandardNormal.beta((stratum + within) / strata)
                        : StandardNormal.beta((strata - stratum - within) / strata);
            }
        }
    }

    /** A random permutation that needs no table: a Feistel network walked until it lands in range, then a rotation. */
    private static long permute(Draws shuffle, int replicate, long index, long size) {
        int half = Math.max(1, (65 - Long.numberOfLeadingZeros(size - 1)) / 2);
        long mask = (1L << half) - 1;
        int key = replicate * (FEISTEL_ROUNDS + 1);
        long value = index;
        do {
            for (int round = 0; round < FEISTEL_ROUNDS; round++) {
                long right = value & mask;
                value = (right << half) | ((value >>> half) ^ (shuffle.bits(key + round, right) & mask));
            }
        } while (value >= size);
        return (value + (shuffle.bits(key + FEISTEL_ROUNDS, 0) >>> 1) % size) % size;
    }
}
