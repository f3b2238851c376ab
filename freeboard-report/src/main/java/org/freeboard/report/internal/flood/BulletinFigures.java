package org.freeboard.report.internal.flood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.BulletinAnalysis;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.bulletin17c.FloodYear;
import org.freeboard.flood.internal.bulletin17c.LowOutliers;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Numbers;

/** The figures of a Bulletin 17C fit, which show what kind of knowledge each year is. */
final class BulletinFigures {
    private BulletinFigures() {}

    /** Some years of one kind, placed along the x axis. */
    private record Marks(List<FloodYear> years, List<Double> places) {
        static Marks of(List<FloodYear> all, double[] places, Predicate<FloodYear> kind) {
            List<Integer> chosen = IntStream.range(0, all.size())
                    .filter(i -> !Double.isNaN(places[i]) && kind.test(all.get(i)))
                    .boxed()
                    .toList();
            return new Marks(
                    chosen.stream().map(all::get).toList(),
                    chosen.stream().map(i -> places[i]).toList());
        }

        double[] x() {
            return FloodFigures.each(places, place -> place);
        }

        double[] y(ToDoubleFunction<FloodYear> flow) {
            return FloodFigures.each(years, flow);
        }
    }

    /** Draws the years at their plotting positions on lognormal paper, with the curves, the first of which has a band. */
    static Chart frequency(String name, AnnualRecord record, BulletinAnalysis bulletin, List<FitAnswers> curves) {
        List<FloodYear> years = bulletin.fit().years();
        LowOutliers outliers = bulletin.fit().lowOutliers();
        double[] periods = Arrays.stream(bulletin.plottingPositions())
                .map(chance -> 1 / chance)
                .toArray();
        List<FitAnswers.Quantile> leading = curves.get(0).quantiles();
        double least = years.stream()
                .mapToDouble(year -> year.low() > 0 ? year.low() : year.high())
                .filter(flow -> flow > 0)
                .min()
                .orElseThrow();
        double most = Math.max(
                leading.get(leading.size() - 1).flow(),
                years.stream()
                        .mapToDouble(year -> Double.isFinite(year.high()) ? year.high() : year.low())
                        .max()
                        .orElseThrow());
        long hidden = IntStream.range(0, periods.length)
                .filter(i -> !years.get(i).isUnseen()
                        && (Double.isNaN(periods[i]) || years.get(i).high() == 0))
                .count();
        Chart chart = new Chart(
                name,
                "Flood frequency at " + record.site()
                        + " on lognormal paper, with the interval of Bulletin 17C and Hirsch-Stedinger plotting positions."
                        + (hidden == 0
                                ? ""
                                : " Not shown: " + Numbers.count(hidden, "peak")
                                        + " of zero or below the year's perception threshold."),
                Axis.of(Axis.Kind.NORMAL_RETURN_PERIOD, "Return period (years)"),
                Axis.log(Numbers.label("Annual peak flow", record.unit()))
                        .between(
                                least / 1.5,
                                Math.max(
                                        1.3 * most,
                                        Math.min(
                                                4 * most,
                                                leading.get(leading.size() - 1)
                                                        .interval()
                                                        .high()))));
        FloodFigures.addCurves(chart, curves);
        addYears(chart, years, periods, outliers, 10 * most);
        return bulletin.fit().lowOutlierCount() == 0
                ? chart
                : chart.horizontalLine("Low-outlier threshold", outliers.threshold());
    }

    /** Draws the years in time, with the perception thresholds shaded. */
    static Chart inTime(String name, AnnualRecord record, BulletinAnalysis bulletin) {
        List<FloodYear> years = bulletin.fit().years();
        Chart chart = new Chart(
                name,
                "Annual peak flow at " + record.site()
                        + ", year by year. A flood in the shading could have gone unrecorded."
                        + (years.stream().anyMatch(year -> Double.isInfinite(year.high()))
                                ? " The tallest intervals have no upper end."
                                : ""),
                Axis.of(Axis.Kind.WHOLE, "Water year"),
                Axis.linear(Numbers.label("Annual peak flow", record.unit())).including(0));
        List<Double> x = new ArrayList<>();
        List<Double> tops = new ArrayList<>();
        for (int i = 0; i < years.size(); i++) {
            FloodYear year = years.get(i);
            if (i > 0
                    && years.get(i - 1).year() == year.year() - 1
                    && years.get(i - 1).perceivedLow() == year.perceivedLow()) {
                x.set(x.size() - 2, year.year() + 0.5);
                x.set(x.size() - 1, year.year() + 0.5);
            } else {
                x.addAll(List.of(year.year() - 0.5, year.year() - 0.5, year.year() + 0.5, year.year() + 0.5));
                tops.addAll(List.of(0.0, year.perceivedLow(), year.perceivedLow(), 0.0));
            }
        }
        chart.band(
                "Below the perception threshold",
                FloodFigures.each(x, place -> place),
                new double[x.size()],
                FloodFigures.each(tops, top -> top));
        double most = years.stream()
                .mapToDouble(year -> Double.isFinite(year.high()) ? year.high() : year.low())
                .max()
                .orElseThrow();
        addYears(
                chart,
                years,
                FloodFigures.each(years, FloodYear::year),
                bulletin.fit().lowOutliers(),
                1.25 * most);
        return chart;
    }

    /** An interval with no upper end is drawn up to the top. */
    private static void addYears(
            Chart chart, List<FloodYear> years, double[] places, LowOutliers outliers, double top) {
        Marks intervals = Marks.of(years, places, year -> !year.isExact() && !year.isUnseen());
        Marks low = Marks.of(years, places, year -> year.isExact() && outliers.includes(year));
        Marks historic =
                Marks.of(years, places, year -> year.isExact() && !outliers.includes(year) && !year.systematic());
        Marks gauged = Marks.of(years, places, year -> year.isExact() && !outliers.includes(year) && year.systematic());
        chart.errorBars(
                        "Flow intervals",
                        intervals.x(),
                        intervals.y(FloodYear::low),
                        intervals.y(year -> Math.min(year.high(), top)))
                .points("Low outliers", low.x(), low.y(FloodYear::low))
                .points("Historic floods", historic.x(), historic.y(FloodYear::low))
                .observations("Gauged peaks", gauged.x(), gauged.y(FloodYear::low));
    }
}
