package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * Fits a mixture of normals to weighted points of a failure region, by splitting them into clusters.
 *
 * <p>A constant that names no source is empirical: it was set while the methods were developed on the benchmark
 * problems in docs/validation-methods.md. A poor fit costs precision and cannot bias the estimate.
 */
final class MixtureFitter {
    /** Up to this many variables a whole covariance matrix is fitted; beyond, only the directions that stand out. */
    private static final int FEW_VARIABLES = 8;

    // The shares of a cluster's fitted density and of its broader twin.
    private static final double FITTED_SHARE = 0.7;
    private static final double BROADENED_SHARE = 0.3;

    // Each half of a split gets a fixed share, and its mass decides the rest.
    private static final double LEAST_HALF_SHARE = 0.05;
    private static final double SHARE_BY_MASS = 0.9;

    private static final int MOST_SPLITS = 4;
    private static final int TWO_MEANS_ROUNDS = 10;

    /** The log-likelihood that a split must gain per point. Halving a normal gains -0.19, and a uniform 0. */
    private static final double LEAST_GAIN = -0.08;

    // A split needs a variance this large along its axis, or this many effective points more than variables in each
    // half.
    private static final double APART_VARIANCE = 2.5;
    private static final double LEAST_TO_SPLIT = 8;

    // Variances are inflated by this factor, and by less where there are more axes than this.
    private static final double INFLATION = 1.25;
    private static final double FULLY_INFLATED_AXES = 3;

    /** Keeps a covariance matrix positive definite. */
    private static final double RIDGE = 1e-6;

    /** The squared number of standard errors, about 3.5, from which a coordinate's mean is clearly not zero. */
    private static final double CLEAR_MEAN = 12;

    // A variance stands out if its logarithm is off by this margin and this many standard errors, each sqrt(2 / n).
    private static final double ODD_MARGIN = 0.2;
    private static final double ODD_ERRORS = 4;

    // The basis has room for the centre's direction, this many principal axes, and coordinates for the rest.
    private static final int MOST_PRINCIPAL_AXES = 2;
    private static final int MOST_ODD_COORDINATES = FEW_VARIABLES - 1 - MOST_PRINCIPAL_AXES;

    // The other directions' pooled variance needs this many effective points, and is drawn towards 1 by this weight.
    private static final double LEAST_TO_POOL = 3;
    private static final double POOLED_PRIOR = 50;

    /** The margin over Marchenko and Pastur's edge, which is exact only for many variables. */
    private static final double EDGE_MARGIN = 1.3;

    private final WeightedPoints points;
    private final double effective;
    private final int size;

    MixtureFitter(WeightedPoints points) {
        this.points = points;
        effective = points.effective;
        size = points.size;
    }

    /** Returns a density for each cluster, and a broader twin of each that keeps the weights in check. */
    Mixture fit() {
        return fit(MOST_SPLITS);
    }

    private Mixture fit(int splits) {
        List<MixtureFitter> halves = splits == 0 ? List.of() : halves();
        if (halves.isEmpty()) {
            Gaussian density = density();
            return Mixture.EMPTY.with(density, FITTED_SHARE).with(density.broadened(), BROADENED_SHARE);
        }
        Mixture mixture = Mixture.EMPTY;
        for (MixtureFitter half : halves) {
            mixture = mixture.with(half.fit(splits - 1), SHARE_BY_MASS * half.points.mass + LEAST_HALF_SHARE);
        }
        return mixture;
    }

    /** Cuts across the longest axis by two-means, if two normals fit that axis better than one; otherwise nothing. */
    private List<MixtureFitter> halves() {
        double[] axis = points.longestAxis(List.of());
        double[] along = points.along(axis);
        double cut = 0;
        for (int round = 0; round < TWO_MEANS_ROUNDS; round++) {
            double[] sums = new double[4];
            for (int i = 0; i < along.length; i++) {
                int side = along[i] < cut ? 0 : 2;
                sums[side] += points.weights[i];
                sums[side + 1] += points.weights[i] * along[i];
            }
            if (!(sums[0] > 0 && sums[2] > 0)) {
                return List.of();
            }
            cut = (sums[1] / sums[0] + sums[3] / sums[2]) / 2;
        }
        List<MixtureFitter> halves = new ArrayList<>();
        double whole = points.variance(axis);
        double gain = 0;
        for (int side = 0; side < 2; side++) {
            double boundary = cut;
            boolean low = side == 0;
            int[] members = IntStream.range(0, along.length)
                    .filter(i -> (along[i] < boundary) == low && points.weights[i] > 0)
                    .toArray();
            if (members.length == 0) {
                return List.of();
            }
            MixtureFitter half = new MixtureFitter(points.part(members));
            double spread = half.shrunk(half.points.variance(axis));
            gain += half.points.mass * (Math.log(whole / spread) / 2 + Math.log(half.points.mass));
            halves.add(half);
        }
        // Chance stretches some axis when there are many variables and few points.
        boolean real = size <= FEW_VARIABLES || whole > chanceVariance(1);
        boolean apart = whole > APART_VARIANCE;
        boolean ample = Math.min(halves.get(0).effective, halves.get(1).effective) >= LEAST_TO_SPLIT + size;
        return real && gain > LEAST_GAIN && (apart || ample) ? halves : List.of();
    }

