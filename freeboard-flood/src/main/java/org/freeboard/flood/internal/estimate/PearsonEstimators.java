package org.freeboard.flood.internal.estimate;

/** Estimators of the mean, sd and skew of a Pearson III, and of the normal that it becomes at zero skew. */
public final class PearsonEstimators {
    private PearsonEstimators() {}

    public static Parameters moments(double[] x) {
        double mean = SampleMoments.mean(x);
        double sd = SampleMoments.sd(x, mean);
        return Parameters.of(mean, sd, SampleMoments.skew(x, mean, sd));
    }

    public static Parameters normalMoments(double[] x) {
        double mean = SampleMoments.mean(x);
        return Parameters.of(mean, SampleMoments.sd(x, mean), 0);
    }

    public static Parameters normalLMoments(double[] sorted) {
        double mean = SampleMoments.mean(sorted);
        return Parameters.of(mean, Math.sqrt(Math.PI) * SampleMoments.secondL(sorted, mean), 0);
    }

    public static Parameters normalLikelihood(double[] x) {
        double mean = SampleMoments.mean(x);
        return Parameters.of(mean, SampleMoments.sd(x, mean) * Math.sqrt(1 - 1.0 / x.length), 0);
    }
}
