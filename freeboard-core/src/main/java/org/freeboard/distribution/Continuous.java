package org.freeboard.distribution;

import org.freeboard.internal.StandardNormal;

/** A distribution defined by its two tails, which maps to standard space through the nearer one. */
abstract class Continuous implements Distribution {
    @Override
    public double fromStandardNormal(double u) {
        if (Double.isNaN(u)) {
            return u;
        }
        double tail = StandardNormal.below(-Math.min(Math.abs(u), StandardNormal.REACH));
        return finite(u < 0 ? inverseCumulativeProbability(tail) : inverseSurvivalProbability(tail));
    }

    @Override
    public double toStandardNormal(double x) {
        double below = cumulativeProbability(x);
        return below < 0.5 ? StandardNormal.quantile(below) : -StandardNormal.quantile(survivalProbability(x));
    }

    /** Returns the member of this family that has these moments. Unless overridden, it is a shift and a stretch. */
    Distribution withMoments(double mean, double sd) {
        return Shifted.toMoments(this, mean, sd);
    }

    static double finite(double x) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
    }
}
