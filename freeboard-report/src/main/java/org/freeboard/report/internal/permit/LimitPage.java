package org.freeboard.report.internal.permit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.study.internal.definition.AllowableRequest.PermitTerms;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.fitted.GaugeFit;
import org.freeboard.study.internal.input.Discharge;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.Permit;
import org.freeboard.study.internal.permit.RiverAtLimit;

/** What page one says beside the limits: their table, the conditions that they hold for, and what is least certain. */
final class LimitPage {
    private static final int MOST_NAMED = 3;
    private static final double MOST_OF_THE_CAUSE = 0.7;
    private static final int MOST_SCENARIOS = 4;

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

    static void addConditions(List<LimitText> rows, LimitText lead, Document document) {
        List<LimitText> cases = rows.stream()
                .collect(Collectors.toMap(
                        row -> row.request().scenario(), row -> row, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        for (LimitText row : cases.size() > MOST_SCENARIOS ? List.of(lead) : cases) {
            List<String> parts = new ArrayList<>();
            row.allowed().atLimit().river().ifPresent(river -> parts.addAll(river(river, row)));
            Variant changes = row.request().conditions();
            changes.values().forEach((name, value) -> {
                boolean told = row.allowed().atLimit().river().isPresent()
                        && name.matches("temperature|(.*\\.)?headwater\\.flow");
                if (!told && !row.request().names().contains(name)) {
                    parts.add(name + " "
                            + Numbers.withUnit(
                                    Numbers.plain(value), row.labels().study().unit(name)));
                }
            });
            changes.sdFactors()
                    .forEach((name, factor) -> parts.add("sd of " + name + " times " + Numbers.plain(factor)));
            if (!parts.isEmpty()) {
                document.condition("Design conditions" + row.scenario(), String.join("; ", parts));
            }
        }
        lead.permits().stream()
                .findFirst()
                .ifPresent(permit -> document.condition(
                        "Permit basis",
                        "EPA's Technical Support Document (1991): "
                                + (lead.permits().size() == 1
                                        ? "a cv of " + Numbers.significant(permit.cv(), 2) + " from day to day, "
                                        : "")
                                + Numbers.count(permit.samplesPerMonth(), "sample")
                                + " a month, the 95th percentile for the month and the 99th for the day"
                                + lead.request()
                                        .permit()
                                        .flatMap(PermitTerms::flow)
                                        .map(flow -> "; loads at " + flow(flow))
                                        .orElse("")));
    }

    private static List<String> river(RiverAtLimit river, LimitText row) {
        List<String> parts = new ArrayList<>();
        List<Level> heads = river.headwaters();
        parts.add((heads.size() == 1 ? "upstream flow " : heads.size() + " headwaters, in all ")
                + Numbers.withUnit(
                        brief(heads.stream().mapToDouble(Level::mean).sum()),
                        heads.get(0).unit())
                + (heads.stream().anyMatch(Level::varies) ? " on average" : ""));
        String low = brief(river.temperature().low());
        String high = brief(river.temperature().high());
        parts.add("water at "
                + Numbers.withUnit(
                        low.equals(high) ? low : low + " to " + high,
                        row.labels().study().unit("river.temperature")));
        row.allowed().adoptedLevels().stream()
                .flatMap(level -> level
                        .flow()
                        .map(flow ->
                                level.name().substring(0, level.name().lastIndexOf('.')) + " discharging " + flow(flow))
                        .stream())
                .distinct()
                .limit(MOST_NAMED)
                .forEach(parts::add);
        return parts;
    }

    private static String flow(Discharge flow) {
        String own = brief(flow.amount()) + " " + flow.unit().label();
        return flow.unit() == Discharge.Unit.CFS ? brief(flow.in(Discharge.Unit.MGD)) + " MGD (" + own + ")" : own;
    }

    private static String brief(double value) {
        return Double.isFinite(value)
                ? Numbers.plain(
                        BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
                : Numbers.NONE;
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
        String doubt = (causes(lead) + " " + margin(lead)).strip();
        if (lead.isLimit() && !doubt.isEmpty()) {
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
                : "At the limit" + lead.scenario() + ", the risk comes " + (sum < 0.5 ? "first" : "mostly") + " from "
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
                                + (cut || deterministic == 0
                                        ? ""
                                        : " (" + Numbers.percent(margin / Math.abs(deterministic)) + " of that)"))
                + ".";
    }
}
