package org.freeboard.reliability.internal.sampling;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;

/** Two-sided 95 % intervals for sampled probabilities. */
public final class Intervals {
    /** From this many of the rarer outcome, Wilson's interval is within 2 % of the exact one's width. */
    private static final int MANY = 1000;

    private Intervals() {}

    /** Returns Clopper and Pearson's exact interval, or Wilson's for large counts. The counts need not be whole. */
    public static Interval binomial(double hits, double trials) {
        double misses = trials - hits;
        if (hits <= 0 || misses <= 0) {
            double reach = -Math.expm1(Math.log(0.025) / trials);
            return hits <= 0 ? new Interval(0, reach) : new Interval(1 - reach, 1);
        }
        if (Math.min(hits, misses) >= MANY) {
            return wilson(hits, trials);
        }
        return new Interval(
                BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(0.025),
                BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(0.025));
    }

    static Interval wilson(double hits, double trials) {
        double square = StandardNormal.Z95 * StandardNormal.Z95;
        double centre = (hits + square / 2) / (trials + square);
        double half = StandardNormal.Z95 * Math.sqrt(hits * (trials - hits) / trials + square / 4) / (trials + square);
        return new Interval(Math.max(0, centre - half), Math.min(1, centre + half));
    }

    /** Returns an interval that is symmetric in the logarithm, as suits an estimate that is skewed to the right. */
    public static Interval logarithmic(double estimate, double relativeError, double degreesOfFreedom) {
        double factor = Math.exp(student(degreesOfFreedom) * Math.sqrt(Math.log1p(relativeError * relativeError)));
        return new Interval(Math.min(1, estimate / factor), Math.min(1, estimate * factor));
    }

    /** Returns the 97.5th percentile of Student's t. */
    static double student(double degreesOfFreedom) {
        return degreesOfFreedom > 1000
                ? StandardNormal.Z95
                : TDistribution.of(Math.max(1, degreesOfFreedom)).inverseSurvivalProbability(0.025);
    }

    /** Returns the half-width of an interval as a fraction of the estimate. */
    public static double precision(double estimate, Interval interval) {
        return (interval.high() - interval.low()) / 2 / estimate;
    }
}
