package org.freeboard.report.internal.flood;

import static org.freeboard.report.internal.flood.FloodFigures.each;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.CurveGrid;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.flood.internal.RecordWarning;
import org.freeboard.flood.internal.Season;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;

/** The report of the {@code low-flow} command. */
public final class LowFlowReport {
    private LowFlowReport() {}

    /** Returns the report of one analysis for each site and duration. Its JSON has an entry for each return period. */
    public static ReportContent of(
            List<LowFlows> analyses, List<Double> returnPeriods, Season season, List<Diagnostic> warnings, long seed) {
        long sites =
                analyses.stream().map(lows -> lows.record().site()).distinct().count();
        LowFlows first = analyses.get(0);
        Document document = new Document(
                "Low flows at " + (sites == 1 ? Records.title(first.record()) : Numbers.count(sites, "site")));
        Warnings.texts(warnings).forEach(document::warn);
        Records.warn(document, analyses, LowFlows::record, lows -> concerns(lows, returnPeriods));
        document.answer(
                sites == 1
                        ? answer(first, returnPeriods.get(0), season)
                        : "The table of low flows gives each site's. Add --site ID for one site's warnings in full.");
        document.condition("Fit", "Log-Pearson III by moments, with the flows taken as exact and all years as alike.");
        first.interval(returnPeriods.get(0))
                .filter(range -> sites == 1 && range.low() < first.flow(returnPeriods.get(0)))
                .ifPresent(range -> document.doubt("With "
                        + Records.years(first.record().size()) + " of record, the true "
                        + name(first, returnPeriods.get(0)) + " may be "
                        + (range.low() > 0
                                ? Numbers.percent(1 - range.low() / first.flow(returnPeriods.get(0))) + " lower."
                                : "zero.")));
        if (sites == 1 && !Double.isNaN(first.harmonicMean())) {
            document.answer("The harmonic mean flow of those " + (season.isWholeYear() ? "years" : "seasons") + " is "
                    + Numbers.withUnit(
                            Records.flow(first.harmonicMean()), first.record().unit()) + ".");
        }
        PrintedTable table = new PrintedTable("Log-Pearson III by moments, fitted to the lowest mean of each complete "
                        + (season.isWholeYear() ? "year from 1 " + Season.name(season.first()) : season.words()))
                .text("Site", "Statistic")
                .numbers("Years", Numbers.label("Flow", first.record().unit()), "95 % interval", "Harmonic mean");
        DataTable results = new DataTable(
                "low-flows",
                "site",
                "days",
                "return_period",
                "n",
                "flow",
                "interval_low",
                "interval_high",
                "harmonic_mean");
        DataTable minima = new DataTable("annual-lows", "site", "days", "year", "flow");
        DataTable notes = new DataTable("warnings", "site", "warning");
        List<JsonObject> rows = new ArrayList<>();
        boolean complete = true;
        for (LowFlows lows : analyses) {
            AnnualRecord record = lows.record();
            Records.addWarnings(notes, record, concerns(lows, returnPeriods));
            for (int i = 0; i < record.size(); i++) {
                minima.row(
                        record.site(),
                        lows.days(),
                        record.years().get(i),
                        record.flows().get(i));
            }
            for (double period : returnPeriods) {
                double flow = lows.flow(period);
                Optional<Interval> interval = lows.interval(period);
                complete &= !Double.isNaN(flow);
                table.row(
                        sites == 1 ? "" : record.site(),
                        name(lows, period),
                        String.valueOf(record.size()),
                        Records.flow(flow),
                        interval.map(Records::flows).orElse(Numbers.NONE),
                        sites == 1 ? "" : Records.flow(lows.harmonicMean()));
                results.row(
                        record.site(),
                        lows.days(),
                        period,
                        record.size(),
                        flow,
                        interval.map(Interval::low),
                        interval.map(Interval::high),
                        lows.harmonicMean());
                rows.add(Records.json(record, concerns(lows, List.of(period)), !Double.isNaN(flow))
                        .put("days", lows.days())
                        .put("return_period", period)
                        .put("flow", flow)
                        .put("interval", interval)
                        .put("harmonic_mean", lows.harmonicMean())
                        .put(
                                "months",
                                List.of(season.first().getValue(), season.last().getValue()))
                        .put("parameters", lows.fit().map(FloodFit::parameters))
                        .put("p_value", lows.fit().map(FloodFit::pValue)));
            }
        }
        Section section = document.section("Low flows").table(table.withoutEmptyColumns());
        for (int i = 0; i < analyses.size() && analyses.size() <= Records.MOST_DRAWN; i++) {
            addFigures(section, analyses.get(i), returnPeriods, analyses.size() == 1 ? "" : "-" + (i + 1));
        }
        document.data(results).data(minima).data(notes).setting("Seed", String.valueOf(seed));
        return new ReportContent(document, new JsonObject().warnings(warnings).put("sites", rows), complete);
    }

