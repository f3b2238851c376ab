package org.freeboard.internal;

/**
 * Elementary functions on columns. They use only IEEE arithmetic and {@link StrictMath}, so a value has the same bits
 * on any JVM, before and after compilation, and at any place in a column.
 *
 * <p>The exponential follows Tang (1989), "Table-driven implementation of the exponential function in IEEE
 * floating-point arithmetic": x = k ln 2 / N + r, and exp(x) = 2^(k/N) (1 + p(r)) with a table for 2^(j/N) and a short
 * polynomial p. The work is cut into small loops because Java 17 vectorises only short bodies with no table look-up.
 */
public final class ColumnMath {
    private static final int TABLE_BITS = 9;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final int EXPONENT_SHIFT = 52 - TABLE_BITS;

    /** Adding this rounds a number to an integer, which is then in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double STEPS_PER_UNIT = 0x1.71547652b82fep0 * TABLE_SIZE;

    /** ln 2 / N in two parts; the first is short enough that its product with any k is exact. */
    private static final double STEP_HIGH = 0x1.62e42feep-1 / TABLE_SIZE;

    private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / TABLE_SIZE;

    /** Within this range every step stays clear of overflow and of the subnormal numbers. */
    private static final double PLAIN_RANGE = 660;

    /** The bits of 2^(j/N), less the bits that j adds when k is shifted into the exponent. */
    private static final long[] POWERS = powers();

    private static final ThreadLocal<double[]> SCRATCH = new ThreadLocal<>();

    private ColumnMath() {}

    /** Returns e^x to within 2 ulp, with the same bits as the column version. */
    public static double exp(double x) {
        return scale(x, polynomial(reduce(x)));
    }

    /** Sets {@code out[i]} to e^{@code in[i]} for i below {@code count}. The two arrays may be the same. */
    public static void exp(double[] in, double[] out, int count) {
        double[] work = in == out ? scratch(count) : out;
        reduceAll(in, work, count);
        polynomialAll(work, count);
        scaleAll(in, work, out, count);
    }

    private static void reduceAll(double[] in, double[] work, int count) {
        for (int i = 0; i < count; i++) {
            work[i] = reduce(in[i]);
        }
    }

    private static void polynomialAll(double[] work, int count) {
        for (int i = 0; i < count; i++) {
            work[i] = polynomial(work[i]);
        }
    }

    private static void scaleAll(double[] in, double[] work, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = scale(in[i], work[i]);
        }
    }

    private static double reduce(double x) {
        double k = (x * STEPS_PER_UNIT + ROUNDER) - ROUNDER;
        return (x - k * STEP_HIGH) - k * STEP_LOW;
    }

    /** Returns e^r - 1; the first term left out is below 2e-18. */
    private static double polynomial(double r) {
        return r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24)));
    }

    private static double scale(double x, double polynomial) {
        if (Math.abs(x) < PLAIN_RANGE) {
            long k = Double.doubleToRawLongBits(x * STEPS_PER_UNIT + ROUNDER);
            double power = Double.longBitsToDouble(POWERS[(int) k & (TABLE_SIZE - 1)] + (k << EXPONENT_SHIFT));
            return power + power * polynomial;
        }
        return StrictMath.exp(x);
    }

    private static double[] scratch(int count) {
        double[] scratch = SCRATCH.get();
        if (scratch == null || scratch.length < count) {
            scratch = new double[count];
            SCRATCH.set(scratch);
        }
        return scratch;
    }

    private static long[] powers() {
        long[] powers = new long[TABLE_SIZE];
        for (int j = 0; j < TABLE_SIZE; j++) {
            double power = StrictMath.pow(2, (double) j / TABLE_SIZE);
            powers[j] = Double.doubleToRawLongBits(power) - ((long) j << EXPONENT_SHIFT);
        }
        return powers;
    }
}
