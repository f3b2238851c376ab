package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freeboard.calibration.internal.fit.Matrices;
import org.freeboard.internal.ColumnMath;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * One component of a proposal: a normal whose narrow axes are bent by a polynomial in its widest ones, so that a few
 * of them follow a curved ridge. The bend is triangular, and so keeps volume. A share of the draws come from a wider
 * Student t of the same shape, which keeps importance weights bounded.
 */
final class BentNormal {
    // The tail's share and its widening are empirical: set on the problems of CalibrationBenchmark and NIST's.
    private static final double TAIL_SHARE = 0.2;
    private static final double TAIL_SCALE = 1.4;
    private static final int TAIL_DEGREES = 4;

    /** The widest axes whose products bend the others. */
    private static final int BENDING_AXES = 3;

    /** A polynomial is not followed beyond this many sds, where there were no points to fit it to. */
    private static final double REACH = 4;

    /** The points that a fit needs for each term, before it may bend. */
    private static final int POINTS_PER_TERM = 6;

    /** The narrowest axis, as a share of the widest's variance, that doubles can resolve. */
    private static final double THINNEST = 1e-15;

    private final double[] mean;
    private final double[][] axes;
    private final double[] scales;

    /** Each term lists the axes whose product it is. Those of one axis are the coordinates themselves. */
    private final int[][] terms;

    /** The Cholesky factor of the terms' second moments, whose rows are the regressions of each on those before. */
    private final double[][] factor;

    private final double inflation;
    private final double logNormal;
    private final double logTail;

    private BentNormal(
            double[] mean, double[][] axes, double[] scales, int[][] terms, double[][] factor, double inflation) {
        this.mean = mean;
        this.axes = axes;
        this.scales = scales;
        this.terms = terms;
        this.factor = factor;
        this.inflation = inflation;
        int size = mean.length;
        double logVolume = 0;
        for (int f = 0; f < terms.length; f++) {
            logVolume += terms[f].length == 1 ? Math.log(inflation * factor[f][f] * scales[terms[f][0]]) : 0;
        }
        logNormal = Math.log(1 - TAIL_SHARE) - logVolume;
        logTail = Math.log(TAIL_SHARE)
                - logVolume
                + LogGamma.value((TAIL_DEGREES + size) / 2.0)
                - LogGamma.value(TAIL_DEGREES / 2.0)
                - size / 2.0 * Math.log(TAIL_DEGREES * TAIL_SCALE * TAIL_SCALE / 2);
    }

    /** Returns the straight component whose precision matrix has this lower triangle. */
    static BentNormal ofPrecision(double[] mean, double[][] precision) {
        EigenDecompositionSymmetric eigen = Matrices.eigen(precision);
        double[] scales = Arrays.stream(eigen.getEigenvalues())
                .map(value -> 1 / Math.sqrt(Math.max(1, value)))
                .toArray();
        return straight(mean, eigen.getVT().getData(), scales, 1);
    }

    private static BentNormal straight(double[] mean, double[][] axes, double[] scales, double inflation) {
        int[][] terms = terms(mean.length, false);
        double[][] identity = new double[terms.length][terms.length];
        IntStream.range(0, terms.length).forEach(f -> identity[f][f] = 1);
        return new BentNormal(mean, axes, scales, terms, identity, inflation);
    }

    /** Returns a straight copy that is wider by a factor. */
    BentNormal widened(double by) {
        return straight(mean, axes, scales, by);
    }

    /** Returns the number of terms in a bent component of that dimension. */
    static int termCount(int size) {
        return terms(size, true).length;
    }

    private static int[][] terms(int size, boolean bent) {
        List<int[]> terms = new ArrayList<>();
        terms.add(new int[0]);
        for (int k = 0; k < size; k++) {
            terms.add(new int[] {k});
            for (int j = 0; bent && j <= k && k < Math.min(BENDING_AXES, size - 1); j++) {
                terms.add(new int[] {j, k});
            }
            if (bent && k == 0 && size > 1) {
                terms.add(new int[] {0, 0, 0});
            }
        }
        return terms.toArray(int[][]::new);
    }

