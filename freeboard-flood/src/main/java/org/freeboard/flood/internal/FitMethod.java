package org.freeboard.flood.internal;

import org.freeboard.flood.Estimator;

/** The public {@link Estimator}s, and the expected moments of Bulletin 17C, which need more than a list of peaks. */
public enum FitMethod {
    MOM,
    PWM,
    ML,
    EMA;

    public static FitMethod of(Estimator estimator) {
        return valueOf(estimator.name());
    }

    /** Returns the estimator of any method but {@link #EMA}. */
    public Estimator estimator() {
        return Estimator.valueOf(name());
    }
}
