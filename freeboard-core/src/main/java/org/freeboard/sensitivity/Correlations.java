package org.freeboard.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.sensitivity.internal.Columns;
import org.freeboard.sensitivity.internal.SensitivityWarning;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Simple and partial correlations, of values or of ranks. With P the inverse of the inputs' correlation matrix and r
 * their correlations with the output, b = P r holds the regression's coefficients, R&sup2; = r'b, and variable j's
 * partial correlation is b_j / sqrt(b_j&sup2; + (1 - R&sup2;) P_jj).
 */
final class Correlations {
    /** Above this many variables, a simple correlation goes without the regression that tests its worth. */
    private static final int MOST_TO_TEST = 300;

    private static final double LEAST_EXPLAINED = 0.6;

    /** Keeps rounding from looking like an effect when the model is exactly linear. */
    private static final double LEAST_RESIDUAL = 1e-12;

    private final KeptSample sample;
    private final Measure measure;
    private final boolean ranked;
    private final boolean partial;
    private final int size;

    /** The rows for which {@link #inputs} and {@link #inverse} were last prepared. */
    private BitSet rows = new BitSet();

    private final double[][] inputs;
    private @Nullable RealMatrix inverse;

    Correlations(KeptSample sample, Measure measure) {
        this.sample = sample;
        this.measure = measure;
        ranked = measure == Measure.RANK_CORRELATION || measure == Measure.PARTIAL_RANK_CORRELATION;
        partial = measure == Measure.PARTIAL_CORRELATION || measure == Measure.PARTIAL_RANK_CORRELATION;
        size = sample.variables.size();
        inputs = new double[size][];
    }

    List<Ranking> rank(List<String> outputs) {
        return outputs.stream().map(output -> rank(output).build()).toList();
    }

    private Ranking.Builder rank(String output) {
        BitSet defined = Columns.defined(sample.output(output));
        Ranking.Builder ranking = sample.start(output, measure, defined);
        int count = defined.cardinality();
        int needed = 10 + (partial ? size : 0);
        if (count < needed) {
            return ranking.warn(SensitivityWarning.TOO_FEW_RUNS_TO_CORRELATE.with(measure.label(), needed, count));
        }
        prepare(defined);
        double[] y = unit(sample.output(output));
        if (Columns.dot(y, y) == 0) {
            return ranking.warn(SensitivityWarning.CONSTANT_OUTPUT.with(output));
        }
        double[] values = new double[size];
        Arrays.setAll(values, j -> Columns.dot(inputs[j], y));
        RealMatrix precision = inverse;
        if (precision != null) {
            double[] coefficients = precision.operate(values);
            double residual = Math.max(LEAST_RESIDUAL, 1 - Columns.dot(coefficients, values));
            warnIfCurved(ranking, 1 - residual * (count - 1) / (count - 1 - size));
            for (int j = 0; partial && j < size; j++) {
                double b = coefficients[j];
                values[j] = b / Math.sqrt(b * b + residual * precision.getEntry(j, j));
            }
        } else if (partial) {
            return ranking.warn(SensitivityWarning.COLLINEAR_VARIABLES.with());
        }
        for (int j = 0; j < size; j++) {
            ranking.values.put(sample.variables.get(j).name(), Math.max(-1, Math.min(1, values[j])));
        }
        ranking.chanceLevel = StrictMath.tanh(StandardNormal.Z95 / Math.sqrt(count - 3 - (partial ? size - 1 : 0)));
        return ranking;
    }

    private void warnIfCurved(Ranking.Builder ranking, double explained) {
        if (explained < LEAST_EXPLAINED) {
            ranking.warn(SensitivityWarning.CORRELATION_EXPLAINS_LITTLE.with(
                    ranked ? "Steady rises and falls" : "Straight lines", Math.max(0, explained), ranking.output));
        }
    }

    private double[] unit(double[] column) {
        double[] selected = Columns.select(column, rows);
        return Columns.unit(ranked ? Columns.ranks(selected) : selected);
    }

    private void prepare(BitSet defined) {
        if (defined.equals(rows)) {
            return;
        }
        rows = defined;
        Arrays.setAll(inputs, j -> unit(sample.inputs[j]));
        boolean worthTesting = size <= MOST_TO_TEST && rows.cardinality() >= 2 * size + 10;
        inverse = size > 0 && (partial || worthTesting) ? invert() : null;
    }

    private @Nullable RealMatrix invert() {
        double[][] matrix = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < j; k++) {
                matrix[j][k] = Columns.dot(inputs[j], inputs[k]);
                matrix[k][j] = matrix[j][k];
            }
            matrix[j][j] = 1;
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
                    .getSolver()
                    .getInverse();
        } catch (MathIllegalArgumentException singular) {
            return null;
        }
    }
}
