package org.freeboard.report.internal.permit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.PermitLimits;
import org.freeboard.decision.RiskPoint;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.fitted.RecordedValue;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.LoadRate;
import org.freeboard.study.internal.permit.Permit;
import org.freeboard.study.internal.run.Allowed;

/** Allowable values as JSON and CSV. */
final class AllowableRows {
    private AllowableRows() {}

    static JsonObject json(Allowed allowed) {
        AllowableRequest request = allowed.request();
        AllowableValue result = allowed.result();
        JsonObject json = new JsonObject()
                .put("vary", vary(allowed))
                .put("cut", request.cut())
                .put("between", request.range())
                .put("scenario", request.scenario())
                .put("governing", allowed.limit().governing())
                .put("failure", allowed.failure().name())
                .put("threshold", allowed.failure().threshold())
                .put("target", request.target())
                .put("status", status(allowed))
                .warnings(Stream.concat(result.diagnostics().stream(), allowed.permitWarnings().stream())
                        .toList())
                .put("explanation", Optional.of(result.explanation()).filter(text -> !text.isEmpty()))
                .put("set", result.answer().map(answer -> allowed.settings(answer.value())));
        putValue(json, result)
                .put(
                        "limit_on",
                        allowed.levels().stream().map(AllowableRows::json).toList())
                .put("tied", allowed.limit().tied())
                .put(
                        "standards",
                        allowed.failures().stream()
                                .map(failure -> standard(allowed, failure))
                                .toList())
                .put("outputs_at_limit", allowed.atLimit().outputs());
        putPermits(json, allowed, allowed.permits());
        boolean carried = allowed.carried().value().isPresent()
                || !allowed.carried().warnings().isEmpty();
        return carried ? json.put("record", record(allowed)) : json;
    }

    private static Status status(Allowed allowed) {
        Status own = allowed.result().status();
        return own == Status.OK && !allowed.permitWarnings().isEmpty() ? Status.WARNING : own;
    }

    private static String vary(Allowed allowed) {
        return String.join(", ", allowed.request().names());
    }

    private static JsonObject putValue(JsonObject json, AllowableValue result) {
        return json.put("value", result.answer().map(RiskPoint::value))
                .put("value_interval", result.interval())
                .put("probability", result.answer().map(RiskPoint::probability))
                .put("interval", result.answer().map(RiskPoint::interval))
                .put("safe_side", result.safeSide())
                .put("safe_ranges", result.safeRanges())
                .put("monotonic", result.isMonotonic())
                .put("first_order_value", result.firstOrderValue())
                .put("deterministic_value", result.deterministicValue())
                .put("deterministic_probability", result.deterministicRisk().map(RiskPoint::probability))
                .put("margin_of_safety", result.marginOfSafety())
                .put("best", result.best().map(AllowableRows::json))
                .put("curve", result.curve().stream().map(AllowableRows::json).toList())
                .put("evaluations", result.evaluations());
    }

    private static JsonObject standard(Allowed allowed, Failure failure) {
        AllowableValue own = allowed.result(failure);
        return new JsonObject()
                .put("failure", failure.name())
                .put("threshold", failure.threshold())
                .put("value", own.answer().filter(answer -> own.isLimit()).map(RiskPoint::value))
                .put("value_interval", own.interval())
                .put("safe_side", own.safeSide())
                .put("safe_ranges", own.safeRanges())
                .put("deterministic_value", own.deterministicValue());
    }

    private static JsonObject record(Allowed allowed) {
        Optional<RecordedValue> found = allowed.carried().value();
        JsonObject json = new JsonObject()
                .put("value", found.map(RecordedValue::value))
                .put("interval", found.map(RecordedValue::interval))
                .put("assurance", found.map(RecordedValue::assurance))
                .put("assured", found.map(RecordedValue::assured))
                .put("interval_after_20_years", found.map(RecordedValue::laterInterval))
                .put("variables", found.map(RecordedValue::variables))
                .put("governing", found.map(value -> allowed.carried().governing()))
                .warnings(allowed.carried().warnings());
        putPermits(json, allowed, allowed.recordPermits());
        return json;
    }

