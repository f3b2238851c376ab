package org.freeboard.reliability.internal.limitstate;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Derivatives;
import org.freeboard.model.internal.Draws;
import org.jspecify.annotations.Nullable;

/** A failure's safety margin as a function on standard space: negative in failure, and NaN where it is undefined. */
public final class LimitState {
    /** Beyond this distance from the origin, probabilities underflow. */
    public static final double FARTHEST = 37;

    private final EvaluationBudget budget;
    private final Failure failure;
    private final int size;
    private final Model model;
    private final JointDistribution inputs;
    private final int[] column;
    private final double step;
    private UnaryOperator<double[]> map = UnaryOperator.identity();
    private Map<Integer, Double> pinned = Map.of();
    private long undefinedRuns;
    private double @Nullable [] firstUndefined;

    /** See {@link Derivatives#at} for the step. */
    public LimitState(EvaluationBudget budget, Failure failure, double step) {
        this.budget = budget;
        this.failure = failure;
        this.step = step;
        model = budget.problem.model();
        inputs = budget.problem.inputs();
        size = inputs.size();
        column = new int[] {budget.problem.column(failure.output())};
    }

    /** Returns the limit state whose points are mapped before they are run. Its exact gradients ignore the map. */
    public LimitState through(UnaryOperator<double[]> mapping) {
        LimitState mapped = new LimitState(budget, failure, step);
        mapped.map = mapping;
        return mapped;
    }

    /** Returns the limit state with independent discrete variables, given by their places, held at these values. */
    public LimitState pin(Map<Integer, Double> states) {
        Map<Integer, Double> normals = new HashMap<>();
        states.forEach((j, value) ->
                normals.put(j, inputs.variables().get(j).distribution().toStandardNormal(value)));
        LimitState held = through(u -> {
            double[] point = u.clone();
            normals.forEach((j, normal) -> point[j] = normal);
            return point;
        });
        held.pinned = states;
        return held;
    }

    /** Returns the values at which variables are held, by their places. */
    public Map<Integer, Double> pinned() {
        return pinned;
    }

    public static double checkStep(double step) {
        if (!(step > 0 && step < 1)) {
            throw new IllegalArgumentException("step must be a fraction between 0 and 1, such as 0.05");
        }
        return step;
    }

    public EvaluationBudget budget() {
        return budget;
    }

    public Problem problem() {
        return budget.problem;
    }

    public Failure failure() {
        return failure;
    }

    /** Returns the number of variables. */
    public int size() {
        return size;
    }

    /** Returns the random stream for a purpose. It is the same for every failure, which keeps curves smooth. */
    public Draws draws(String purpose) {
        return Draws.of(budget.settings.seed(), purpose);
    }

    public double margin(double[] u) {
        return margins(new double[][] {u})[0];
    }

    public double[] margins(double[][] points) {
        budget.require(points.length);
        double[] margins =
                budget.batch.runStandard(Arrays.stream(points).map(map).toArray(double[][]::new), column)[0];
        for (int i = 0; i < margins.length; i++) {
            margins[i] = toMargin(margins[i], points[i]);
        }
        return margins;
    }

    /** Returns the margins at points that are made a few at a time, so that many variables need little memory. */
    public double[] margins(int count, IntFunction<double[]> point) {
        budget.require(count);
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
    public int chunk() {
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
    public boolean isExact() {
        return step == 0 && model.hasDerivatives();
    }

    /** Returns the margin at a point, with its gradient if that costs no more runs. */
    public MarginPoint probe(double[] u) {
        return isExact() ? byDerivatives(u) : new MarginPoint(u, margin(u), new double[0]);
    }

    /** Returns the point with its gradient. */
    public MarginPoint complete(MarginPoint probe) {
        if (probe.gradient.length == size || Double.isNaN(probe.margin)) {
            return probe;
        }
        return step > 0 ? byDerivatives(probe.u) : byDifferences(probe);
    }

    private MarginPoint byDerivatives(double[] u) {
        budget.require(Derivatives.runs(budget.problem, step));
        double[] z = inputs.correlate(map.apply(u));
        double[] x = fromCorrelated(z);
        Derivatives derivatives = Derivatives.at(budget.problem, budget.batch, x, column, step);
        double[] slopes = derivatives.slopes(0);
        double[] gradient = new double[size];
        for (int j = 0; j < size; j++) {
            gradient[j] = slopes[j] == 0 || pinned.containsKey(j)
                    ? 0
                    : failure.side().margin(slopes[j], 0) * stretch(j, z[j], x[j]);
        }
        return new MarginPoint(u, toMargin(derivatives.value(0), u), inputs.toIndependentGradient(gradient));
    }

    /** Returns dx/dz. */
    public double stretch(int variable, double z, double x) {
        Distribution distribution = inputs.variables().get(variable).distribution();
        double stretch = StandardNormal.density(z) / distribution.density(x);
        if (stretch > 0 && Double.isFinite(stretch)) {
            return stretch;
        }
        return (distribution.fromStandardNormal(z + 1e-4) - distribution.fromStandardNormal(z - 1e-4)) / 2e-4;
    }

    private MarginPoint byDifferences(MarginPoint probe) {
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
        return new MarginPoint(probe.u, probe.margin, gradient);
    }

    /** One-sided differences halve the runs, and are good enough where the output has many digits. */
    private boolean isCentral() {
        return model.noise() > 1e-8;
    }

    /** Returns the step of a finite difference in standard space. */
    public double differenceStep() {
        return isCentral() ? Derivatives.centralStep(model) : Math.sqrt(100 * Math.max(1e-14, model.noise()));
    }

    private static double[] shifted(double[] u, int axis, double change) {
        double[] point = u.clone();
        point[axis] += change;
        return point;
    }

    /** Returns how far from zero the model's own noise can put the margin, given the margin's slope. */
    public double noise(double slope) {
        // A margin that is the difference of two outputs has a threshold of zero, and is as noisy as they are.
        return model.noise() * Math.max(Math.abs(failure.threshold()), 10 * slope);
    }

    /** Returns the angle, in radians, by which a gradient may be off. */
    public double gradientError() {
        if (isExact()) {
            return 0;
        }
        return step > 0 ? step / 10 : isCentral() ? differenceStep() * differenceStep() : differenceStep();
    }

    /** Returns the variables' values at a point of standard space. */
    public double[] values(double[] u) {
        return fromCorrelated(inputs.correlate(map.apply(u)));
    }

    private double[] fromCorrelated(double[] z) {
        double[] x = new double[size];
        for (int j = 0; j < size; j++) {
            x[j] = inputs.variables().get(j).distribution().fromStandardNormal(z[j]);
        }
        return x;
    }

    /** Returns one number for each variable, under its name. */
    public Map<String, Double> named(double[] numbers) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < size; j++) {
            named.put(inputs.variables().get(j).name(), numbers[j]);
        }
        return Collections.unmodifiableMap(named);
    }

    public long undefinedRuns() {
        return undefinedRuns;
    }

    /** Returns the model's reason for the first undefined run, or an empty string. */
    public String whyUndefined() {
        return firstUndefined == null ? "" : budget.whyUndefined(values(firstUndefined));
    }
}
