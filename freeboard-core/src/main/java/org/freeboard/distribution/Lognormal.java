package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Require;
import org.freeboard.internal.ColumnMath;

/** The distribution of a variable whose natural logarithm is normal. */
final class Lognormal extends NormalImage {
    private final Normal log;
    private final double mean;
    private final double sd;

    private Lognormal(double logMean, double logSd, double mean, double sd) {
        this.log = new Normal(logMean, logSd);
        this.mean = mean;
        this.sd = sd;
    }

    static Lognormal ofMoments(double mean, double sd) {
        double cv = Require.positive("sd", sd) / Require.positive("the mean of a lognormal", mean);
        double variance = Math.log1p(cv * cv);
        return new Lognormal(Math.log(mean) - variance / 2, Math.sqrt(variance), mean, sd);
    }

    static Lognormal ofLogs(double logMean, double logSd) {
        Require.positive("log_sd", logSd);
        double mean = Math.exp(Require.finite("log_mean", logMean) + logSd * logSd / 2);
        double sd = mean * Math.sqrt(Math.expm1(logSd * logSd));
        Require.that(
                sd > 0 && Double.isFinite(sd),
                "log_mean and log_sd give values too extreme to compute; they describe the natural logarithm,"
                        + " and mean and sd describe the variable itself");
        return new Lognormal(logMean, logSd, mean, sd);
    }

    double logSd() {
        return log.standardDeviation();
    }

    @Override
    public double fromStandardNormal(double u) {
        return ColumnMath.exp(log.fromStandardNormal(u));
    }

    @Override
    public void fromStandardNormal(double[] column, int count) {
        log.fromStandardNormal(column, count);
        ColumnMath.exp(column, column, count);
    }

    @Override
    public double toStandardNormal(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : log.toStandardNormal(Math.log(x));
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : log.density(Math.log(x)) / x;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return sd;
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return ofMoments(mean, sd);
    }
}
