package org.freeboard.model.internal;

import java.util.Arrays;
import org.freeboard.distribution.Distribution;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;

/** A model's outputs and their derivatives at one point: exact where the model has them, or by finite differences. */
public final class Derivatives {
    private final double[] values;
    private final double[][] slopes;

    private Derivatives(double[] values, double[][] slopes) {
        this.values = values;
        this.slopes = slopes;
    }

    /**
     * Differentiates the given output columns at a point in the variables' own units.
     *
     * @param step 0 for exact derivatives or central differences; otherwise the fraction of each variable's value by
     *     which it is raised for a one-sided difference
     */
    public static Derivatives at(Problem problem, Batch batch, double[] point, int[] columns, double step) {
        if (step == 0 && problem.model().hasDerivatives()) {
            double[] all = new double[problem.model().outputs().size()];
            double[][] slopes = new double[columns.length][point.length];
            batch.differentiate(point, columns, all, slopes);
            double[] values = new double[columns.length];
            for (int c = 0; c < columns.length; c++) {
                values[c] = Double.isFinite(all[columns[c]]) ? all[columns[c]] : Double.NaN;
            }
            return new Derivatives(values, slopes);
        }
        return byDifferences(problem, batch, point, columns, step);
    }

    /** Returns the runs that {@link #at} takes. */
    public static long runs(Problem problem, double step) {
        if (step == 0 && problem.model().hasDerivatives()) {
            return 1;
        }
        return 1 + (step == 0 ? 2L : 1L) * problem.inputs().size();
    }

    /**
     * Returns the central step, in standard deviations, that balances curvature against the model's noise for an
     * output some hundred times its own spread.
     */
    public static double centralStep(Model model) {
        return Math.min(0.5, StrictMath.cbrt(100 * Math.max(1e-15, model.noise())));
    }

    private static Derivatives byDifferences(Problem problem, Batch batch, double[] point, int[] columns, double step) {
        int size = point.length;
        boolean central = step == 0;
        double[][] points = new double[(int) runs(problem, step)][];
        Arrays.setAll(points, i -> point.clone());
        for (int j = 0; j < size; j++) {
            double spread = spread(problem.inputs().variables().get(j).distribution());
            double change =
                    central ? centralStep(problem.model()) * spread : step * (point[j] == 0 ? spread : point[j]);
            points[1 + j][j] += change;
            if (central) {
                points[1 + size + j][j] -= change;
            }
        }
        double[][] results = batch.run(points, columns);
        double[] values = new double[columns.length];
        double[][] slopes = new double[columns.length][size];
        for (int c = 0; c < columns.length; c++) {
            double[] result = results[c];
            values[c] = result[0];
            for (int j = 0; j < size; j++) {
                // A side on which the model is undefined gives way to the point itself.
                int high = Double.isNaN(result[1 + j]) ? 0 : 1 + j;
                int low = !central || Double.isNaN(result[1 + size + j]) ? 0 : 1 + size + j;
                slopes[c][j] = (result[high] - result[low]) / (points[high][j] - points[low][j]);
            }
        }
        return new Derivatives(values, slopes);
    }

    private static double spread(Distribution distribution) {
        double sd = distribution.standardDeviation();
        return Double.isFinite(sd)
                ? sd
                : (distribution.fromStandardNormal(1) - distribution.fromStandardNormal(-1)) / 2;
    }

    /** Returns the output at that index of the columns asked for; NaN where it is undefined. */
    public double value(int index) {
        return values[index];
    }

    /** Returns that output's derivative by each variable; not finite where there is none. */
    public double[] slopes(int index) {
        return slopes[index];
    }
}
