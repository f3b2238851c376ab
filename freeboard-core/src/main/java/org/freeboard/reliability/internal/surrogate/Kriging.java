package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/** One output as a Gaussian process that has seen some runs (Rasmussen and Williams 2006, chapter 2). Immutable. */
final class Kriging {
    /** The kernel is fitted to at most this many runs, since each step of the fit costs their cube. */
    private static final int MOST_FITTED = 260;

    final double[] parameters;
    final Warp warp;
    private final Features runs;
    private final Kernel kernel;
    private final Cholesky factor;
    private final double[] weights;
    private final double[][] coefficients = new double[Features.KINDS][];
    private final double constant;

    /** Means and sds on the warped scale. The sds are empty unless they were asked for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prediction(double[] means, double[] sds) {}

    private Kriging(Features runs, double[] values, KernelFit fit, double[] parameters, Warp warp) {
        this.runs = runs;
        this.parameters = parameters;
        this.warp = warp;
        kernel = new Kernel(parameters, runs);
        factor = fit.factor(kernel);
        weights = factor.solve(Arrays.stream(values).map(warp::apply).toArray());
        constant = Kernel.CONSTANT * Arrays.stream(weights).sum();
        Arrays.setAll(
                coefficients,
                kind -> Arrays.stream(runs.terms()[kind])
                        .mapToDouble(term -> kernel.trend[kind] * Vectors.dot(term, weights))
                        .toArray());
    }

    /**
     * Fits at least one run's output, in the map's order.
     *
     * @param earlier a fit to fewer runs, from which the search for the kernel starts
     * @param steps the steps of that search; with none, the earlier kernel and warp are kept
     */
    static Kriging of(Map<Run, Double> outputs, @Nullable Kriging earlier, int steps) {
        List<Run> runs = List.copyOf(outputs.keySet());
        ToDoubleFunction<Run> output = run -> Objects.requireNonNull(outputs.get(run));
        Features features = Features.of(runs);
        double[] values = runs.stream().mapToDouble(output).toArray();
        KernelFit all = new KernelFit(features, values);
        if (earlier != null && steps == 0) {
            return new Kriging(features, values, all, earlier.parameters, earlier.warp);
        }
        KernelFit fit = all;
        if (runs.size() > MOST_FITTED) {
            List<Run> some = IntStream.range(0, MOST_FITTED)
                    .mapToObj(k -> runs.get(k * runs.size() / MOST_FITTED))
                    .toList();
            fit = new KernelFit(
                    Features.of(some), some.stream().mapToDouble(output).toArray());
        }
        double[] parameters = fit.improve(earlier == null ? fit.start() : earlier.parameters, steps);
        return new Kriging(features, values, all, parameters, fit.warp(parameters));
    }

    /** Predicts at a block of points. The sds cost several times as much as the means. */
    Prediction predict(Features points, boolean withSds) {
        int count = points.count();
        double[] means = new double[count];
        Arrays.fill(means, constant);
        for (int kind = 0; kind < Features.KINDS; kind++) {
            for (int term = 0; term < coefficients[kind].length; term++) {
                Cholesky.add(means, coefficients[kind][term], points.terms()[kind][term], 0, count);
            }
        }
        double[][] rows = new double[withSds ? weights.length : 1][count];
        double[] distance = new double[count];
        double[] decay = new double[count];
        for (int i = 0; i < weights.length; i++) {
            double[] row = rows[withSds ? i : 0];
            kernel.matern(runs, i, points, count, distance, decay, row);
            Cholesky.add(means, weights[i], row, 0, count);
            if (withSds) {
                kernel.addTrend(runs, i, points, row);
            }
        }
        return new Prediction(means, withSds ? sds(points, rows) : new double[0]);
    }

    private double[] sds(Features points, double[][] covariances) {
        factor.whiten(covariances, points.count());
        double[] left = kernel.variances(points);
        for (double[] row : covariances) {
            for (int i = 0; i < left.length; i++) {
                left[i] -= row[i] * row[i];
            }
        }
        Arrays.setAll(left, i -> Math.sqrt(Math.max(kernel.nugget, left[i])));
        return left;
    }

    /** Returns what each run's output would be predicted to be without that run, given the runs' outputs. */
    double[] leftOut(double[] values) {
        double[][] inverse = factor.inverse();
        double[] predicted = new double[values.length];
        Arrays.setAll(
                predicted,
                i -> inverse[i][i] > 0 ? warp.invert(warp.apply(values[i]) - weights[i] / inverse[i][i]) : values[i]);
        return predicted;
    }
}
