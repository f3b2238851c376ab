package org.freeboard.sensitivity.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** Sums over columns of runs. */
public final class Columns {
    private Columns() {}

    /** Returns the rows that are not NaN in any of the columns. */
    public static BitSet defined(double[]... columns) {
        BitSet rows = new BitSet();
        rows.set(0, columns[0].length);
        for (double[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                if (Double.isNaN(column[i])) {
                    rows.clear(i);
                }
            }
        }
        return rows;
    }

    /** Returns those rows of a column, in a new array. */
    public static double[] select(double[] column, BitSet rows) {
        double[] selected = new double[rows.cardinality()];
        for (int i = rows.nextSetBit(0), k = 0; i >= 0; i = rows.nextSetBit(i + 1)) {
            selected[k++] = column[i];
        }
        return selected;
    }

    public static double mean(double[] column) {
        return Mean.of(column).getAsDouble();
    }

    public static double sd(double[] column) {
        return StandardDeviation.of(column).getAsDouble();
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the column centred and of length 1, so that a dot product is a correlation; zeros for a constant. */
    public static double[] unit(double[] column) {
        double mean = mean(column);
        double length = sd(column) * Math.sqrt(column.length - 1);
        double[] unit = new double[column.length];
        Arrays.setAll(unit, i -> length > 0 ? (column[i] - mean) / length : 0);
        return unit;
    }

    /** Returns each value's rank from 0; ties share the mean of theirs. */
    public static double[] ranks(double[] column) {
        double[] sorted = new double[column.length];
        Arrays.setAll(sorted, i -> column[i] + 0.0);
        Arrays.sort(sorted);
        double[] shared = new double[column.length];
        for (int first = 0, last = 0; first < sorted.length; first = ++last) {
            while (last + 1 < sorted.length && sorted[last + 1] == sorted[first]) {
                last++;
            }
            Arrays.fill(shared, first, last + 1, (first + last) / 2.0);
        }
        double[] ranks = new double[column.length];
        Arrays.setAll(ranks, i -> shared[Arrays.binarySearch(sorted, column[i] + 0.0)]);
        return ranks;
    }
}
