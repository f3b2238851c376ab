package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freeboard.model.Diagnostic;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.LazyRows;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Quantity.Kind;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.study.internal.river.GoodnessOfFit;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.river.SimulatedRiver;
import org.freeboard.study.internal.river.Station;

/** The result of one run of a river. */
public final class SimulationReport {
    private static final int MOST_ROWS = 40;

    /** A tracer may have this name already, and then keeps it. */
    private static final String TRAVEL_TIME = "travel_time";

    private static final List<String> IN_BRIEF = List.of("flow", "do", "cbod", "ammonia", "nitrate", "chlorophyll");

    private static final List<String> DAY_IN_BRIEF =
            List.of("flow", "do", "do_min", "do_max", "ph_max", "cbod", "ammonia");

    private final RiverFile river;
    private final Optional<DailyFigures> daily;
    private final Network network;
    private final Simulation simulation;
    private final RiverCharts charts;
    private final RiverPlaces places;
    private final Document document;
    private final JsonObject json = new JsonObject();
    private final Map<Quantity, double[]> profiles = new LinkedHashMap<>();

    private SimulationReport(SimulatedRiver run) {
        river = run.river();
        network = river.network();
        simulation = run.simulation();
        charts = new RiverCharts(river, IntStream.range(0, network.elements()).toArray());
        places = charts.places();
        document = new Document(river.title());
        daily = network.engine().hasDailyCycle()
                ? Optional.of(new DailyFigures(river, simulation, charts))
                : Optional.empty();
    }

    public static ReportContent of(SimulatedRiver run) {
        return new SimulationReport(run).build(run.warnings());
    }

    private ReportContent build(List<Diagnostic> doubts) {
        Warnings.texts(doubts).forEach(document::warn);
        simulation.failure().ifPresent(cause -> document.answer("There is no result: " + Warnings.text(cause) + "."));
        boolean solved = simulation.failure().isEmpty();
        json.put("title", river.title())
                .put("status", !solved ? "failed" : document.warnings().isEmpty() ? "ok" : "warning")
                .warnings(doubts)
                .put("units", RiverKeys.word(network.units()))
                .put("kinetics", network.engine().name());
        RiverConditions.add(river, document);
        if (solved) {
            Quantity.all(network).forEach(quantity -> profiles.put(quantity, simulation.profile(quantity.key())));
            new SimulationFigures(river, simulation, charts, daily).addTo(document);
            daily.ifPresent(figures -> figures.addDays(document, places));
        }
        document.appendix("The network").figure(charts.schematic());
        if (solved) {
            addExtremes();
            addFit();
            addProfile();
            BalanceTables.add(simulation, document, json);
        } else {
            json.put("elements", List.of());
        }
        RiverInputs.add(document.inputs(), network);
        return new ReportContent(document, json, solved);
    }

    private double[] profile(Quantity quantity) {
        return Objects.requireNonNull(profiles.get(quantity));
    }

    private static int extreme(double[] profile, int sign) {
        int best = 0;
        for (int i = 1; i < profile.length; i++) {
            best = sign * profile[i] > sign * profile[best] ? i : best;
        }
        return best;
    }

    private void addExtremes() {
        PrintedTable table = new PrintedTable(
                        "Each quantity's range" + (daily.isPresent() ? " over the river and the day" : "")
                                + ", and the place of its extreme: the lowest for oxygen, else the highest.")
                .text("Quantity")
                .numbers("Lowest", "Highest")
                .text("Place of the extreme");
        List<JsonObject> rows = new ArrayList<>();
        profiles.forEach((quantity, profile) -> {
            int low = extreme(profile, -1);
            int high = extreme(profile, 1);
            rows.add(new JsonObject()
                    .put("quantity", quantity.key())
                    .put("unit", quantity.unit())
                    .put("lowest", places.json(low).put("value", profile[low]))
                    .put("highest", places.json(high).put("value", profile[high])));
            if (quantity.key().equals("do")) {
                document.answer(daily.map(DailyFigures::lowestOxygen)
                        .orElse("The lowest dissolved oxygen is " + Numbers.fixed(profile[low], 2) + " mg/L, in reach "
                                + charts.place(low) + "."));
            }
            if (SimulationFigures.isPresent(simulation, quantity)
                    && quantity.kind() != Kind.SATURATION
                    && quantity.kind() != Kind.QUOTA
                    && !SimulationFigures.isExtreme(quantity)) {
                addRange(table, quantity);
            }
        });
        document.section("Extremes").table(table);
        json.put("extremes", rows).put("anoxic_reaches", simulation.anoxicReaches());
    }

    private void addRange(PrintedTable table, Quantity quantity) {
        boolean varies = quantity.daily() == Quantity.Daily.MEAN;
        double[] lows = simulation.profile(quantity.key() + (varies ? "_min" : ""));
        double[] highs = simulation.profile(quantity.key() + (varies ? "_max" : ""));
        int low = extreme(lows, -1);
        int high = extreme(highs, 1);
        table.row(
                Numbers.label(varies ? DailyFigures.name(quantity) : quantity.label(), quantity.unit()),
                Numbers.significant(lows[low], 3),
                Numbers.significant(highs[high], 3),
                highs[high] - lows[low] <= 1e-9 * Math.abs(highs[high])
                        ? "everywhere"
                        : charts.place(quantity.key().equals("do") ? low : high));
    }

