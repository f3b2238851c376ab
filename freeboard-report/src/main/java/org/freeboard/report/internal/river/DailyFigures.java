package org.freeboard.report.internal.river;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Section;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Quantity.Daily;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.river.Station;

/** The figures of a river with a daily cycle: each quantity's range along the river, and the day at the worst place. */
final class DailyFigures {
    /** A point every ten minutes draws a smooth curve. */
    private static final double[] HOURS =
            IntStream.rangeClosed(0, 144).mapToDouble(k -> k / 6.0).toArray();

    /** What standards are set on, by the extreme that they test. */
    static final List<String> JUDGED = List.of("do_min", "ph_max", "temperature_max", "unionised_ammonia_max");

    private final RiverFile river;
    private final Simulation simulation;
    private final RiverCharts charts;

    DailyFigures(RiverFile river, Simulation simulation, RiverCharts charts) {
        this.river = river;
        this.simulation = simulation;
        this.charts = charts;
    }

    /** Returns a quantity's name without the words that say which of the day's values it is. */
    static String name(Quantity quantity) {
        String bare = quantity.label().replaceFirst("^Daily \\w+ ", "");
        return bare.equals("pH") ? bare : Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
    }

    private Quantity named(String key) {
        return Quantity.named(river.network(), key).orElseThrow();
    }

    private Quantity meanOf(String extreme) {
        return named(extreme.replaceFirst("_m..$", ""));
    }

    private static Axis axis(Quantity quantity) {
        Axis axis = Axis.linear(Numbers.label(name(quantity), quantity.unit()));
        return quantity.kind() == Quantity.Kind.TEMPERATURE || quantity.kind() == Quantity.Kind.PH
                ? axis
                : axis.including(0);
    }

    /** Returns the figures of a daily mean with the day's range. Tributaries are drawn for oxygen and observations. */
    List<Chart> range(boolean main, Quantity mean, String stem) {
        String key = mean.key();
        return charts.charts(
                main,
                stem + RiverCharts.stem(mean),
                name(mean),
                ": the daily mean and range",
                axis(mean),
                (chart, stretch) -> {
                    List<Station> ranged = stretch.stations(named(key + "_min")).stream()
                            .filter(station -> station.observed().containsKey(key + "_max"))
                            .toList();
                    if (!main
                            && !key.equals("do")
                            && ranged.isEmpty()
                            && stretch.stations(mean).isEmpty()) {
                        return;
                    }
                    stretch.band(
                            chart, "Daily range", simulation.profile(key + "_min"), simulation.profile(key + "_max"));
                    stretch.draw(chart, "Daily mean", simulation.profile(key), false);
                    if (key.equals("do")) {
                        stretch.draw(chart, "Saturation", simulation.profile("do_saturation"), true);
                    }
                    if (!ranged.isEmpty()) {
                        chart.errorBars(
                                "Observed range",
                                distances(ranged),
                                observed(ranged, key + "_min"),
                                observed(ranged, key + "_max"));
                    }
                    for (String end : List.of("min", "max")) {
                        List<Station> alone = stretch.stations(named(key + "_" + end)).stream()
                                .filter(station -> !ranged.contains(station))
                                .toList();
                        if (!alone.isEmpty()) {
                            chart.points(
                                    "Observed " + end + "imum", distances(alone), observed(alone, key + "_" + end));
                        }
                    }
                    stretch.observe(chart, mean);
                });
    }

    private double[] distances(List<Station> stations) {
        return stations.stream()
                .mapToDouble(station -> charts.x(station.element()))
                .toArray();
    }

    private static double[] observed(List<Station> stations, String key) {
        return stations.stream()
                .mapToDouble(station -> station.observed().getOrDefault(key, Double.NaN))
                .toArray();
    }

    private int worst(String extreme) {
        double[] profile = simulation.profile(extreme);
        int sign = named(extreme).daily() == Daily.MINIMUM ? -1 : 1;
        return IntStream.range(0, profile.length)
                .reduce((a, b) -> sign * profile[b] > sign * profile[a] ? b : a)
                .orElse(0);
    }

