package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** Weighted points of a failure region, and the normal densities that fit them. */
final class Cloud {
    /** Up to this many variables a whole covariance matrix is fitted; beyond, only the directions that stand out. */
    private static final int FEW_VARIABLES = 8;

    private static final int MOST_SPLITS = 4;
    private static final double LEAST_TO_SPLIT = 8;
    private static final double INFLATION = 1.25;

    private final List<double[]> points;
    private final double[] weights;
    private final double worth;
    private final double mass;
    private final double effective;
    private final int size;
    private final double[] mean;

    /**
     * Creates a cloud of at least one point.
     *
     * @param worth what one point is worth in independent ones; below 1 for the states of a Markov chain
     */
    Cloud(List<double[]> points, double[] weights, double worth) {
        this.points = points;
        this.worth = worth;
        mass = Arrays.stream(weights).sum();
        this.weights = Arrays.stream(weights).map(weight -> weight / mass).toArray();
        effective = Math.max(1, worth / Vectors.dot(this.weights, this.weights));
        size = points.get(0).length;
        mean = new double[size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            for (int j = 0; j < size; j++) {
                mean[j] += this.weights[i] * point[j];
            }
        }
    }

    /** Returns a density for each cluster, and a broader twin of each that keeps the weights in check. */
    Mixture fit() {
        return fit(MOST_SPLITS);
    }

    private Mixture fit(int splits) {
        List<Cloud> halves = splits == 0 ? List.of() : halves();
        if (halves.isEmpty()) {
            Gaussian density = density();
            return Mixture.EMPTY.with(density, 0.7).with(density.broadened(), 0.3);
        }
        Mixture mixture = Mixture.EMPTY;
        for (Cloud half : halves) {
            mixture = mixture.with(half.fit(splits - 1), 0.9 * half.mass + 0.05);
        }
        return mixture;
    }

    /** Cuts across the longest axis by two-means, if two normals fit that axis better than one; otherwise nothing. */
    private List<Cloud> halves() {
        double[] axis = longestAxis(List.of());
        double[] along = along(axis);
        double cut = 0;
        for (int round = 0; round < 10; round++) {
            double[] sums = new double[4];
            for (int i = 0; i < along.length; i++) {
                int side = along[i] < cut ? 0 : 2;
                sums[side] += weights[i];
                sums[side + 1] += weights[i] * along[i];
            }
            if (!(sums[0] > 0 && sums[2] > 0)) {
                return List.of();
            }
            cut = (sums[1] / sums[0] + sums[3] / sums[2]) / 2;
        }
        List<Cloud> halves = new ArrayList<>();
        double whole = variance(axis);
        double gain = 0;
        for (int side = 0; side < 2; side++) {
            double boundary = cut;
            boolean low = side == 0;
            int[] members = IntStream.range(0, along.length)
                    .filter(i -> (along[i] < boundary) == low && weights[i] > 0)
                    .toArray();
            if (members.length == 0) {
                return List.of();
            }
            Cloud half = new Cloud(
                    Arrays.stream(members).mapToObj(points::get).toList(),
                    Arrays.stream(members).mapToDouble(i -> weights[i]).toArray(),
                    worth);
            double spread = half.shrunk(half.variance(axis));
            gain += half.mass * (Math.log(whole / spread) / 2 + Math.log(half.mass));
            halves.add(half);
        }
        // Chance stretches some axis when there are many variables and few points.
        boolean real = size <= FEW_VARIABLES || whole > chanceVariance(1);
        boolean apart = whole > 2.5;
        boolean ample = Math.min(halves.get(0).effective, halves.get(1).effective) >= LEAST_TO_SPLIT + size;
        return real && gain > -0.08 && (apart || ample) ? halves : List.of();
    }

    private Gaussian density() {
        double[] centre = mean.clone();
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
        double[][] projections = basis.stream().map(this::along).toArray(double[][]::new);
        double[][] covariance = new double[basis.size()][basis.size()];
        for (int a = 0; a < covariance.length; a++) {
            for (int b = 0; b <= a; b++) {
                covariance[a][b] = covariance(projections[a], projections[b]);
                covariance[b][a] = covariance[a][b];
            }
            covariance[a][a] += 1e-6;
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(covariance));
        double[][] axes = new double[covariance.length][size];
        double[] sds = new double[covariance.length];
        for (int k = 0; k < sds.length; k++) {
            for (int a = 0; a < sds.length; a++) {
                axes[k] = Vectors.plus(axes[k], eigen.getEigenvector(k).getEntry(a), basis.get(a));
            }
            sds[k] = Math.sqrt(Math.pow(INFLATION, Math.min(1, 3.0 / sds.length)) * shrunk(eigen.getEigenvalue(k)));
        }
        return new Gaussian(centre, axes, sds, Math.sqrt(rest));
    }

