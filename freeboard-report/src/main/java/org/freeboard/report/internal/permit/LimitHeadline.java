package org.freeboard.report.internal.permit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.decision.PermitLimits;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.study.internal.fitted.RecordedValue;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.Permit;

/** Says what is allowed, for one question over all its scenarios. */
final class LimitHeadline {
    /** With more scenarios than this, the sentence gives the strictest and the table the rest. */
    private static final int MOST_IN_SENTENCE = 4;

    private final List<LimitText> rows;
    private final LimitText lead;
    private final Labels labels;

    /** Takes the rows in the study's order, and the one that is hardest to meet. */
    LimitHeadline(List<LimitText> rows, LimitText lead) {
        this.rows = rows;
        this.lead = lead;
        labels = lead.labels();
    }

    String text() {
        List<LimitText> limits = rows.stream().filter(LimitText::isLimit).toList();
        List<LimitText> told =
                limits.size() > MOST_IN_SENTENCE ? List.of(lead.isLimit() ? lead : limits.get(0)) : limits;
        List<String> sentences = new ArrayList<>();
        if (!told.isEmpty()) {
            sentences.add(limit(told));

            sentences.add(told.size() < limits.size() ? "That is the strictest of " + limits.size() + " limits." : "");
            sentences.add(goal(told.get(0), told.size() > 1));
            sentences.add(governed(told));
            sentences.add(basis(told.get(0)));
            sentences.add(told.get(0).isMean() ? 1 : sentences.size(), permit(told));
            told.forEach(row -> row.permits().stream()
                    .map(Permit::governing)
                    .filter(standard -> !standard.equals(row.governing().name()))
                    .findFirst()
                    .ifPresent(standard -> sentences.add("The permit" + row.scenario() + " is set by "
                            + labels.name(row.allowed().failure(standard))
                            + " instead, which averages over fewer days.")));
        }
        List<String> others = rows.stream()
                .filter(row -> !row.isLimit())
                .sorted(Comparator.comparing(row -> !row.equals(lead)))
                .limit(MOST_IN_SENTENCE)
                .map(this::withoutLimit)
                .toList();
        sentences.addAll(lead.isLimit() ? sentences.size() : 0, others);
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String limit(List<LimitText> told) {
        List<String> parts = new ArrayList<>();
        for (int k = 0; k < told.size(); k++) {
            LimitText row = told.get(k);
            boolean turns = k == 0 || row.isMost() != told.get(k - 1).isMost();
            String load = row.permits().isEmpty()
                            && !row.request().cut()
                            && row.allowed().adoptedLevels().size() == 1
                    ? load(row.allowed().adoptedLevels().get(0), row.isMost())
                    : "";
            parts.add((!turns ? "" : row.isMost() ? "may be at most " : "must be at least ")
                    + row.withUnit(row.adopted())
                    + load
                    + row.scenario());
        }
        boolean twoSided = told.stream().anyMatch(row -> !row.result().isMonotonic());
        return told.get(0).opening() + " " + Wording.list(parts)
                + (twoSided ? ", but not every value on that side will do: the warning gives the safe ranges." : ".");
    }

    private static String load(Level level, boolean most) {
        return level.load()
                .map(rate -> " (" + LimitText.rounded(rate.factor() * level.mean(), 3, most) + " " + rate.unit() + ")")
                .orElse("");
    }

    private static String permit(List<LimitText> told) {
        if (told.size() > 1 || told.get(0).permits().size() != 1) {
            return "";
        }
        Permit permit = told.get(0).permits().get(0);
        return "For a permit, that is a monthly average of " + both(permit, PermitLimits::monthlyAverage)
                + " and a daily maximum of " + both(permit, PermitLimits::dailyMaximum) + ".";
    }

    private static String both(Permit permit, ToDoubleFunction<PermitLimits> part) {
        double value = part.applyAsDouble(permit.limits());
        return Numbers.withUnit(LimitText.ceiling(value), permit.unit())
                + permit.load()
                        .map(rate -> " (" + LimitText.ceiling(rate.factor() * value) + " " + rate.unit() + ")")
                        .orElse("");
    }

    private String goal(LimitText row, boolean several) {
        boolean one = row.allowed().failures().size() == 1
                && rows.stream()
                                .map(each -> each.event(each.governing()))
                                .distinct()
                                .count()
                        == 1;
        if (row.request().isDeterministic()) {
            return one ? "Beyond that, " + row.event(row.governing()) + "." : "";
        }
        String chance = one
                ? "chance that " + row.event(row.governing())
                : "chance of breaking " + (row.allowed().failures().size() == 1 ? "the" : "each") + " standard";
        Optional<RecordedValue> record = row.record();
        return (several ? "At these limits the " : "At that limit the ")
                + (record.filter(found -> Double.isNaN(found.assurance())).isPresent() ? "expected " : "")
                + chance + " is no more than " + row.target()
                + record.map(found -> (Double.isNaN(found.assurance())
                                        ? ","
                                        : ", with " + Wording.number(100 * found.assurance(), 4) + " % assurance,")
                                + " allowing for the length of the record of " + Wording.list(found.variables()))
                        .orElse("")
                + ".";
    }

    private String governed(List<LimitText> told) {
        if (lead.allowed().failures().size() == 1) {
            return "";
        }
        Map<String, List<String>> scenarios = new LinkedHashMap<>();
        for (LimitText row : told) {
            List<String> tied =
                    row.record().isPresent() ? List.of() : row.allowed().limit().tied();
            String standard = labels.name(row.governing()) + " (broken when " + row.event(row.governing())
                    + (tied.isEmpty() ? "" : "; " + Wording.list(tied) + " gives about the same limit") + ")";
            scenarios
                    .computeIfAbsent(standard, key -> new ArrayList<>())
                    .addAll(row.request().scenario().stream().toList());
        }
        return "The governing standard is "
                + Wording.list(scenarios.entrySet().stream()
                        .map(entry ->
                                entry.getKey() + (scenarios.size() == 1 ? "" : " in " + Wording.list(entry.getValue())))
                        .toList())
                + ".";
    }

    /** A mean that is taken for a maximum, or a fixed allocation for a mean, would make a wrong permit. */
    private static String basis(LimitText row) {
        List<Level> levels = row.allowed().adoptedLevels();
        if (row.request().cut() || levels.isEmpty()) {
            return "";
        } else if (!row.isMean()) {
            return levels.stream().anyMatch(level -> level.load().isPresent())
                            || !row.permits().isEmpty()
                    ? "The discharge is taken as steady, so the limit is a wasteload allocation and not a long-term average."
                    : "";
        }
        double above = levels.get(0).shareAbove();
        boolean known = levels.stream().allMatch(level -> Math.abs(level.shareAbove() - above) < 0.005);
        String share = !known
                ? ""
                : ": " + Numbers.percent(row.isMost() ? above : 1 - above) + " of them will be "
                        + (row.isMost() ? "higher" : "lower");
        return row.permits().isEmpty() ? "It is a limit on the average, not on single values" + share + "." : "";
    }

    private String withoutLimit(LimitText row) {
        AllowableValue result = row.result();
        boolean several = row.allowed().failures().size() > 1;
        boolean exact = row.request().isDeterministic();
        String event = row.event(row.governing());
        String goal = exact
                ? (several ? "meets every standard" : "meets the standard")
                : "keeps the chance " + (several ? "of breaking each standard" : "that " + event) + " within "
                        + row.target();
        if (row.record().isPresent()) {
            return "Allowing for the record of "
                    + Wording.list(row.record().get().variables()) + ", no limit on " + row.subject() + " was found"
                    + row.scenario() + "."
                    + (result.isLimit()
                            ? " With the fit taken as exact it would be " + row.withUnit(row.cautious(result)) + "."
                            : "");
        } else if (result.safeSide() == SafeSide.EVERYWHERE) {
            return row.request().cut() && row.request().range().contains(0)
                    ? "No cut in " + row.names() + " is needed" + row.scenario() + ": the present value " + goal + "."
                    : "Every value of " + row.subject() + " " + row.range() + " " + goal + row.scenario() + ".";
        }
        String none =
                "No value of " + row.subject() + " " + row.range() + " was found that " + goal + row.scenario() + ".";
        if (row.allowed().limit().governing().isEmpty()) {
            return none + " Each can be met, but not all at once.";
        }
        return none
                + result.best()
                        .map(best -> " At best, with " + row.withUnit(row.number(best.value())) + ", "
                                + (exact
                                        ? event
                                        : "the chance " + (several ? "that " + event + " " : "") + "is "
                                                + LimitText.risk(best))
                                + ".")
                        .orElse("");
    }
}
