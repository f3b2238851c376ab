package org.freeboard.report.internal.reliability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.run.Answer;

/** Risks and moments as JSON. The fields' names are part of Freeboard's interface. */
public final class ResultRows {
    private ResultRows() {}

    public static List<JsonObject> risks(List<Risk> risks) {
        return risks.stream().map(ResultRows::risk).toList();
    }

    /** Returns the risks, each with its failure's parts. */
    public static List<JsonObject> risks(List<Risk> risks, List<Answer> answers) {
        return risks.stream()
                .map(risk -> risk(risk).put("parts", PartRisks.json(risk, answers)))
                .toList();
    }

    public static List<JsonObject> moments(List<Moments> moments, Study study) {
        return moments.stream().map(row -> moments(row, study)).toList();
    }

    /** Returns the most trustworthy risk of each failure and threshold. */
    public static List<JsonObject> answers(List<List<MethodRanking>> failures) {
        return failures.stream()
                .flatMap(List::stream)
                .map(point -> head(point.best())
                        .put(
                                "disagreeing_methods",
                                point.dissenters().stream().map(Risk::method).toList()))
                .toList();
    }

    private static JsonObject head(Risk risk) {
        return new JsonObject()
                .put("failure", risk.failure().name())
                .put("threshold", risk.failure().threshold())
                .put("method", risk.method())
                .put("status", risk.status())
                .put("probability", risk.probability())
                .put("interval", risk.interval());
    }

    private static JsonObject risk(Risk risk) {
        Optional<DesignPoint> nearest = risk.designPoints().stream().findFirst();
        return head(risk)
                .put("beta", risk.beta())
                .warnings(risk.diagnostics())
                .put("explanation", Optional.of(risk.explanation()).filter(text -> !text.isEmpty()))
                .put("output", risk.failure().output())
                .put("side", risk.failure().side())
                .put("evaluations", risk.evaluations())
                .put("undefined_runs", risk.undefinedRuns())
                .put("undefined_bounds", risk.undefinedBounds())
                .put("design_point", nearest.map(DesignPoint::point))
                .put("importance", nearest.map(DesignPoint::importance))
                .put(
                        "design_points",
                        risk.designPoints().stream()
                                .map(point -> new JsonObject()
                                        .put("beta", point.beta())
                                        .put("point", point.point())
                                        .put("importance", point.importance()))
                                .toList())
                .put(
                        "iterations",
                        risk.iterations().stream()
                                .map(step -> new JsonObject()
                                        .put("beta", step.beta())
                                        .put("margin", step.margin())
                                        .put("point", step.point()))
                                .toList())
                .put(
                        "convergence",
                        risk.convergence().stream()
                                .map(step -> new JsonObject()
                                        .put("evaluations", step.evaluations())
                                        .put("probability", step.probability())
                                        .put("interval", step.interval()))
                                .toList());
    }

    private static JsonObject moments(Moments moments, Study study) {
        return new JsonObject()
                .put("output", moments.output())
                .put("method", moments.method())
                .put("status", moments.status())
                .warnings(moments.diagnostics())
                .put("mean", moments.mean())
                .put("mean_interval", moments.meanInterval())
                .put("sd", moments.standardDeviation())
                .put("variance_share", unlessEmpty(moments.varianceShare()))
                .put("group_variance_share", unlessEmpty(KeyInputs.byGroup(moments.varianceShare(), study)))
                .put("percentiles", unlessEmpty(moments.percentiles()))
                .put("evaluations", moments.evaluations())
                .put("undefined_runs", moments.undefinedRuns());
    }

    private static Optional<Map<?, Double>> unlessEmpty(Map<?, Double> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }
}
