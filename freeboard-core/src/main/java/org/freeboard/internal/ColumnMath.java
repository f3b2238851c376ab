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

    /** A column is done in passes if every k has at most this many bits, which is for x within 354 of zero. */
    private static final int QUICK_STEP_BITS = 18;

    private static final long LOWEST_STEPS = Double.doubleToRawLongBits(ROUNDER) - (1L << QUICK_STEP_BITS);

    /** The bits of 2^(j/N), less the bits that j adds when k is shifted into the exponent. */
    private static final long[] POWERS = powers();

    private static final ThreadLocal<double[]> SCRATCH = new ThreadLocal<>();

    private ColumnMath() {}

    /** Returns e^x to within 2 ulp, with the same bits as the column version. */
    public static double exp(double x) {
        if (Math.abs(x) < PLAIN_RANGE) {
            double power = power(Double.doubleToRawLongBits(steps(x)));
            return power + power * polynomial(reduce(x));
        }
        return StrictMath.exp(x);
    }

    /** Sets {@code out[i]} to e^{@code in[i]} for i below {@code count}. The two arrays may be the same. */
    public static void exp(double[] in, double[] out, int count) {
        double[] powers = scratch(count);
        stepAll(in, powers, count);
        if (lookUpAll(powers, count)) {
            reduceAll(in, out, count);
            scaleAll(powers, out, count);
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = exp(in[i]);
            }
        }
    }

    private static void stepAll(double[] in, double[] steps, int count) {
        for (int i = 0; i < count; i++) {
            steps[i] = steps(in[i]);
        }
    }

    /** Turns steps into powers, and returns whether all were in range. It has no branch, as the one loop not vectorised. */
    private static boolean lookUpAll(double[] steps, int count) {
        long reach = 0;
        for (int i = 0; i < count; i++) {
            long k = Double.doubleToRawLongBits(steps[i]);
            reach |= k - LOWEST_STEPS;
            steps[i] = power(k);
        }
        return reach >>> (QUICK_STEP_BITS + 1) == 0;
    }

    private static void reduceAll(double[] in, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = reduce(in[i]);
        }
    }

    private static void scaleAll(double[] powers, double[] reduced, int count) {
        for (int i = 0; i < count; i++) {
            reduced[i] = powers[i] + powers[i] * polynomial(reduced[i]);
        }
    }

    /** Returns a number whose low bits are k. */
    private static double steps(double x) {
        return x * STEPS_PER_UNIT + ROUNDER;
    }

    private static double power(long k) {
        return Double.longBitsToDouble(POWERS[(int) k & (TABLE_SIZE - 1)] + (k << EXPONENT_SHIFT));
    }

    private static double reduce(double x) {
        double k = steps(x) - ROUNDER;
        return (x - k * STEP_HIGH) - k * STEP_LOW;
    }

    /** Returns e^r - 1; the first term left out is below 2e-18. */
    private static double polynomial(double r) {
        return r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24)));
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
