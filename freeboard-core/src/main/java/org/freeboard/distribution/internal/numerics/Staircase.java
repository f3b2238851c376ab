package org.freeboard.distribution.internal.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;

/** A discrete variable as a rising step function of a standard normal. */
public final class Staircase {
    /** A step's series converges slowly. This many terms give nine digits up to a correlation of 0.995. */
    private static final int MOST_TERMS = 4000;

    /** Many small steps make a nearly smooth function, which needs fewer terms. This caps steps times terms. */
    private static final int MOST_WORK = 20_000_000;

    /** Each value less the mean. */
    private final double[] deviations;

    private final double[] probabilities;
    private final double[] coefficients;

    /** Takes values in rising order, and finds at least so many terms of their series. */
    public Staircase(double[] values, double[] probabilities, double mean, int leastTerms) {
        this.probabilities = probabilities.clone();
        deviations = Arrays.stream(values).map(value -> value - mean).toArray();
        coefficients = new double[Math.max(leastTerms, Math.min(MOST_TERMS, MOST_WORK / values.length)) + 1];
        double[] roots =
                IntStream.range(0, coefficients.length).mapToDouble(Math::sqrt).toArray();
        double[] above = new double[values.length];
        for (int step = values.length - 2; step >= 0; step--) {
            above[step] = above[step + 1] + probabilities[step + 1];
        }
        double below = 0;
        for (int step = 0; step + 1 < values.length; step++) {
            below += probabilities[step];
            double edge = below < above[step] ? StandardNormal.quantile(below) : StandardNormal.beta(above[step]);
            // By parts, a unit step at t has the k-th coefficient density(t) h(k - 1, t) / sqrt(k).
            double previous = 0;
            double hermite = (values[step + 1] - values[step]) * StandardNormal.density(edge);
            for (int k = 1; k < coefficients.length; k++) {
                coefficients[k] += hermite / roots[k];
                double next = (edge * hermite - roots[k - 1] * previous) / roots[k];
                previous = hermite;
                hermite = next;
            }
        }
    }

    /** Returns the coefficients in orthonormal Hermite polynomials, with 0 for the constant term. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns the covariance of two variables that move exactly together (1) or exactly against each other (-1). */
    public double covariance(Staircase other, int direction) {
        double sum = 0;
        int j = direction > 0 ? 0 : other.deviations.length - 1;
        double otherLeft = other.probabilities[j];
        for (int i = 0; i < deviations.length; i++) {
            double left = probabilities[i];
            while (left > otherLeft && j + direction >= 0 && j + direction < other.deviations.length) {
                sum += otherLeft * deviations[i] * other.deviations[j];
                left -= otherLeft;
                j += direction;
                otherLeft = other.probabilities[j];
            }
            sum += left * deviations[i] * other.deviations[j];
            otherLeft -= left;
        }
        return sum;
    }
}
