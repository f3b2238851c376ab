package org.freeboard.calibration.internal.fit;

import org.freeboard.internal.StandardNormal;

/**
 * A measured value and its error. The error is normal on the observation's scale, which is the value itself or, for a
 * lognormal error, its natural logarithm.
 *
 * @param sd the error's sd on that scale, if it is known
 * @param sdInput the place of the input that is the sd, or -1 if the sd is known
 */
public record Observation(double value, Censoring censoring, boolean lognormal, double sd, int sdInput) {
    /** Beyond this many sds the normal tail is taken from its asymptote, before it underflows. */
    private static final double FAR = 30;

    static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** Returns an exact value with a normal error of known sd. */
    public static Observation of(double value, double sd) {
        return new Observation(value, Censoring.NONE, false, sd, -1);
    }

    /** Returns a value or a prediction on this observation's scale; NaN for a negative one under a lognormal error. */
    public double toScale(double x) {
        return lognormal ? Math.log(x == 0 ? Double.MIN_NORMAL : x) : x;
    }

    public double fromScale(double t) {
        return lognormal ? Math.exp(t) : t;
    }

    /** Returns the residual, observed less predicted, in sds, given the prediction on this observation's scale. */
    public double residual(double t, double errorSd) {
        return (toScale(value) - t) / errorSd;
    }

    /** Returns the logarithm of the probability of a censored reading whose limit has this residual. */
    double logProbability(double residual) {
        double z = censoring == Censoring.BELOW ? residual : -residual;
        return z > -FAR ? Math.log(StandardNormal.below(z)) : -z * z / 2 - Math.log(-z - 1 / z) - LOG_ROOT_TWO_PI;
    }

    /** Returns the derivative of the negative log-likelihood by the residual. */
    double pull(double residual) {
        return switch (censoring) {
            case NONE -> residual;
            case BELOW -> -StandardNormal.meanBeyond(-residual);
            case ABOVE -> StandardNormal.meanBeyond(residual);
        };
    }

    /** Returns the second derivative of the negative log-likelihood by the residual, from 0 to 1. */
    double stiffness(double residual) {
        return censoring == Censoring.NONE ? 1 : Math.max(0, Math.min(1, pull(residual) * (pull(residual) - residual)));
    }
}
