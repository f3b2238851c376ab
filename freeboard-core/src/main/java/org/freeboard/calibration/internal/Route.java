package org.freeboard.calibration.internal;

/** The way in which a posterior was sampled. */
public enum Route {
    /** Tempering, and then importance sampling from a mixture. */
    MIXTURE,
    /** Sampling around the Gauss-Newton normal, for many variables. */
    GAUSS_NEWTON,
    /** Sampling of a polynomial that stands in for a slow model. */
    RESPONSE_SURFACE
}
