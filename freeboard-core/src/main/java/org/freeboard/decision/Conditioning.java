package org.freeboard.decision;

import java.util.SortedMap;
import java.util.function.IntFunction;
import org.freeboard.sensitivity.internal.Columns;

/**
 * What measuring some variables tells about all that are correlated with them. A measurement that alone would multiply
 * a variable's sd by f is an observation of it with an independent error of variance f²/(1 - f²), in units of its own
 * variance. The covariance then falls from R to R - W'W, as in Kalman's update.
 */
final class Conditioning {
    private final int[] measured;

    /** Cholesky's factor of the observations' covariance. */
    private final double[][] lower;

    /**
     * @param factors on the sd of each variable that is measured, all below 1
     * @param correlations gives a variable's correlation with every variable
     */
    Conditioning(SortedMap<Integer, Double> factors, IntFunction<double[]> correlations) {
        measured = factors.keySet().stream().mapToInt(Integer::intValue).toArray();
        lower = new double[measured.length][];
        int i = 0;
        for (double factor : factors.values()) {
            double[] column = correlations.apply(measured[i]);
            double[] row = solve(column, i, i + 1);
            row[i] = Math.sqrt(1 / (1 - factor * factor) - Columns.dot(row, row));
            lower[i++] = row;
        }
    }

    /** Takes a quantity's covariance with each variable, and returns the column of W whose square is the variance removed. */
    double[] explained(double[] covariances) {
        return solve(covariances, measured.length, measured.length);
    }

    private double[] solve(double[] covariances, int count, int length) {
        double[] solution = new double[length];
        for (int i = 0; i < count; i++) {
            solution[i] = (covariances[measured[i]] - Columns.dot(lower[i], solution)) / lower[i][i];
        }
        return solution;
    }
}
