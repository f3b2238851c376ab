package org.freeboard.report.internal.permit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.internal.fitted.GaugeFit;
import org.freeboard.study.internal.permit.Permit;

/** What page one says beside the limits: their table, and what is least certain. */
final class LimitPage {
    private static final int MOST_NAMED = 3;
    private static final double MOST_OF_THE_CAUSE = 0.7;

    private LimitPage() {}

    /** Returns the limits side by side, or no rows where the opening sentence holds them all. */
    static PrintedTable table(List<LimitText> rows) {
        boolean permits = rows.stream().anyMatch(row -> !row.permits().isEmpty());
        boolean named = rows.stream()
                        .flatMap(row -> Stream.concat(
                                Stream.of(row.names()), row.permits().stream().map(Permit::effluent)))
                        .distinct()
                        .count()
                > 1;
        PrintedTable table = new PrintedTable(
                        permits ? "The permit limits, rounded down." : "The limits, rounded towards safety.")
                .text("Limit on", "Scenario", "Governed by", "Unit")
                .numbers("Limit", "Long-term average", "Monthly average", "Daily maximum");
        for (LimitText row : rows.size() > 1 || permits ? rows : List.<LimitText>of()) {
            String scenario = row.request().scenario().orElse("");
            boolean several = row.allowed().failures().size() > 1
                    || rows.stream()
                            .anyMatch(other -> !other.governing()
                                    .name()
                                    .equals(row.governing().name()));
            if (row.permits().isEmpty()) {
                boolean everywhere =
                        !row.isLimit() && row.record().isEmpty() && row.result().safeSide() == SafeSide.EVERYWHERE;
                table.row(
                        named ? row.subject().replaceFirst("^the ", "") : "",
                        scenario,
                        several
                                        && !everywhere
                                        && row.allowed().limit().governing().isPresent()
                                ? row.labels().name(row.governing())
                                : "",
                        row.unit(),
                        row.isLimit()
                                ? (row.isMost() ? "at most " : "at least ") + row.adopted()
                                : everywhere ? "not needed in the range" : "none found",
                        "",
                        "",
                        "");
            }
            for (Permit permit : row.permits()) {
                permit.byUnit().forEach((unit, limits) -> {
                    boolean first = unit.equals(permit.unit());
                    table.row(
                            named && first ? permit.effluent() : "",
                            first ? scenario : "",
                            several && first ? row.labels().name(row.allowed().failure(permit.governing())) : "",
                            unit,
                            "",
                            LimitText.ceiling(limits.longTermAverage()),
                            LimitText.ceiling(limits.monthlyAverage()),
                            LimitText.ceiling(limits.dailyMaximum()));
                });
            }
        }
        return table.withoutEmptyColumns();
    }

    static void addDoubts(LimitText lead, Document document) {
        if (lead.request().isDeterministic()) {
            document.doubt(
                    "Every input is taken as exact, so the limit holds no margin of safety. Give the least certain ones as variables to see how much is needed.");
            return;
        }
        lead.record().ifPresent(found -> {
            Interval later = found.laterInterval();
            document.doubt("The record of " + Wording.list(found.variables()) + " leaves the true limit"
                    + lead.scenario() + " anywhere from "
                    + lead.withUnit(lead.recorded(found.interval())) + " (95 % interval)."
                    + (Double.isNaN(later.low() + later.high())
                            ? ""
                            : " Another " + GaugeFit.MORE_YEARS + " years would narrow that to about "
                                    + lead.recorded(later) + ".")
                    + (lead.result().isLimit()
                            ? " With the fit taken as exact, the limit would be "
                                    + lead.withUnit(lead.cautious(lead.result())) + "."
                            : ""));
        });
        String doubt = (causes(lead) + " " + (lead.record().isEmpty() ? margin(lead) : "")).strip();
        if (!doubt.isEmpty()) {
            document.doubt(doubt);
        }
    }

    private static String causes(LimitText lead) {
        List<String> names = new ArrayList<>();
        double sum = 0;
        for (Map.Entry<String, Double> cause : lead.allowed().atLimit().causes().entrySet()) {
            if (!(sum >= MOST_OF_THE_CAUSE) && names.size() < MOST_NAMED) {
                names.add(cause.getKey()
                        + (cause.getValue().isNaN() ? "" : " (" + Math.round(100 * cause.getValue()) + " %)"));
                sum += cause.getValue();
            }
        }
        return names.isEmpty()
                ? ""
                : Text.capitalized(lead.where()) + ", the risk comes " + (sum < 0.5 ? "first" : "mostly") + " from "
                        + Wording.list(names) + ".";
    }

    private static String margin(LimitText lead) {
        if (lead.result().marginOfSafety().isEmpty() || !lead.isLimit()) {
            return "";
        }
        double deterministic = lead.result().deterministicValue().orElseThrow();
        double margin =
                (lead.isMost() ? 1 : -1) * (deterministic - lead.allowed().adopted());
        boolean cut = lead.request().cut();
        return "With every variable at its mean the limit" + lead.scenario() + " would be "
                + lead.withUnit(Numbers.significant(lead.shown(deterministic), 3))
                + (margin < 0
                        ? ", which is stricter, so this one holds no margin of safety"
                        : ", so the margin of safety is "
                                + Numbers.withUnit(
                                        Numbers.significant(lead.shown(margin), 2),
                                        cut ? "percentage points" : lead.unit())
                                + (cut || !lead.isMost() || deterministic == 0
                                        ? ""
                                        : " (" + Numbers.percent(margin / Math.abs(deterministic)) + " of that)"))
                + ".";
    }
}