    private static void putPermits(JsonObject json, Allowed allowed, List<Permit> permits) {
        if (allowed.request().permit().isPresent()) {
            json.put(
                            "permit",
                            permits.stream()
                                    .findFirst()
                                    .filter(first -> permits.size() == 1)
                                    .map(AllowableRows::json))
                    .put("permits", permits.stream().map(AllowableRows::json).toList());
        }
    }

    private static JsonObject json(Permit permit) {
        return put(new JsonObject().put("effluent", permit.effluent()), permit.limits())
                .put("unit", permit.unit())
                .put("governing", permit.governing())
                .put("cv", permit.cv())
                .put("samples_per_month", permit.samplesPerMonth())
                .put(
                        "load",
                        permit.load()
                                .map(rate -> put(
                                                new JsonObject(),
                                                permit.limits().times(rate.factor()))
                                        .put("unit", rate.unit())
                                        .put("flow", rate.flow().amount())
                                        .put("flow_unit", rate.flow().unit().label())));
    }

    private static JsonObject put(JsonObject json, PermitLimits limits) {
        return json.put("long_term_average", limits.longTermAverage())
                .put("monthly_average", limits.monthlyAverage())
                .put("daily_maximum", limits.dailyMaximum());
    }

    private static JsonObject json(Level level) {
        return new JsonObject()
                .put("name", level.name())
                .put("kind", level.varies() ? "mean" : "fixed")
                .put("value", level.mean())
                .put("unit", level.unit())
                .put("share_above", level.shareAbove())
                .put("load", level.load().map(rate -> rate.factor() * level.mean()))
                .put("load_unit", level.load().map(LoadRate::unit));
    }

    private static JsonObject json(RiskPoint point) {
        return new JsonObject()
                .put("value", point.value())
                .put("probability", point.probability())
                .put("interval", point.interval());
    }

    /** Adds the tables. A question's number is that of its row of JSON. */
    static void addData(List<Allowed> found, Document document) {
        DataTable values = new DataTable(
                "allowable",
                "question",
                "vary",
                "scenario",
                "failure",
                "governs",
                "safe_side",
                "value",
                "value_low",
                "value_high",
                "deterministic_value");
        DataTable curves = new DataTable(
                "allowable-curves",
                "question",
                "vary",
                "failure",
                "value",
                "probability",
                "interval_low",
                "interval_high",
                "first_order_probability",
                "scenario");
        DataTable permits = new DataTable(
                "permit-limits",
                "question",
                "scenario",
                "effluent",
                "governing",
                "allows_for_record",
                "unit",
                "long_term_average",
                "monthly_average",
                "daily_maximum");
        int question = 0;
        for (Allowed allowed : found) {
            question++;
            Optional<String> scenario = allowed.request().scenario();
            for (Failure failure : allowed.failures()) {
                boolean governs = allowed.limit().governing().equals(Optional.of(failure.name()));
                AllowableValue own = allowed.result(failure);
                AllowableValue shown = governs ? allowed.result() : own;
                values.row(
                        question,
                        vary(allowed),
                        scenario,
                        failure.name(),
                        governs,
                        shown.safeSide(),
                        shown.answer().filter(answer -> shown.isLimit()).map(RiskPoint::value),
                        shown.interval().map(Interval::low),
                        shown.interval().map(Interval::high),
                        own.deterministicValue());
                for (RiskPoint point : own.curve()) {
                    curves.row(
                            question,
                            vary(allowed),
                            failure.name(),
                            point.value(),
                            point.probability(),
                            point.interval().low(),
                            point.interval().high(),
                            own.firstOrderCurve().get(point.value()),
                            scenario);
                }
            }
            for (boolean record : new boolean[] {false, true}) {
                for (Permit permit : record ? allowed.recordPermits() : allowed.permits()) {
                    for (Map.Entry<String, PermitLimits> each : permit.byUnit().entrySet()) {
                        PermitLimits limits = each.getValue();
                        permits.row(
                                question,
                                scenario,
                                permit.effluent(),
                                permit.governing(),
                                record,
                                each.getKey(),
                                limits.longTermAverage(),
                                limits.monthlyAverage(),
                                limits.dailyMaximum());
                    }
                }
            }
        }
        document.data(values).data(curves).data(permits);
    }
}
