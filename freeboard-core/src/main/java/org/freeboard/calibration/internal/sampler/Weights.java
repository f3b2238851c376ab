package org.freeboard.calibration.internal.sampler;

import java.util.Arrays;

/** Arithmetic on importance weights. */
public final class Weights {
    private Weights() {}

    /** Returns the weights with these logarithms, scaled so that the largest is 1; all 0 if none is finite. */
    public static double[] fromLogs(double[] logs) {
        double largest = Arrays.stream(logs).max().orElse(0);
        return Arrays.stream(logs)
                .map(log -> log == Double.NEGATIVE_INFINITY ? 0 : Math.exp(log - largest))
                .toArray();
    }

    /** Returns the logarithm of the mean of the weights with these logarithms. */
    public static double logMean(double[] logs) {
        return Arrays.stream(logs).max().orElse(0)
                + Math.log(Arrays.stream(fromLogs(logs)).sum() / logs.length);
    }

    /** Returns Kish's effective number of points. */
    public static double effectiveCount(double[] weights) {
        double sum = 0;
        double squares = 0;
        for (double weight : weights) {
            sum += weight;
            squares += weight * weight;
        }
        return squares == 0 ? 0 : sum * sum / squares;
    }

    /** Returns the weights with the largest cut down to the one at that rank, so that no few points dominate a fit. */
    static double[] clipped(double[] weights, int rank) {
        double[] sorted =
                Arrays.stream(weights).filter(weight -> weight > 0).sorted().toArray();
        double cap = sorted.length == 0 ? 0 : sorted[Math.max(0, sorted.length - rank)];
        return Arrays.stream(weights).map(weight -> Math.min(cap, weight)).toArray();
    }
}
