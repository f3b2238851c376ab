package org.freeboard.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal's functions. By symmetry, the lower tail serves for the upper. */
final class StandardNormal {
    /** Beyond this, a tail probability underflows. */
    static final double REACH = 37.5;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    static double density(double u) {
        return Math.exp(-0.5 * u * u) / ROOT_TWO_PI;
    }

    static double below(double u) {
        return 0.5 * Erfc.value(-u / ROOT_TWO);
    }

    static double quantile(double p) {
        return -ROOT_TWO * InverseErfc.value(2 * p);
    }
}