    /**
     * Clears the centre of noise, by James and Stein's shrinkage of the coordinates that are not clearly away from
     * zero. Fills the basis with the directions whose variance stands out, and returns the variance of the rest.
     */
    private double selectDirections(double[] centre, List<double[]> basis) {
        double[] variances = new double[size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            for (int j = 0; j < size; j++) {
                variances[j] += weights[i] * (point[j] - mean[j]) * (point[j] - mean[j]);
            }
        }
        double total = Arrays.stream(variances).sum();
        double typical = shrunk(total / size);
        int[] faint = IntStream.range(0, size)
                .filter(j -> mean[j] * mean[j] * effective < 12 * typical)
                .toArray();
        double signal = Arrays.stream(faint).mapToDouble(j -> mean[j] * mean[j]).sum();
        double kept = signal > 0 ? Math.max(0, 1 - faint.length * typical / (effective * signal)) : 0;
        Arrays.stream(faint).forEach(j -> centre[j] *= kept);

        double[] oddness = Arrays.stream(variances)
                .map(variance -> Math.log(shrunk(variance) / typical))
                .toArray();
        Arrays.stream(Vectors.byMagnitude(oddness))
                .limit(FEW_VARIABLES - 3)
                .filter(j -> Math.abs(oddness[j]) > 0.2 + 4 * Math.sqrt(2 / effective))
                .forEach(j -> basis.add(Vectors.axis(size, j)));
        Vectors.extend(basis, centre);
        for (int k = 0; k < 2; k++) {
            double[] axis = longestAxis(basis);
            if (variance(axis) <= chanceVariance(typical)) {
                break;
            }
            Vectors.extend(basis, axis);
        }
        double average = (total - basis.stream().mapToDouble(this::variance).sum()) / (size - basis.size());
        // The sum over many variables is well known even from few points, but for the loss of one to the mean.
        double pooled = effective * (size - basis.size());
        double unbiased = effective > 3 ? average * effective / (effective - 1) : 1;
        return (pooled * unbiased + 50) / (pooled + 50);
    }

    /** Returns a little more than the largest variance that chance gives any direction (Marchenko and Pastur). */
    private double chanceVariance(double typical) {
        return 1.3 * typical * Math.pow(1 + Math.sqrt(size / effective), 2);
    }

    /** Draws a variance towards 1 where it rests on few points. */
    private double shrunk(double variance) {
        double prior = 1 + Math.min(size, FEW_VARIABLES) / 2.0;
        return (effective * Math.max(0, variance) + prior) / (effective + prior);
    }

    /** Returns the direction of greatest variance outside a subspace, by power iteration from the farthest point. */
    private double[] longestAxis(List<double[]> excluded) {
        int farthest = 0;
        double most = 0;
        for (int i = 0; i < weights.length; i++) {
            double pull = weights[i] * Math.pow(Vectors.distance(points.get(i), mean), 2);
            farthest = pull > most ? i : farthest;
            most = Math.max(most, pull);
        }
        double[] axis = outside(excluded, Vectors.plus(points.get(farthest), -1, mean));
        for (int round = 0; round < 10; round++) {
            double[] along = along(axis);
            double[] next = new double[size];
            for (int i = 0; i < along.length; i++) {
                double[] point = points.get(i);
                double pull = weights[i] * along[i];
                for (int j = 0; j < size; j++) {
                    next[j] += pull * (point[j] - mean[j]);
                }
            }
            axis = outside(excluded, next);
        }
        return axis;
    }

    /** Returns the unit vector along the part of a vector outside a subspace, or zero if there is no such part. */
    private double[] outside(List<double[]> excluded, double[] vector) {
        List<double[]> basis = new ArrayList<>(excluded);
        Vectors.extend(basis, vector);
        return basis.size() > excluded.size() ? basis.get(excluded.size()) : new double[size];
    }

    /** Returns each point's distance from the mean along an axis. */
    private double[] along(double[] axis) {
        double origin = Vectors.dot(mean, axis);
        double[] along = new double[weights.length];
        Arrays.setAll(along, i -> Vectors.dot(points.get(i), axis) - origin);
        return along;
    }

    private double variance(double[] axis) {
        double[] along = along(axis);
        return covariance(along, along);
    }

    private double covariance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }
}
