package org.freeboard.report.internal.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.decision.RiskPoint;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.study.internal.run.Findings;

/** An allowable value beside the deterministic one, with the curve of risk against load. */
public final class AllowableReport {
    private final Findings.Allowed allowed;
    private final AllowableValue result;
    private final Labels labels;
    private final String names;
    private final String unit;

    private AllowableReport(Findings.Allowed allowed, Labels labels) {
        this.allowed = allowed;
        this.result = allowed.result();
        this.labels = labels;
        names = Wording.list(allowed.names());
        unit = allowed.cut() ? "%" : labels.study().unit(allowed.names().get(0));
    }

    /** Adds a section for each, and returns the rows of JSON. */
    public static List<JsonObject> add(List<Findings.Allowed> found, Labels labels, Document document) {
        List<JsonObject> rows = new ArrayList<>();
        DataTable data = new DataTable(
                "allowable-curves",
                "question",
                "vary",
                "failure",
                "value",
                "probability",
                "interval_low",
                "interval_high",
                "first_order_probability");
        for (Findings.Allowed allowed : found) {
            AllowableReport report = new AllowableReport(allowed, labels);
            rows.add(report.json());
            report.addSection(found.size() == 1 ? "" : " " + rows.size(), document);
            allowed.result()
                    .curve()
                    .forEach(point -> data.row(
                            rows.size(),
                            report.vary(),
                            allowed.failure().name(),
                            point.value(),
                            point.probability(),
                            point.interval().low(),
                            point.interval().high(),
                            allowed.result().firstOrderCurve().get(point.value())));
        }
        document.data(data);
        return rows;
    }

    private String vary() {
        return String.join(", ", allowed.names());
    }

    private String subject() {
        boolean means = allowed.names().stream()
                .allMatch(name -> !labels.study().inputs().named(name).isEmpty());
        return (allowed.cut() ? "the cut in " : means ? "the mean of " : "") + names;
    }

    private void addSection(String number, Document document) {
        Warnings.texts(result.diagnostics())
                .forEach(text -> document.warn("Allowable value of " + subject() + ": " + text));
        Warnings.texts(allowed.carried().warnings())
                .forEach(text -> document.warn("Allowable value of " + subject() + ": " + text));
        Optional<RecordValueReport> record =
                allowed.carried().value().map(found -> new RecordValueReport(found, shown(1), unit));
        record.ifPresent(found -> document.answer(found.headline(subject(), goal())));
        String headline = headline();
        document.answer(
                record.isEmpty()
                        ? headline
                        : "With the fit taken as exact: " + Character.toLowerCase(headline.charAt(0))
                                + headline.substring(1));
        Section section = document.section("Allowable value" + number + ": " + subject());
        PrintedTable table = new PrintedTable("The target is a risk of " + Numbers.plain(allowed.target()) + " for '"
                        + labels.name(allowed.failure()) + "'.")
                .text("Answer")
                .numbers(Numbers.label("Value", unit), "95 % interval", "Sampled risk", "Its 95 % interval");
        record.ifPresent(found -> found.addRows(table));
        result.answer()
                .ifPresent(answer -> table.row(
                        result.safeSide() == SafeSide.EVERYWHERE
                                ? "Riskiest in the range"
                                : record.isPresent() ? "With the fit taken as exact" : "Allowable",
                        cautious(answer.value()),
                        result.interval()
                                .map(range -> Numbers.interval(new Interval(shown(range.low()), shown(range.high()))))
                                .orElse(""),
                        risk(answer),
                        Numbers.probabilityInterval(answer.interval())));
        result.firstOrderValue()
                .ifPresent(value -> row(
                        table,
                        "First order (AFOSM)",
                        value,
                        result.curve().stream()
                                .filter(point -> point.value() == value)
                                .findFirst()));
        result.deterministicValue()
                .ifPresent(value -> row(table, "Deterministic, at the means", value, result.deterministicRisk()));
        if (result.answer().isEmpty() || !result.isMonotonic()) {
            result.best().ifPresent(best -> row(table, "Lowest risk in the range", best.value(), result.best()));
        }
        if (!table.rows().isEmpty()) {
            section.table(table.withoutEmptyColumns());
        }
        if (!result.explanation().isEmpty()) {
            section.paragraph(result.explanation());
        }
        if (allowed.cut() && result.answer().isPresent() && result.safeSide() != SafeSide.EVERYWHERE) {
            PrintedTable cuts =
                    new PrintedTable("What the cut leaves.").text("Name").numbers("Now", "After the cut");
            allowed.settings(result.answer().get().value())
                    .forEach((name, value) -> cuts.row(
                            Numbers.label(name, labels.study().unit(name)),
                            Numbers.plain(allowed.present().getOrDefault(name, Double.NaN)),
                            Numbers.significant(value, 3)));
            section.table(cuts);
        }
        section.figure(figure("allowable" + number.replace(' ', '-')));
    }

