package org.freeboard.study.internal.definition;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.internal.Definition;
import org.freeboard.distribution.internal.DefinitionException;

/** A marginal of one of the named families. */
record NamedMarginal(Definition definition) implements Marginal {
    /** A spread that is a share of the mean vanishes with it. This much of the mean stands for that limit. */
    private static final double VANISHING = 1e-30;

    @Override
    public Distribution distribution() {
        return definition.distribution();
    }

    @Override
    public double mean() {
        return definition.mean();
    }

    @Override
    public Marginal withMean(double mean) {
        try {
            return new NamedMarginal(definition.withMean(mean));
        } catch (DefinitionException e) {
            if (mean == 0 && e.faults().get(0).key().equals("mean")) {
                return new NamedMarginal(definition.withMean(VANISHING * mean()));
            }
            throw e;
        }
    }

    @Override
    public Marginal withSdTimes(double factor) {
        return new NamedMarginal(definition.withSdTimes(factor));
    }
}
