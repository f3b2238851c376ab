package org.freeboard.report.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.study.internal.fitted.GaugeFit;
import org.freeboard.study.internal.fitted.PlausibleRisks;
import org.freeboard.study.internal.run.Findings;
import org.freeboard.study.internal.run.RecordRunner;
import org.freeboard.study.internal.run.StudyResult;

/** A study's risks once what its gauge records leave unknown is allowed for. */
final class RecordRiskReport {
    private static final int MOST_IN_HEADLINE = 6;

    /** No record supports the digits of a risk below this. */
    private static final double LEAST_RISK = 1e-9;

    private RecordRiskReport() {}

    private static Optional<PlausibleRisks> find(List<RecordRunner.Carried> carried, Failure failure) {
        return carried.stream().filter(each -> each.isOf(failure)).findFirst().flatMap(RecordRunner.Carried::risks);
    }

    /** Returns the paragraph that leads a failure's answer, if a record matters to it. */
    static Optional<String> lead(StudyResult result, Failure failure, String proviso, Labels labels) {
        return find(result.findings().carried(), failure)
                .map(risks -> labels.sentence(
                        failure,
                        proviso + labels.chance(failure) + " is " + risk(risks.expected())
                                + ". That is the expected risk, allowing for what " + records(risks)
                                + (risks.variables().size() == 1 ? " leaves" : " leave")
                                + " unknown; the true risk has the 95 % interval " + interval(risks.interval()) + "."));
    }

    /** Says for the first failure that a record matters to how much a longer one would help. */
    static Optional<String> doubt(StudyResult result, Labels labels) {
        List<RecordRunner.Carried> carried = result.findings().carried();
        return carried.stream()
                .flatMap(each -> each.risks().stream()
                        .flatMap(risks -> risks.laterInterval().stream()
                                .map(later -> "The length of " + records(risks) + " accounts for about "
                                        + Math.max(
                                                1,
                                                Math.round(100 * risks.share().orElseThrow()))
                                        + " % of the variance of the safety margin"
                                        + (carried.size() > 1 ? " (" + labels.brief(each.failure()) + ")" : "")
                                        + ", and " + GaugeFit.MORE_YEARS
                                        + " more years would narrow the true risk's interval to about "
                                        + interval(later) + ".")))
                .findFirst();
    }

    private static String records(PlausibleRisks risks) {
        return (risks.variables().size() == 1 ? "the record of " : "the records of ") + Wording.list(risks.variables());
    }

    private static String risk(double risk) {
        return risk < LEAST_RISK
                ? "under 1e-9"
                : risk < 1e-5 ? Numbers.significant(risk, 2) : risk > 0.999 ? "over 99.9 %" : Numbers.percent(risk);
    }

    private static String interval(Interval interval) {
        return risk(interval.low()) + " to " + risk(interval.high());
    }

    /** Adds the table and the warnings, and gives {@code record} to each row of JSON that is about such a risk. */
    static void add(StudyResult result, Labels labels, Document document, JsonObject json) {
        Map<String, List<RecordRunner.Carried>> cases = new LinkedHashMap<>();
        cases.put("", result.findings().carried());
        mark(json, result.findings().carried());
        List<Findings.Scenario> scenarios = result.findings().scenarios();
        for (int k = 0; k < scenarios.size(); k++) {
            cases.put(scenarios.get(k).name(), scenarios.get(k).carried());
            mark(rows(json, "scenarios").get(k), scenarios.get(k).carried());
        }
        PrintedTable table = new PrintedTable(
                        "Each risk over all the fits that the record allows. A fit holds for a whole life; each year is drawn anew from it.")
                .text("Failure", "Scenario")
                .numbers("Expected risk", "True risk, 95 % interval");
        DataTable data = new DataTable(
                "record-risks", "scenario", "failure", "threshold", "expected", "interval_low", "interval_high");
        cases.forEach((name, carried) -> carried.forEach(each -> {
            Warnings.texts(each.warnings())
                    .forEach(text -> document.warn(
                            (name.isEmpty() ? "Expected risk, " : "Scenario " + name + ", expected risk, ")
                                    + labels.name(each.failure()) + ": " + text));
            each.risks().ifPresent(risks -> {
                table.row(labels.name(each.failure()), name, risk(risks.expected()), interval(risks.interval()));
                data.row(
                        name.isEmpty() ? null : name,
                        each.failure().name(),
                        each.failure().threshold(),
                        risks.expected(),
                        risks.interval().low(),
                        risks.interval().high());
            });
        }));
        if (table.rows().size() > 1) {
            document.section("Gauge record").table(table.withoutEmptyColumns());
        }
        overScenarios(scenarios, labels).ifPresent(document::answer);
        document.data(data);
    }

    private static Optional<String> overScenarios(List<Findings.Scenario> scenarios, Labels labels) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.carried().stream())
                .filter(each -> each.risks().isPresent())
                .findFirst()
                .map(first -> {
                    List<String> parts = scenarios.stream()
                            .flatMap(scenario -> scenario.carried().stream()
                                    .filter(each -> each.failure()
                                            .name()
                                            .equals(first.failure().name()))
                                    .limit(1)
                                    .flatMap(each -> each.risks().stream())
                                    .map(risks -> risk(risks.expected()) + " in " + scenario.name()))
                            .toList();
                    return "The comparison of scenarios takes the fit as exact. "
                            + (parts.size() > MOST_IN_HEADLINE
                                    ? "Their expected risks are under Gauge record."
                                    : "Allowing for the record, " + labels.chance(first.failure()) + " is "
                                            + Wording.list(parts) + ".");
                });
    }

    private static List<JsonObject> rows(JsonObject json, String name) {
        return json.fields().get(name) instanceof List<?> rows
                ? rows.stream().map(JsonObject.class::cast).toList()
                : List.of();
    }

    private static void mark(JsonObject json, List<RecordRunner.Carried> carried) {
        for (JsonObject row : Stream.of("answers", "risks")
                .flatMap(name -> rows(json, name).stream())
                .toList()) {
            carried.stream()
                    .filter(each -> each.failure().name().equals(row.fields().get("failure"))
                            && Double.valueOf(each.failure().threshold())
                                    .equals(row.fields().get("threshold")))
                    .findFirst()
                    .ifPresent(each -> row.put(
                            "record",
                            new JsonObject()
                                    .put("expected", each.risks().map(PlausibleRisks::expected))
                                    .put("interval", each.risks().map(PlausibleRisks::interval))
                                    .put("variance_share", each.risks().map(PlausibleRisks::share))
                                    .put("interval_after_20_years", each.risks().flatMap(PlausibleRisks::laterInterval))
                                    .put("variables", each.risks().map(PlausibleRisks::variables))
                                    .put("evaluations", each.risks().map(PlausibleRisks::evaluations))
                                    .warnings(each.warnings())));
        }
    }
}
