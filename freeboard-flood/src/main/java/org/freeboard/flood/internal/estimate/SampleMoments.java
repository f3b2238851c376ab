package org.freeboard.flood.internal.estimate;

/** The moments and L-moments of a sample, with the corrections for its size that hydrologists use. */
final class SampleMoments {
    private SampleMoments() {}

    static double mean(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        return sum / x.length;
    }

    /** Returns the standard deviation with divisor n - 1. */
    static double sd(double[] x, double mean) {
        double sum = 0;
        for (double value : x) {
            sum += (value - mean) * (value - mean);
        }
        return Math.sqrt(sum / (x.length - 1));
    }

    /** Returns the skew with the factor n / ((n - 1)(n - 2)). */
    static double skew(double[] x, double mean, double sd) {
        double sum = 0;
        for (double value : x) {
            double z = (value - mean) / sd;
            sum += z * z * z;
        }
        return sum * x.length / ((x.length - 1.0) * (x.length - 2));
    }

    /** Returns the unbiased second L-moment of a sample in ascending order. */
    static double secondL(double[] sorted, double mean) {
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2.0 * i - (n - 1)) * (sorted[i] - mean);
        }
        return sum / (n * (n - 1.0));
    }

    /** Returns the unbiased third L-moment of a sample in ascending order. */
    static double thirdL(double[] sorted, double mean) {
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += 6.0 * i * (i + 1 - n) * (sorted[i] - mean);
        }
        return sum / (n * (n - 1.0) * (n - 2));
    }
}