    private void addFit() {
        List<GoodnessOfFit> fits = GoodnessOfFit.of(simulation, river.stations());
        json.put(
                "fit",
                fits.stream()
                        .map(fit -> new JsonObject()
                                .put("quantity", fit.quantity().key())
                                .put("n", fit.count())
                                .put("bias", fit.bias())
                                .put("rmse", fit.rmse()))
                        .toList());
        document.doubt(fits.stream()
                        .filter(fit ->
                                List.of("do", "do_min").contains(fit.quantity().key()))
                        .reduce((mean, minimum) -> minimum)
                        .map(fit -> "Against " + Numbers.count(fit.count(), "observation")
                                + ", " + RiverCharts.inSentence(fit.quantity()) + " is out by "
                                + Numbers.significant(fit.rmse(), 2)
                                + " mg/L (root mean square), and on average "
                                + Numbers.significant(Math.abs(fit.bias()), 2) + " mg/L too "
                                + (fit.bias() < 0 ? "low." : "high."))
                        .orElse("No observations of dissolved oxygen test this run.")
                + " Every rate and load is taken as exact; a study of the river gives their uncertainty.");
        if (fits.isEmpty()) {
            return;
        }
        PrintedTable table = new PrintedTable(
                        "The error against the observations. A positive bias means that the model is too high.")
                .text("Quantity")
                .numbers("Observations", "Bias", "RMSE");
        DataTable data =
                new DataTable("observations", places.columns(List.of("station", "quantity", "observed", "simulated")));
        for (GoodnessOfFit fit : fits) {
            Quantity quantity = fit.quantity();
            int decimals = fit.rmse() > 0 ? (int) Math.max(0, Math.min(6, 1 - Math.floor(Math.log10(fit.rmse())))) : 0;
            if (!SimulationFigures.isExtreme(quantity)
                    || DailyFigures.JUDGED.contains(quantity.key())
                    || quantity.key().startsWith("do_")) {
                table.row(
                        Numbers.label(quantity.label(), quantity.unit()),
                        Numbers.count(fit.count()),
                        Numbers.fixed(fit.bias(), decimals),
                        Numbers.fixed(fit.rmse(), decimals));
            }
            for (Station station : river.stations()) {
                Double observed = station.observed().get(quantity.key());
                if (observed != null) {
                    List<Object> cells = places.cells(station.element());
                    cells.addAll(
                            List.of(station.name(), quantity.key(), observed, profile(quantity)[station.element()]));
                    data.row(cells.toArray());
                }
            }
        }
        document.data(data).section("Against the observations").table(table);
    }

    private void addProfile() {
        double[] days = charts.branches.travelTimes(simulation.profile("velocity"));
        List<String> columns =
                places.columns(profiles.keySet().stream().map(Quantity::key).toList());
        boolean timed = !columns.contains(TRAVEL_TIME) && columns.add(TRAVEL_TIME);
        IntFunction<List<Object>> row = i -> {
            List<Object> cells = places.cells(i);
            profiles.values().forEach(profile -> cells.add(profile[i]));
            if (timed) {
                cells.add(days[i]);
            }
            return cells;
        };
        DataTable data = new DataTable("elements", columns, network.elements(), row);
        json.put("elements", LazyRows.of(network.elements(), i -> RiverPlaces.object(columns, row.apply(i))));
        document.data(data).appendix("The profile").table(briefProfile(days));
        document.condition(
                "Travel time",
                Numbers.significant(days[days.length - 1], 2) + " days from the headwater to the last element.");
    }

    /** Returns every element of a small river, and otherwise evenly spaced ones or the end of each reach. */
    private PrintedTable briefProfile(double[] days) {
        int count = network.elements();
        int reaches = network.reaches().size();
        int stride = (count + MOST_ROWS / 2 - 1) / (MOST_ROWS / 2);
        int[] rows;
        String caption;
        if (count <= MOST_ROWS) {
            rows = IntStream.range(0, count).toArray();
            caption = "Every element.";
        } else if (reaches >= 6 && reaches <= MOST_ROWS) {
            rows = network.reaches().stream().mapToInt(reach -> reach.end() - 1).toArray();
            caption = "The last element of each reach.";
        } else {
            rows = IntStream.range(0, count)
                    .filter(i -> i % stride == 0 || i == count - 1)
                    .toArray();
            caption = "One element in " + stride + ".";
        }
        List<Quantity> shown = profiles.keySet().stream()
                .filter(q -> (daily.isPresent() ? DAY_IN_BRIEF : IN_BRIEF).contains(q.key())
                        && SimulationFigures.isPresent(simulation, q))
                .toList();
        PrintedTable table = new PrintedTable(
                        caption + " Flow is in " + shown.get(0).unit()
                                + (daily.isPresent()
                                        ? " and concentrations in mg/L, as daily means unless named otherwise."
                                        : ", chlorophyll in µg/L and the rest in mg/L."))
                .text("Reach")
                .numbers("Element", charts.markName(), "days");
        shown.forEach(quantity -> table.numbers(quantity.key()));
        for (int i : rows) {
            Reach reach = network.reaches().get(network.reachOf(i));
            List<String> cells = new ArrayList<>(List.of(
                    reach.name(),
                    Numbers.count(i - reach.first() + 1L),
                    Numbers.fixed(charts.mark(i), 2),
                    Numbers.fixed(days[i], 2)));
            shown.forEach(q -> cells.add(Numbers.fixed(profile(q)[i], q.kind() == Kind.FLOW ? 3 : 2)));
            table.row(cells);
        }
        return table;
    }
}
