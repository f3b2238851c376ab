package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.model.Interval;
import org.freeboard.model.Side;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.reliability.RiskText;
import org.freeboard.report.internal.river.ProfileSeries.Series;
import org.freeboard.report.internal.river.ProfileSeries.Standard;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.run.StudyResult;

/** The part of a study's report that follows its river: the mean, sd and risk at each place. */
public final class RiverProfiles {
    private final Network network;
    private final RiverCharts charts;
    private final RiverPlaces places;
    private final ProfileSeries series;
    private final Document document;

    private RiverProfiles(RiverBase base, StudyResult result, Document document) {
        this.document = document;
        network = base.river().network();
        charts = new RiverCharts(base.river(), base.riverOutputs().places());
        places = charts.places();
        series = new ProfileSeries(
                base,
                result.answers(),
                name -> result.study()
                        .failure(name)
                        .filter(failure -> failure.size() > 1)
                        .isPresent());
    }

    /** Adds the river's sections and fields, if the study has a river. */
    public static void add(StudyResult result, Document document, JsonObject json) {
        if (result.study().base() instanceof RiverBase base) {
            RiverProfiles profiles = new RiverProfiles(base, result, document);
            json.put("profile", profiles.momentRows()).put("profile_risks", profiles.riskRows());
            if (base.river().network().engine().hasDailyCycle()) {
                profiles.addDailyCycle(base, json);
            }
            profiles.addSections(base.riverOutputs().places().length);
        }
    }

    private void addDailyCycle(RiverBase base, JsonObject json) {
        List<String> notes = base.riverOutputs().asked().stream()
                .filter(quantity -> quantity.daily() == Quantity.Daily.MEAN)
                .flatMap(quantity -> DailyFigures.JUDGED.stream()
                        .filter(extreme -> extreme.startsWith(quantity.key() + "_"))
                        .map(extreme -> "river." + quantity.key() + " is the daily mean. For a standard on the day's "
                                + (extreme.endsWith("_min") ? "minimum" : "maximum") + ", write river." + extreme
                                + "."))
                .toList();
        notes.forEach(document::answer);
        json.put("river_notes", notes);
        Simulation nominal = new Simulation(network);
        if (nominal.failure().isEmpty()) {
            DailyFigures figures = new DailyFigures(base.river(), nominal, charts);
            Section section = document.section("The day, with the river file's own numbers");
            figures.range(true, Quantity.named(network, "do").orElseThrow(), "range-")
                    .forEach(section::figure);
            section.figure(figures.atWorst("do_min"));
        }
    }

    private void addSections(int placeCount) {
        if (!series.moments.isEmpty()) {
            Section section = document.section("Along the river");
            if (placeCount < network.elements()) {
                section.paragraph("The profile holds " + Numbers.count(placeCount) + " evenly spaced elements of the "
                        + Numbers.count(network.elements()) + ".");
            }
            charts.notes().forEach(section::detail);
            figures(true, section);
            if (!series.standards.isEmpty()) {
                Quantity judged = series.standards.values().iterator().next().quantity();
                String name = "profile-" + RiverCharts.stem(judged);
                section.figures().stream()
                        .filter(figure -> figure.name().equals(name))
                        .forEach(document::keyFigure);
            }
            section.reference(spreadTable());
            if (!series.standards.isEmpty()) {
                section.table(riskTable());
            }
            if (charts.branches.all().size() > 1) {
                figures(false, document.appendix("Tributaries"));
            }
        }
        document.appendix("The network").figure(charts.schematic());
        RiverInputs.add(document.inputs(), network);
    }

    /** Tributaries are drawn only for the standards, or else for the first quantity. */
    private void figures(boolean main, Section section) {
        series.moments.forEach((quantity, all) -> {
            List<Standard> standards = series.standards.values().stream()
                    .filter(s -> s.quantity().equals(quantity))
                    .toList();
            boolean first = series.standards.isEmpty()
                    && quantity.equals(series.moments.keySet().iterator().next());
            if (main || first || !standards.isEmpty()) {
                profileCharts(main, quantity, all, standards).forEach(section::figure);
            }
            if (main) {
                standards.forEach(standard -> riskCharts(standard).forEach(section::figure));
                spreadCharts(quantity, all).forEach(section::figure);
            }
        });
    }

    private static double mean(Moments moments) {
        return moments.mean().orElse(Double.NaN);
    }

