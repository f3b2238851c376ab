package org.freeboard.flood.internal.estimate;

import org.freeboard.internal.ColumnMath;
import org.freeboard.model.internal.Draws;

/** Estimators of the Gumbel distribution, from a sample in ascending order. */
public final class GumbelEstimators {
    private static final double EULER = 0.5772156649015329;
    private static final int MOST_STEPS = 200;

    private GumbelEstimators() {}

    /** Returns a numbered sample of the standard Gumbel, in ascending order, on which to try an estimator. */
    public static double[] simulate(Draws draws, int index, int size) {
        // The gaps between sorted exponentials are independent, which saves a sort.
        double[] sample = new double[size];
        double exponential = 0;
        for (int left = size; left > 0; left--) {
            exponential -= Math.log(draws.uniform(index, left)) / left;
            sample[left - 1] = -Math.log(exponential);
        }
        return sample;
    }

    public static Parameters moments(double[] sorted) {
        double mean = SampleMoments.mean(sorted);
        double scale = SampleMoments.sd(sorted, mean) * Math.sqrt(6) / Math.PI;
        return Parameters.of(mean - EULER * scale, scale, 0);
    }

    public static Parameters lMoments(double[] sorted) {
        double mean = SampleMoments.mean(sorted);
        double scale = SampleMoments.secondL(sorted, mean) / Math.log(2);
        return Parameters.of(mean - EULER * scale, scale, 0);
    }

    /**
     * Solves scale = mean - (the mean weighted by exp(-x / scale)) by Newton's method inside a bracket. The equation
     * has one root, which lies between zero and the mean's height above the least value.
     */
    public static Parameters likelihood(double[] sorted) {
        int n = sorted.length;
        double height = SampleMoments.mean(sorted) - sorted[0];
        double low = 0;
        double high = height;
        double scale = Math.min(lMoments(sorted).scale(), height);
        double[] weights = new double[n];
        for (int step = 0; step < MOST_STEPS && scale > 0; step++) {
            for (int i = 0; i < n; i++) {
                weights[i] = (sorted[0] - sorted[i]) / scale;
            }
            ColumnMath.exp(weights, weights, n);
            double total = 0;
            double first = 0;
            double second = 0;
            for (int i = 0; i < n; i++) {
                double above = sorted[i] - sorted[0];
                total += weights[i];
                first += weights[i] * above;
                second += weights[i] * above * above;
            }
            first /= total;
            double excess = scale - height + first;
            double change = excess / (1 + (second / total - first * first) / (scale * scale));
            if (Math.abs(change) <= 1e-11 * scale) {
                return Parameters.of(sorted[0] - scale * Math.log(total / n), scale, 0);
            }
            if (excess > 0) {
                high = scale;
            } else {
                low = scale;
            }
            scale = scale - change > low && scale - change < high ? scale - change : (low + high) / 2;
        }
        return new Parameters(sorted[0], scale, 0, false);
    }
}
