package org.freeboard.flood.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.descriptive.Median;
import org.freeboard.distribution.Distributions;

/**
 * The Mann-Kendall test for a steady rise or fall, with its corrections for ties and continuity.
 *
 * @param tau Kendall's tau-a, positive for a rise
 * @param pValue two-sided
 * @param slope Sen's slope: the median change in a unit of time
 */
public record Trend(double tau, double pValue, double slope) {
    private static final int FEWEST = 8;
    private static final int MOST = 2_000;

    /** Returns the test of values at these times, unless they are too few for its normal approximation. */
    public static Optional<Trend> of(double[] times, double[] values) {
        int n = values.length;
        if (n < FEWEST || n > MOST) {
            return Optional.empty();
        }
        double[] slopes = new double[n * (n - 1) / 2];
        int pairs = 0;
        double score = 0;
        double variance = n * (n - 1.0) * (2 * n + 5);
        for (int i = 0; i < n; i++) {
            int tied = 0;
            for (int j = 0; j < n; j++) {
                tied += values[j] == values[i] ? 1 : 0;
                if (times[j] > times[i]) {
                    score += Math.signum(values[j] - values[i]);
                    slopes[pairs++] = (values[j] - values[i]) / (times[j] - times[i]);
                }
            }
            variance -= (tied - 1.0) * (2 * tied + 5);
        }
        if (pairs == 0 || variance <= 0) {
            return Optional.empty();
        }
        double z = Math.max(0, Math.abs(score) - 1) / Math.sqrt(variance / 18);
        return Optional.of(new Trend(
                score / pairs,
                2 * Distributions.normal(0, 1).survivalProbability(z),
                Median.withDefaults().evaluate(Arrays.copyOf(slopes, pairs))));
    }

    public boolean isSignificant() {
        return pValue < 0.05;
    }
}
