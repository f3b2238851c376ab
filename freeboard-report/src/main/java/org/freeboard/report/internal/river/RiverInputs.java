package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.study.internal.river.RiverKeys;

/** The tables that record a river's numbers in a report, defaults included. */
final class RiverInputs {
    private static final int MOST_ROWS = 200;

    private RiverInputs() {}

    static void add(Section section, Network network) {
        if (network.reaches().size() > MOST_ROWS || network.inflows().size() > MOST_ROWS) {
            section.detail("The river has too many reaches or sources to list here.");
            return;
        }
        ParameterNames slots = new ParameterNames(network);
        section.detail(reaches(network))
                .detail(inflows(network))
                .detail(coefficients(network, slots))
                .detail(byReach(network, slots));
    }

    private static boolean isListed(ReachParameter parameter, Network network) {
        Parameter.Section section = parameter.section();
        return network.uses(parameter)
                && (section == Parameter.Section.COEFFICIENTS
                        || section == Parameter.Section.WEATHER
                        || (section == Parameter.Section.REACH && parameter != Parameter.LENGTH));
    }

    /** Gives each reach's own value of every coefficient in which the reaches differ. */
    private static PrintedTable byReach(Network network, ParameterNames slots) {
        PrintedTable table = new PrintedTable("Each reach's own coefficients, where they differ, with rates at 20 °C.")
                .text("Reach");
        List<List<String>> rows = network.reaches().stream()
                .<List<String>>map(reach -> new ArrayList<>(List.of(reach.name())))
                .toList();
        for (ReachParameter parameter : network.engine().parameters()) {
            if (!isListed(parameter, network) || isPlainlyUniform(network, parameter)) {
                continue;
            }
            Map<Integer, List<ParameterValue>> own =
                    slots.select(parameter.key()).stream().collect(Collectors.groupingBy(ParameterValue::reach));
            List<String> cells = IntStream.range(0, rows.size())
                    .mapToObj(r -> describe(network, parameter, own.getOrDefault(r, List.of())))
                    .toList();
            if (cells.stream().distinct().count() > 1) {
                table.numbers(Numbers.label(parameter.key(), parameter.unit(network.units())));
                IntStream.range(0, rows.size()).forEach(r -> rows.get(r).add(cells.get(r)));
            }
        }
        if (table.columns().size() > 1) {
            rows.forEach(table::row);
        }
        return table;
    }

    /** Returns whether every reach is given the same number, as most coefficients are. */
    private static boolean isPlainlyUniform(Network network, ReachParameter parameter) {
        return IntStream.range(0, network.reaches().size())
                .allMatch(r -> !network.isComputed(network.layout.slot(r, parameter))
                        && network.value(r, parameter) == network.value(0, parameter));
    }

    private static PrintedTable reaches(Network network) {
        PrintedTable table = new PrintedTable("The reaches.")
                .text("Reach", "Flows into", "Channel")
                .numbers(Numbers.label("Length", network.units().label(Measure.DISTANCE)), "Elements");
        for (int r = 0; r < network.reaches().size(); r++) {
            Reach reach = network.reaches().get(r);
            table.row(
                    reach.name(),
                    reach.downstream() < 0
                            ? "the outlet"
                            : network.reaches().get(reach.downstream()).name(),
                    channel(network, r),
                    Numbers.plain(network.value(r, Parameter.LENGTH)),
                    Numbers.count(reach.elements()));
        }
        return table;
    }

    private static String channel(Network network, int r) {

        Function<String, String> own = key -> network.engine()
                .parameter(key)
                .map(p -> network.value(r, p))
                .filter(value -> !value.isNaN())
                .map(Numbers::plain)
                .orElse("");
        String length = " " + network.units().label(Measure.LENGTH);
        if (!own.apply("weir_width").isEmpty()) {
            return "width " + own.apply("width") + length + ", behind a weir " + own.apply("weir_height") + length
                    + " high and " + own.apply("weir_width") + length + " wide";
        }
        if (!own.apply("width_a").isEmpty()) {
            return "U = " + own.apply("velocity_a") + " Q^" + own.apply("velocity_b") + ", B = " + own.apply("width_a")
                    + " Q^" + own.apply("width_b");
        }
        if (network.reaches().get(r).trapezoid()) {
            return "width " + plain(network, r, Parameter.WIDTH) + " "
                    + network.units().label(Measure.LENGTH) + ", slope " + plain(network, r, Parameter.SLOPE) + ", n "
                    + plain(network, r, Parameter.MANNING_N);
        }
        return "U = " + plain(network, r, Parameter.VELOCITY_A) + " Q^" + plain(network, r, Parameter.VELOCITY_B)
                + ", H = " + plain(network, r, Parameter.DEPTH_A) + " Q^" + plain(network, r, Parameter.DEPTH_B);
    }

