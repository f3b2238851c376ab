package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.NetworkDiagram.Kind;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;
import org.freeboard.river.internal.network.Branches;
import org.freeboard.river.internal.network.Branches.Branch;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.RiverMiles;
import org.freeboard.study.internal.river.Station;

/** The frames of figures along a river: one for each branch, with its dischargers, dams and confluences marked. */
final class RiverCharts {
    /** More labels than this above one plot cannot be read. */
    private static final int MOST_MARKERS = 18;
    /** The longest tributaries get figures. The CSV tables hold the others. */
    private static final int MOST_TRIBUTARIES = 8;

    /** A branch's elements and their distances. */
    final class Stretch {
        final Branch branch;
        final double[] x;
        private final int[] elements;

        private Stretch(Branch branch) {
            this.branch = branch;
            elements = IntStream.of(branches.elements(branch))
                    .filter(i -> Arrays.binarySearch(drawn, i) >= 0)
                    .toArray();
            x = IntStream.of(elements).mapToDouble(RiverCharts.this::x).toArray();
        }

        /** Returns this branch's part of a profile of the whole river. */
        double[] of(double[] profile) {
            return IntStream.of(elements).mapToDouble(i -> profile[i]).toArray();
        }

        boolean isMain() {
            return branch.joins() < 0;
        }

        /** Adds a series as a line, or as a point where the branch has a single element. */
        void draw(Chart chart, String series, double[] profile, boolean dashed) {
            if (x.length == 1) {
                chart.points(series, x, of(profile));
            } else if (dashed) {
                chart.dashedLine(series, x, of(profile));
            } else {
                chart.line(series, x, of(profile));
            }
        }

        void band(Chart chart, String series, double[] low, double[] high) {
            if (x.length == 1) {
                chart.errorBars(series, x, of(low), of(high));
            } else {
                chart.band(series, x, of(low), of(high));
            }
        }

        List<Station> stations(Quantity quantity) {
            return river.stations().stream()
                    .filter(s -> s.observed().containsKey(quantity.key()) && holds(network.reachOf(s.element())))
                    .toList();
        }

        private boolean holds(int reach) {
            return Collections.binarySearch(branch.reaches(), reach) >= 0;
        }

        /** Returns the point sources, largest flow first. */
        private List<Inflow> sources() {
            return IntStream.range(0, network.inflows().size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(f -> -Math.abs(network.flow(f))))
                    .map(network.inflows()::get)
                    .filter(inflow -> inflow.kind() == Inflow.Kind.POINT && holds(inflow.reach()))
                    .toList();
        }

        void observe(Chart chart, Quantity quantity) {
            List<Station> here = stations(quantity);
            if (!here.isEmpty()) {
                chart.observations(
                        "Observed",
                        here.stream().mapToDouble(s -> x(s.element())).toArray(),
                        here.stream()
                                .mapToDouble(s -> s.observed().getOrDefault(quantity.key(), Double.NaN))
                                .toArray());
            }
        }
    }

    final Branches branches;
    private final RiverFile river;
    private final Network network;
    private final List<Stretch> stretches;
    private final int[] drawn;

    /** For each reach, where its branch starts on the horizontal axis. */
    private final double[] origins;

    /** Creates the frames for profiles that have values in these elements, which are in order. */
    RiverCharts(RiverFile river, int[] drawn) {
        this.drawn = drawn;
        this.river = river;
        network = river.network();
        branches = new Branches(network);
        origins = new double[network.reaches().size()];
        for (Branch branch : branches.all()) {
            if (river.miles().runThrough(branch.reaches())) {
                branch.reaches()
                        .forEach(r -> origins[r] = -river.miles()
                                .spans()
                                .get(branch.reaches().get(0))
                                .from());
            }
        }
        stretches = branches.all().stream()
                .sorted(Comparator.comparingDouble(branch -> -length(branch)))
                .limit(1 + MOST_TRIBUTARIES)
                .sorted(Comparator.comparingInt(
                        branch -> branch.joins() < 0 ? -1 : branch.reaches().get(0)))
                .map(Stretch::new)
                .toList();
    }

    private double length(Branch branch) {
        return branches.end(branch.reaches().get(branch.reaches().size() - 1));
    }

    private String name(Branch branch) {
        return network.reaches().get(branch.reaches().get(0)).name();
    }

    /** Returns a quantity's name as it stands within a sentence. */
    static String inSentence(Quantity quantity) {
        return quantity.label().equals(quantity.key())
                ? quantity.label()
                : quantity.label().substring(0, 1).toLowerCase(Locale.ROOT)
                        + quantity.label().substring(1);
    }

    /** Returns an element's place on the horizontal axis. */
    double x(int element) {
        return origins[network.reachOf(element)] + branches.distance(element);
    }

    /** Returns an element's river mile or kilometre, or else its distance from the headwater. */
    double mark(int element) {
        return river.miles().isEmpty()
                ? branches.distance(element)
                : river.miles().at(network, element);
    }

    /** Returns what a {@link #mark} is: "km", "mile" or "river mile". */
    String markName() {
        return RiverMiles.words(network.units()).substring(river.miles().isEmpty() ? "river ".length() : 0);
    }

    RiverPlaces places() {
        return new RiverPlaces(network, branches, river.miles());
    }

    String distanceUnit() {
        return network.units().label(Measure.DISTANCE);
    }

