package org.freeboard.distribution;

import java.util.List;

/**
 * A distribution that is accurate in both tails. It is continuous unless it has {@link #states}. Instances are
 * immutable.
 */
public interface Distribution {
    /** One of the values of a discrete distribution, and its chance. */
    record State(double value, double probability) {}

    /**
     * Returns the values of a discrete distribution in rising order, each once and with a probability above zero. A
     * continuous distribution has none. A discrete one has a density of zero, its inverse probabilities give the least
     * value that reaches p, and {@link #toStandardNormal} gives the median of the normals that map to a state.
     */
    default List<State> states() {
        return List.of();
    }

    /** Returns P(X &le; x). */
    double cumulativeProbability(double x);

    /** Returns P(X &gt; x), with no loss of digits in the upper tail. */
    double survivalProbability(double x);

    /** Returns the x with P(X &le; x) = p. */
    double inverseCumulativeProbability(double p);

    /** Returns the x with P(X &gt; x) = p. */
    double inverseSurvivalProbability(double p);

    /** Returns the probability density at x. */
    double density(double x);

    /** Returns the mean, after any truncation; infinite where it does not exist. */
    double mean();

    /** Returns the standard deviation, after any truncation; infinite where it does not exist. */
    double standardDeviation();

    /** Returns the value that has the same cumulative probability as {@code u} has in the standard normal. */
    double fromStandardNormal(double u);

    /** Replaces the first {@code count} standard normal values of the column by this distribution's. */
    default void fromStandardNormal(double[] column, int count) {
        for (int i = 0; i < count; i++) {
            column[i] = fromStandardNormal(column[i]);
        }
    }

    /** Returns the inverse of {@link #fromStandardNormal(double)}. */
    double toStandardNormal(double x);
}
