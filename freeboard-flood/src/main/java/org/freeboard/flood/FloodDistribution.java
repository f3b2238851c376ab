package org.freeboard.flood;

/** The distributions that can be fitted to annual peaks. */
public enum FloodDistribution {
    GUMBEL,
    /** The generalised extreme value distribution. Its shape is positive for a heavy upper tail. */
    GEV,
    /** Log-Pearson III. {@link FloodFitter} uses the record's own moments; {@code FloodAnalysis} also has Bulletin 17C. */
    LOG_PEARSON3,
    LOGNORMAL;

    /** Returns whether the estimator is offered: all are, but log-Pearson III is fitted by moments alone. */
    public boolean allows(Estimator estimator) {
        return this != LOG_PEARSON3 || estimator == Estimator.MOM;
    }
}
