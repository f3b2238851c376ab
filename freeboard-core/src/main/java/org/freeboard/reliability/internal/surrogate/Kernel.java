package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import org.freeboard.internal.ColumnMath;

/**
 * The covariance of a warped output: Mat&eacute;rn 5/2 with a length for each axis, plus a constant, a variance for each
 * kind of trend term, and a nugget for what is too fine to resolve, such as rounding.
 */
final class Kernel {
    // Where each parameter's logarithm stands in an array. The warp's two are fitted with the rest.
    static final int AMPLITUDE = 0;
    static final int NUGGET = 1;
    static final int WIDTH = 2;
    static final int CENTRE = 3;
    static final int TREND = 4;
    static final int LENGTHS = TREND + Features.KINDS;

    /** The variance of the constant, on a scale where the data's is 1. */
    static final double CONSTANT = 4;

    /** A kind of term whose variance has this logarithm is left out. */
    static final double NO_TREND = -16;

    private static final double ROOT_FIVE = Math.sqrt(5);

    final double amplitude;
    final double nugget;

    /** The variance of one term's coefficient, for each kind of term. */
    final double[] trend = new double[Features.KINDS];

    /** The root of five over each axis's length. */
    final double[] rates;

    Kernel(double[] parameters, Features features) {
        amplitude = Math.exp(parameters[AMPLITUDE]);
        nugget = Math.exp(parameters[NUGGET]);
        Arrays.setAll(
                trend,
                kind -> parameters[TREND + kind] <= NO_TREND
                        ? 0
                        : Math.exp(parameters[TREND + kind]) / features.terms()[kind].length);
        rates = new double[parameters.length - LENGTHS];
        Arrays.setAll(rates, j -> ROOT_FIVE * Math.exp(-parameters[LENGTHS + j]));
    }

    /**
     * Finds the Mat&eacute;rn covariances of one run with the first points of a set.
     *
     * @param distance receives the scaled distances r
     * @param decay receives e^-r
     */
    void matern(Features runs, int run, Features points, int count, double[] distance, double[] decay, double[] out) {
        Arrays.fill(distance, 0, count, 0);
        for (int j = 0; j < rates.length; j++) {
            addSquares(distance, points.scores()[j], runs.scores()[j][run], rates[j] * rates[j], count);
        }
        for (int i = 0; i < count; i++) {
            distance[i] = Math.sqrt(distance[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = -distance[i];
        }
        ColumnMath.exp(out, decay, count);
        double third = amplitude / 3;
        for (int i = 0; i < count; i++) {
            out[i] = third * (3 + distance[i] * (3 + distance[i])) * decay[i];
        }
    }

    static void addSquares(double[] sum, double[] column, double from, double weight, int count) {
        for (int i = 0; i < count; i++) {
            double step = column[i] - from;
            sum[i] += weight * step * step;
        }
    }

    /** Adds the covariances of the constant and the trend, between one run and a set of points. */
    void addTrend(Features runs, int run, Features points, double[] out) {
        int count = points.count();
        for (int i = 0; i < count; i++) {
            out[i] += CONSTANT;
        }
        for (int kind = 0; kind < trend.length; kind++) {
            for (int term = 0; trend[kind] > 0 && term < runs.terms()[kind].length; term++) {
                Cholesky.add(out, trend[kind] * runs.terms()[kind][term][run], points.terms()[kind][term], 0, count);
            }
        }
    }

    /** Returns each point's variance before any run is known. */
    double[] variances(Features points) {
        double[] variances = new double[points.count()];
        Arrays.fill(variances, CONSTANT + amplitude + nugget);
        for (int kind = 0; kind < trend.length; kind++) {
            for (double[] term : points.terms()[kind]) {
                addSquares(variances, term, 0, trend[kind], variances.length);
            }
        }
        return variances;
    }
}
