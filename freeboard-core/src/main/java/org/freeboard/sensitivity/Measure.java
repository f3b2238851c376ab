package org.freeboard.sensitivity;

import java.util.Locale;

/** The ways to rank variables. All but the last are described by Melching and Yoon (1996). */
public enum Measure {
    /** The output's relative change for a relative change in the variable, at the means. It ignores uncertainty. */
    NORMALIZED,
    /** The variable's share of the first-order variance at the means. */
    VARIANCE_SHARE,
    /** Pearson's correlation with the output in a random sample. */
    CORRELATION,
    /** The correlation that is left once the other variables' linear effects are removed. */
    PARTIAL_CORRELATION,
    /** Spearman's correlation with the output. */
    RANK_CORRELATION,
    /** The partial correlation of the ranks. */
    PARTIAL_RANK_CORRELATION,
    /** The Kolmogorov-Smirnov distance between the variable's values in the runs that fail and those that do not. */
    REGIONAL,
    /** The share of the variance that the variable causes alone (first order), and with others (total). */
    SOBOL;

    /** Returns the name that study files and results use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
