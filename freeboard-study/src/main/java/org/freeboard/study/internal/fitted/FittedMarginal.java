package org.freeboard.study.internal.fitted;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.study.internal.definition.Marginal;

/**
 * A variable's distribution as it was fitted to a record, with the analysis for the report.
 *
 * @param maximumOf the years that the variable is the highest of
 */
public record FittedMarginal(Distribution distribution, SiteFloods site, FloodQuestions questions, int maximumOf)
        implements Marginal {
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
        double sd = finiteSd() * mean / mean();
        return new FittedMarginal(Distributions.withMoments(distribution, mean, sd), site, questions, maximumOf);
    }

    @Override
    public Marginal withSdTimes(double factor) {
        double sd = finiteSd() * factor;
        return new FittedMarginal(Distributions.withMoments(distribution, mean(), sd), site, questions, maximumOf);
    }

    private double finiteSd() {
        double sd = distribution.standardDeviation();
        if (!Double.isFinite(sd)) {
            throw new IllegalArgumentException(
                    "the fitted tail is so heavy that it has no sd; multiply the flow by a constant in the formula instead");
        }
        return sd;
    }
}