    private void row(PrintedTable table, String name, double value, Optional<RiskPoint> point) {
        table.row(
                name,
                Numbers.significant(shown(value), digits(value)),
                "",
                point.map(AllowableReport::risk).orElse(""),
                point.map(found -> Numbers.probabilityInterval(found.interval()))
                        .orElse(""));
    }

    private static String risk(RiskPoint point) {
        return point.probability() == 0
                ? "< " + Numbers.significant(point.interval().high(), 2)
                : Numbers.probability(point.probability(), point.interval());
    }

    /** Returns a value in the unit shown, which for a cut is per cent. */
    private double shown(double value) {
        return allowed.cut() ? 100 * value : value;
    }

    /** Returns at least three digits, and enough that rounding stays small beside the sampling error. */
    private int digits(double value) {
        double width = result.interval()
                .map(range -> range.high() - range.low())
                .orElse((allowed.range().high() - allowed.range().low()) / 1000);
        return (int) Math.max(
                3, Math.min(12, 1 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width / 2))));
    }

    /** Writes the answer rounded towards the safe side, because it may be copied into a permit. */
    private String cautious(double value) {
        if (result.safeSide() == SafeSide.EVERYWHERE) {
            return Numbers.plain(shown(value));
        }
        RoundingMode mode = result.safeSide() == SafeSide.BELOW ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return Numbers.significant(
                BigDecimal.valueOf(shown(value))
                        .round(new MathContext(digits(value), mode))
                        .doubleValue(),
                digits(value));
    }

    private String goal() {
        return "the risk of '" + labels.name(allowed.failure()) + "' within "
                + (allowed.target() >= 1e-4
                        ? Numbers.plain(100 * allowed.target()) + " %"
                        : Numbers.plain(allowed.target()));
    }

    private String headline() {
        String goal = goal();
        String range = " from " + Numbers.plain(shown(allowed.range().low())) + " to "
                + Numbers.withUnit(Numbers.plain(shown(allowed.range().high())), unit);
        if (result.answer().isEmpty()) {
            return "No value of " + subject() + range + " was found to keep " + goal
                    + result.best()
                            .map(best -> "; the lowest risk is " + risk(best) + ", at " + amount(best.value()))
                            .orElse("")
                    + ".";
        }
        if (result.safeSide() == SafeSide.EVERYWHERE
                && allowed.cut()
                && allowed.range().contains(0)) {
            return "No cut in " + names + " is needed to keep " + goal + ".";
        }
        if (result.safeSide() == SafeSide.EVERYWHERE) {
            return "Every value of " + subject() + range + " keeps " + goal + ".";
        }
        String limit = "To keep " + goal + ", " + subject()
                + (result.safeSide() == SafeSide.BELOW ? " may be at most " : " must be at least ")
                + Numbers.withUnit(cautious(result.answer().get().value()), unit)
                + (result.isMonotonic()
                        ? "."
                        : ", but the risk is not monotonic: see the warning for the safe ranges.");
        if (result.marginOfSafety().isEmpty()) {
            return limit
                    + " With every variable at its mean, the model does not reach the threshold in or near the range, so there is no margin of safety to give.";
        }
        double margin = result.marginOfSafety().getAsDouble();
        double deterministic = result.deterministicValue().orElseThrow();
        return limit + " With every variable at its mean the limit would be " + amount(deterministic)
                + ", so the margin of safety is "
                + Numbers.withUnit(Numbers.significant(shown(margin), 2), allowed.cut() ? "percentage points" : unit)
                + (allowed.cut() || deterministic == 0 || margin < 0
                        ? ""
                        : " (" + Numbers.percent(margin / Math.abs(deterministic)) + " of that)")
                + ".";
    }

    private String amount(double value) {
        return Numbers.withUnit(Numbers.significant(shown(value), digits(value)), unit);
    }

    private Chart figure(String name) {
        boolean rare = allowed.target() <= 0.01;
        String risk = "Risk of '" + labels.name(allowed.failure()) + "'";
        Chart chart = new Chart(
                name,
                "Risk against " + subject() + "; shading is the 95 % interval.",
                Axis.linear(Numbers.label(
                        allowed.cut() ? "Cut" : subject().replaceFirst("^the mean of ", "Mean of "), unit)),
                rare
                        ? Axis.log(risk).between(allowed.target() / 1000, 1)
                        : Axis.linear(risk).including(0));
        List<RiskPoint> curve = result.curve();
        double[] values =
                curve.stream().mapToDouble(point -> shown(point.value())).toArray();
        chart.band(
                        "Sampling",
                        values,
                        column(curve, point -> point.interval().low()),
                        column(curve, point -> point.interval().high()))
                .line("Sampling", values, column(curve, RiskPoint::probability))
                .dashedLine(
                        "AFOSM",
                        result.firstOrderCurve().keySet().stream()
                                .mapToDouble(this::shown)
                                .toArray(),
                        result.firstOrderCurve().values().stream()
                                .mapToDouble(p -> p)
                                .toArray())
                .horizontalLine("Target, " + Numbers.plain(allowed.target()), allowed.target());
        if (result.safeSide() != SafeSide.EVERYWHERE) {
            result.answer()
                    .ifPresent(answer -> chart.marker("Allowable, " + cautious(answer.value()), shown(answer.value())));
        }
        result.deterministicValue().stream()
                .filter(allowed.range()::contains)
                .forEach(value -> chart.marker(
                        "Deterministic, " + Numbers.significant(shown(value), digits(value)), shown(value)));
        return chart;
    }

    private static double[] column(List<RiskPoint> curve, ToDoubleFunction<RiskPoint> value) {
        return curve.stream().mapToDouble(value).toArray();
    }

    private JsonObject json() {
        JsonObject json = new JsonObject()
                .put("vary", vary())
                .put("cut", allowed.cut())
                .put("between", allowed.range())
                .put("failure", allowed.failure().name())
                .put("threshold", allowed.failure().threshold())
                .put("target", allowed.target())
                .put("status", result.status())
                .warnings(result.diagnostics())
                .put("explanation", Optional.of(result.explanation()).filter(text -> !text.isEmpty()))
                .put("value", result.answer().map(RiskPoint::value))
                .put("value_interval", result.interval())
                .put("probability", result.answer().map(RiskPoint::probability))
                .put("interval", result.answer().map(RiskPoint::interval))
                .put("set", result.answer().map(answer -> allowed.settings(answer.value())))
                .put("safe_side", result.safeSide())
                .put("safe_ranges", result.safeRanges())
                .put("monotonic", result.isMonotonic())
                .put("first_order_value", result.firstOrderValue())
                .put("deterministic_value", result.deterministicValue())
                .put("deterministic_probability", result.deterministicRisk().map(RiskPoint::probability))
                .put("margin_of_safety", result.marginOfSafety())
                .put("best", result.best().map(AllowableReport::json))
                .put("curve", result.curve().stream().map(AllowableReport::json).toList())
                .put("evaluations", result.evaluations());
        boolean carried = allowed.carried().value().isPresent()
                || !allowed.carried().warnings().isEmpty();
        return carried ? json.put("record", RecordValueReport.json(allowed.carried())) : json;
    }

    private static JsonObject json(RiskPoint point) {
        return new JsonObject()
                .put("value", point.value())
                .put("probability", point.probability())
                .put("interval", point.interval());
    }
}
