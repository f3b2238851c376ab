package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.List;

/**
 * Points as Kriging sees them, in columns: each variable's normal score (or its scaled value, if it has close bounds), and the terms of the trend.
 *
 * @param scores {@code [axis][point]}; a value that is varied, such as a load, is one more axis
 * @param terms {@code [kind][term][point]}. The kinds are the scores, the values in their own units, the squared
 *     scores, and the sum of those squares
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Features(double[][] scores, double[][][] terms, int count) {
    static final int KINDS = 4;

    /** Returns the features of points with these scores and scaled values, as {@code [axis][point]}. */
    static Features of(double[][] scores, double[][] values, int count) {
        double[][] squares = new double[scores.length][count];
        double[][] sum = new double[1][count];
        for (int j = 0; j < scores.length; j++) {
            for (int i = 0; i < count; i++) {
                squares[j][i] = (scores[j][i] * scores[j][i] - 1) / 4;
            }
            Cholesky.add(sum[0], 1 / Math.sqrt(scores.length), squares[j], 0, count);
        }
        return new Features(scores, new double[][][] {scores, values, squares, sum}, count);
    }

    /** Returns the features of runs. */
    static Features of(List<Run> runs) {
        return of(
                columns(runs.stream().map(Run::scores).toList()),
                columns(runs.stream().map(Run::scaled).toList()),
                runs.size());
    }

    /** Turns at least one row into columns. */
    static double[][] columns(List<double[]> rows) {
        double[][] columns = new double[rows.get(0).length][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            for (int j = 0; j < row.length; j++) {
                columns[j][i] = row[j];
            }
        }
        return columns;
    }

    /** Returns one point's normal scores. */
    double[] scoresOf(int point) {
        return Arrays.stream(scores).mapToDouble(column -> column[point]).toArray();
    }

    /** Returns one point's scaled values. */
    double[] scaledOf(int point) {
        return Arrays.stream(terms[1]).mapToDouble(column -> column[point]).toArray();
    }
}
