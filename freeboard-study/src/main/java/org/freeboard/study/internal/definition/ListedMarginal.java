package org.freeboard.study.internal.definition;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;

/**
 * A marginal on a list of values.
 *
 * @param observed whether it is empirical, and so can be moved or narrowed; a discrete one can only be held at a value
 */
public record ListedMarginal(Distribution distribution, boolean observed) implements Marginal {
    /** Values that are multiples of the mean vanish with it. This much of the mean stands for that limit. */
    private static final double VANISHING = 1e-30;

    @Override
    public double mean() {
        return distribution.mean();
    }

    /** Values of which none is negative, such as loads, are multiplied. Any others are moved, and keep their sd. */
    @Override
    public Marginal withMean(double mean) {
        if (!observed) {
            return heldAt(mean);
        }
        if (mean == mean()) {
            return this;
        }
        boolean multiplied = distribution.states().get(0).value() >= 0 && mean() > 0;
        double wanted = multiplied && mean == 0 ? VANISHING * mean() : mean;
        if (multiplied && mean < 0) {
            throw new IllegalArgumentException("none of the values is negative, so their mean cannot be");
        }
        double sd = distribution.standardDeviation() * (multiplied ? wanted / mean() : 1);
        return new ListedMarginal(Distributions.withMoments(distribution, wanted, sd), true);
    }

    @Override
    public Marginal withSdTimes(double factor) {
        return new ListedMarginal(Distributions.withSdTimes(distribution, factor), observed);
    }

    private Marginal heldAt(double value) {
        if (distribution.states().stream().noneMatch(state -> state.value() == value)) {
            throw new IllegalArgumentException(
                    "a discrete variable can be set only to one of its own values;"
                            + " to change how likely an event is, write it as 'u < chance' with a uniform u from 0 to 1, and change that constant");
        }
        return new ListedMarginal(Distributions.discrete(new double[] {value}, new double[] {1}), false);
    }
}
