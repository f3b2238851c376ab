package org.freeboard.flood;

/** How a distribution's parameters are estimated. A logarithmic distribution applies it to the logarithms. */
public enum Estimator {
    /** Moments. */
    MOM,
    /** Probability-weighted moments, which give the same fit as L-moments. */
    PWM,
    /** Maximum likelihood. */
    ML
}
