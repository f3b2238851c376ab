package org.freeboard.study.internal.definition;

import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.internal.Definition;

/** A variable's distribution as the study defines it, which a variant can move or narrow. Instances are immutable. */
public interface Marginal {
    Distribution distribution();

    /** Returns the mean before any truncation. */
    double mean();

    /** Returns a copy with another mean, or throws {@link IllegalArgumentException} with words for the user. */
    Marginal withMean(double mean);

    /** Returns a copy with its sd multiplied, or throws {@link IllegalArgumentException} with words for the user. */
    Marginal withSdTimes(double factor);

    /** Returns the marginal of a named family. */
    static Marginal of(Definition definition) {
        return new NamedMarginal(definition);
    }
}
