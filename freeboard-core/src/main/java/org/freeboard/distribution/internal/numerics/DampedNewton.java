package org.freeboard.distribution.internal.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/** Solves a few equations in as many unknowns, each of order 1, where the equations may be undefined in places. */
public final class DampedNewton {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 12;
    private static final double DIFFERENCE = 1e-6;
    private static final double LONGEST_STEP = 3;
    private static final double SOLVED = 1e-12;

    /** A step that leaves more of the residuals than this has stalled. */
    private static final double STALLED = 0.999;

    private DampedNewton() {}

    /** Returns the point with the least residuals that steps from the start reach. NaN marks an undefined residual. */
    public static double[] solve(UnaryOperator<double[]> residuals, double[] start) {
        double[] point = start;
        double[] values = residuals.apply(point);
        for (int count = 0; count < MOST_STEPS && size(values) > SOLVED && Double.isFinite(size(values)); count++) {
            double before = size(values);
            double[] step = step(residuals, point, values);
            double length = Math.min(1, LONGEST_STEP / size(step));
            for (int halving = 0; halving < MOST_HALVINGS && size(values) >= before && length > 0; halving++) {
                double[] trial = point.clone();
                for (int j = 0; j < trial.length; j++) {
                    trial[j] -= length * step[j];
                }
                double[] there = residuals.apply(trial);
                if (size(there) < before) {
                    point = trial;
                    values = there;
                }
                length /= 2;
            }
            if (size(values) > STALLED * before) {
                break;
            }
        }
        return point;
    }

    /** Returns the Euclidean length. */
    public static double size(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }

    /** Returns Newton's step, which is NaN where the slopes give none. */
    private static double[] step(UnaryOperator<double[]> residuals, double[] point, double[] values) {
        double[][] slopes = new double[point.length][point.length];
        for (int j = 0; j < point.length; j++) {
            for (double difference : new double[] {DIFFERENCE, -DIFFERENCE}) {
                double[] moved = point.clone();
                moved[j] += difference;
                double[] there = residuals.apply(moved);
                for (int i = 0; i < point.length; i++) {
                    slopes[i][j] = (there[i] - values[i]) / difference;
                }
                if (Double.isFinite(size(there))) {
                    break;
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(slopes, false)).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(values)).toArray()
                : new double[] {Double.NaN};
    }
}
