package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Fits a {@link Kernel} and a {@link Warp} by maximum likelihood, with a weak prior on the lengths. The search is
 * Riedmiller and Braun's resilient propagation, which uses only the gradient's signs and so needs no scaling.
 *
 * <p>The bounds and first values are empirical, from the development problems in docs/slow-models.md.
 */
final class KernelFit {
    private static final double FIRST_STEP = 0.4;
    private static final double LONGEST_STEP = 2;

    /** The sd of a length's logarithm about the usual one. */
    private static final double LENGTH_SPREAD = 1.5;

    private static final double WARP_STEP = 1e-4;

    private final Features runs;
    private final double[] values;
    private final int count;
    private final double median;
    private final double spread;
    private final double usualLength;

    /** Whether most values are ties, on which the likelihood would heap the whole warp. */
    private final boolean stepped;

    /** For each kind of term, the lower triangle of the products of the runs' terms. */
    private final double[][][] products;

    KernelFit(Features runs, double[] values) {
        this.runs = runs;
        this.values = values;
        count = values.length;
        double[] sorted = Arrays.stream(values).sorted().toArray();
        median = sorted[count / 2];
        stepped = Arrays.stream(values).distinct().count() < count / 3;
        double[] away = Arrays.stream(values)
                .map(y -> Math.abs(y - median))
                .filter(y -> y > 0)
                .sorted()
                .toArray();
        spread = away.length == 0 ? 1 : away[away.length * 3 / 4];
        usualLength = usualLength(runs.scores().length);
        products = new double[Features.KINDS][count][];
        for (int kind = 0; kind < Features.KINDS; kind++) {
            for (int i = 0; i < count; i++) {
                products[kind][i] = new double[i + 1];
                for (double[] term : runs.terms()[kind]) {
                    Cholesky.add(products[kind][i], term[i], term, 0, i + 1);
                }
            }
        }
    }

    /** Returns parameters from which a search may start. */
    static double[] start(int axes) {
        double[] start = new double[Kernel.LENGTHS + axes];
        Arrays.fill(start, usualLength(axes));
        Arrays.fill(start, 0, Kernel.LENGTHS, -4);
        start[Kernel.AMPLITUDE] = -1;
        start[Kernel.NUGGET] = -8;
        start[Kernel.WIDTH] = 1.5;
        start[Kernel.CENTRE] = 0;
        start[Kernel.TREND] = -2;
        return start;
    }

    /** Returns the parameters of a plane with a slope of about 1, and a little curvature. */
    static double[] plane(int axes) {
        double[] plane = start(axes);
        Arrays.fill(plane, Kernel.TREND, Kernel.LENGTHS, Kernel.NO_TREND);
        plane[Kernel.TREND] = 0;
        plane[Kernel.AMPLITUDE] = 0;
        return plane;
    }

    private static double usualLength(int axes) {
        return Math.log(4 * Math.sqrt(axes));
    }

    private static double bounded(int index, double value) {
        return switch (index) {
            case Kernel.AMPLITUDE -> Math.max(-16, Math.min(6, value));
            case Kernel.NUGGET -> Math.max(-18, Math.min(0, value));
            case Kernel.WIDTH -> Math.max(-3, Math.min(7, value));
            case Kernel.CENTRE -> Math.max(-3, Math.min(3, value));
            default ->
                index < Kernel.LENGTHS
                        ? Math.max(Kernel.NO_TREND, Math.min(3, value))
                        : Math.max(-1.5, Math.min(7, value));
        };
    }

    Warp warp(double[] parameters) {
        if (stepped) {
            return Warp.of(median, 1000 * spread, values);
        }
        return Warp.of(
                median + spread * StrictMath.sinh(parameters[Kernel.CENTRE]),
                spread * Math.exp(parameters[Kernel.WIDTH]),
                values);
    }

    /** Returns the best parameters that so many steps find. */
    double[] improve(double[] from, int steps) {
        double[] now = from.clone();
        double[] best = from;
        double least = Double.POSITIVE_INFINITY;
        double[] step = new double[now.length];
        double[] last = new double[now.length];
        Arrays.fill(step, FIRST_STEP);
        step[Kernel.CENTRE] /= 4;
        for (int round = 0; round < steps; round++) {
            double[] gradient = new double[now.length];
            double misfit = misfit(now, gradient);
            if (misfit < least) {
                least = misfit;
                best = now.clone();
            } else if (!Double.isFinite(misfit)) {
                now[Kernel.NUGGET] = bounded(Kernel.NUGGET, now[Kernel.NUGGET] + LONGEST_STEP);
                continue;
            }
            for (int k = 0; k < now.length; k++) {
                double turn = gradient[k] * last[k];
                step[k] = turn > 0 ? Math.min(LONGEST_STEP, 1.3 * step[k]) : turn < 0 ? step[k] / 2 : step[k];
                last[k] = turn < 0 ? 0 : gradient[k];
                now[k] = bounded(k, now[k] - Math.signum(gradient[k]) * step[k]);
            }
        }
        return best;
    }

