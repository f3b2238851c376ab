package org.freeboard.study.internal.permit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.Afosm;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.sensitivity.Measure;
import org.freeboard.sensitivity.Sensitivity;
import org.freeboard.study.internal.calibration.CalibratedMarginal;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.river.RiverBase;

/**
 * What a study looks like with an allowable value in force.
 *
 * @param outputs each output with every variable at its mean; none for a slow program
 * @param causes the groups of variables behind the governing risk, largest first, with their shares or else NaN
 * @param river nothing unless the study has one
 */
public record AtLimit(Map<String, Double> outputs, Map<String, Double> causes, Optional<RiverAtLimit> river) {
    public static final AtLimit NONE = new AtLimit(Map.of(), Map.of(), Optional.empty());

    /** The nominal seconds for finding the causes, which is little beside the search. */
    private static final double SECONDS = 0.3;

    /** A rank correlation below this explains under a tenth of the spread. */
    private static final double WEAK = 0.3;

    /**
     * Describes a variant. The settings' runner must take any problem.
     *
     * @param governing the problem that asks only for the governing standard's risk
     * @param standards all of them, with the governing one first
     */
    public static AtLimit of(
            Study study,
            Variant variant,
            Problem governing,
            List<Failure> standards,
            double target,
            Settings settings) {
        Problem problem = study.problem(variant);
        if (Budgets.isCostly(problem) && !(study.base() instanceof RiverBase)) {
            return NONE;
        }
        double[][] values = new Batch(problem, settings, "allowable")
                .run(
                        new double[][] {means(problem)},
                        problem.outputs().stream().mapToInt(problem::column).toArray());
        Map<String, Double> outputs = new LinkedHashMap<>();
        problem.outputs().forEach(name -> outputs.put(name, values[outputs.size()][0]));
        return new AtLimit(
                outputs,
                problem.inputs().size() < 2 || Budgets.isCostly(problem)
                        ? Map.of()
                        : causes(study, governing, settings),
                study.base() instanceof RiverBase base
                        ? Optional.of(RiverAtLimit.of(study, base, variant, standards, target, settings))
                        : Optional.empty());
    }

    /** Returns each variable's mean, or its median if it has none. */
    static double[] means(Problem problem) {
        return problem.inputs().variables().stream()
                .map(Variable::distribution)
                .mapToDouble(each -> Double.isFinite(each.mean()) ? each.mean() : each.fromStandardNormal(0))
                .toArray();
    }

    /** A design point gives shares. A posterior or a discrete variable has no slopes, so there a sample ranks them. */
    private static Map<String, Double> causes(Study study, Problem problem, Settings settings) {
        long runs = Budgets.samples(problem, SECONDS, 200, 2000);
        boolean smooth = !study.inputs().hasDiscrete()
                && study.inputs().variables().stream()
                        .noneMatch(entry -> entry.marginal() instanceof CalibratedMarginal);
        Map<String, Double> weights = new LinkedHashMap<>();
        if (smooth) {
            List<DesignPoint> points = Afosm.of()
                    .analyze(problem, settings.withMaxEvaluations(runs))
                    .risk()
                    .designPoints();
            for (Variable variable :
                    points.isEmpty() ? List.<Variable>of() : problem.inputs().variables()) {
                weights.merge(
                        variable.group(), points.get(0).importance().getOrDefault(variable.name(), 0.0), Double::sum);
            }
        } else {
            Problem sampled =
                    problem.withOutputs(List.of(problem.failures().get(0).output()));
            Map<String, Double> ranks = Sensitivity.of(Measure.RANK_CORRELATION)
                    .withSamples(runs)
                    .analyze(sampled, settings.withMaxEvaluations(runs))
                    .get(0)
                    .values();
            problem.inputs()
                    .variables()
                    .forEach(variable -> weights.merge(
                            variable.group(), Math.abs(ranks.getOrDefault(variable.name(), 0.0)), Math::max));
            weights.values().removeIf(weight -> !(weight >= WEAK));
        }
        Map<String, Double> causes = new LinkedHashMap<>();
        weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(entry -> causes.put(entry.getKey(), smooth ? entry.getValue() : Double.NaN));
        return causes;
    }
}
