package org.freeboard.report.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.decision.KeyVariables;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.study.internal.run.Findings;

/** Each output's key variables, their test by Monte Carlo, and whether the output needs more data. */
public final class KeySourceReport {
    private static final int MOST_NAMED = 10;

    private KeySourceReport() {}

    /** Adds the section, and returns the rows of JSON. */
    public static List<JsonObject> add(List<Findings.Keys> found, Labels labels, Document document) {
        if (found.isEmpty()) {
            return List.of();
        }
        PrintedTable table = new PrintedTable(
                        "Monte Carlo with " + Numbers.count(found.get(0).keys().samples(), "run")
                                + ": all variables uncertain, then only the key ones.")
                .text("Output")
                .numbers("Mean", "Sd, all", "Sd, key only")
                .text("Confirmed")
                .numbers("Tolerance")
                .text("More data");
        PrintedTable names = new PrintedTable("The key variables.")
                .text("Output", "Variable")
                .numbers("Share of the first-order variance");
        BarChart chart = new BarChart(
                "key-sources",
                "How much of each output's sd its key variables give alone.",
                "Sd with the key variables only, as a share of the whole");
        DataTable data = new DataTable("key-sources", "output", "variable", "variance_share", "added_by_sampling");
        for (Findings.Keys each : found) {
            KeyVariables keys = each.keys();
            Warnings.texts(keys.diagnostics())
                    .forEach(text -> document.warn("Key sources of " + keys.output() + ": " + text));
            double sd = keys.standardDeviation().orElse(Double.NaN);
            table.row(
                    labels.output(keys.output()),
                    Numbers.significant(keys.mean().orElse(Double.NaN), 3),
                    Numbers.significant(sd, 3),
                    Numbers.significant(keys.keyStandardDeviation().orElse(Double.NaN), 3),
                    keys.isConfirmed() ? "yes" : "no",
                    each.tolerance().isPresent()
                            ? Numbers.significant(each.tolerance().getAsDouble(), 3)
                            : "",
                    each.isWithinTolerance()
                            .map(within -> (within ? "not needed" : "needed") + (isClose(each) ? " (close)" : ""))
                            .orElse(""));
            addNames(keys, names);
            if (sd > 0) {
                chart.bar(keys.output(), keys.keyStandardDeviation().orElse(0) / sd);
            }
            keys.variables()
                    .forEach(name -> data.row(
                            keys.output(),
                            name,
                            keys.varianceShare().get(name),
                            keys.addedBySampling().contains(name)));
        }
        Section section = document.section("Key sources of uncertainty").table(table.withoutEmptyColumns());
        if (!names.rows().isEmpty()) {
            section.reference(names);
        }
        if (found.stream().anyMatch(each -> !each.keys().addedBySampling().isEmpty())) {
            section.paragraph("A key variable marked * was added by sampling: the slopes at the means understate it.");
        }
        section.figure(chart);
        verdict(found).ifPresent(document::doubt);
        document.data(data);
        return found.stream().map(KeySourceReport::json).toList();
    }

    /** Returns whether sampling error leaves it open on which side of the tolerance the sd lies. */
    private static boolean isClose(Findings.Keys found) {
        return found.keys()
                .interval()
                .filter(interval -> interval.contains(found.tolerance().orElse(Double.NaN)))
                .isPresent();
    }

    private static void addNames(KeyVariables keys, PrintedTable table) {
        List<String> names = keys.variables();
        for (int k = 0; k < Math.min(MOST_NAMED, names.size()); k++) {
            String name = names.get(k);
            table.row(
                    k == 0 ? keys.output() : "",
                    name + (keys.addedBySampling().contains(name) ? " *" : ""),
                    Numbers.share(keys.varianceShare().getOrDefault(name, Double.NaN)));
        }
        if (names.size() > MOST_NAMED) {
            table.row("", "and " + (names.size() - MOST_NAMED) + " more", "");
        }
    }

    private static Optional<String> verdict(List<Findings.Keys> found) {
        List<String> sentences = new ArrayList<>();
        List<String> settled = new ArrayList<>();
        for (Findings.Keys each : found) {
            each.isWithinTolerance().ifPresent(within -> {
                if (within) {
                    settled.add(each.keys().output());
                } else {
                    sentences.add("The sd of " + each.keys().output() + " is beyond its tolerance"
                            + (each.keys().variables().isEmpty()
                                    ? ""
                                    : ", and calls for data on "
                                            + Wording.list(each.keys().variables()))
                            + ".");
                }
            });
        }
        if (!settled.isEmpty()) {
            sentences.add("No more data are needed for " + Wording.list(settled) + ", whose sd is within tolerance.");
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
    }

    private static JsonObject json(Findings.Keys found) {
        KeyVariables keys = found.keys();
        return new JsonObject()
                .put("output", keys.output())
                .put("status", keys.status())
                .warnings(keys.diagnostics())
                .put("variables", keys.variables())
                .put("added_by_sampling", keys.addedBySampling())
                .put("variance_share", keys.varianceShare())
                .put("mean", keys.mean())
                .put("sd", keys.standardDeviation())
                .put("sd_interval", keys.interval())
                .put("key_sd", keys.keyStandardDeviation())
                .put("confirmed", keys.isConfirmed())
                .put("tolerance", found.tolerance())
                .put("within_tolerance", found.isWithinTolerance())
                .put("samples", keys.samples())
                .put("evaluations", keys.evaluations());
    }
}