    private Gaussian density() {
        double[] centre = points.mean.clone();
        List<double[]> basis = new ArrayList<>();
        double rest = 1;
        if (size <= FEW_VARIABLES) {
            IntStream.range(0, size).forEach(j -> basis.add(Vectors.axis(size, j)));
        } else {
            rest = selectDirections(centre, basis);
        }
        if (basis.isEmpty()) {
            return Gaussian.round(centre, Math.sqrt(rest));
        }
        double[][] projections = basis.stream().map(points::along).toArray(double[][]::new);
        double[][] covariance = new double[basis.size()][basis.size()];
        for (int a = 0; a < covariance.length; a++) {
            for (int b = 0; b <= a; b++) {
                covariance[a][b] = points.covariance(projections[a], projections[b]);
                covariance[b][a] = covariance[a][b];
            }
            covariance[a][a] += RIDGE;
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(covariance));
        double[][] axes = new double[covariance.length][size];
        double[] sds = new double[covariance.length];
        for (int k = 0; k < sds.length; k++) {
            for (int a = 0; a < sds.length; a++) {
                axes[k] = Vectors.plus(axes[k], eigen.getEigenvector(k).getEntry(a), basis.get(a));
            }
            sds[k] = Math.sqrt(Math.pow(INFLATION, Math.min(1, FULLY_INFLATED_AXES / sds.length))
                    * shrunk(eigen.getEigenvalue(k)));
        }
        return new Gaussian(centre, axes, sds, Math.sqrt(rest));
    }

    /**
     * Clears the centre of noise, by James and Stein's shrinkage of the coordinates that are not clearly away from
     * zero. Fills the basis with the directions whose variance stands out, and returns the variance of the rest.
     */
    private double selectDirections(double[] centre, List<double[]> basis) {
        double[] variances = points.variances();
        double total = Arrays.stream(variances).sum();
        double typical = shrunk(total / size);
        int[] faint = IntStream.range(0, size)
                .filter(j -> points.mean[j] * points.mean[j] * effective < CLEAR_MEAN * typical)
                .toArray();
        double signal = Arrays.stream(faint)
                .mapToDouble(j -> points.mean[j] * points.mean[j])
                .sum();
        double kept = signal > 0 ? Math.max(0, 1 - faint.length * typical / (effective * signal)) : 0;
        Arrays.stream(faint).forEach(j -> centre[j] *= kept);

        double[] oddness = Arrays.stream(variances)
                .map(variance -> Math.log(shrunk(variance) / typical))
                .toArray();
        Arrays.stream(Vectors.byMagnitude(oddness))
                .limit(MOST_ODD_COORDINATES)
                .filter(j -> Math.abs(oddness[j]) > ODD_MARGIN + ODD_ERRORS * Math.sqrt(2 / effective))
                .forEach(j -> basis.add(Vectors.axis(size, j)));
        Vectors.extend(basis, centre);
        for (int k = 0; k < MOST_PRINCIPAL_AXES; k++) {
            double[] axis = points.longestAxis(basis);
            if (points.variance(axis) <= chanceVariance(typical)) {
                break;
            }
            Vectors.extend(basis, axis);
        }
        double average = (total - basis.stream().mapToDouble(points::variance).sum()) / (size - basis.size());
        // The sum over many variables is well known even from few points, but for the loss of one to the mean.
        double pooled = effective * (size - basis.size());
        double unbiased = effective > LEAST_TO_POOL ? average * effective / (effective - 1) : 1;
        return (pooled * unbiased + POOLED_PRIOR) / (pooled + POOLED_PRIOR);
    }

    /** Returns a little more than the largest variance that chance gives any direction (Marchenko and Pastur). */
    private double chanceVariance(double typical) {
        return EDGE_MARGIN * typical * Math.pow(1 + Math.sqrt(size / effective), 2);
    }

    /** Draws a variance towards 1 where it rests on few points. */
    private double shrunk(double variance) {
        double prior = 1 + Math.min(size, FEW_VARIABLES) / 2.0;
        return (effective * Math.max(0, variance) + prior) / (effective + prior);
    }
}