    /** Returns the sentences that give the lowest oxygen of the day, and of the daily means. */
    String lowestOxygen() {
        int element = worst("do_min");
        double[] day = simulation.throughTheDay(named("do"), element, HOURS);
        int when = IntStream.range(0, HOURS.length - 1)
                .reduce((a, b) -> day[b] < day[a] ? b : a)
                .orElse(0);
        return "The lowest dissolved oxygen of the day is "
                + Numbers.fixed(simulation.profile("do_min")[element], 2) + " mg/L, at about "
                + String.format(Locale.ROOT, "%02d:%d0", when / 6, when % 6) + " in reach " + charts.place(element)
                + ". The lowest daily mean is "
                + Numbers.fixed(Arrays.stream(simulation.profile("do")).min().orElse(Double.NaN), 2) + " mg/L.";
    }

    /** Returns the day's curve of a quantity where this extreme of it is worst. */
    Chart atWorst(String extreme) {
        Quantity mean = meanOf(extreme);
        int element = worst(extreme);
        return curve(
                mean,
                element,
                "day-" + RiverCharts.stem(mean),
                ", where it is " + (extreme.endsWith("_min") ? "lowest" : "highest"));
    }

    private Chart curve(Quantity mean, int element, String stem, String why) {
        Chart chart = new Chart(
                stem,
                name(mean) + " through the day in reach " + charts.place(element) + why + ".",
                Axis.linear("Hour of the day").between(0, 24),
                axis(mean));
        List<RiverFile.Sample> samples = river.samples().stream()
                .filter(sample -> sample.station().element() == element
                        && sample.station().observed().containsKey(mean.key()))
                .toList();
        boolean oxygen = mean.key().equals("do");
        chart.line(
                oxygen || !samples.isEmpty() ? "Simulated" : "", HOURS, simulation.throughTheDay(mean, element, HOURS));
        if (oxygen) {
            chart.dashedLine("Saturation", HOURS, simulation.throughTheDay(named("do_saturation"), element, HOURS));
        }
        if (!samples.isEmpty()) {
            chart.observations(
                    "Observed",
                    samples.stream().mapToDouble(RiverFile.Sample::hour).toArray(),
                    observed(samples.stream().map(RiverFile.Sample::station).toList(), mean.key()));
        }
        return chart;
    }

    /** Adds the curves at the worst places, that of oxygen where it was sampled through the day, and their table. */
    void addDays(Document document, RiverPlaces places) {
        Section section = document.section("Through the day");
        JUDGED.forEach(extreme -> section.figure(atWorst(extreme)));
        List<Integer> sampled = river.samples().stream()
                .filter(sample -> sample.station().observed().containsKey("do"))
                .map(sample -> sample.station().element())
                .distinct()
                .toList();
        sampled.stream()
                .filter(element -> element != worst("do_min"))
                .limit(JUDGED.size())
                .forEach(element -> section.figure(
                        curve(named("do"), element, "day-do-element-" + (element + 1), ", where it was sampled")));
        List<Quantity> shown = JUDGED.stream().map(this::meanOf).toList();
        DataTable data = new DataTable(
                "through-the-day",
                places.columns(RiverKeys.join(
                        List.of("hour"), shown.stream().map(Quantity::key).toList())));
        double[] hours = IntStream.range(0, 48).mapToDouble(k -> k / 2.0).toArray();
        for (int i = 0; i < river.network().elements(); i++) {
            int element = i;
            List<double[]> curves = shown.stream()
                    .map(quantity -> simulation.throughTheDay(quantity, element, hours))
                    .toList();
            for (int k = 0; k < hours.length; k++) {
                List<Object> cells = places.cells(i);
                cells.add(hours[k]);
                for (double[] curve : curves) {
                    cells.add(curve[k]);
                }
                data.row(cells.toArray());
            }
        }
        document.data(data);
    }
}