    /** Returns minus twice the logarithm of the posterior, and fills in its gradient. */
    double misfit(double[] parameters, double[] gradient) {
        Kernel kernel = new Kernel(parameters, runs);
        double[][] matern = new double[count][count];
        double[][] slopes = new double[count][count];
        Cholesky factor = factor(kernel, matern, slopes);
        Warp warp = warp(parameters);
        double[] warped = Arrays.stream(values).map(warp::apply).toArray();
        double[] weights = factor.solve(warped);
        double misfit = factor.logDeterminant() + Vectors.dot(weights, warped) - 2 * logSlopes(warp);
        if (!Double.isFinite(misfit)) {
            return misfit;
        }
        double[][] pull = factor.inverse();
        for (int i = 0; i < count; i++) {
            addRow(kernel, i, pull[i], weights, matern[i], slopes[i], gradient);
        }
        for (int k : new int[] {Kernel.WIDTH, Kernel.CENTRE}) {
            double[] moved = parameters.clone();
            moved[k] += WARP_STEP;
            Warp other = warp(moved);
            double change = logSlopes(warp) - logSlopes(other);
            for (int i = 0; i < count; i++) {
                change += weights[i] * (other.apply(values[i]) - warped[i]);
            }
            gradient[k] = 2 * change / WARP_STEP;
        }
        for (int k = Kernel.LENGTHS; k < parameters.length; k++) {
            double away = (parameters[k] - usualLength) / LENGTH_SPREAD;
            misfit += away * away;
            gradient[k] += 2 * away / LENGTH_SPREAD;
        }
        return misfit;
    }

    private double logSlopes(Warp warp) {
        return Arrays.stream(values).map(warp::logSlope).sum();
    }

    private Cholesky factor(Kernel kernel, double[][] matern, double[][] slopes) {
        double[][] matrix = new double[count][count];
        double[] distance = new double[count];
        double[] decay = new double[count];
        for (int i = 0; i < count; i++) {
            kernel.matern(runs, i, runs, i + 1, distance, decay, matern[i]);
            double[] row = Arrays.copyOf(matern[i], i + 1);
            for (int kind = 0; kind < Features.KINDS; kind++) {
                Cholesky.add(row, kernel.trend[kind], products[kind][i], 0, i + 1);
            }
            for (int k = 0; k <= i; k++) {
                matrix[k][i] = row[k] + Kernel.CONSTANT;
                slopes[i][k] = kernel.amplitude / 3 * (1 + distance[k]) * decay[k];
            }
            matrix[i][i] += kernel.nugget;
        }
        return Cholesky.of(matrix, kernel.nugget / 2);
    }

    /** Adds one row's part of trace((K^-1 - w w') dK), given that row of K^-1, which is overwritten. */
    private void addRow(
            Kernel kernel,
            int i,
            double[] pull,
            double[] weights,
            double[] matern,
            double[] slopes,
            double[] gradient) {
        Cholesky.add(pull, -weights[i], weights, 0, i + 1);
        gradient[Kernel.NUGGET] += pull[i] * kernel.nugget;
        // Every entry but the diagonal's stands twice in the matrix.
        pull[i] /= 2;
        gradient[Kernel.AMPLITUDE] += 2 * dot(pull, matern, i + 1);
        for (int kind = 0; kind < Features.KINDS; kind++) {
            // A kind that is left out keeps the sign of its gradient, so that it can return.
            gradient[Kernel.TREND + kind] +=
                    2 * Math.max(1e-12, kernel.trend[kind]) * dot(pull, products[kind][i], i + 1);
        }
        for (int k = 0; k < i; k++) {
            pull[k] *= slopes[k];
        }
        for (int j = 0; j < kernel.rates.length; j++) {
            double[] column = runs.scores()[j];
            double sum = 0;
            for (int k = 0; k < i; k++) {
                sum += pull[k] * (column[k] - column[i]) * (column[k] - column[i]);
            }
            gradient[Kernel.LENGTHS + j] += 2 * sum * kernel.rates[j] * kernel.rates[j];
        }
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
