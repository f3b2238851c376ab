package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** Weighted points of standard space, and their spread along any axis. */
final class WeightedPoints {
    /** Enough to find an axis that stands out, and no other matters. Empirical. */
    private static final int POWER_ITERATIONS = 10;

    /** The weights, scaled to sum to 1. */
    final double[] weights;

    /** The sum of the weights as given. */
    final double mass;

    /** Kish's effective sample size, times the worth of a point. */
    final double effective;

    /** The number of variables. */
    final int size;

    final double[] mean;
    private final List<double[]> points;
    private final double worth;

    /**
     * Creates a set of at least one point.
     *
     * @param worth what one point is worth in independent ones; below 1 for the states of a Markov chain
     */
    WeightedPoints(List<double[]> points, double[] weights, double worth) {
        this.points = points;
        this.worth = worth;
        mass = Arrays.stream(weights).sum();
        this.weights = Arrays.stream(weights).map(weight -> weight / mass).toArray();
        effective = Math.max(1, worth / Vectors.dot(this.weights, this.weights));
        size = points.get(0).length;
        mean = new double[size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            for (int j = 0; j < size; j++) {
                mean[j] += this.weights[i] * point[j];
            }
        }
    }

    /** Returns the points at those indices, with their present weights. */
    WeightedPoints part(int[] members) {
        return new WeightedPoints(
                Arrays.stream(members).mapToObj(points::get).toList(),
                Arrays.stream(members).mapToDouble(i -> weights[i]).toArray(),
                worth);
    }

    /** Returns the variance of each coordinate. */
    double[] variances() {
        double[] variances = new double[size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            for (int j = 0; j < size; j++) {
                variances[j] += weights[i] * (point[j] - mean[j]) * (point[j] - mean[j]);
            }
        }
        return variances;
    }

    /** Returns the direction of greatest variance outside a subspace, by power iteration from the farthest point. */
    double[] longestAxis(List<double[]> excluded) {
        int farthest = 0;
        double most = 0;
        for (int i = 0; i < weights.length; i++) {
            double pull = weights[i] * Math.pow(Vectors.distance(points.get(i), mean), 2);
            farthest = pull > most ? i : farthest;
            most = Math.max(most, pull);
        }
        double[] axis = outside(excluded, Vectors.plus(points.get(farthest), -1, mean));
        for (int round = 0; round < POWER_ITERATIONS; round++) {
            double[] along = along(axis);
            double[] next = new double[size];
            for (int i = 0; i < along.length; i++) {
                double[] point = points.get(i);
                double pull = weights[i] * along[i];
                for (int j = 0; j < size; j++) {
                    next[j] += pull * (point[j] - mean[j]);
                }
            }
            axis = outside(excluded, next);
        }
        return axis;
    }

    /** Returns the unit vector along the part of a vector outside a subspace, or zero if there is no such part. */
    private double[] outside(List<double[]> excluded, double[] vector) {
        List<double[]> basis = new ArrayList<>(excluded);
        Vectors.extend(basis, vector);
        return basis.size() > excluded.size() ? basis.get(excluded.size()) : new double[size];
    }

    /** Returns each point's distance from the mean along an axis. */
    double[] along(double[] axis) {
        double origin = Vectors.dot(mean, axis);
        double[] along = new double[weights.length];
        Arrays.setAll(along, i -> Vectors.dot(points.get(i), axis) - origin);
        return along;
    }

    double variance(double[] axis) {
        double[] along = along(axis);
        return covariance(along, along);
    }

    double covariance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }
}
