package org.freeboard.calibration.internal.fit;

/** What the model says of the observations at one point. */
public final class Prediction {
    /** The point, in the priors' standard normal space. */
    public final double[] u;

    /** Negative infinity where the run is undefined. */
    public final double logLikelihood;

    /** Each observation's prediction, on that observation's scale. */
    public final double[] scaled;

    /** The sd of each observation's error. */
    public final double[] sds;

    public Prediction(double[] u, double logLikelihood, double[] scaled, double[] sds) {
        this.u = u;
        this.logLikelihood = logLikelihood;
        this.scaled = scaled;
        this.sds = sds;
    }

    public boolean isDefined() {
        return logLikelihood > Double.NEGATIVE_INFINITY;
    }
}
