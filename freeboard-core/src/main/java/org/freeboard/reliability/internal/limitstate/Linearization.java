package org.freeboard.reliability.internal.limitstate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Derivatives;
import org.jspecify.annotations.Nullable;

/** A model's tangent at the variables' means, and the moments that follow from it. */
public final class Linearization {
    private final EvaluationBudget budget;
    private final JointDistribution inputs;
    private final WatchedColumns watched;
    private final double[] means;
    private final double[] sds;
    private final long evaluations;
    private @Nullable Derivatives derivatives;
    private @Nullable Diagnostic obstacle;

    /** Runs the model; see {@link Derivatives#at} for the step. */
    public Linearization(EvaluationBudget budget, double step) {
        this(budget, step, List.of());
    }

    /** Finds the tangents of more outputs than the problem asks about, from the same runs. */
    public Linearization(EvaluationBudget budget, double step, List<String> more) {
        this.budget = budget;
        Problem problem = budget.problem;
        inputs = problem.inputs();
        watched = new WatchedColumns(problem, more);
        means = new double[inputs.size()];
        sds = new double[inputs.size()];
        for (int j = 0; j < means.length; j++) {
            Variable variable = inputs.variables().get(j);
            means[j] = variable.distribution().mean();
            sds[j] = variable.distribution().standardDeviation();
            if (!Double.isFinite(sds[j])) {
                obstacle = LinearizationWarning.VARIABLE_WITHOUT_MOMENTS.with(variable.name());
            }
        }
        long needed = Derivatives.runs(problem, step);
        if (needed > budget.left()) {
            obstacle = LinearizationWarning.TOO_FEW_RUNS_FOR_MFOSM.with(needed);
        }
        evaluations = obstacle == null ? needed : 0;
        if (obstacle == null) {
            derivatives = Derivatives.at(problem, budget.batch, means, watched.columns(), step);
        }
    }

    public FirstOrderMoments moments(String output) {
        if (derivatives == null) {
            return unknown(0);
        }
        double mean = derivatives.value(watched.slot(output));
        if (Double.isNaN(mean)) {
            if (obstacle == null) {
                obstacle = LinearizationWarning.UNDEFINED_AT_MEANS.with(budget.whyUndefined(means));
            }
            return unknown(1);
        }
        double sd = tangent(output).standardDeviation;
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (!Double.isFinite(sd)) {
            diagnostics.add(LinearizationWarning.SLOPE_UNDEFINED_AT_MEANS.with(output));
        } else if (sd == 0) {
            diagnostics.add(LinearizationWarning.FLAT_AT_MEANS.with(output));
        }
        return new FirstOrderMoments(mean, sd, evaluations, 0, diagnostics);
    }

    private FirstOrderMoments unknown(long undefinedRuns) {
        return new FirstOrderMoments(
                Double.NaN, Double.NaN, evaluations, undefinedRuns, List.of(Objects.requireNonNull(obstacle)));
    }

    /** Returns each variable's share of the variance, or nothing where the variance is zero or unknown. */
    public Map<String, Double> shares(String output) {
        double[] effects = tangent(output).effects;
        double[] coupled = inputs.pearsonTimes(effects);
        double variance = Vectors.dot(effects, coupled);
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int j = 0; variance > 0 && Double.isFinite(variance) && j < effects.length; j++) {
            shares.put(inputs.variables().get(j).name(), effects[j] * coupled[j] / variance + 0.0);
        }
        return shares;
    }

    double[] means() {
        return means;
    }

    /** Returns an output's tangent, which is all NaN where it has none. */
    public Tangent tangent(String output) {
        double[] effects = new double[sds.length];
        Arrays.fill(effects, Double.NaN);
        int slot = watched.slot(output);
        if (derivatives == null || Double.isNaN(derivatives.value(slot))) {
            return new Tangent(inputs, Double.NaN, effects);
        }
        double[] slopes = derivatives.slopes(slot);
        Arrays.setAll(effects, j -> slopes[j] * sds[j]);
        return new Tangent(inputs, derivatives.value(slot), effects);
    }
}