    /** Fits the first coordinates of weighted points, unless those are too few or coincide. */
    static Optional<BentNormal> fit(double[][] points, double[] weights, int size) {
        double total = Arrays.stream(weights).sum();
        double count = Weights.effectiveCount(weights);
        if (!(count >= size + 3)) {
            return Optional.empty();
        }
        double[] mean = new double[size];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; weights[i] > 0 && j < size; j++) {
                mean[j] += weights[i] / total * points[i][j];
            }
        }
        double[][] covariance = new double[size][size];
        double[] gap = new double[size];
        for (int i = 0; i < points.length; i++) {
            if (weights[i] > 0) {
                for (int j = 0; j < size; j++) {
                    gap[j] = points[i][j] - mean[j];
                }
                Matrices.addOuter(covariance, weights[i] / total, gap);
            }
        }
        EigenDecompositionSymmetric eigen = Matrices.eigen(covariance);
        double widest = eigen.getEigenvalue(0);
        if (!(widest > THINNEST * THINNEST)) {
            return Optional.empty();
        }
        double[] scales = Arrays.stream(eigen.getEigenvalues())
                .map(value -> Math.sqrt(Math.max(THINNEST * widest, value)))
                .toArray();
        BentNormal straight =
                straight(mean, eigen.getVT().getData(), scales, Math.sqrt((count + size) / (count - size)));
        return Optional.of(
                count < POINTS_PER_TERM * termCount(size) ? straight : straight.bent(points, weights, total, count));
    }

    private BentNormal bent(double[][] points, double[] weights, double total, double count) {
        int[][] all = terms(mean.length, true);
        double[][] moments = new double[all.length][all.length];
        double[] values = new double[all.length];
        for (int i = 0; i < points.length; i++) {
            if (weights[i] > 0) {
                double[] y = principal(points[i]);
                for (int f = 0; f < all.length; f++) {
                    values[f] = term(all[f], y);
                }
                Matrices.addOuter(moments, weights[i] / total, values);
            }
        }
        double overfit = Math.sqrt((count + all.length) / (count - all.length));
        return Matrices.cholesky(moments, 1e-10)
                .map(found -> new BentNormal(mean, axes, scales, all, found, overfit))
                .orElse(this);
    }

    private double[] principal(double[] v) {
        double[] y = new double[mean.length];
        for (int k = 0; k < y.length; k++) {
            double[] axis = axes[k];
            double sum = 0;
            for (int j = 0; j < y.length; j++) {
                sum += axis[j] * (v[j] - mean[j]);
            }
            y[k] = sum / scales[k];
        }
        return y;
    }

    private static double term(int[] term, double[] y) {
        if (term.length == 1) {
            return y[term[0]];
        }
        double product = 1;
        for (int axis : term) {
            product *= y[axis] > REACH ? REACH : y[axis] < -REACH ? -REACH : y[axis];
        }
        return product;
    }

    /** Returns the coordinates in which this component is round. */
    double[] straighten(double[] v) {
        double[] y = principal(v);
        double[] r = new double[y.length];
        double[] z = new double[terms.length];
        for (int f = 0; f < z.length; f++) {
            z[f] = (term(terms[f], y) - explained(f, z)) / factor[f][f];
            if (terms[f].length == 1) {
                r[terms[f][0]] = z[f] / inflation;
            }
        }
        return r;
    }

    private double explained(int f, double[] z) {
        double[] row = factor[f];
        double sum = 0;
        for (int j = 0; j < f; j++) {
            sum += row[j] * z[j];
        }
        return sum;
    }

    /** Undoes {@link #straighten}, into the first coordinates of a point. */
    void place(double[] r, double[] v) {
        double[] y = new double[mean.length];
        double[] z = new double[terms.length];
        System.arraycopy(mean, 0, v, 0, mean.length);
        for (int f = 0; f < z.length; f++) {
            if (terms[f].length == 1) {
                int k = terms[f][0];
                z[f] = r[k] * inflation;
                y[k] = explained(f, z) + factor[f][f] * z[f];
                Matrices.add(v, y[k] * scales[k], axes[k]);
            } else {
                z[f] = (term(terms[f], y) - explained(f, z)) / factor[f][f];
            }
        }
    }

    /** Draws the first coordinates of a point. */
    void draw(RandomStream random, double[] v) {
        double[] r = random.normals(mean.length);
        if (random.uniform() < TAIL_SHARE) {
            // A chi-square with four degrees of freedom is the sum of two exponentials.
            double stretch =
                    TAIL_SCALE * Math.sqrt(TAIL_DEGREES / (-2 * Math.log(random.uniform() * random.uniform())));
            Arrays.setAll(r, k -> r[k] * stretch);
        }
        place(r, v);
    }

    /** Returns the density, without the factor of (2 pi)^(-d/2) that the standard normal has too. */
    double density(double[] v) {
        double[] r = straighten(v);
        double square = Matrices.dot(r, r);
        double base = 1 + square / (TAIL_DEGREES * TAIL_SCALE * TAIL_SCALE);
        return ColumnMath.exp(Math.max(-600, logNormal - square / 2))
                + ColumnMath.exp(logTail - (TAIL_DEGREES + r.length) / 2.0 * Math.log(base));
    }
}
