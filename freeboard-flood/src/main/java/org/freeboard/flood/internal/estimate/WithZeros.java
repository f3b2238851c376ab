package org.freeboard.flood.internal.estimate;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;

/** A flow that is zero in some years, and follows a positive distribution in the share of years that are flowing. */
public record WithZeros(Distribution positive, double flowing) implements Distribution {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    @Override
    public double cumulativeProbability(double x) {
        return x < 0 ? 0 : 1 - flowing + flowing * positive.cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return x < 0 ? 1 : flowing * positive.survivalProbability(x);
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return inverseSurvivalProbability(1 - p);
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        // The margin keeps 2 dry years in 20 at the 10-year low flow from depending on how 0.9 was rounded.
        return p >= flowing - 1e-12 ? 0 : positive.inverseSurvivalProbability(p / flowing);
    }

    @Override
    public double density(double x) {
        return x == 0 ? Double.POSITIVE_INFINITY : flowing * positive.density(x);
    }

    @Override
    public double mean() {
        return flowing * positive.mean();
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(flowing) * Math.hypot(positive.standardDeviation(), Math.sqrt(1 - flowing) * positive.mean());
    }

    @Override
    public double fromStandardNormal(double u) {
        return Double.isNaN(u)
                ? u
                : inverseSurvivalProbability(Math.max(Double.MIN_NORMAL, NORMAL.survivalProbability(u)));
    }

    @Override
    public double toStandardNormal(double x) {
        return NORMAL.inverseSurvivalProbability(survivalProbability(x));
    }
}
