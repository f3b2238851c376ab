package org.freeboard.reliability;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution, in the terms that reliability uses. */
final class Normal {
    /** The half-width of a two-sided 95 % interval, in standard errors. */
    static final double Z95 = 1.959963984540054;

    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private Normal() {}

    /** Returns the probability beyond beta. */
    static double tail(double beta) {
        return STANDARD.survivalProbability(beta);
    }

    /** Returns the beta with that probability beyond it. */
    static double beta(double probability) {
        return STANDARD.inverseSurvivalProbability(probability) + 0.0;
    }

    static double density(double u) {
        return STANDARD.density(u);
    }

    /** Returns the mean of the values beyond beta. */
    static double meanBeyond(double beta) {
        return beta > 30 ? beta + 1 / beta : density(beta) / tail(beta);
    }
}
