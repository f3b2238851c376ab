package org.freeboard.calibration.internal.fit;

import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** The little dense algebra that calibration repeats thousands of times, on plain arrays. */
public final class Matrices {
    private Matrices() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds a multiple of a vector to another. */
    public static void add(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    /** Adds a multiple of v v' to a matrix's lower triangle. */
    public static void addOuter(double[][] lower, double factor, double[] v) {
        for (int i = 0; i < v.length; i++) {
            double weight = factor * v[i];
            double[] row = lower[i];
            for (int j = 0; weight != 0 && j <= i; j++) {
                row[j] += weight * v[j];
            }
        }
    }

    /** Returns the Cholesky factor of a lower triangle plus a multiple of the identity, if that is positive definite. */
    public static Optional<double[][]> cholesky(double[][] lower, double ridge) {
        double[][] factor = new double[lower.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] row = new double[i + 1];
            factor[i] = row;
            for (int j = 0; j <= i; j++) {
                double sum = lower[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= row[k] * factor[j][k];
                }
                row[j] = j < i ? sum / factor[j][j] : Math.sqrt(sum + ridge);
            }
            if (!(row[i] > 0 && Double.isFinite(row[i]))) {
                return Optional.empty();
            }
        }
        return Optional.of(factor);
    }

    /** Solves L L' x = b. */
    public static double[] solve(double[][] factor, double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= factor[i][k] * x[k];
            }
            x[i] /= factor[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            for (int k = 0; k < i; k++) {
                x[k] -= factor[i][k] * x[i];
            }
        }
        return x;
    }

    /** Returns the eigenvalues, largest first, and eigenvectors of the symmetric matrix with this lower triangle. */
    public static EigenDecompositionSymmetric eigen(double[][] lower) {
        double[][] full = new double[lower.length][lower.length];
        for (int i = 0; i < full.length; i++) {
            for (int j = 0; j <= i; j++) {
                full[i][j] = lower[i][j];
                full[j][i] = lower[i][j];
            }
        }
        return new EigenDecompositionSymmetric(new Array2DRowRealMatrix(full, false));
    }

    public static double[][] transpose(double[][] matrix, int columns) {
        double[][] result = new double[columns][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }
}
