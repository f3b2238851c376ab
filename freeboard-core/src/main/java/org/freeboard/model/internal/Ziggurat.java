package org.freeboard.model.internal;

import org.freeboard.internal.ColumnMath;
import org.freeboard.model.Evaluator;

/**
 * Marsaglia and Tsang's (2000) ziggurat for the standard normal, as a function of one hashed address. The layer and
 * the position come from different bits, as Doornik (2005) advises. It has 1,024 layers, so that 99.6 % of the draws
 * take one multiplication and no state, which makes it about twice as fast here as Commons RNG's sampler.
 */
final class Ziggurat {
    /** The distance between the addresses of a column's rows. */
    static final long ROW_STEP = 0x9e3779b97f4a7c15L;

    private static final int LAYERS = 1024;

    /** Where the tail begins, and the area of each layer under exp(-x^2/2); both solved for with mpmath. */
    private static final double TAIL = 4.038849846109504;

    private static final double AREA = 0.001226324646353088;

    /** Separates the further numbers that a rejected draw needs from those at other addresses. */
    private static final long RETRY_STEP = 0xd1b54a32d192ed03L;

    /** Each layer's width, from the base upwards, and the curve's height there. */
    private static final double[] WIDTHS = new double[LAYERS + 1];

    private static final double[] HEIGHTS = new double[LAYERS + 1];

    /** The most rows that are hashed together. */
    private static final int CHUNK = Evaluator.MAX_BLOCK;

    /** Each row's distance from the first, because Java 17 vectorises no arithmetic on a loop's index. */
    private static final long[] ROW_OFFSETS = new long[CHUNK];

    private static final ThreadLocal<long[]> SCRATCH = ThreadLocal.withInitial(() -> new long[CHUNK]);

    static {
        for (int row = 0; row < CHUNK; row++) {
            ROW_OFFSETS[row] = row * ROW_STEP;
        }
        WIDTHS[1] = TAIL;
        HEIGHTS[1] = StrictMath.exp(-TAIL * TAIL / 2);
        WIDTHS[0] = AREA / HEIGHTS[1];
        for (int layer = 2; layer <= LAYERS; layer++) {
            HEIGHTS[layer] = HEIGHTS[layer - 1] + AREA / WIDTHS[layer - 1];
            WIDTHS[layer] = layer == LAYERS ? 0 : Math.sqrt(-2 * StrictMath.log(HEIGHTS[layer]));
        }
    }

    private Ziggurat() {}

    static double normal(long address) {
        long bits = hash(address);
        int layer = (int) bits & (LAYERS - 1);
        double x = signedFraction(bits) * WIDTHS[layer];
        return Math.abs(x) < WIDTHS[layer + 1] ? x : atTheEdge(address, layer, x);
    }

    /**
     * Fills a column with the {@link #normal} at addresses {@link #ROW_STEP} apart. The hashes are made first, in two
     * loops that are short enough for Java 17 to vectorise, and the few draws at an edge are made last.
     */
    static void fill(long first, double[] column, int count) {
        long[] bits = SCRATCH.get();
        for (int from = 0; from < count; from += CHUNK) {
            long start = first + from * ROW_STEP;
            int size = Math.min(CHUNK, count - from);
            startHashes(start, bits, size);
            finishHashes(bits, size);
            for (int edge = fillInside(bits, column, from, size) - 1; edge >= 0; edge--) {
                column[from + (int) bits[edge]] = normal(start + bits[edge] * ROW_STEP);
            }
        }
    }

    private static void startHashes(long first, long[] bits, int size) {
        for (int i = 0; i < size; i++) {
            bits[i] = startHash(first + ROW_OFFSETS[i]);
        }
    }

    private static void finishHashes(long[] bits, int size) {
        for (int i = 0; i < size; i++) {
            bits[i] = finishHash(bits[i]);
        }
    }

    /** Returns how many draws are at an edge, and leaves their rows in place of the first hashes. */
    private static int fillInside(long[] bits, double[] column, int from, int size) {
        int edges = 0;
        for (int i = 0; i < size; i++) {
            long hash = bits[i];
            int layer = (int) hash & (LAYERS - 1);
            double x = signedFraction(hash) * WIDTHS[layer];
            column[from + i] = x;
            if (!(Math.abs(x) < WIDTHS[layer + 1])) {
                bits[edges++] = i;
            }
        }
        return edges;
    }

    private static double atTheEdge(long address, int layer, double x) {
        long next = address + RETRY_STEP;
        if (layer > 0) {
            double height = HEIGHTS[layer] + fraction(hash(next)) * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
            return height < ColumnMath.exp(-x * x / 2) ? x : normal(next + RETRY_STEP);
        }
        for (; ; next += 2 * RETRY_STEP) {
            double excess = -StrictMath.log(fraction(hash(next))) / TAIL;
            if (-2 * StrictMath.log(fraction(hash(next + RETRY_STEP))) > excess * excess) {
                return Math.copySign(TAIL + excess, x);
            }
        }
    }

    /** Returns the height that the top layer reaches, which is 1 if the constants are right. */
    static double summit() {
        return HEIGHTS[LAYERS];
    }

    /** SplitMix64's finaliser (Steele, Lea and Flood 2014). */
    static long hash(long value) {
        return finishHash(startHash(value));
    }

    private static long startHash(long value) {
        return (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    }

    private static long finishHash(long started) {
        long z = (started ^ (started >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Returns a number strictly between 0 and 1 from the high bits. */
    static double fraction(long bits) {
        return ((double) (bits >>> 12) + 0.5) * 0x1p-52;
    }

    /** Returns a number from -1 to 1 from the high bits. */
    private static double signedFraction(long bits) {
        return Double.longBitsToDouble((bits >>> 12) | 0x4000000000000000L) - 3;
    }
}
