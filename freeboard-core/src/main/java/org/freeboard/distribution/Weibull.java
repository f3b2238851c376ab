package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Bisection;
import org.freeboard.distribution.internal.numerics.ExponentialPower;
import org.freeboard.distribution.internal.numerics.Require;

/** The Weibull distribution, P(X &gt; x) = exp(-(x / scale)^shape). Shape 1 is the exponential. */
final class Weibull extends Continuous {
    private final double shape;
    private final double scale;

    Weibull(double shape, double scale) {
        this.shape = Require.positive("shape", shape);
        this.scale = Require.positive("scale", scale);
    }

    static Weibull ofMoments(double mean, double sd) {
        double cv = Require.positive("sd", sd) / Require.positive("the mean of a Weibull above its lower bound", mean);
        Require.that(cv > 1e-15 && cv < 1e15, "no Weibull can be computed with that ratio of sd to mean");
        double power =
                Math.exp(Bisection.solve(t -> ExponentialPower.coefficientOfVariation(-Math.exp(t)), cv, -40, 5));
        return new Weibull(1 / power, mean / Math.exp(ExponentialPower.logMean(-power)));
    }

    private double hazard(double x) {
        return x <= 0 ? 0 : Math.pow(x / scale, shape);
    }

    private double atHazard(double hazard) {
        return scale * (shape == 1 ? hazard : Math.pow(hazard, 1 / shape));
    }

    @Override
    public double cumulativeProbability(double x) {
        return -Math.expm1(-hazard(x));
    }

    @Override
    public double survivalProbability(double x) {
        return Math.exp(-hazard(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return atHazard(-Math.log1p(-Require.probability(p)));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return atHazard(0 - Math.log(Require.probability(p)));
    }

    @Override
    public double density(double x) {
        double survival = survivalProbability(x);
        return x < 0 || survival == 0 ? 0 : shape / scale * Math.pow(x / scale, shape - 1) * survival;
    }

    @Override
    public double mean() {
        return scale * Math.exp(ExponentialPower.logMean(-1 / shape));
    }

    @Override
    public double standardDeviation() {
        return mean() * ExponentialPower.coefficientOfVariation(-1 / shape);
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return ofMoments(mean, sd);
    }
}
