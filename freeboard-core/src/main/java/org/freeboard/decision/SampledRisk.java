package org.freeboard.decision;

import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/**
 * A sampled risk beside its target.
 *
 * @param fine whether it comes from the large sample
 */
record SampledRisk(
        double value, double probability, Interval interval, double target, boolean fine, List<Diagnostic> warnings) {
    /** Returns the standard normal's quantile, on which scale a risk is nearly a straight line in a load. */
    static double probit(double probability) {
        return StandardNormal.quantile(Math.max(1e-300, Math.min(1 - 1e-16, probability)));
    }

    boolean isSafe() {
        return probability <= target;
    }

    /** Returns whether no run failed, or all did, which says little about the distance to the target. */
    boolean isSaturated() {
        return probability <= 0 || probability >= 1;
    }

    /** Returns the risk's excess over the target, in probits. */
    double excess() {
        return probit(probability) - probit(target);
    }

    /** Returns half the interval's width, in probits. */
    double error() {
        return (probit(interval.high()) - probit(interval.low())) / 2;
    }

    /** Returns whether the target lies within this multiple of the interval. */
    boolean reaches(double multiple) {
        double reach = isSafe() ? interval.high() - probability : probability - interval.low();
        return Math.abs(probability - target) <= multiple * reach;
    }

    /** Returns whether this risk is above the other by more than sampling error. */
    boolean exceeds(SampledRisk other) {
        return probability - other.probability
                > 1.5 * (probability - interval.low() + other.interval.high() - other.probability);
    }

    RiskPoint point() {
        return new RiskPoint(value, probability, interval);
    }
}
