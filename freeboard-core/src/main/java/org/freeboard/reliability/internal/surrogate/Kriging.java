package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/** One output as a Gaussian process that has seen some runs (Rasmussen and Williams 2006, chapter 2). Immutable. */
final class Kriging {
    /** The kernel is fitted to at most this many runs, since each step of the fit costs their cube. */
    private static final int MOST_FITTED = 240;

    // Bounds join a fit in so many rounds, if they lie within so many sds of binding.
    private static final int BOUNDING_ROUNDS = 4;
    private static final double BINDING = 1.5;

    final Warp warp;
    final List<Run> runs;
    private final double[] parameters;
    private final double[] warped;
    private final double[] noises;
    private final Features features;
    private final Kernel kernel;
    private final Cholesky factor;
    private final double[] weights;
    private final double[][] coefficients = new double[Features.KINDS][];
    private final double constant;

    /** Means and sds on the warped scale. The sds are empty unless they were asked for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prediction(double[] means, double[] sds) {}

    private Kriging(List<Run> runs, double[] warped, double[] noises, double[] parameters, Warp warp) {
        this.runs = runs;
        this.warped = warped;
        this.noises = noises;
        this.parameters = parameters;
        this.warp = warp;
        features = Features.of(runs);
        kernel = new Kernel(parameters, features);
        int count = runs.size();
        double[][] matrix = new double[count][count];
        double[] distance = new double[count];
        double[] decay = new double[count];
        for (int i = 0; i < count; i++) {
            kernel.matern(features, i, features, count, distance, decay, matrix[i]);
            kernel.addTrend(features, i, features, matrix[i]);
            matrix[i][i] += kernel.nugget + noises[i];
        }
        factor = Cholesky.of(matrix, kernel.nugget / 2);
        weights = factor.solve(warped);
        constant = Kernel.CONSTANT * Arrays.stream(weights).sum();
        Arrays.setAll(
                coefficients,
                kind -> Arrays.stream(features.terms()[kind])
                        .mapToDouble(term -> kernel.trend[kind] * Vectors.dot(term, weights))
                        .toArray());
    }

    /**
     * Fits at least one run.
     *
     * @param earlier a fit to other runs, from which the search for the kernel starts
     * @param steps the steps of that search; with none, the earlier kernel and warp are kept
     */
    static Kriging of(List<Run> runs, ToDoubleFunction<Run> output, @Nullable Kriging earlier, int steps) {
        if (earlier != null && steps == 0) {
            return of(runs, output, earlier.parameters, earlier.warp);
        }
        int count = Math.min(MOST_FITTED, runs.size());
        List<Run> some = IntStream.range(0, count)
                .mapToObj(k -> runs.get(k * runs.size() / count))
                .toList();
        KernelFit fit = new KernelFit(
                Features.of(some), some.stream().mapToDouble(output).toArray());
        double[] parameters =
                fit.improve(earlier == null ? KernelFit.start(runs.get(0).scores().length) : earlier.parameters, steps);
        return of(runs, output, parameters, fit.warp(parameters));
    }

    /** Returns the fewest runs like these from which a kernel can be chosen. */
    static int leastForKernel(List<Run> runs) {
        return runs.get(0).scores().length + 5;
    }

    /** Fits runs that are too few to choose a kernel: nearly a plane, whose slope is about that scale. */
    static Kriging plane(List<Run> runs, ToDoubleFunction<Run> output, double scale) {
        double mean = runs.stream().mapToDouble(output).average().orElseThrow();
        return of(runs, output, KernelFit.plane(runs.get(0).scores().length), Warp.straight(mean, scale));
    }

    /** Returns the runs' mean squared surprise, which is about 1 while the kernel suits them. */
    double strain() {
        return Vectors.dot(weights, warped) / warped.length;
    }

    private static Kriging of(List<Run> runs, ToDoubleFunction<Run> output, double[] parameters, Warp warp) {
        double[] warped = runs.stream().mapToDouble(output).map(warp::apply).toArray();
        return new Kriging(runs, warped, new double[warped.length], parameters, warp);
    }

