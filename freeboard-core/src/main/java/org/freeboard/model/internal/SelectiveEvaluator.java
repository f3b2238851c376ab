package org.freeboard.model.internal;

import java.util.stream.IntStream;
import org.freeboard.model.Evaluator;

/** An evaluator that saves work when only some outputs' derivatives are wanted, as a river's adjoint does. */
public interface SelectiveEvaluator extends Evaluator {
    /**
     * Makes one run, and differentiates the outputs in some columns.
     *
     * @param values receives every output
     * @param slopes receives {@code slopes[place in columns][variable]}
     */
    void differentiate(double[] point, int[] columns, double[] values, double[][] slopes);

    @Override
    default void differentiate(double[] point, double[] values, double[][] derivatives) {
        differentiate(point, IntStream.range(0, values.length).toArray(), values, derivatives);
    }

    /** Does the same with any evaluator of a model that has derivatives. */
    static void differentiate(Evaluator evaluator, double[] point, int[] columns, double[] values, double[][] slopes) {
        if (evaluator instanceof SelectiveEvaluator selective) {
            selective.differentiate(point, columns, values, slopes);
            return;
        }
        double[][] all = new double[values.length][point.length];
        evaluator.differentiate(point, values, all);
        for (int c = 0; c < columns.length; c++) {
            System.arraycopy(all[columns[c]], 0, slopes[c], 0, point.length);
        }
    }
}
