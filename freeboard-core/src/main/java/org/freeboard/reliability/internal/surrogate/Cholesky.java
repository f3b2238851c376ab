package org.freeboard.reliability.internal.surrogate;

/**
 * The factor U of a positive definite matrix U'U. Every inner loop adds a multiple of one row to another, which Java
 * turns into vector instructions; the libraries' loops are sums, which it does not.
 */
final class Cholesky {
    private final double[][] upper;
    private final int size;

    private Cholesky(double[][] upper) {
        this.upper = upper;
        size = upper.length;
    }

    /** Overwrites a matrix's upper triangle with its factor. Rounding cannot take a pivot below the least. */
    static Cholesky of(double[][] matrix, double leastPivot) {
        int size = matrix.length;
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            eliminate(row, matrix, matrix, i, i, size);
            // A run that the earlier ones determine to within rounding is left out.
            double pivot = row[i] > leastPivot ? Math.sqrt(row[i]) : Double.POSITIVE_INFINITY;
            for (int j = i + 1; j < size; j++) {
                row[j] /= pivot;
            }
            row[i] = pivot;
        }
        return new Cholesky(matrix);
    }

    /** Subtracts factor[k][i] times rows[k] from a row, for each k below i. */
    private static void eliminate(double[] row, double[][] rows, double[][] factor, int i, int from, int to) {
        int k = 0;
        for (; k + 3 < i; k += 4) {
            double[] a = rows[k];
            double[] b = rows[k + 1];
            double[] c = rows[k + 2];
            double[] d = rows[k + 3];
            double fa = factor[k][i];
            double fb = factor[k + 1][i];
            double fc = factor[k + 2][i];
            double fd = factor[k + 3][i];
            for (int j = from; j < to; j++) {
                row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
            }
        }
        for (; k < i; k++) {
            add(row, -factor[k][i], rows[k], from, to);
        }
    }

    /** Adds a multiple of one row to another. */
    static void add(double[] row, double factor, double[] other, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] += factor * other[j];
        }
    }

    /** Returns the logarithm of the matrix's determinant, which is infinite if a run was left out. */
    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += 2 * Math.log(upper[i][i]);
        }
        return sum;
    }

    /** Returns the matrix's inverse times a vector. */
    double[] solve(double[] vector) {
        double[] result = vector.clone();
        for (int i = 0; i < size; i++) {
            result[i] /= upper[i][i];
            add(result, -result[i], upper[i], i + 1, size);
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j < size; j++) {
                result[i] -= upper[i][j] * result[j];
            }
            result[i] /= upper[i][i];
        }
        return result;
    }

    /** Multiplies the first columns of these rows by the inverse of U', in place. */
    void whiten(double[][] rows, int count) {
        for (int i = 0; i < size; i++) {
            whitenRow(rows, i, count);
        }
    }

    private void whitenRow(double[][] rows, int i, int count) {
        double[] row = rows[i];
        eliminate(row, rows, upper, i, 0, count);
        double scale = 1 / upper[i][i];
        for (int j = 0; j < count; j++) {
            row[j] *= scale;
        }
    }

    /** Returns the lower triangle of the matrix's inverse. */
    double[][] inverse() {
        double[][] half = new double[size][size];
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            half[i][i] = 1;
            whitenRow(half, i, i + 1);
            for (int j = 0; j <= i; j++) {
                add(inverse[j], half[i][j], half[i], 0, j + 1);
            }
        }
        return inverse;
    }
}
