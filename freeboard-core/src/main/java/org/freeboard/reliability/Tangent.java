package org.freeboard.reliability;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.Wording;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Derivatives;
import org.jspecify.annotations.Nullable;

/** A model's tangent at the variables' means, and the moments that follow from it. */
final class Tangent {
    private final Runs runs;
    private final JointDistribution inputs;
    private final SampleLayout layout;
    private final double[] means;
    private final double[] sds;
    private final long evaluations;
    private @Nullable Derivatives derivatives;
    private String obstacle = "";

    /** Runs the model; see {@link Derivatives#at} for the step. */
    Tangent(Runs runs, double step) {
        this.runs = runs;
        Problem problem = runs.problem;
        inputs = problem.inputs();
        layout = new SampleLayout(problem, 1);
        means = new double[inputs.size()];
        sds = new double[inputs.size()];
        for (int j = 0; j < means.length; j++) {
            Variable variable = inputs.variables().get(j);
            means[j] = variable.distribution().mean();
            sds[j] = variable.distribution().standardDeviation();
            if (!Double.isFinite(sds[j])) {
                obstacle = "MFOSM needs every variable's mean and sd, and the tail of " + variable.name()
                        + " is too heavy to have both. Give it a max, or use the method auto.";
            }
        }
        long needed = Derivatives.runs(problem, step);
        if (needed > runs.left()) {
            obstacle = "MFOSM needs " + Wording.count(needed) + " model runs. Raise --max-evaluations.";
        }
        evaluations = obstacle.isEmpty() ? needed : 0;
        if (obstacle.isEmpty()) {
            derivatives = Derivatives.at(problem, runs.batch, means, layout.watched, step);
        }
    }

    Moments.Builder moments(String output, String method) {
        Moments.Builder moments = new Moments.Builder(output, method);
        moments.evaluations = evaluations;
        if (derivatives == null) {
            moments.warnings.add(obstacle);
            return moments;
        }
        moments.mean = derivatives.value(layout.slot(output));
        if (Double.isNaN(moments.mean)) {
            moments.undefinedRuns = 1;
            if (obstacle.isEmpty()) {
                obstacle = "The model is undefined at the variables' means" + runs.whyUndefined(means)
                        + ". Check the model, or use a sampling method.";
            }
            moments.warnings.add(obstacle);
            return moments;
        }
        moments.standardDeviation = standardDeviation(output);
        if (!Double.isFinite(moments.standardDeviation)) {
            moments.warnings.add(
                    "The slope of " + output + " is undefined at the variables' means. Use a sampling method.");
        } else if (moments.standardDeviation == 0) {
            moments.warnings.add(
                    "The output " + output
                            + " does not move when the variables move a little from their means, so MFOSM sees no uncertainty in it. Unless it is meant to be constant, use a sampling method or a larger step.");
        }
        return moments;
    }

    double standardDeviation(String output) {
        double[] effects = effects(output);
        return Math.sqrt(Math.max(0, Vectors.dot(effects, inputs.pearsonTimes(effects))));
    }

    /** Returns each variable's share of the variance, or nothing where the variance is zero or unknown. */
    Map<String, Double> shares(String output) {
        double[] effects = effects(output);
        double[] coupled = inputs.pearsonTimes(effects);
        double variance = Vectors.dot(effects, coupled);
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int j = 0; variance > 0 && Double.isFinite(variance) && j < effects.length; j++) {
            shares.put(inputs.variables().get(j).name(), effects[j] * coupled[j] / variance + 0.0);
        }
        return shares;
    }

    /** Returns the unit vector in standard space along which the output rises fastest. */
    double[] direction(String output) {
        return Vectors.unit(inputs.toIndependentGradient(effects(output)));
    }

    /** Returns the change in the output for one sd of each variable. */
    private double[] effects(String output) {
        double[] effects = new double[sds.length];
        Arrays.fill(effects, Double.NaN);
        int slot = layout.slot(output);
        if (derivatives != null && !Double.isNaN(derivatives.value(slot))) {
            double[] slopes = derivatives.slopes(slot);
            Arrays.setAll(effects, j -> slopes[j] * sds[j]);
        }
        return effects;
    }
}
