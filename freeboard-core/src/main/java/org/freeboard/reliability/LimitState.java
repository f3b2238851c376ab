package org.freeboard.reliability;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.internal.Derivatives;
import org.freeboard.model.internal.Draws;
import org.jspecify.annotations.Nullable;

/** A failure's safety margin as a function on standard space: negative in failure, and NaN where it is undefined. */
final class LimitState {
    /** Beyond this distance from the origin, probabilities underflow. */
    static final double FARTHEST = 37;

    final Runs runs;
    final Failure failure;
    final int size;
    private final Model model;
    private final JointDistribution inputs;
    private final int[] column;
    private final double step;
    private long undefinedRuns;
    private double @Nullable [] firstUndefined;

    /** See {@link Derivatives#at} for the step. */
    LimitState(Runs runs, Failure failure, double step) {
        this.runs = runs;
        this.failure = failure;
        this.step = step;
        model = runs.problem.model();
        inputs = runs.problem.inputs();
        size = inputs.size();
        column = new int[] {runs.problem.column(failure.output())};
    }

    static double checkStep(double step) {
        if (!(step > 0 && step < 1)) {
            throw new IllegalArgumentException("step must be a fraction between 0 and 1, such as 0.05");
        }
        return step;
    }

    /** Returns the random stream for a purpose. It is the same for every failure, which keeps curves smooth. */
    Draws draws(String purpose) {
        return Draws.of(runs.settings.seed(), purpose);
    }

    double margin(double[] u) {
        return margins(new double[][] {u})[0];
    }

    double[] margins(double[][] points) {
        runs.require(points.length);
        double[] margins = runs.batch.runStandard(points, column)[0];
        for (int i = 0; i < margins.length; i++) {
            margins[i] = toMargin(margins[i], points[i]);
        }
        return margins;
    }

    /** Returns the margins at points that are made a few at a time, so that many variables need little memory. */
    double[] margins(int count, IntFunction<double[]> point) {
        runs.require(count);
        double[] margins = new double[count];
        for (int first = 0; first < count; first += chunk()) {
            double[][] points = new double[Math.min(chunk(), count - first)][];
            for (int i = 0; i < points.length; i++) {
                points[i] = point.apply(first + i);
            }
            System.arraycopy(margins(points), 0, margins, first, points.length);
        }
        return margins;
    }

    /** Returns how many points to hold at once. */
    int chunk() {
        return Math.max(64, (1 << 19) / (size + 16));
    }

    private double toMargin(double value, double[] u) {
        if (Double.isNaN(value)) {
            undefinedRuns++;
            firstUndefined = firstUndefined == null ? u : firstUndefined;
        }
        return failure.side().margin(value, failure.threshold());
    }

    /** Returns whether the gradient is exact, and so comes in the same run as the margin. */
    boolean isExact() {
        return step == 0 && model.hasDerivatives();
    }

    /** Returns the margin at a point, with its gradient if that costs no more runs. */
    Probe probe(double[] u) {
        return isExact() ? byDerivatives(u) : new Probe(u, margin(u), new double[0]);
    }

    /** Returns the probe with its gradient. */
    Probe complete(Probe probe) {
        if (probe.gradient.length == size || Double.isNaN(probe.margin)) {
            return probe;
        }
        return step > 0 ? byDerivatives(probe.u) : byDifferences(probe);
    }

    private Probe byDerivatives(double[] u) {
        runs.require(Derivatives.runs(runs.problem, step));
        double[] z = inputs.correlate(u);
        double[] x = fromCorrelated(z);
        Derivatives derivatives = Derivatives.at(runs.problem, runs.batch, x, column, step);
        double[] slopes = derivatives.slopes(0);
        double[] gradient = new double[size];
        for (int j = 0; j < size; j++) {
            gradient[j] = slopes[j] == 0 ? 0 : failure.side().margin(slopes[j], 0) * stretch(j, z[j], x[j]);
        }
        return new Probe(u, toMargin(derivatives.value(0), u), inputs.toIndependentGradient(gradient));
    }

    /** Returns dx/dz. */
    private double stretch(int variable, double z, double x) {
        Distribution distribution = inputs.variables().get(variable).distribution();
        double stretch = StandardNormal.density(z) / distribution.density(x);
        if (stretch > 0 && Double.isFinite(stretch)) {
            return stretch;
        }
        return (distribution.fromStandardNormal(z + 1e-4) - distribution.fromStandardNormal(z - 1e-4)) / 2e-4;
    }

    private Probe byDifferences(Probe probe) {
        double change = differenceStep();
        double[] ahead = margins(size, j -> shifted(probe.u, j, change));
        boolean gaps = Arrays.stream(ahead).anyMatch(Double::isNaN);
        double[] behind = isCentral() || gaps ? margins(size, j -> shifted(probe.u, j, -change)) : null;
        double[] gradient = new double[size];
        for (int j = 0; j < size; j++) {
            double forward = (ahead[j] - probe.margin) / change;
            double backward = behind == null ? Double.NaN : (probe.margin - behind[j]) / change;
            gradient[j] =
                    Double.isNaN(backward) ? forward : Double.isNaN(forward) ? backward : (forward + backward) / 2;
        }
        return new Probe(probe.u, probe.margin, gradient);
    }

    /** One-sided differences halve the runs, and are good enough where the output has many digits. */
    private boolean isCentral() {
        return model.noise() > 1e-8;
    }

    private double differenceStep() {
        return isCentral() ? Derivatives.centralStep(model) : Math.sqrt(100 * Math.max(1e-14, model.noise()));
    }

    private static double[] shifted(double[] u, int axis, double change) {
        double[] point = u.clone();
        point[axis] += change;
        return point;
    }

    /** Returns how far from zero the model's own noise can put the margin, given the margin's slope. */
    double noise(double slope) {
        // A margin that is the difference of two outputs has a threshold of zero, and is as noisy as they are.
        return model.noise() * Math.max(Math.abs(failure.threshold()), 10 * slope);
    }

    /** Returns the angle, in radians, by which a gradient may be off. */
    double gradientError() {
        if (isExact()) {
            return 0;
        }
        return step > 0 ? step / 10 : isCentral() ? differenceStep() * differenceStep() : differenceStep();
    }

    /** Returns the variables' values at a point of standard space. */
    double[] values(double[] u) {
        return fromCorrelated(inputs.correlate(u));
    }

    private double[] fromCorrelated(double[] z) {
        double[] x = new double[size];
        for (int j = 0; j < size; j++) {
            x[j] = inputs.variables().get(j).distribution().fromStandardNormal(z[j]);
        }
        return x;
    }

    /** Returns one number for each variable, under its name. */
    Map<String, Double> named(double[] numbers) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < size; j++) {
            named.put(inputs.variables().get(j).name(), numbers[j]);
        }
        return Collections.unmodifiableMap(named);
    }

    long undefinedRuns() {
        return undefinedRuns;
    }

    /** Returns the model's reason for the first undefined run, in brackets after a space, or an empty string. */
    String whyUndefined() {
        return firstUndefined == null ? "" : runs.whyUndefined(values(firstUndefined));
    }

    /** The margin at a point, and its gradient; the gradient is empty until {@link #complete} finds it. */
    static final class Probe {
        final double[] u;
        final double margin;
        final double[] gradient;

        Probe(double[] u, double margin, double[] gradient) {
            this.u = u;
            this.margin = margin;
            this.gradient = gradient;
        }
    }
}
