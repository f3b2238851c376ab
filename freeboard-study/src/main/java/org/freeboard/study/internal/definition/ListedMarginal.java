package org.freeboard.study.internal.definition;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;

/** A discrete or empirical marginal. Only an empirical one can be moved or narrowed. */
public record ListedMarginal(Distribution distribution) implements Marginal {
    /** Values that are multiples of the mean vanish with it. This much of the mean stands for that limit. */
    private static final double VANISHING = 1e-30;

    @Override
    public double mean() {
        return distribution.mean();
    }

    /** Values of which none is negative, such as loads, are multiplied. Any others are moved, and keep their sd. */
    @Override
    public Marginal withMean(double mean) {
        if (mean == mean()) {
            return this;
        }
        boolean multiplied = distribution.states().get(0).value() >= 0 && mean() > 0;
        double wanted = multiplied && mean == 0 ? VANISHING * mean() : mean;
        if (multiplied && mean < 0) {
            throw new IllegalArgumentException("none of the values is negative, so their mean cannot be");
        }
        double sd = distribution.standardDeviation() * (multiplied ? wanted / mean() : 1);
        return new ListedMarginal(Distributions.withMoments(distribution, wanted, sd));
    }

    @Override
    public Marginal withSdTimes(double factor) {
        return new ListedMarginal(Distributions.withSdTimes(distribution, factor));
    }
}
