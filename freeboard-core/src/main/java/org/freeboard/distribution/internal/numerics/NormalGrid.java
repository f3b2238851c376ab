package org.freeboard.distribution.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.freeboard.internal.StandardNormal;

/**
 * A distribution's values at even steps of the standard normal. Sums over them are the trapezoidal rule, which
 * converges geometrically for a smooth integrand that dies away. The grid reaches as far as the tails matter.
 */
public final class NormalGrid {
    private static final double STEP = 1.0 / 32;
    private static final int MOST_STEPS = (int) (StandardNormal.REACH / STEP);
    private static final int FEWEST_STEPS = (int) (8 / STEP);
    private static final double NEGLIGIBLE = 1e-10;

    /** The value less the median, times the root of its weight, which keeps products of two from overflowing. */
    private final double[] weighted = new double[2 * MOST_STEPS + 1];

    private final double median;
    private final int steps;

    public NormalGrid(DoubleUnaryOperator fromStandardNormal) {
        median = fromStandardNormal.applyAsDouble(0);
        double largest = 0;
        double last = 0;
        int k = 0;
        while (k < MOST_STEPS && (k < FEWEST_STEPS || last > NEGLIGIBLE * largest)) {
            k++;
            double above = (fromStandardNormal.applyAsDouble(u(k)) - median) * rootWeight(k);
            double below = (fromStandardNormal.applyAsDouble(u(-k)) - median) * rootWeight(k);
            weighted[MOST_STEPS + k] = above;
            weighted[MOST_STEPS - k] = below;
            last = Math.max(above, -below);
            largest = Math.max(largest, last);
        }
        steps = k;
    }

    public static double u(int k) {
        return k * STEP;
    }

    public static double rootWeight(int k) {
        return Math.sqrt(STEP * StandardNormal.density(u(k)));
    }

    /** Returns the last step; the first is its negative. */
    public int steps() {
        return steps;
    }

    /** Returns the value at step k less the median, times {@link #rootWeight}; zero beyond the last step. */
    public double weighted(int k) {
        return weighted[MOST_STEPS + k];
    }

    /** Returns the mean less the median. */
    public double offset() {
        double sum = 0;
        for (int k = -steps; k <= steps; k++) {
            sum += weighted(k) * rootWeight(k);
        }
        return sum;
    }

    public double mean() {
        return median + offset();
    }

    public double standardDeviation() {
        return Math.sqrt(covariance(this, 1));
    }

    /** Returns the covariance of two variables that move exactly together (1) or exactly against each other (-1). */
    public double covariance(NormalGrid other, int direction) {
        double sum = 0;
        for (int k = -steps; k <= steps; k++) {
            sum += weighted(k) * other.weighted(direction * k);
        }
        return sum - offset() * other.offset();
    }
}
