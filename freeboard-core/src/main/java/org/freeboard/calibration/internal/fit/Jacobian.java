package org.freeboard.calibration.internal.fit;

/** A prediction and its slopes in the priors' standard normal space. A slope that is undefined counts as 0. */
public final class Jacobian {
    public final Prediction at;

    /** {@code slopes[observation][variable]}, on the observation's scale. */
    public final double[][] slopes;

    /** The slopes of the logarithm of each observation's sd; an empty array where the sd is known. */
    final double[][] logSdSlopes;

    Jacobian(Prediction at, double[][] slopes, double[][] logSdSlopes) {
        this.at = at;
        this.slopes = slopes;
        this.logSdSlopes = logSdSlopes;
    }
}