    private static String plain(Network network, int reach, ReachParameter parameter) {
        return Numbers.plain(network.value(reach, parameter));
    }

    private static PrintedTable inflows(Network network) {
        PrintedTable table = new PrintedTable("The inflows, and withdrawals as negative flows.")
                .text("Inflow", "Reach")
                .numbers(
                        Numbers.label("Flow", network.units().label(Measure.FLOW)),
                        "DO (mg/L)",
                        "CBOD (mg/L)",
                        "BOD5 (mg/L)",
                        "Ammonia (mg N/L)");
        for (int f = 0; f < network.inflows().size(); f++) {
            Inflow inflow = network.inflows().get(f);
            List<String> row = new ArrayList<>(List.of(
                    inflow.kind() == Inflow.Kind.POINT || inflow.kind() == Inflow.Kind.SPREAD
                            ? inflow.name()
                            : RiverKeys.word(inflow.kind()),
                    network.reaches().get(inflow.reach()).name(),
                    Numbers.plain(network.flow(f))));
            for (String key : List.of("do", "cbod", "bod5", "ammonia")) {
                double value = network.concentration(f, key);
                row.add(Double.isNaN(value) ? "" : Numbers.plain(value));
            }
            table.row(row);
        }
        return table.withoutEmptyColumns();
    }

    private static PrintedTable coefficients(Network network, ParameterNames slots) {
        PrintedTable table = new PrintedTable(
                        "The coefficients, with rates at 20 °C, and their range where reaches differ.")
                .text("Coefficient", "Value", "Unit")
                .numbers("Theta");
        for (ReachParameter parameter : network.engine().parameters()) {
            List<ParameterValue> all = slots.select(parameter.key());
            if (isListed(parameter, network) && all.stream().anyMatch(slot -> slot.value() != 0)) {
                String theta = slots.select("thetas." + parameter.key()).stream()
                        .map(slot -> Numbers.plain(slot.value()))
                        .findFirst()
                        .orElse("");
                table.row(parameter.key(), describe(network, parameter, all), parameter.unit(network.units()), theta);
            }
        }
        network.engine().choices().keySet().stream()
                .filter(key -> network.engine().parameter(key).isEmpty())
                .forEach(key -> table.row(key, words(network, r -> r.choices().getOrDefault(key, "")), "", ""));
        return table;
    }

    private static String words(Network network, Function<Reach, String> word) {
        return String.join(", ", network.reaches().stream().map(word).distinct().toList());
    }

    private static String describe(Network network, ReachParameter parameter, List<ParameterValue> all) {
        List<String> parts = new ArrayList<>(all.stream()
                .filter(ParameterValue::factor)
                .map(slot -> parameter == Parameter.REAERATION
                        ? reaeration(network.reaches().get(slot.reach()))
                        : "computed")
                .distinct()
                .toList());
        var given = all.stream()
                .filter(slot -> !slot.factor())
                .mapToDouble(ParameterValue::value)
                .summaryStatistics();
        if (given.getCount() > 0) {
            parts.add(Numbers.plain(given.getMin())
                    + (given.getMax() > given.getMin() ? " to " + Numbers.plain(given.getMax()) : ""));
        }
        return String.join(", ", parts);
    }

    private static String reaeration(Reach reach) {
        return reach.reaeration() == Reaeration.GIVEN
                ? reach.choices().getOrDefault("reaeration", "")
                : RiverKeys.word(reach.reaeration());
    }
}