    /** Returns a phrase such as "lower, element 9 (km 7.4)". */
    String place(int element) {
        Reach reach = network.reaches().get(network.reachOf(element));
        return reach.name() + ", element " + (element - reach.first() + 1) + " (" + markName() + " "
                + Numbers.plain(Math.rint(100 * mark(element)) / 100) + ")";
    }

    /** Returns sentences on what the figures leave out. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (stretches.stream().anyMatch(stretch -> stretch.sources().size() > roomForSources(stretch))) {
            notes.add("The figures mark only the sources with the largest flows. The schematic shows them all.");
        }
        int left = branches.all().size() - stretches.size();
        if (left > 0) {
            notes.add("The shortest tributaries have no figures. The CSV tables hold their values.");
        }
        return notes;
    }

    private int roomForSources(Stretch stretch) {
        return Math.max(MOST_MARKERS / 2, MOST_MARKERS - landmarks(stretch).size());
    }

    /**
     * Returns a figure for the main stem, or one for each tributary.
     *
     * @param before the caption up to "along the main stem"
     * @param after the rest of its first sentence
     */
    List<Chart> charts(
            boolean main, String stem, String before, String after, Axis yAxis, BiConsumer<Chart, Stretch> drawing) {
        return stretches.stream()
                .filter(stretch -> stretch.isMain() == main)
                .map(stretch -> {
                    Chart chart = frame(stretch, stem, before, after, yAxis);
                    drawing.accept(chart, stretch);
                    return chart;
                })
                .toList();
    }

    private Chart frame(Stretch stretch, String stem, String before, String after, Axis yAxis) {
        Branch branch = stretch.branch;
        String where = !stretch.isMain()
                ? "the tributary " + name(branch)
                : branches.all().size() == 1 ? "the river" : "the main stem";
        double origin = origins[branch.reaches().get(0)];
        Axis along = river.miles().runThrough(branch.reaches())
                ? Axis.of(Axis.Kind.COUNTDOWN, Text.capitalized(markName()))
                : Axis.linear(Numbers.label("Distance from the headwater", distanceUnit()));
        Chart chart = new Chart(
                stem + (stretch.isMain() ? "" : "-tributary-" + stretches.indexOf(stretch)),
                before + " along " + where + after + ".",
                along.between(origin, origin + length(branch)),
                yAxis);
        landmarks(stretch).forEach(marker -> chart.marker(marker.label(), origin + marker.x()));
        stretch.sources().stream()
                .limit(roomForSources(stretch))
                .forEach(source -> chart.marker(source.name(), x(source.first())));
        return chart;
    }

    private List<Chart.Marker> landmarks(Stretch stretch) {
        List<Chart.Marker> markers = new ArrayList<>();
        stretch.branch.reaches().stream()
                .filter(r -> network.reaches().get(r).dam())
                .limit(MOST_MARKERS)
                .forEach(r -> markers.add(new Chart.Marker("dam", branches.end(r))));
        for (Stretch other : stretches) {
            if (stretch.holds(other.branch.joins())) {
                markers.add(new Chart.Marker(name(other.branch) + " joins", branches.start(other.branch.joins())));
            }
        }
        return markers;
    }

    static Axis axis(Quantity quantity) {
        Axis axis = Axis.linear(Numbers.label(quantity.label(), quantity.unit()));
        return quantity.kind() == Quantity.Kind.TEMPERATURE || quantity.kind() == Quantity.Kind.PH
                ? axis
                : axis.including(0);
    }

    /** Returns a quantity's part of a file's name. */
    static String stem(Quantity quantity) {
        return quantity.key().matches("\\w+")
                ? quantity.key().toLowerCase(Locale.ROOT).replace('_', '-')
                : "tracer-" + quantity.index();
    }

    Figure schematic() {
        var figure = new org.freeboard.report.internal.document.NetworkDiagram(
                "network", "The river's reaches and what stands on them, not to scale.");
        // The renderer takes the first reach that joins another as its main stem, so the longer arm goes first.
        IntStream.range(0, network.reaches().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                                (Integer r) -> network.reaches().get(r).downstream() < 0
                                        ? Integer.MAX_VALUE
                                        : network.reaches().get(r).downstream())
                        .thenComparingDouble(r -> -branches.end(r)))
                .forEach(r -> {
                    Reach reach = network.reaches().get(r);
                    String length = Numbers.withUnit(Numbers.plain(network.value(r, Parameter.LENGTH)), distanceUnit());
                    figure.reach(
                            reach.name(),
                            length,
                            reach.downstream() < 0
                                    ? ""
                                    : network.reaches().get(reach.downstream()).name());
                    if (reach.dam()) {
                        figure.site(Kind.DAM, "dam", reach.name(), 1);
                    }
                });
        for (Inflow inflow : network.inflows()) {
            if (inflow.kind() == Inflow.Kind.POINT) {
                site(figure, inflow.withdrawal() ? Kind.WITHDRAWAL : Kind.DISCHARGE, inflow.name(), inflow.first());
            }
        }
        river.stations().stream()
                .map(station -> Map.entry(station.name().isEmpty() ? "station" : station.name(), station.element()))
                .distinct()
                .forEach(station -> site(figure, Kind.STATION, station.getKey(), station.getValue()));
        return figure;
    }

    private void site(
            org.freeboard.report.internal.document.NetworkDiagram figure, Kind kind, String label, int element) {
        Reach reach = network.reaches().get(network.reachOf(element));
        figure.site(kind, label, reach.name(), (element - reach.first() + 0.5) / reach.elements());
    }
}
