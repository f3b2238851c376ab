package org.freeboard.report.internal.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.reliability.ExceedanceFigure;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.report.internal.reliability.MethodRanking;
import org.freeboard.report.internal.reliability.MethodWarnings;
import org.freeboard.report.internal.reliability.MomentSections;
import org.freeboard.report.internal.reliability.ResultRows;
import org.freeboard.report.internal.reliability.RiskSections;
import org.freeboard.report.internal.reliability.RiskText;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.Findings;

/** Scenarios side by side with the study as it is written. */
public final class ScenarioReport {
    private static final String AS_WRITTEN = "As written";
    private static final int MOST_IN_HEADLINE = 6;

    /** A scenario's results, with each failure's risks by threshold. */
    record Case(String name, List<Risk> risks, List<Moments> moments, List<List<MethodRanking>> failures) {
        static Case of(String name, List<Answer> answers) {
            List<Risk> risks =
                    answers.stream().flatMap(answer -> answer.risks().stream()).toList();
            List<Moments> moments = answers.stream()
                    .flatMap(answer -> answer.moments().stream())
                    .toList();
            return new Case(name, risks, moments, MethodRanking.byFailure(risks));
        }

        /** Returns a failure's risks by one method, or the most trustworthy ones where that method has none. */
        List<Risk> curve(int failure, String method) {
            return failures.get(failure).stream()
                    .map(point -> point.risks().stream()
                            .filter(risk -> risk.method().equals(method) && risk.status() != Status.FAILED)
                            .findFirst()
                            .orElse(point.best()))
                    .toList();
        }
    }

    private ScenarioReport() {}

    /** Adds the section, and returns the rows of JSON. */
    public static List<JsonObject> add(
            List<Findings.Scenario> scenarios, List<Answer> asWritten, Labels labels, Document document) {
        if (scenarios.isEmpty()) {
            return List.of();
        }
        List<Case> cases = new ArrayList<>();
        if (scenarios.stream().noneMatch(Findings.Scenario::isUnchanged)) {
            boolean taken =
                    scenarios.stream().anyMatch(scenario -> scenario.name().equals(AS_WRITTEN));
            cases.add(Case.of(taken ? "(no scenario)" : AS_WRITTEN, asWritten));
        }
        PrintedTable changes = new PrintedTable("What each scenario changes. All use the same random numbers.")
                .text("Scenario", "Changes");
        List<JsonObject> rows = new ArrayList<>();
        for (Findings.Scenario scenario : scenarios) {
            Case each = Case.of(scenario.name(), scenario.answers());
            cases.add(each);
            changes.row(scenario.name(), describe(scenario.changes()));
            if (!scenario.isUnchanged()) {
                MethodWarnings.of(each.risks, each.moments, labels).stream()
                        .filter(text -> !document.warnings().contains(text))
                        .forEach(text -> document.warn("Scenario " + scenario.name() + ", " + text));
            }
            rows.add(new JsonObject()
                    .put("name", scenario.name())
                    .put("set", scenario.changes().values())
                    .put("uncertainty", scenario.changes().sdFactors())
                    .put("answers", ResultRows.answers(each.failures))
                    .put("risks", ResultRows.risks(each.risks))
                    .put("moments", ResultRows.moments(each.moments, labels.study())));
        }
        Section section = document.section("Scenarios").table(changes);
        headline(cases, labels).ifPresent(document::answer);
        addRisks(cases, labels, section);
        section.figures().stream().findFirst().ifPresent(document::keyFigure);
        addMoments(cases, labels, section, document);
        addData(cases, document);
        return rows;
    }

