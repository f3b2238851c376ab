package org.freeboard.sensitivity.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Derivatives;
import org.jspecify.annotations.Nullable;

/** Outputs and their slopes at the variables' means. Outputs are known by their place in the list given. */
public final class Slopes {
    private final JointDistribution inputs;
    private final List<String> outputs;
    private final double[] means;
    private final Batch batch;
    private final @Nullable Derivatives derivatives;
    private Optional<Diagnostic> obstacle = Optional.empty();

    /** Runs the model; see {@link Derivatives#at} for the step. */
    public Slopes(Problem problem, Settings settings, String stage, List<String> outputs, double step) {
        this.inputs = problem.inputs();
        this.outputs = outputs;
        this.batch = new Batch(problem, settings, stage);
        means = new double[inputs.size()];
        Arrays.setAll(means, j -> inputs.variables().get(j).distribution().mean());
        for (Variable variable : inputs.variables()) {
            if (!Double.isFinite(variable.distribution().standardDeviation())) {
                obstacle = Optional.of(SensitivityWarning.VARIABLE_WITHOUT_SD.with(variable.name()));
            }
        }
        long needed = Derivatives.runs(problem, step);
        if (needed > settings.maxEvaluations().orElse(needed)) {
            obstacle = Optional.of(SensitivityWarning.TOO_FEW_RUNS_FOR_SLOPES.with(needed));
        }
        int[] columns = outputs.stream().mapToInt(problem::column).toArray();
        derivatives = obstacle.isEmpty() ? Derivatives.at(problem, batch, means, columns, step) : null;
    }

    /** Returns why an output has no slopes, if it has none. */
    public Optional<Diagnostic> obstacle(int output) {
        if (derivatives == null) {
            return obstacle;
        }
        if (Double.isNaN(derivatives.value(output))) {
            return Optional.of(SensitivityWarning.NO_VALUE_AT_MEANS.with(
                    outputs.get(output), batch.whyUndefined(means).orElse("")));
        }
        return Arrays.stream(derivatives.slopes(output)).allMatch(Double::isFinite)
                ? Optional.empty()
                : Optional.of(SensitivityWarning.NO_SLOPE_AT_MEANS.with(outputs.get(output)));
    }

    public long evaluations() {
        return batch.evaluations();
    }

    public double value(int output) {
        return derivatives == null ? Double.NaN : derivatives.value(output);
    }

    public double slope(int output, int variable) {
        return derivatives == null ? Double.NaN : derivatives.slopes(output)[variable];
    }

    /** Returns the output's change for one sd of each variable. */
    public double[] effects(int output) {
        double[] effects = new double[means.length];
        Arrays.setAll(
                effects,
                j -> slope(output, j) * inputs.variables().get(j).distribution().standardDeviation());
        return effects;
    }

    /** Returns each variable's part of the first-order variance, which a correlation can make negative. */
    public double[] parts(double[] effects) {
        double[] parts = inputs.pearsonTimes(effects);
        Arrays.setAll(parts, j -> parts[j] * effects[j]);
        return parts;
    }

    /** Returns the first-order variance that these effects give. */
    public double variance(double[] effects) {
        return Math.max(0, Arrays.stream(parts(effects)).sum());
    }
}
