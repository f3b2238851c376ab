package org.freeboard.report.internal.flood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.BulletinAnalysis;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitAnswers.Overtopping;
import org.freeboard.flood.internal.FitAnswers.Quantile;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;

/** The figures of a flood report. */
final class FloodFigures {
    static final String BAND = "95 % interval";

    private static final int MOST_CAPACITIES = 4;

    private FloodFigures() {}

    /** Returns "95 % interval". */
    static String interval(FitAnswers fit) {
        return interval(fit.confidence());
    }

    static String interval(double level) {
        return Wording.number(100 * level, 4) + " % interval";
    }

    static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** Returns Cunnane's return periods for a record in order from its rarest value. */
    static double[] plottingPeriods(int size) {
        double[] periods = new double[size];
        Arrays.setAll(periods, i -> (size + 0.2) / (i + 0.6));
        return periods;
    }

    /** Draws the peaks and the curves, the first of which has a band. */
    static Chart frequency(String name, AnnualRecord record, List<FitAnswers> curves, List<Double> capacities) {
        Optional<BulletinAnalysis> bulletin = curves.get(0).bulletin();
        if (bulletin.isPresent()) {
            Chart chart = BulletinFigures.frequency(name, record, bulletin.get(), curves);
            addCapacities(chart, capacities, record.unit());
            return chart;
        }
        double[] peaks = record.flows().stream()
                .sorted((a, b) -> Double.compare(b, a))
                .mapToDouble(x -> x)
                .toArray();
        List<Quantile> leading = curves.get(0).quantiles();
        Quantile last = leading.get(leading.size() - 1);
        double wanted =
                Math.max(Math.max(peaks[0], last.flow()), capacities.stream().reduce(0.0, Math::max));
        Axis flows = Axis.linear(Numbers.label("Annual peak " + record.source().quantity(), record.unit()))
                .including(0);
        // A short record's band can be many times its largest peak, and would press the data flat.
        boolean tooTall = last.interval().high() > 2 * wanted
                || curves.stream()
                        .anyMatch(curve ->
                                curve.quantiles().get(leading.size() - 1).flow() > 2 * wanted);
        if (tooTall && wanted > 10 * peaks[peaks.length / 2] && peaks[peaks.length - 1] > 0) {
            flows = Axis.log(flows.label());
        } else if (tooTall) {
            flows = flows.between(0, 1.6 * wanted);
        }
        Chart chart = new Chart(
                name,
                Text.capitalized(record.source().event()) + " frequency at " + record.site()
                        + " on Gumbel paper, with the interval of the first fit"
                        + (flows.fixed() ? ", cut off at the top." : "."),
                Axis.of(Axis.Kind.RETURN_PERIOD, "Return period (years)"),
                flows);
        addCurves(chart, curves);
        addCapacities(chart, capacities, record.unit());
        return chart.observations("Recorded peaks", plottingPeriods(peaks.length), peaks);
    }

    static void addCurves(Chart chart, List<FitAnswers> curves) {
        List<Quantile> leading = curves.get(0).quantiles();
        double[] periods = each(leading, Quantile::returnPeriod);
        chart.band(
                        interval(curves.get(0)),
                        periods,
                        each(leading, q -> q.interval().low()),
                        each(leading, q -> q.interval().high()))
                .line(curves.get(0).choice().words(), periods, each(leading, Quantile::flow));
        for (FitAnswers other : curves.subList(1, curves.size())) {
            chart.dashedLine(other.choice().words(), periods, each(other.quantiles(), Quantile::flow));
        }
    }

    static Chart inTime(String name, AnnualRecord record, FitAnswers leading, FloodQuestions questions) {
        double period = questions.mainReturnPeriod();
        Chart chart = leading.bulletin()
                .filter(bulletin -> bulletin.record().years().stream().anyMatch(year -> year.perceivedLow() > 0))
                .map(bulletin -> BulletinFigures.inTime(name, record, bulletin))
                .orElseGet(() -> record(name, "Annual peak " + record.source().quantity(), record));
        addCapacities(chart, questions.capacities(), record.unit());
        String flow = Numbers.withUnit(Records.flow(leading.quantile(period).flow()), record.unit());
        return chart.horizontalLine(
                Numbers.plain(period) + "-year " + record.source().event() + ", " + flow,
                leading.quantile(period).flow());
    }

    /** Draws a record in time, with Sen's line through its medians if it has a trend. */
    static Chart record(String name, String quantity, AnnualRecord record) {
        boolean dated = !record.years().isEmpty();
        double[] times = record.times();
        double[] values = record.values();
        Chart chart = new Chart(
                        name,
                        quantity + " at " + record.site() + (dated ? ", year by year." : ", in the file's order."),
                        Axis.of(Axis.Kind.WHOLE, dated ? "Year" : "Position in the file"),
                        Axis.linear(Numbers.label(quantity, record.unit())).including(0))
                .columns("Record", times, values);
        record.trend()
                .filter(trend -> trend.isSignificant() && trend.slope() != 0)
                .ifPresent(trend -> {
                    double[] ends = {times[0], times[times.length - 1]};
                    double[] rest = new double[values.length];
                    Arrays.setAll(rest, i -> values[i] - trend.slope() * times[i]);
                    Arrays.sort(rest);
                    chart.dashedLine(
                            "Trend",
                            ends,
                            Arrays.stream(ends)
                                    .map(t -> rest[rest.length / 2] + trend.slope() * t)
                                    .toArray());
                });
        return chart;
    }

    static Optional<Chart> risk(String name, AnnualRecord record, FitAnswers curve, FloodQuestions questions) {
        List<Double> capacities = curve.risks().stream()
                .map(Overtopping::capacity)
                .distinct()
                .limit(MOST_CAPACITIES)
                .toList();
        if (capacities.isEmpty()) {
            return Optional.empty();
        }
        boolean given = !questions.capacities().isEmpty();
        Chart chart = lifeChart(
                name,
                "Risk that "
                        + (given
                                ? "the capacity"
                                : "the estimated " + Numbers.plain(questions.mainReturnPeriod()) + "-year "
                                        + record.source().event())
                        + " is exceeded at least once, from " + curve.choice().words() + ", with its " + interval(curve)
                        + ".");
        for (double capacity : capacities) {
            List<Overtopping> rows = curve.risks().stream()
                    .filter(row -> row.capacity() == capacity)
                    .toList();
            String series = Numbers.withUnit(given ? Numbers.plain(capacity) : Records.flow(capacity), record.unit());
            double[] lives = each(rows, Overtopping::designLife);
            chart.band(
                            capacities.size() == 1 ? interval(curve) : series,
                            lives,
                            each(rows, row -> 100 * row.risk().interval().low()),
                            each(rows, row -> 100 * row.risk().interval().high()))
                    .line(series, lives, each(rows, row -> 100 * row.risk().risk()));
        }
        if (given && questions.designLives().size() == 1) {
            chart.verticalLine("Design life", questions.designLives().get(0));
        }
        return Optional.of(chart);
    }

    static Chart lifeChart(String name, String caption) {
        return new Chart(
                name,
                caption,
                Axis.linear("Design life (years)").including(0),
                Axis.linear("Risk (%)").including(0));
    }

    private static void addCapacities(Chart chart, List<Double> capacities, String unit) {
        capacities.stream()
                .limit(MOST_CAPACITIES)
                .forEach(capacity ->
                        chart.horizontalLine("Capacity " + Numbers.withUnit(Numbers.plain(capacity), unit), capacity));
    }
}
