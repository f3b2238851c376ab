package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.ExponentialPower;
import org.freeboard.distribution.internal.numerics.Require;

/** The generalised extreme value distribution at location 0 and scale 1. Shape 0 is the Gumbel. */
final class Gev extends Continuous {
    private static final double NEGLIGIBLE_SHAPE = 1e-30;

    private final double shape;

    Gev(double shape) {
        this.shape = Math.abs(Require.finite("shape", shape)) < NEGLIGIBLE_SHAPE ? 0 : shape;
    }

    /** Returns -ln F(x). */
    private double rate(double x) {
        return Math.exp(shape == 0 ? -x : -Math.log1p(Math.max(-1, shape * x)) / shape);
    }

    private double atRate(double rate) {
        return shape == 0 ? -Math.log(rate) : Math.expm1(-shape * Math.log(rate)) / shape;
    }

    @Override
    public double cumulativeProbability(double x) {
        return Math.exp(-rate(x));
    }

    @Override
    public double survivalProbability(double x) {
        return -Math.expm1(-rate(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return atRate(-Math.log(Require.probability(p)));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return atRate(-Math.log1p(-Require.probability(p)));
    }

    @Override
    public double density(double x) {
        double rate = rate(x);
        return rate == 0 || Double.isInfinite(rate) ? 0 : rate * Math.exp(-rate) / (1 + shape * x);
    }

    @Override
    public double mean() {
        if (shape >= 1) {
            return Double.POSITIVE_INFINITY;
        }
        return shape == 0 ? ExponentialPower.EULER : Math.expm1(ExponentialPower.logMean(shape)) / shape;
    }

    @Override
    public double standardDeviation() {
        if (shape >= 0.5) {
            return Double.POSITIVE_INFINITY;
        }
        return shape == 0
                ? Math.PI / Math.sqrt(6)
                : Math.exp(ExponentialPower.logMean(shape))
                        * ExponentialPower.coefficientOfVariation(shape)
                        / Math.abs(shape);
    }
}
