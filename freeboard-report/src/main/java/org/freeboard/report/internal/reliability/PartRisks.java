package org.freeboard.report.internal.reliability;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.PartRisk;

/** Shows which part of a failure joined by {@code and} or {@code or} governs. */
public final class PartRisks {
    private PartRisks() {}

    /** Returns the parts that go with one method's risk of a failure. */
    static List<PartRisk> of(Risk risk, List<Answer> answers) {
        return answers.stream()
                .filter(answer -> answer.method().equals(risk.method()))
                .flatMap(answer -> answer.parts().stream())
                .filter(part -> part.failure().equals(risk.failure().name()))
                .toList();
    }

    static List<JsonObject> json(Risk risk, List<Answer> answers) {
        return of(risk, answers).stream()
                .map(part -> new JsonObject()
                        .put("condition", part.condition())
                        .put("depth", part.depth())
                        .put("status", part.own().status())
                        .put("probability", part.own().probability())
                        .put("interval", part.own().interval())
                        .put("share", part.share())
                        .warnings(part.own().diagnostics()))
                .toList();
    }

    /** Adds a sentence and a table for each such failure, by its most trustworthy method. */
    public static void add(List<List<MethodRanking>> failures, List<Answer> answers, Labels labels, Document document) {
        List<Risk> joined = failures.stream()
                .map(points -> points.get(0).best())
                .filter(risk -> !of(risk, answers).isEmpty())
                .toList();
        if (joined.isEmpty()) {
            return;
        }
        document.data(data(answers));
        Section section = document.section("Parts of a failure");
        for (Risk risk : joined) {
            List<PartRisk> parts = of(risk, answers);
            governing(parts)
                    .ifPresent(part -> document.answer(
                            ((failures.size() == 1 ? "The" : "Of " + labels.brief(risk.failure()) + ", the")
                                    + " chief cause is " + part.condition() + ", in " + share(part)
                                    + " of the failures.")));
            boolean doubted = parts.stream().anyMatch(part -> part.own().status() != Status.OK);
            PrintedTable table = new PrintedTable("The parts of " + labels.brief(risk.failure())
                            + labels.period(risk.failure()) + ", by " + RiskText.method(risk.method()) + ".")
                    .text("Part")
                    .numbers("Its own probability", "95 % interval", "Share of the risk")
                    .text("Status");
            for (PartRisk part : parts) {
                Risk own = part.own();
                table.row(
                        "- ".repeat(part.depth()) + part.condition(),
                        own.status() == Status.FAILED ? Numbers.NONE : RiskText.probability(own),
                        RiskText.interval(own),
                        share(part),
                        doubted ? own.status().name().toLowerCase(Locale.ROOT) : "");
            }
            section.table(table.withoutEmptyColumns());
            parts.stream()
                    .filter(part -> !part.own().diagnostics().isEmpty())
                    .collect(Collectors.groupingBy(
                            part -> Warnings.texts(part.own().diagnostics()),
                            LinkedHashMap::new,
                            Collectors.mapping(PartRisk::condition, Collectors.toList())))
                    .forEach((texts, conditions) ->
                            section.paragraph("For " + String.join("; ", conditions) + ": " + String.join(" ", texts)));
        }
        section.detail(
                "A part's share is the fraction of the failures in which it is among the causes. Parts joined by 'and' have the same share, and shares sum to over 100 % where parts joined by 'or' fail together.");
    }

    private static DataTable data(List<Answer> answers) {
        DataTable data = new DataTable(
                "parts",
                "failure",
                "method",
                "condition",
                "depth",
                "status",
                "probability",
                "interval_low",
                "interval_high",
                "share");
        answers.forEach(answer -> answer.parts()
                .forEach(part -> data.row(
                        part.failure(),
                        answer.method(),
                        part.condition(),
                        part.depth(),
                        part.own().status(),
                        part.own().probability(),
                        part.own().interval().map(Interval::low),
                        part.own().interval().map(Interval::high),
                        part.share())));
        return data;
    }

    /** Returns the outermost part with the largest share, unless they are all alike, as parts joined by 'and' are. */
    private static Optional<PartRisk> governing(List<PartRisk> parts) {
        List<PartRisk> outermost =
                parts.stream().filter(part -> part.depth() == 0).toList();
        if (outermost.stream().anyMatch(part -> part.share().isEmpty())
                || outermost.stream().map(PartRisk::share).distinct().count() < 2) {
            return Optional.empty();
        }
        return outermost.stream()
                .max(Comparator.comparingDouble(part -> part.share().orElseThrow()));
    }

    private static String share(PartRisk part) {
        double percent = 100 * part.share().orElse(Double.NaN);
        return Double.isNaN(percent) ? Numbers.NONE : percent < 0.5 ? "under 1 %" : Math.round(percent) + " %";
    }
}
