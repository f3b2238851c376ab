package org.freeboard.model.internal;

/**
 * Random numbers addressed by seed, stream, variable and row. A number depends on nothing else, so it is the same for
 * any block size or thread count, and two problems with the same variables in the same order share their draws.
 */
public final class Draws {
    private static final long ROW_STEP = Ziggurat.ROW_STEP;
    private static final long VARIABLE_STEP = 0xaef17502108ef2d9L;

    private final long key;

    private Draws(long key) {
        this.key = key;
    }

    /** Returns the named stream of a seed. Streams with different names are independent. */
    public static Draws of(long seed, String stream) {
        long key = Ziggurat.hash(seed + ROW_STEP);
        for (int i = 0; i < stream.length(); i++) {
            key = Ziggurat.hash(key + stream.charAt(i) + ROW_STEP);
        }
        return new Draws(key);
    }

    /** Returns an independent stream, the same one for the same index. */
    public Draws split(long index) {
        return new Draws(Ziggurat.hash(key ^ Ziggurat.hash(index + VARIABLE_STEP)));
    }

    /** Fills a column with a variable's standard normals for {@code count} rows from {@code firstRow}. */
    public void normals(int variable, long firstRow, double[] column, int count) {
        Ziggurat.fill(address(variable, firstRow), column, count);
    }

    /** Returns a row's standard normals for that many variables. */
    public double[] normals(long row, int variables) {
        double[] point = new double[variables];
        for (int j = 0; j < variables; j++) {
            point[j] = Ziggurat.normal(address(j, row));
        }
        return point;
    }

    /** Returns a uniform number strictly between 0 and 1. It is not independent of the normal at the same address. */
    public double uniform(int variable, long row) {
        return Ziggurat.fraction(bits(variable, row));
    }

    /** Returns 64 random bits. */
    public long bits(int variable, long row) {
        return Ziggurat.hash(address(variable, row));
    }

    private long address(int variable, long row) {
        return Ziggurat.hash(key + variable * VARIABLE_STEP) + row * ROW_STEP;
    }
}
