package org.freeboard.report.internal.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.reliability.Moments;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.sensitivity.Ranking;

/** A study's sensitivity measures: for each output, the rankings side by side and ranked bars. */
public final class SensitivityReport {
    private static final int MOST_IN_SUMMARY = 4;
    private static final int MOST_DRAWN = 12;

    private SensitivityReport() {}

    /** Adds the sections, and returns the rows of JSON. */
    public static List<JsonObject> add(
            List<Ranking> rankings, List<Moments> moments, Labels labels, Document document) {
        Map<String, List<Ranking>> byOutput = new LinkedHashMap<>();
        Map<List<String>, Set<String>> warned = new LinkedHashMap<>();
        for (Ranking ranking : rankings) {
            byOutput.computeIfAbsent(ranking.output(), output -> new ArrayList<>())
                    .add(ranking);
            Warnings.texts(ranking.diagnostics())
                    .forEach(text -> warned.computeIfAbsent(
                                    List.of(ranking.output(), text), key -> new LinkedHashSet<>())
                            .add(ranking.measure()));
        }
        warned.forEach((key, measures) -> document.warn(
                "Sensitivity of " + key.get(0) + " (" + String.join(", ", measures) + "): " + key.get(1)));
        int count = 0;
        for (Map.Entry<String, List<Ranking>> entry : byOutput.entrySet()) {
            String output = entry.getKey();
            Section section = document.section("Sensitivity of " + output);
            List<Ranking> shown = shown(entry.getValue());
            boolean sharesAreGiven = moments.stream()
                    .anyMatch(row ->
                            row.output().equals(output) && !row.varianceShare().isEmpty());
            for (boolean groups : new boolean[] {false, true}) {
                SideBySide table = new SideBySide(shown, groups, labels);
                table.addTo(section, count < MOST_IN_SUMMARY);
                if (count < MOST_DRAWN) {
                    RankedBars.of(output, table.columns(), groups, sharesAreGiven && !groups)
                            .forEach(section::figure);
                }
            }
            shown.stream()
                    .map(Ranking::explanation)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .forEach(section::detail);
            count++;
        }
        if (count > MOST_IN_SUMMARY) {
            document.section("Sensitivity of the other outputs")
                    .paragraph("The report and sensitivity.csv, which --out writes, rank the variables for all " + count
                            + " outputs.");
        }
        document.data(data(rankings));
        return rankings.stream().map(SensitivityReport::json).toList();
    }

    /** Leaves the thresholds of a curve to the JSON and CSV, but for the one whose regional ranking is surest. */
    private static List<Ranking> shown(List<Ranking> rankings) {
        Map<List<String>, Ranking> shown = new LinkedHashMap<>();
        for (Ranking ranking : rankings) {
            shown.merge(
                    List.of(
                            ranking.measure(),
                            ranking.failure().map(Failure::name).orElse("")),
                    ranking,
                    (a, b) -> b.chanceLevel().orElse(1) < a.chanceLevel().orElse(1) ? b : a);
        }
        return List.copyOf(shown.values());
    }

    private static JsonObject json(Ranking ranking) {
        boolean byGroup = ranking.values().isEmpty() && !ranking.groupValues().isEmpty();
        return new JsonObject()
                .put("output", ranking.output())
                .put("measure", ranking.measure())
                .put("status", ranking.status())
                .warnings(ranking.diagnostics())
                .put("explanation", Optional.of(ranking.explanation()).filter(text -> !text.isEmpty()))
                .put("values", byGroup ? ranking.groupValues() : ranking.values())
                .put("intervals", unlessEmpty(byGroup ? ranking.groupIntervals() : ranking.intervals()))
                .put("group_values", unlessEmpty(ranking.groupValues()))
                .put("group_intervals", unlessEmpty(ranking.groupIntervals()))
                .put("chance_level", ranking.chanceLevel())
                .put("failure", ranking.failure().map(Failure::name))
                .put("threshold", ranking.failure().map(Failure::threshold))
                .put("evaluations", ranking.evaluations())
                .put("undefined_runs", ranking.undefinedRuns());
    }

    private static Optional<Map<String, ?>> unlessEmpty(Map<String, ?> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    private static DataTable data(List<Ranking> rankings) {
        DataTable table = new DataTable(
                "sensitivity",
                "output",
                "measure",
                "failure",
                "threshold",
                "by",
                "name",
                "value",
                "interval_low",
                "interval_high",
                "chance_level");
        for (Ranking ranking : rankings) {
            for (boolean groups : new boolean[] {false, true}) {
                Column column = Column.of(ranking, groups, "");
                column.values()
                        .forEach((name, value) -> table.row(
                                ranking.output(),
                                ranking.measure(),
                                ranking.failure().map(Failure::name),
                                ranking.failure().map(Failure::threshold),
                                groups ? "group" : "variable",
                                name,
                                value,
                                column.interval(name).map(Interval::low),
                                column.interval(name).map(Interval::high),
                                ranking.chanceLevel()));
            }
        }
        return table;
    }
}