    private static double sd(Moments moments) {
        return moments.standardDeviation().orElse(Double.NaN);
    }

    private static double probability(Risk risk) {
        return risk.probability().orElse(Double.NaN);
    }

    private List<Chart> profileCharts(
            boolean main, Quantity quantity, List<Series<Moments>> all, List<Standard> standards) {
        Series<Moments> best = ProfileSeries.best(all);
        int n = network.elements();
        double floor = quantity.kind() == Quantity.Kind.TEMPERATURE ? Double.NEGATIVE_INFINITY : 0;
        double[] low = best.values(n, m -> Math.max(floor, mean(m) - sd(m)));
        double[] high = best.values(n, m -> mean(m) + sd(m));

        return charts.charts(
                main,
                "profile-" + RiverCharts.stem(quantity),
                quantity.label(),
                ": mean and one sd either side",
                RiverCharts.axis(quantity),
                (chart, stretch) -> {
                    stretch.band(chart, "Mean ± sd, " + best.label(), low, high);
                    stretch.draw(chart, "Mean, " + best.label(), best.values(n, RiverProfiles::mean), false);
                    all.stream()
                            .filter(other -> !other.equals(best))
                            .forEach(other -> stretch.draw(
                                    chart, "Mean, " + other.label(), other.values(n, RiverProfiles::mean), true));
                    standards.forEach(standard -> drawStandard(chart, stretch, standard));
                    stretch.observe(chart, quantity);
                });
    }

    /** A standard that holds in one reach is drawn only there. */
    private void drawStandard(Chart chart, RiverCharts.Stretch stretch, Standard standard) {
        String label = "Standard, " + level(standard);
        double[] level = standard.series()
                .get(0)
                .values(network.elements(), risk -> risk.failure().threshold());
        long covered = Arrays.stream(stretch.of(level)).filter(Double::isFinite).count();
        if (covered == stretch.x.length) {
            chart.horizontalLine(label, standard.failure().threshold());
        } else if (covered > 0) {
            stretch.draw(chart, label, level, true);
        }
    }

    /** Compares the methods' standard deviations, which the band of one method cannot show. */
    private List<Chart> spreadCharts(Quantity quantity, List<Series<Moments>> all) {
        if (all.size() < 2) {
            return List.of();
        }
        Series<Moments> best = ProfileSeries.best(all);
        return charts.charts(
                true,
                "profile-sd-" + RiverCharts.stem(quantity),
                "The sd of " + RiverCharts.inSentence(quantity),
                ", by each method",
                Axis.linear(Numbers.label("Standard deviation", quantity.unit()))
                        .including(0),
                (chart, stretch) -> bestFirst(all)
                        .forEach(one -> stretch.draw(
                                chart,
                                one.label(),
                                one.values(network.elements(), RiverProfiles::sd),
                                !one.equals(best))));
    }

    private static <T> List<Series<T>> bestFirst(List<Series<T>> all) {
        Series<T> best = ProfileSeries.best(all);
        return all.stream()
                .sorted(Comparator.comparing(one -> !one.equals(best)))
                .toList();
    }

    /** Returns the figures of the main stem, and of each tributary that has some risk. */
    private List<Chart> riskCharts(Standard standard) {
        Series<Risk> best = ProfileSeries.best(standard.series());
        int n = network.elements();
        double[] risk = best.values(n, RiverProfiles::probability);
        double[] low = best.values(n, r -> r.interval().map(Interval::low).orElse(Double.NaN));
        double[] high = best.values(n, r -> r.interval().map(Interval::high).orElse(Double.NaN));
        List<Chart> figures = new ArrayList<>();
        for (boolean main : new boolean[] {true, false}) {
            figures.addAll(charts.charts(
                    main,
                    "risk-along-river-"
                            + (List.copyOf(series.standards.keySet())
                                            .indexOf(standard.failure().name())
                                    + 1),
                    "Probability that " + condition(standard) + ", at each place",
                    "",
                    Axis.linear("Probability of failure").including(0),
                    (chart, stretch) -> {
                        if (Arrays.stream(stretch.of(risk)).noneMatch(p -> main ? p >= 0 : p >= 1e-3)) {
                            return;
                        }
                        if (!best.isFirstOrder()) {
                            stretch.band(chart, "95 % interval, " + best.label(), low, high);
                        }
                        bestFirst(standard.series())
                                .forEach(one -> stretch.draw(
                                        chart,
                                        one.label(),
                                        one.values(n, RiverProfiles::probability),
                                        !one.equals(best)));
                    }));
        }
        return figures;
    }

