package org.freeboard.distribution.internal.block;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Equally likely draws of several variables together. Instances are immutable, and can be sent to another machine. */
public final class JointDraws implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[][] columns;
    private final double effective;
    private final double[] means;
    private final double[] sds;
    private transient volatile double @Nullable [][] correlations;

    /**
     * Takes the draws as {@code [member][draw]}, which must not be changed afterwards.
     *
     * @param effective the number of independent draws that they are worth
     */
    public JointDraws(double[][] columns, double effective) {
        this.columns = columns;
        this.effective = effective;
        means = Arrays.stream(columns)
                .mapToDouble(column -> Arrays.stream(column).sum() / column.length)
                .toArray();
        sds = new double[columns.length];
        Arrays.setAll(sds, j -> Math.sqrt(covariance(j, j)));
    }

    public double covariance(int j, int k) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += (columns[j][i] - means[j]) * (columns[k][i] - means[k]);
        }
        return sum / size();
    }

    public int size() {
        return columns[0].length;
    }

    public double effective() {
        return effective;
    }

    public double value(int member, int draw) {
        return columns[member][draw];
    }

    /** Returns a member's values in rising order. */
    public double[] sorted(int member) {
        double[] sorted = columns[member].clone();
        Arrays.sort(sorted);
        return sorted;
    }

    public double mean(int member) {
        return means[member];
    }

    public double standardDeviation(int member) {
        return sds[member];
    }

    /** Returns Pearson's correlation of two members; 0 if one never changes. */
    public double correlation(int one, int other) {
        double[][] known = correlations;
        if (known == null) {
            known = new double[columns.length][columns.length];
            for (int j = 0; j < known.length; j++) {
                for (int k = 0; k < j; k++) {
                    known[j][k] = sds[j] > 0 && sds[k] > 0 ? covariance(j, k) / sds[j] / sds[k] : 0;
                }
                known[j][j] = 1;
            }
            correlations = known;
        }
        return known[Math.max(one, other)][Math.min(one, other)];
    }

    /** Returns a copy of the draws, as {@code [member][draw]}. */
    public double[][] columns() {
        return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
    }
}