    /** Gives each case's risk of the first single failure, or else at the first curve's least likely threshold. */
    private static Optional<String> headline(List<Case> cases, Labels labels) {
        List<List<MethodRanking>> failures = cases.get(0).failures;
        if (failures.isEmpty() || cases.size() > MOST_IN_HEADLINE) {
            return Optional.empty();
        }
        int f = IntStream.range(0, failures.size())
                .filter(k -> failures.get(k).size() == 1)
                .findFirst()
                .orElse(0);
        int point = failures.get(f).indexOf(RiskSections.rarest(failures.get(f)));
        String method = commonest(cases, f);
        List<Risk> risks =
                cases.stream().map(each -> each.curve(f, method).get(point)).toList();
        List<String> parts = IntStream.range(0, cases.size())
                .mapToObj(k -> RiskText.briefly(risks.get(k))
                        + (cases.get(k).name.equals(AS_WRITTEN) ? " as written" : " in " + cases.get(k).name))
                .toList();
        return Optional.of("Over the scenarios, "
                + (failures.size() == 1 && failures.get(0).size() == 1
                        ? "the risk"
                        : labels.chance(risks.get(0).failure()))
                + " is " + Wording.list(parts) + "."
                + (risks.stream().allMatch(risk -> risk.status() == Status.OK)
                        ? ""
                        : " Read the warnings before relying on this."));
    }

    private static String describe(Variant variant) {
        List<String> changes = new ArrayList<>();
        variant.values().forEach((name, value) -> changes.add(name + " = " + Numbers.plain(value)));
        Map<Double, List<String>> byFactor = new LinkedHashMap<>();
        variant.sdFactors()
                .forEach((name, factor) -> byFactor.computeIfAbsent(factor, key -> new ArrayList<>())
                        .add(name));
        byFactor.forEach(
                (factor, names) -> changes.add("sd of " + Wording.list(names) + " times " + Numbers.plain(factor)));
        return changes.isEmpty() ? "none" : String.join("; ", changes);
    }

    /** Compares by one method throughout, so that a difference is the scenario's and not the method's. */
    private static void addRisks(List<Case> cases, Labels labels, Section section) {
        PrintedTable table = new PrintedTable("The risk of each failure.").text("Failure", "Method");
        cases.forEach(each -> table.numbers(each.name));
        List<List<MethodRanking>> failures = cases.get(0).failures;
        List<Figure> figures = new ArrayList<>();
        for (int f = 0; f < failures.size(); f++) {
            List<MethodRanking> points = failures.get(f);
            String method = commonest(cases, f);
            Map<String, List<Risk>> curves = new LinkedHashMap<>();
            for (Case each : cases) {
                curves.put(each.name, each.curve(f, method));
            }
            for (int k = 0; k < points.size(); k++) {
                List<String> cells =
                        new ArrayList<>(List.of(labels.brief(points.get(k).failure()), RiskText.method(method)));
                for (List<Risk> curve : curves.values()) {
                    Risk risk = curve.get(k);
                    cells.add(RiskText.probability(risk)
                            + (risk.method().equals(method) ? "" : " (" + RiskText.method(risk.method()) + ")"));
                }
                table.row(cells);
            }
            Failure failure = points.get(0).failure();
            figures.add(
                    points.size() > 1
                            ? ExceedanceFigure.of(
                                    "scenarios-" + failure.name(),
                                    "The exceedance curve of " + failure.output() + " in each scenario, by "
                                            + RiskText.method(method) + ".",
                                    throughStandards(cases, f, method, labels),
                                    failures.stream()
                                            .filter(other -> other.size() == 1)
                                            .map(other -> other.get(0).failure())
                                            .filter(other -> RiskSections.isOn(points, other, labels))
                                            .toList(),
                                    labels)
                            : bars(failure, curves, labels));
        }
        if (!failures.isEmpty()) {
            section.table(table);
        }
        figures.forEach(section::figure);
    }

    /** Returns each case's curve with the single failures that lie on it, so that it reads as the table does there. */
    private static Map<String, List<Risk>> throughStandards(List<Case> cases, int curve, String method, Labels labels) {
        Map<String, List<Risk>> curves = new LinkedHashMap<>();
        for (Case each : cases) {
            List<MethodRanking> own = each.failures.get(curve);
            Map<Double, Risk> points = new TreeMap<>();
            for (int f = 0; f < each.failures.size(); f++) {
                Failure other = each.failures.get(f).get(0).failure();
                if (f == curve || (each.failures.get(f).size() == 1 && RiskSections.isOn(own, other, labels))) {
                    each.curve(f, method)
                            .forEach(risk -> points.put(risk.failure().threshold(), risk));
                }
            }
            curves.put(each.name, List.copyOf(points.values()));
        }
        return curves;
    }

