package org.freeboard.reliability;

/** The shape that MFOSM assumes for an output whose mean and sd it has found. */
public enum OutputDistribution {
    NORMAL,
    /** Needs a positive mean. */
    LOGNORMAL,
    /** Needs a positive mean. */
    GAMMA
}
