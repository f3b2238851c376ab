package org.freeboard.report.internal.permit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.freeboard.decision.AllowableValue;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.report.internal.river.LimitProfiles;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.run.Allowed;

/** Allowable values: the limits on page one, each standard's own in the body, and the workings in the appendix. */
public final class AllowableReport {
    private static final Set<String> WHOLE_RANGE = Set.of("whole-range-safe", "every-value-meets");

    private AllowableReport() {}

    /** Adds them to the document, and returns the rows of JSON. */
    public static List<JsonObject> add(List<Allowed> found, Labels labels, Document document) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<LimitText> all =
                found.stream().map(allowed -> new LimitText(allowed, labels)).toList();
        List<List<LimitText>> questions = byQuestion(all);
        LimitConditions.add(all, hardest(questions.get(0)), document);
        for (List<LimitText> rows : questions) {
            LimitText lead = hardest(rows);
            document.decision(new LimitHeadline(rows, lead).text());
            String heading = "Allowable value" + (questions.size() == 1 ? "" : " " + (questions.indexOf(rows) + 1))
                    + ": " + lead.subject();
            Section section = document.sectionAt(questions.indexOf(rows), heading)
                    .table(standards(rows))
                    .table(cuts(rows))
                    .table(outputs(rows));
            for (LimitText row : rows.stream()
                    .sorted(Comparator.comparing(each -> !each.equals(lead)))
                    .toList()) {
                warn(row, document);
                String number = all.size() == 1 ? "" : "-" + (all.indexOf(row) + 1);
                List<Chart> figures = new ArrayList<>();
                if (labels.study().base() instanceof RiverBase base) {
                    String when = " " + row.where();
                    row.allowed()
                            .atLimit()
                            .river()
                            .ifPresent(
                                    river -> figures.addAll(LimitProfiles.of(base, river, "allowable" + number, when)));
                }
                if (!row.request().isDeterministic()) {
                    figures.add(Math.min(1, figures.size()), RiskAgainstValue.of(row, "allowable" + number));
                }
                figures.forEach(section::figure);
                if (row.equals(hardest(questions.get(0))) && !figures.isEmpty()) {
                    document.keyFigure(figures.get(0));
                }
                addWorkings(row, document.appendix("How the allowable values were found"));
            }
        }
        document.keyTable(LimitPage.table(all));
        LimitPage.addDoubts(hardest(questions.get(0)), document);
        AllowableRows.addData(found, document);
        return found.stream().map(AllowableRows::json).toList();
    }

    private static List<List<LimitText>> byQuestion(List<LimitText> all) {
        Map<List<Object>, List<LimitText>> questions = new LinkedHashMap<>();
        for (LimitText row : all) {
            AllowableRequest asked = row.request();
            List<Object> key = List.of(
                    asked.names(),
                    asked.cut(),
                    asked.range(),
                    asked.standards(),
                    asked.target(),
                    asked.assurance(),
                    asked.permit(),
                    asked.scenario().isPresent());
            questions.computeIfAbsent(key, same -> new ArrayList<>()).add(row);
        }
        return List.copyOf(questions.values());
    }

    /** Returns the first scenario that no value suits, or else the one with the strictest limit. */
    private static LimitText hardest(List<LimitText> rows) {
        return Collections.min(
                rows,
                Comparator.comparingDouble(row -> row.isLimit()
                        ? (row.isMost() ? 1 : -1) * row.allowed().adopted()
                        : Double.isNaN(row.allowed().adopted()) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
    }

    private static void warn(LimitText row, Document document) {
        // That no cut is needed is an answer, and no reason to widen the range.
        boolean uncut = row.request().cut() && row.request().range().contains(0);
        Stream.of(
                        row.result().diagnostics().stream()
                                .filter(doubt -> !(uncut && WHOLE_RANGE.contains(doubt.code())))
                                .toList(),
                        row.allowed().carried().warnings(),
                        row.allowed().permitWarnings())
                .flatMap(doubts -> Warnings.texts(doubts).stream())
                .forEach(text -> document.warn("The " + (row.request().cut() ? "cut in " : "limit on ") + row.names()
                        + row.scenario() + ": " + text));
    }

    private static PrintedTable standards(List<LimitText> rows) {
        LimitText first = rows.get(0);
        boolean fitted = rows.stream().anyMatch(row -> row.record().isPresent());
        PrintedTable table = new PrintedTable(
                        "What each standard allows by itself" + (first.unit().isEmpty() ? "" : ", in " + first.unit())
                                + (fitted ? ", with the fit taken as exact." : "."))
                .text("Scenario", "Standard", "Broken when")
                .numbers("Allows", "Sampling's 95 % interval", "At the means");
        for (LimitText row : first.allowed().failures().size() > 1 ? rows : List.<LimitText>of()) {
            for (Failure failure : row.allowed().failures()) {
                AllowableValue own = row.allowed().result(failure);
                table.row(
                        row.request().scenario().orElse(""),
                        row.labels().name(failure),
                        row.event(failure),
                        switch (own.safeSide()) {
                            case BELOW -> "at most " + row.cautious(own);
                            case ABOVE -> "at least " + row.cautious(own);
                            case EVERYWHERE -> "the whole range";
                            case NOWHERE -> "no value";
                        },
                        own.interval().map(row::interval).orElse(""),
                        row.request().isDeterministic()
                                        || own.deterministicValue().isEmpty()
                                ? ""
                                : Numbers.significant(
                                        row.shown(own.deterministicValue().getAsDouble()), 3));
            }
        }
        return table.withoutEmptyColumns();
    }

    private static PrintedTable cuts(List<LimitText> rows) {
        PrintedTable table = new PrintedTable("What the cut leaves.")
                .text("Scenario", "Name")
                .numbers("Now", "After the cut");
        for (LimitText row : rows.stream()
                .filter(each -> each.request().cut() && each.isLimit())
                .toList()) {
            row.allowed()
                    .settings(row.allowed().adopted())
                    .forEach((name, value) -> table.row(
                            row.request().scenario().orElse(""),
                            row.labels().output(name),
                            Numbers.significant(row.allowed().present().getOrDefault(name, Double.NaN), 3),
                            LimitText.rounded(value, 3, !row.isMost())));
        }
        return table.withoutEmptyColumns();
    }

    /** A study with no variables has no other table of its outputs. */
    private static PrintedTable outputs(List<LimitText> rows) {
        PrintedTable table = new PrintedTable("The outputs at the limit.")
                .text("Scenario", "Output")
                .numbers("Value");
        for (LimitText row : rows.stream()
                .filter(each -> each.request().isDeterministic() && each.isLimit())
                .toList()) {
            row.allowed()
                    .atLimit()
                    .outputs()
                    .forEach((name, value) -> table.row(
                            row.request().scenario().orElse(""),
                            row.labels().output(name),
                            Numbers.significant(value, 3)));
        }
        return table.withoutEmptyColumns();
    }

    private static void addWorkings(LimitText row, Section section) {
        AllowableValue result = row.result();
        String subject = row.opening() + row.scenario() + ", sought " + row.range() + " in "
                + Numbers.count(result.evaluations(), "model run") + ".";
        if (row.request().isDeterministic()) {
            section.detail(subject);
            return;
        }
        PrintedTable table = new PrintedTable((subject + " " + result.explanation()).strip())
                .text("Basis")
                .numbers(Numbers.label("Value", row.unit()), "95 % interval", "Sampled risk");
        row.record().ifPresent(found -> {
            if (!Double.isNaN(found.assured())) {
                table.row(
                        "The target is met with " + Wording.number(100 * found.assurance(), 4) + " % assurance",
                        row.recorded(found.assured()),
                        "",
                        "");
            }
            if (!Double.isNaN(found.value())) {
                table.row(
                        "The expected risk meets the target",
                        row.recorded(found.value()),
                        row.recorded(found.interval()),
                        "");
            }
        });
        result.answer()
                .ifPresent(answer -> table.row(
                        !result.isLimit()
                                ? "Riskiest in the range"
                                : row.record().isPresent() ? "With the fit taken as exact" : "The limit",
                        row.cautious(result),
                        result.interval().map(row::interval).orElse(""),
                        LimitText.risk(answer)));
        result.firstOrderValue()
                .ifPresent(value -> table.row(
                        "First-order estimate (AFOSM)",
                        row.number(value),
                        "",
                        result.curve().stream()
                                .filter(point -> point.value() == value)
                                .findFirst()
                                .map(LimitText::risk)
                                .orElse("")));
        result.deterministicValue()
                .ifPresent(value -> table.row(
                        "Every variable at its mean",
                        row.number(value),
                        "",
                        result.deterministicRisk().map(LimitText::risk).orElse("")));
        if (result.answer().isEmpty() || !result.isMonotonic()) {
            result.best()
                    .ifPresent(best ->
                            table.row("Lowest risk in the range", row.number(best.value()), "", LimitText.risk(best)));
        }
        section.detail(table.withoutEmptyColumns());
    }
}
