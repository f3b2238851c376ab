package org.freeboard.study.internal.fitted;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.internal.AdjustedFlow;
import org.freeboard.flood.internal.ExtremeOfYears;
import org.freeboard.flood.internal.estimate.WithZeros;
import org.freeboard.study.internal.definition.Marginal;

/** A variable's distribution as it was fitted to a record, or as a variant has since changed it. */
public record FittedMarginal(Distribution distribution, GaugeFit fit) implements Marginal {
    /** A share of years at or below zero that no sample will ever meet. */
    private static final double NEVER = 1e-12;

    @Override
    public double mean() {
        return distribution.mean();
    }

    /** A new mean multiplies every flow, as an allowance for a changed climate or catchment does. */
    @Override
    public Marginal withMean(double mean) {
        if (!(mean > 0)) {
            throw new IllegalArgumentException("the mean of a fitted flow must be above 0");
        }
        if (!Double.isFinite(mean())) {
            throw new IllegalArgumentException(
                    "the fitted tail is so heavy that it has no mean; multiply the flow by a constant in the formula instead");
        }
        double sd = distribution.standardDeviation();
        return Double.isFinite(sd)
                ? with(mean, sd * mean / mean(), true)
                : new FittedMarginal(AdjustedFlow.times(distribution, mean / mean()), fit);
    }

    /** A wider spread makes some flows negative, and those count as zero. */
    @Override
    public Marginal withSdTimes(double factor) {
        double sd = distribution.standardDeviation();
        if (!Double.isFinite(sd)) {
            throw new IllegalArgumentException(
                    "the fitted tail is so heavy that it has no sd; multiply the flow by a constant in the formula instead");
        }
        return with(mean(), sd * factor, false);
    }

    private Marginal with(double mean, double sd, boolean keepsZero) {
        if (distribution.cumulativeProbability(0) == 0
                || !(distribution instanceof WithZeros
                        || distribution instanceof AdjustedFlow
                        || distribution instanceof ExtremeOfYears)) {
            Distribution plain = Distributions.withMoments(distribution, mean, sd);
            return new FittedMarginal(
                    plain.cumulativeProbability(0) < NEVER ? plain : AdjustedFlow.times(plain, 1), fit);
        }
        double scale = sd / distribution.standardDeviation();
        return new FittedMarginal(new AdjustedFlow(distribution, mean - scale * mean(), scale, keepsZero, 0), fit);
    }
}