    /**
     * Returns a fit that also knows the output to lie beyond a bound at each of these runs. The bounds that bind join
     * a few at a time, each as the noisy observation that has the same effect on the mean and variance there (Minka's
     * assumed-density filtering).
     *
     * @param side 1 if the output is above its bound, and -1 if below
     */
    Kriging bounded(List<Run> others, ToDoubleFunction<Run> bound, int side) {
        List<Run> waiting = new ArrayList<>(others);
        Kriging fit = this;
        for (int round = BOUNDING_ROUNDS; round > 0 && !waiting.isEmpty(); round--) {
            Prediction there = fit.predict(Features.of(waiting), true);
            double[] shortfall = new double[waiting.size()];
            Arrays.setAll(
                    shortfall,
                    i -> side * (warp.apply(bound.applyAsDouble(waiting.get(i))) - there.means()[i]) / there.sds()[i]);
            List<Integer> binding = IntStream.range(0, shortfall.length)
                    .filter(i -> shortfall[i] > -BINDING)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -shortfall[i]))
                    .toList();
            if (binding.isEmpty()) {
                break;
            }
            List<Run> all = new ArrayList<>(fit.runs);
            int count = all.size() + (binding.size() + 2 * round - 2) / (2 * round - 1);
            double[] values = Arrays.copyOf(fit.warped, count);
            double[] variances = Arrays.copyOf(fit.noises, count);
            for (int i : binding.subList(0, count - all.size())) {
                double shift = StandardNormal.meanBeyond(shortfall[i]);
                double removed = Math.min(1, shift * (shift - shortfall[i]));
                removed = removed > 0 ? removed : 1;
                values[all.size()] = there.means()[i] + side * there.sds()[i] * shift / removed;
                variances[all.size()] = there.sds()[i] * there.sds()[i] * (1 / removed - 1);
                all.add(waiting.get(i));
            }
            waiting.removeAll(all.subList(fit.runs.size(), count));
            fit = new Kriging(all, values, variances, parameters, warp);
        }
        return fit;
    }

    /** Returns minus twice the logarithm of the runs' likelihood, in the output's own unit. */
    double misfit(ToDoubleFunction<Run> output) {
        return factor.logDeterminant()
                + Vectors.dot(weights, warped)
                - 2 * runs.stream().mapToDouble(output).map(warp::logSlope).sum();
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
            kernel.matern(features, i, points, count, distance, decay, row);
            Cholesky.add(means, weights[i], row, 0, count);
            if (withSds) {
                kernel.addTrend(features, i, points, row);
            }
        }
        return new Prediction(means, withSds ? sds(points, rows) : new double[0]);
    }

    private double[] sds(Features points, double[][] covariances) {
        factor.whiten(covariances, points.count());
        double[] left = kernel.variances(points);
        for (double[] row : covariances) {
            Kernel.addSquares(left, row, 0, -1, left.length);
        }
        Arrays.setAll(left, i -> Math.sqrt(Math.max(kernel.nugget, left[i])));
        return left;
    }

    /** Predicts at runs, each as if it had not been fitted (Dubrule 1983). */
    Prediction leftOut(List<Run> asked) {
        Prediction prediction = predict(Features.of(asked), true);
        double[][] inverse = factor.inverse();
        Map<Run, Integer> places = new HashMap<>();
        runs.forEach(run -> places.put(run, places.size()));
        for (int k = 0; k < asked.size(); k++) {
            int i = places.getOrDefault(asked.get(k), -1);
            if (i >= 0 && inverse[i][i] > 0) {
                prediction.means()[k] = warped[i] - weights[i] / inverse[i][i];
                prediction.sds()[k] = Math.sqrt(Math.max(kernel.nugget, 1 / inverse[i][i] - noises[i]));
            }
        }
        return prediction;
    }
}