    /** Returns the method that is most often the most trustworthy for a failure. */
    private static String commonest(List<Case> cases, int failure) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        cases.forEach(each -> each.failures
                .get(failure)
                .forEach(point -> counts.merge(point.best().method(), 1, Integer::sum)));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static BarChart bars(Failure failure, Map<String, List<Risk>> curves, Labels labels) {
        BarChart chart = new BarChart(
                "scenarios-" + failure.name(),
                labels.sentence(failure, labels.chance(failure) + ", in each scenario."),
                "Probability of failure");
        curves.forEach((name, risks) -> {
            Interval interval = risks.get(0).interval().orElse(new Interval(Double.NaN, Double.NaN));
            risks.get(0).probability().ifPresent(p -> chart.bar(name, "", p, interval.low(), interval.high()));
        });
        return chart;
    }

    private static void addMoments(List<Case> cases, Labels labels, Section section, Document document) {
        PrintedTable table = new PrintedTable("Each output's mean and sd.").text("Output", "");
        cases.forEach(each -> table.numbers(each.name));
        List<Figure> figures = new ArrayList<>();
        for (String output :
                cases.get(0).moments.stream().map(Moments::output).distinct().toList()) {
            Map<String, Moments> best = new LinkedHashMap<>();
            List<String> means = new ArrayList<>(List.of(labels.output(output), "mean"));
            List<String> intervals = new ArrayList<>(List.of("", "its 95 % interval"));
            List<String> sds = new ArrayList<>(List.of("", "sd"));
            for (Case each : cases) {
                Optional<Moments> moments = Optional.of(MomentSections.best(each.moments, output))
                        .filter(found -> found.status() != Status.FAILED);
                moments.ifPresent(found -> best.put(each.name, found));
                means.add(moments.map(MomentSections::mean).orElse(Numbers.NONE));
                intervals.add(moments.map(MomentSections::meanInterval).orElse(""));
                sds.add(moments.map(MomentSections::standardDeviation).orElse(Numbers.NONE));
            }
            table.row(means);
            if (best.values().stream().anyMatch(found -> found.meanInterval().isPresent())) {
                table.row(intervals);
            }
            table.row(sds);
            boolean drawn = cases.get(0).failures.stream()
                    .anyMatch(points -> points.size() > 1
                            && points.get(0).failure().output().equals(output));
            if (!drawn) {
                figures.add(SpreadCurves.of(
                        "scenarios-" + output + "-spread", "in each scenario", output, best, List.of(), labels));
            }
        }
        boolean risks = !cases.get(0).failures.isEmpty();
        if (risks) {
            section.reference(table);
        } else {
            section.table(table);
        }
        figures.forEach(risks ? document.appendix("The outputs in each scenario")::figure : section::figure);
    }

    private static void addData(List<Case> cases, Document document) {
        DataTable risks = new DataTable(
                "scenario-risks",
                "scenario",
                "failure",
                "threshold",
                "method",
                "status",
                "probability",
                "interval_low",
                "interval_high",
                "beta");
        DataTable moments = new DataTable(
                "scenario-moments", "scenario", "output", "method", "status", "mean", "sd", "mean_low", "mean_high");
        for (Case each : cases) {
            each.risks.forEach(risk -> risks.row(
                    each.name,
                    risk.failure().name(),
                    risk.failure().threshold(),
                    risk.method(),
                    risk.status(),
                    risk.probability(),
                    risk.interval().map(Interval::low),
                    risk.interval().map(Interval::high),
                    risk.beta()));
            each.moments.forEach(row -> moments.row(
                    each.name,
                    row.output(),
                    row.method(),
                    row.status(),
                    row.mean(),
                    row.standardDeviation(),
                    row.meanInterval().map(Interval::low),
                    row.meanInterval().map(Interval::high)));
        }
        document.data(risks).data(moments);
    }
}
