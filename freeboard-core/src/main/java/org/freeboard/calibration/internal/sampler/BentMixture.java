package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freeboard.calibration.internal.fit.Matrices;

/** A density near a {@link Target}: a mixture of bent normals over the core, and a shifted standard normal beyond. */
public final class BentMixture {
    /** The most coordinates that a mixture can be fitted to from a few thousand points. */
    public static final int LARGEST_CORE = 16;

    // The sizes of a fit are empirical: set on the problems of CalibrationBenchmark and NIST's.
    private static final int POINTS_PER_TERM = 14;
    private static final int EM_ROUNDS = 4;
    private static final double NEGLIGIBLE = 0.01;

    /** The share, and the widening, of one straight component over all the points, which covers gaps in the others. */
    private static final double COVER_SHARE = 0.04;

    private static final double COVER_WIDTH = 1.5;

    final int core;
    final List<BentNormal> components;
    final double[] shares;

    /** The mean of the coordinates beyond the core. */
    final double[] shift;

    private BentMixture(int core, List<BentNormal> components, double[] shares, double[] shift) {
        this.core = core;
        this.components = components;
        double total = Arrays.stream(shares).sum();
        this.shares = Arrays.stream(shares).map(share -> share / total).toArray();
        this.shift = shift;
    }

    /** Fits weighted particles with at most that many components, by the EM algorithm from k-means++ centres. */
    static BentMixture fit(List<Particle> particles, double[] weights, int core, int most, RandomStream random) {
        double[][] points = particles.stream().map(particle -> particle.v).toArray(double[][]::new);
        double[] shift = shift(points, weights, core);
        if (core == 0) {
            return new BentMixture(0, List.of(), new double[0], shift);
        }
        BentNormal whole = BentNormal.fit(points, weights, core)
                .orElseGet(() -> BentNormal.ofPrecision(
                        Arrays.copyOf(points[random.pick(weights)], core), new double[core][core]));
        BentMixture mixture = new BentMixture(core, List.of(whole), new double[] {1}, shift);
        int count =
                (int) Math.min(most, Weights.effectiveCount(weights) / (POINTS_PER_TERM * BentNormal.termCount(core)));
        double[][] memberships = count < 2 ? new double[0][] : clusters(points, weights, core, count, random);
        for (int round = 0; round < EM_ROUNDS && count >= 2; round++) {
            List<BentNormal> fitted = new ArrayList<>();
            DoubleStream.Builder masses = DoubleStream.builder();
            for (double[] membership : round == 0 ? memberships : mixture.memberships(points, weights)) {
                BentNormal.fit(points, membership, core).ifPresent(component -> {
                    fitted.add(component);
                    masses.add(Arrays.stream(membership).sum());
                });
            }
            mixture = fitted.isEmpty()
                    ? mixture
                    : new BentMixture(core, fitted, masses.build().toArray(), shift);
        }
        return mixture.with(List.of(whole.widened(COVER_WIDTH)), COVER_SHARE);
    }

    /** Returns the weighted mean beyond the core, shrunk by James and Stein's rule for the noise in it. */
    private static double[] shift(double[][] points, double[] weights, int core) {
        double[] mean = new double[points[0].length - core];
        double total = Arrays.stream(weights).sum();
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; weights[i] > 0 && j < mean.length; j++) {
                mean[j] += weights[i] / total * points[i][core + j];
            }
        }
        double kept = Math.max(
                0, 1 - mean.length / Weights.effectiveCount(weights) / Math.max(1e-12, Matrices.dot(mean, mean)));
        return Arrays.stream(mean).map(value -> kept * value).toArray();
    }

    private static double[][] clusters(double[][] points, double[] weights, int core, int count, RandomStream random) {
        double[] precisions = new double[core];
        double[] first = points[random.pick(weights)];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < core; j++) {
                precisions[j] += weights[i] * (points[i][j] - first[j]) * (points[i][j] - first[j]);
            }
        }
        Arrays.setAll(precisions, j -> precisions[j] > 0 ? 1 / precisions[j] : 0);
        int[] nearest = new int[points.length];
        double[] distances = new double[points.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        double[] chances = weights.clone();
        for (int k = 0; k < count; k++) {
            double[] centre = points[random.pick(chances)];
            for (int i = 0; i < points.length; i++) {
                double distance = 0;
                for (int j = 0; j < core; j++) {
                    distance += precisions[j] * (points[i][j] - centre[j]) * (points[i][j] - centre[j]);
                }
                if (distance < distances[i]) {
                    distances[i] = distance;
                    nearest[i] = k;
                }
                chances[i] = weights[i] * distances[i];
            }
        }
        double[][] memberships = new double[count][points.length];
        for (int i = 0; i < points.length; i++) {
            memberships[nearest[i]][i] = weights[i];
        }
        return memberships;
    }

    private double[][] memberships(double[][] points, double[] weights) {
        double[][] memberships = new double[shares.length][points.length];
        for (int i = 0; i < points.length; i++) {
            double[] parts = weights[i] > 0 ? responsibilities(points[i]) : new double[0];
            for (int k = 0; k < parts.length; k++) {
                memberships[k][i] = parts[k] > NEGLIGIBLE ? weights[i] * parts[k] : 0;
            }
        }
        return memberships;
    }

    /** Returns a copy in which these further components hold that share between them. */
    BentMixture with(List<BentNormal> more, double share) {
        List<BentNormal> all = new ArrayList<>(components);
        all.addAll(more);
        double[] weights = new double[all.size()];
        Arrays.setAll(weights, k -> k < shares.length ? (1 - share) * shares[k] : share / more.size());
        return new BentMixture(core, all, weights, shift);
    }

    /** Returns the chance that each component gave a point. */
    double[] responsibilities(double[] v) {
        double[] parts = new double[shares.length];
        double total = Double.MIN_NORMAL;
        for (int k = 0; k < parts.length; k++) {
            parts[k] = shares[k] * components.get(k).density(v);
            total += parts[k];
        }
        for (int k = 0; k < parts.length; k++) {
            parts[k] /= total;
        }
        return parts;
    }

    double[] draw(RandomStream random) {
        double[] v = new double[core + shift.length];
        double[] rest = random.normals(shift.length);
        for (int j = 0; j < rest.length; j++) {
            v[core + j] = shift[j] + rest[j];
        }
        drawCore(random, v);
        return v;
    }

    void drawCore(RandomStream random, double[] v) {
        if (core > 0) {
            components.get(random.pick(shares)).draw(random, v);
        }
    }

    /** Returns the logarithm of this density over the standard normal's. */
    double excess(double[] v) {
        return coreExcess(v) + restExcess(v);
    }

    double coreExcess(double[] v) {
        double density = core == 0 ? 1 : Double.MIN_NORMAL;
        for (int k = 0; k < shares.length; k++) {
            density += shares[k] * components.get(k).density(v);
        }
        return Math.log(density) + coreSquare(v) / 2;
    }

    double coreSquare(double[] v) {
        double square = 0;
        for (int j = 0; j < core; j++) {
            square += v[j] * v[j];
        }
        return square;
    }

    double restExcess(double[] v) {
        double sum = 0;
        for (int j = 0; j < shift.length; j++) {
            sum += shift[j] * (v[core + j] - shift[j] / 2);
        }
        return sum;
    }
}
