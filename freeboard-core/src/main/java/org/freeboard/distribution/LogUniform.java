package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Bisection;
import org.freeboard.distribution.internal.numerics.Require;

/** The distribution of a variable whose logarithm is uniform, for what is known only to its order of magnitude. */
final class LogUniform extends Continuous {
    /** Below this half-width the series for h coth h - 1 is the more exact. */
    private static final double NARROW = 0.02;

    /** The ratio of max to min overflows a little beyond this width. */
    private static final double WIDEST = 700;

    private final double min;
    private final double max;

    /** The logarithm of max / min. */
    private final double width;

    LogUniform(double min, double max) {
        Require.ordered(Require.positive("the min of a log-uniform", min), Require.finite("max", max));
        this.min = min;
        this.max = max;
        width = Require.finite("the ratio of max to min", Math.log1p((max - min) / min));
    }

    static LogUniform ofMoments(double mean, double sd) {
        double cv = Require.positive("sd", sd) / Require.positive("the mean of a log-uniform", mean);
        Require.that(cv < cv(WIDEST), "no log-uniform can be computed with that ratio of sd to mean");
        double width = Bisection.solve(LogUniform::cv, cv, 0, WIDEST);
        double min = mean * width / Math.expm1(width);
        return new LogUniform(min, min * Math.exp(width));
    }

    private static double cv(double width) {
        double h = width / 2;
        double square = h * h;
        return Math.sqrt(
                h < NARROW ? square * (1.0 / 3 - square * (1.0 / 45 - square * 2 / 945)) : h / StrictMath.tanh(h) - 1);
    }

    @Override
    public double cumulativeProbability(double x) {
        return x <= min ? 0 : x >= max ? 1 : Math.log1p((x - min) / min) / width;
    }

    @Override
    public double survivalProbability(double x) {
        return x <= min ? 1 : x >= max ? 0 : Math.log1p((max - x) / x) / width;
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return Require.probability(p) == 1 ? max : Math.min(max, min * Math.exp(p * width));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return Require.probability(p) == 1 ? min : Math.max(min, max * Math.exp(-p * width));
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / (x * width);
    }

    @Override
    public double mean() {
        return (max - min) / width;
    }

    @Override
    public double standardDeviation() {
        return mean() * cv(width);
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return ofMoments(mean, sd);
    }
}