    private static List<SiteWarning> concerns(LowFlows lows, List<Double> returnPeriods) {
        List<SiteWarning> concerns = new ArrayList<>(lows.concerns());
        if (returnPeriods.stream().anyMatch(period -> Double.isNaN(lows.flow(period)))) {
            concerns.add(RecordWarning.NO_ANSWER.atSite(lows.failure()));
        }
        return concerns;
    }

    private static String name(LowFlows lows, double period) {
        return lows.days() + "Q" + Numbers.plain(period);
    }

    private static String label(LowFlows lows, double period) {
        return name(lows, period) + ", "
                + Numbers.withUnit(
                        Records.flow(lows.flow(period)), lows.record().unit());
    }

    private static String answer(LowFlows lows, double period, Season season) {
        if (Double.isNaN(lows.flow(period))) {
            return "There is no " + name(lows, period) + ": " + lows.failure() + ".";
        }
        AnnualRecord record = lows.record();
        return "The " + name(lows, period) + (season.isWholeYear() ? "" : " for " + season.words()) + " is "
                + Numbers.withUnit(Records.flow(lows.flow(period)), record.unit())
                + lows.interval(period)
                        .map(range -> " (95 % interval " + Records.flows(range) + ")")
                        .orElse("")
                + (season.isWholeYear() ? ". A year's lowest " : ". A season's lowest ") + lows.days()
                + "-day mean flow is this low once in " + Records.years(period)
                + " on average" + (lows.flow(period) == 0 ? ", or more often" : "") + ". This is from "
                + record.size() + " complete years" + Records.span(record) + ".";
    }

    private static void addFigures(Section section, LowFlows lows, List<Double> returnPeriods, String suffix) {
        AnnualRecord record = lows.record();
        String quantity = "Lowest " + lows.days() + "-day mean flow";
        if (lows.fit().isPresent()) {
            List<Double> periods = CurveGrid.returnPeriods(
                    1 + 0.5 / record.size(), Math.max(2.0 * record.size(), Collections.max(returnPeriods)));
            List<Interval> band = periods.stream()
                    .map(period -> lows.interval(period).orElseThrow())
                    .toList();
            double[] x = each(periods, period -> period);
            double[] sorted = record.values();
            Arrays.sort(sorted);
            Axis flows = Axis.linear(Numbers.label(quantity, record.unit())).including(0);
            double top = sorted[sorted.length - 1];
            boolean cut = band.get(0).high() > 2 * top;
            double[] asked = each(returnPeriods, period -> period);
            section.figure(new Chart(
                            "low-flow-frequency" + suffix,
                            "Low-flow frequency at " + record.site() + " on normal paper"
                                    + (cut ? ", with the interval cut off at the top." : "."),
                            Axis.of(Axis.Kind.NORMAL_RETURN_PERIOD, "Return period (years)"),
                            cut ? flows.between(0, 1.5 * top) : flows)
                    .band(FloodFigures.BAND, x, each(band, Interval::low), each(band, Interval::high))
                    .line("Log-Pearson III", x, each(periods, lows::flow))
                    .verticalLine(label(lows, asked[0]), asked[0])
                    .observations("Recorded lows", FloodFigures.plottingPeriods(sorted.length), sorted));
        }
        if (record.size() > 0 && !Double.isNaN(lows.flow(returnPeriods.get(0)))) {
            section.figure(FloodFigures.record("annual-lows" + suffix, quantity, record)
                    .horizontalLine(label(lows, returnPeriods.get(0)), lows.flow(returnPeriods.get(0))));
        }
    }
}
