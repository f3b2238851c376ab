package org.freeboard.model.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers addressed by seed, stream, variable and row. A number depends on nothing else, so it is the same for
 * any block size or thread count, and two problems with the same variables in the same order share their draws.
 *
 * <p>Each address is hashed with SplitMix64's finaliser (Steele, Lea and Flood 2014). One thread at a time may use an
 * instance.
 */
public final class Draws {
    private static final long ROW_STEP = 0x9e3779b97f4a7c15L;

    /** Separates the further numbers that a rejected normal needs from those of other rows. */
    private static final long RETRY_STEP = 0xd1b54a32d192ed03L;

    private final long key;
    private final Counter counter = new Counter();
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(counter);

    private Draws(long key) {
        this.key = key;
    }

    /** Returns the named stream of a seed. Streams with different names are independent. */
    public static Draws of(long seed, String stream) {
        long key = mix(seed + ROW_STEP);
        for (int i = 0; i < stream.length(); i++) {
            key = mix(key + stream.charAt(i) + ROW_STEP);
        }
        return new Draws(key);
    }

    /** Returns an independent stream, the same one for the same index. */
    public Draws split(long index) {
        return new Draws(mix(key ^ mix(index + RETRY_STEP)));
    }

    /** Fills a column with a variable's standard normals for {@code count} rows from {@code firstRow}. */
    public void normals(int variable, long firstRow, double[] column, int count) {
        long address = address(variable, firstRow);
        for (int i = 0; i < count; i++) {
            counter.state = address;
            column[i] = gaussian.sample();
            address += ROW_STEP;
        }
    }

    /** Returns a row's standard normals for that many variables. */
    public double[] normals(long row, int variables) {
        double[] point = new double[variables];
        for (int j = 0; j < variables; j++) {
            counter.state = address(j, row);
            point[j] = gaussian.sample();
        }
        return point;
    }

    /** Returns a uniform number strictly between 0 and 1. It is not independent of the normal at the same address. */
    public double uniform(int variable, long row) {
        return ((bits(variable, row) >>> 12) + 0.5) * 0x1p-52;
    }

    /** Returns 64 random bits. */
    public long bits(int variable, long row) {
        return mix(address(variable, row));
    }

    private long address(int variable, long row) {
        return mix(key + variable * RETRY_STEP) + row * ROW_STEP;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private static final class Counter implements UniformRandomProvider {
        long state;

        @Override
        public long nextLong() {
            long value = mix(state);
            state += RETRY_STEP;
            return value;
        }
    }
}
