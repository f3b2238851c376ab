package org.freeboard.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal's functions, accurate in both tails. */
public final class StandardNormal {
    /** Beyond this, a tail probability underflows. */
    public static final double REACH = 37.5;

    /** The half-width of a two-sided 95 % interval, in standard errors. */
    public static final double Z95 = 1.959963984540054;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    public static double density(double u) {
        return Math.exp(-0.5 * u * u) / ROOT_TWO_PI;
    }

    public static double below(double u) {
        return tail(-u);
    }

    /** Returns the probability beyond beta. */
    public static double tail(double beta) {
        return 0.5 * Erfc.value(beta / ROOT_TWO);
    }

    public static double quantile(double p) {
        return -ROOT_TWO * InverseErfc.value(2 * p);
    }

    /** Returns the beta with that probability beyond it, which is never -0. */
    public static double beta(double probability) {
        return 0.0 - quantile(probability);
    }

    /** Returns the mean of the values beyond beta. */
    public static double meanBeyond(double beta) {
        return beta > 30 ? beta + 1 / beta : density(beta) / tail(beta);
    }
}