    private static String level(Standard standard) {
        return Numbers.withUnit(
                Numbers.plain(standard.failure().threshold()),
                standard.quantity().unit());
    }

    private static String condition(Standard standard) {
        return RiverCharts.inSentence(standard.quantity()) + " is "
                + (standard.failure().side() == Side.BELOW ? "below " : "above ") + level(standard);
    }

    private static <T> Optional<Map.Entry<Integer, T>> largest(Series<T> one, ToDoubleFunction<T> value) {
        return one.results().entrySet().stream()
                .filter(entry -> !Double.isNaN(value.applyAsDouble(entry.getValue())))
                .max(Comparator.comparingDouble(entry -> value.applyAsDouble(entry.getValue())));
    }

    private PrintedTable spreadTable() {
        PrintedTable table = new PrintedTable("Where each quantity is least certain.")
                .text("Quantity", "Method", "Place")
                .numbers("Mean", "Sd");
        series.moments.forEach((quantity, all) -> all.forEach(one -> largest(one, RiverProfiles::sd)
                .ifPresent(worst -> table.row(
                        Numbers.label(quantity.label(), quantity.unit()),
                        one.label(),
                        charts.place(worst.getKey()),
                        Numbers.within(mean(worst.getValue()), sd(worst.getValue()) / 3),
                        Numbers.significant(sd(worst.getValue()), 2)))));
        return table;
    }

    private PrintedTable riskTable() {
        PrintedTable table = new PrintedTable(
                        "Where each standard is most likely to be broken. The true risk that it is broken somewhere is at least as large.")
                .text("Failure", "Level", "Method", "Place")
                .numbers("Probability", "95 % interval");
        for (Standard standard : series.standards.values()) {
            for (Series<Risk> one : standard.series()) {
                largest(one, RiverProfiles::probability).ifPresent(worst -> {
                    double p = probability(worst.getValue());
                    table.row(
                            standard.failure().name(),
                            level(standard),
                            one.label(),
                            p > 0 ? charts.place(worst.getKey()) : "none found",
                            worst.getValue()
                                    .interval()
                                    .map(i -> Numbers.probability(p, i))
                                    .orElseGet(() -> Numbers.probability(p)),
                            RiskText.interval(worst.getValue()));
                });
            }
        }
        return table.withoutEmptyColumns();
    }

    private List<JsonObject> momentRows() {
        DataTable data = new DataTable("profile", places.columns(List.of("quantity", "method", "mean", "sd")));
        List<JsonObject> rows = new ArrayList<>();
        series.moments.forEach((quantity, all) ->
                all.forEach(one -> one.results().forEach((element, moments) -> {
                    List<Object> cells = places.cells(element);
                    cells.addAll(List.of(quantity.key(), one.method(), mean(moments), sd(moments)));
                    data.row(cells.toArray());
                    rows.add(RiverPlaces.object(data.columns(), cells));
                })));
        if (!rows.isEmpty()) {
            document.data(data);
        }
        return rows;
    }

    private List<JsonObject> riskRows() {
        List<String> columns = places.columns(List.of("failure", "threshold", "method", "probability"));
        List<String> csvColumns = new ArrayList<>(columns);
        csvColumns.addAll(List.of("low", "high"));
        DataTable data = new DataTable("profile-risks", csvColumns);
        List<JsonObject> rows = new ArrayList<>();
        for (Standard standard : series.standards.values()) {
            standard.series()
                    .forEach(one -> one.results().forEach((element, risk) -> {
                        List<Object> cells = places.cells(element);
                        cells.addAll(List.of(
                                standard.failure().name(),
                                standard.failure().threshold(),
                                one.method(),
                                probability(risk)));
                        rows.add(RiverPlaces.object(columns, cells).put("interval", risk.interval()));
                        cells.add(risk.interval().map(Interval::low).orElse(Double.NaN));
                        cells.add(risk.interval().map(Interval::high).orElse(Double.NaN));
                        data.row(cells.toArray());
                    }));
        }
        if (!rows.isEmpty()) {
            document.data(data);
        }
        return rows;
    }
}
