package org.freeboard.distribution.internal.numerics;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The moments of E^-s, where E is a unit exponential, from which the GEV's and the Weibull's follow. The r-th is
 * &Gamma;(1 - r s). Near s = 0 the logarithm's power series avoids cancellation.
 */
public final class ExponentialPower {
    public static final double EULER = 0.5772156649015329;

    private static final double SMALL = 0.005;

    /** Riemann's zeta function at 2, 3, ... */
    private static final double[] ZETA = {
        1.6449340668482264,
        1.2020569031595942,
        1.0823232337111381,
        1.03692775514337,
        1.0173430619844492,
        1.008349277381923,
        1.0040773561979444,
        1.0020083928260821
    };

    private ExponentialPower() {}

    public static double logMean(double s) {
        return Math.abs(s) < SMALL ? EULER * s + series(s) : LogGamma.value(1 - s);
    }

    public static double coefficientOfVariation(double s) {
        double logRatio = Math.abs(s) < SMALL
                ? series(2 * s) - 2 * series(s)
                : LogGamma.value(1 - 2 * s) - 2 * LogGamma.value(1 - s);
        return Math.sqrt(Math.expm1(logRatio));
    }

    private static double series(double s) {
        double sum = 0;
        for (int k = ZETA.length + 1; k >= 2; k--) {
            sum = sum * s + ZETA[k - 2] / k;
        }
        return sum * s * s;
    }
}
