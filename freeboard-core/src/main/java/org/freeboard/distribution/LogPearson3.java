package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Bisection;
import org.freeboard.distribution.internal.numerics.Require;

/**
 * The distribution of a variable whose natural logarithm is a Pearson III. With b = logSd * logSkew / 2, the r-th
 * moment exists where r b &lt; 1, and its logarithm is r logMean + (r logSd)^2 excess(r b).
 */
final class LogPearson3 extends Continuous {
    private static final double SERIES_BELOW = 0.05;
    private static final int SERIES_TERMS = 14;
    private static final double WIDEST_LOG = 20;

    private final double logMean;
    private final double logSd;
    private final double logSkew;
    private final Distribution log;

    LogPearson3(double logMean, double logSd, double logSkew) {
        this.logMean = Require.finite("log_mean", logMean);
        this.logSd = Require.positive("log_sd", logSd);
        this.logSkew = Require.finite("log_skew", logSkew);
        Require.that(
                Math.abs(logMean) < Math.log(Double.MAX_VALUE),
                "log_mean gives values too extreme to compute; it describes the logarithm, not the variable");
        this.log = Distributions.pearson3(logMean, logSd, logSkew);
    }

    /** Matches the variable's own mean and sd, given the skew of its logarithm. */
    static LogPearson3 ofMomentsAndLogSkew(double mean, double sd, double logSkew) {
        double target = logSecondMoment(mean, sd);
        Require.finite("log_skew", logSkew);
        double logSd = Bisection.solve(s -> s * s * spread(2, s * logSkew / 2), target, 0, WIDEST_LOG);
        Require.that(logSd < WIDEST_LOG * 0.999, "no log-Pearson III has so large an sd with that log_skew");
        return new LogPearson3(Math.log(mean) - logSd * logSd * excess(logSd * logSkew / 2), logSd, logSkew);
    }

    /** Matches the variable's own mean, sd and skew. The ratio of the moments' logarithms depends on b alone. */
    static LogPearson3 ofMoments(double mean, double sd, double skew) {
        double second = logSecondMoment(mean, sd);
        double cv = sd / mean;
        double ratio = Math.log1p(cv * cv * (3 + Require.finite("skew", skew) * cv)) / second;
        double lowest = -1e3;
        Require.that(
                ratio > spread(3, lowest) / spread(2, lowest) && ratio < spread(3, 0.33333333) / spread(2, 0.33333333),
                "no log-Pearson III has that mean, sd and skew; if the skew is that of the logarithm, call it log_skew");
        double b = Bisection.solve(t -> spread(3, t) / spread(2, t), ratio, lowest, 1.0 / 3);
        double logSd = Math.sqrt(second / spread(2, b));
        return new LogPearson3(Math.log(mean) - logSd * logSd * excess(b), logSd, 2 * b / logSd);
    }

    private static double logSecondMoment(double mean, double sd) {
        double cv = Require.positive("sd", sd) / Require.positive("the mean of a log-Pearson III", mean);
        return Math.log1p(cv * cv);
    }

    /** Returns ln(E[X^r] / E[X]^r) / logSd^2. */
    private static double spread(int r, double b) {
        return r * b >= 1 ? Double.POSITIVE_INFINITY : r * r * excess(r * b) - r * excess(b);
    }

    /** Returns -(ln(1 - t) + t) / t^2, which is one half for a lognormal. */
    private static double excess(double t) {
        if (Math.abs(t) >= SERIES_BELOW) {
            return t >= 1 ? Double.POSITIVE_INFINITY : -(Math.log1p(-t) + t) / (t * t);
        }
        double sum = 0;
        for (int k = SERIES_TERMS; k >= 2; k--) {
            sum = sum * t + 1.0 / k;
        }
        return sum;
    }

    @Override
    public double cumulativeProbability(double x) {
        return x <= 0 ? 0 : log.cumulativeProbability(Math.log(x));
    }

    @Override
    public double survivalProbability(double x) {
        return x <= 0 ? 1 : log.survivalProbability(Math.log(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return Math.exp(log.inverseCumulativeProbability(p));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return Math.exp(log.inverseSurvivalProbability(p));
    }

    @Override
    public double fromStandardNormal(double u) {
        return finite(Math.exp(log.fromStandardNormal(u)));
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : log.density(Math.log(x)) / x;
    }

    @Override
    public double mean() {
        return Math.exp(logMean + logSd * logSd * excess(logSd * logSkew / 2));
    }

    @Override
    public double standardDeviation() {
        return mean() * Math.sqrt(Math.expm1(logSd * logSd * spread(2, logSd * logSkew / 2)));
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return ofMomentsAndLogSkew(mean, sd, logSkew);
    }
}
