package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Require;

/** The generalised Pareto distribution at location 0 and scale 1. Shape 0 is the exponential. */
final class GeneralizedPareto extends Continuous {
    private static final double NEGLIGIBLE_SHAPE = 1e-30;

    private final double shape;

    GeneralizedPareto(double shape) {
        this.shape = Math.abs(Require.finite("shape", shape)) < NEGLIGIBLE_SHAPE ? 0 : shape;
    }

    /** Returns -ln P(X &gt; x). */
    private double hazard(double x) {
        return x <= 0 ? 0 : shape == 0 ? x : Math.log1p(Math.max(-1, shape * x)) / shape;
    }

    private double atHazard(double hazard) {
        return shape == 0 ? hazard : Math.expm1(shape * hazard) / shape;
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
        return x < 0 || survival == 0 ? 0 : survival / (1 + shape * x);
    }

    @Override
    public double mean() {
        return shape < 1 ? 1 / (1 - shape) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double standardDeviation() {
        return shape < 0.5 ? mean() / Math.sqrt(1 - 2 * shape) : Double.POSITIVE_INFINITY;
    }
}
