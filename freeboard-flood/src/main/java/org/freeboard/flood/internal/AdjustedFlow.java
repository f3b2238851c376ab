package org.freeboard.flood.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.StandardNormal;

/**
 * A fitted flow that is moved and stretched, and never falls below zero.
 *
 * @param keepsZero whether a dry year stays dry, in which case the offset must be no more than a rounding error
 * @param dry the share of years, from the lowest up, that are zero whatever the base gives them
 */
public record AdjustedFlow(Distribution base, double offset, double scale, boolean keepsZero, double dry)
        implements Distribution {
    private static final double STEP = 1.0 / 64;
    private static final int STEPS = 768;

    /** Returns the flow times a factor, with negative flows as zero. */
    public static Distribution times(Distribution base, double factor) {
        return new AdjustedFlow(base, 0, factor, true, 0);
    }

    /** Returns the flow with its lowest years dry, which leaves every other quantile as it is. */
    public static Distribution withDryYears(Distribution base, double share) {
        return share == 0 ? base : new AdjustedFlow(base, 0, 1, true, share);
    }

    private double moved(double x) {
        return keepsZero && x <= 0 ? 0 : Math.max(0, offset + scale * x);
    }

    private double reduced(double x) {
        return (keepsZero ? x : x - offset) / scale;
    }

    @Override
    public double cumulativeProbability(double x) {
        return x < 0 ? 0 : Math.max(dry, base.cumulativeProbability(reduced(x)));
    }

    @Override
    public double survivalProbability(double x) {
        return x < 0 ? 1 : Math.min(1 - dry, base.survivalProbability(reduced(x)));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return dry > 0 && p <= dry ? 0 : moved(base.inverseCumulativeProbability(p));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return dry > 0 && p >= 1 - dry ? 0 : moved(base.inverseSurvivalProbability(p));
    }

    @Override
    public double density(double x) {
        if (x == 0 && cumulativeProbability(0) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        return x < 0 || base.cumulativeProbability(reduced(x)) < dry ? 0 : base.density(reduced(x)) / scale;
    }

    /** Returns whether nothing is cut off, so that the moments follow from the base's. */
    private boolean isLinear() {
        return dry == 0 && base.cumulativeProbability(Math.nextDown(reduced(0))) == 0;
    }

    @Override
    public double mean() {
        return isLinear() || Double.isInfinite(base.mean()) ? offset + scale * base.mean() : expectation(x -> x);
    }

    @Override
    public double standardDeviation() {
        if (isLinear() || Double.isInfinite(base.standardDeviation())) {
            return scale * base.standardDeviation();
        }
        double mean = mean();
        return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
    }

    private double expectation(DoubleUnaryOperator function) {
        return STEP
                * IntStream.rangeClosed(-STEPS, STEPS)
                        .mapToDouble(i ->
                                function.applyAsDouble(fromStandardNormal(i * STEP)) * StandardNormal.density(i * STEP))
                        .sum();
    }

    @Override
    public double fromStandardNormal(double u) {
        return dry > 0 && StandardNormal.below(u) <= dry ? 0 : moved(base.fromStandardNormal(u));
    }

    @Override
    public double toStandardNormal(double x) {
        double below = cumulativeProbability(x);
        return below < 0.5 ? StandardNormal.quantile(below) : StandardNormal.beta(survivalProbability(x));
    }
}
