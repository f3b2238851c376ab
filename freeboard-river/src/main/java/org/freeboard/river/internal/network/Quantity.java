package org.freeboard.river.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.river.internal.network.Units.Measure;

/**
 * Something that a run gives for each element.
 *
 * @param key its name in files, formulas and JSON
 * @param label its name in sentences
 * @param index which one of its kind it is
 */
public record Quantity(String key, String label, String unit, Kind kind, int index) {
    /** Where a quantity comes from. The passive ones are coliforms and the tracers. */
    public enum Kind {
        FLOW,
        DEPTH,
        VELOCITY,
        TEMPERATURE,
        REACTING,
        PASSIVE,
        BOD5,
        TOTAL_N,
        TOTAL_P,
        SATURATION,
        REAERATION
    }

    /** Returns every quantity of a river with these units and tracers, in the order of reports. */
    public static List<Quantity> all(Units units, List<Tracer> tracers) {
        List<Quantity> all = new ArrayList<>(List.of(
                new Quantity("flow", "Flow", units.label(Measure.FLOW), Kind.FLOW, 0),
                new Quantity("depth", "Depth", units.label(Measure.LENGTH), Kind.DEPTH, 0),
                new Quantity("velocity", "Velocity", units.label(Measure.VELOCITY), Kind.VELOCITY, 0),
                new Quantity("temperature", "Temperature", units.label(Measure.TEMPERATURE), Kind.TEMPERATURE, 0),
                reacting(Constituents.OXYGEN, "Dissolved oxygen", "mg/L"),
                reacting(Constituents.CBOD, "Ultimate CBOD", "mg/L"),
                new Quantity("bod5", "Five-day BOD", "mg/L", Kind.BOD5, 0),
                reacting(Constituents.ORGANIC_N, "Organic nitrogen", "mg N/L"),
                reacting(Constituents.AMMONIA, "Ammonia", "mg N/L"),
                reacting(Constituents.NITRITE, "Nitrite", "mg N/L"),
                reacting(Constituents.NITRATE, "Nitrate", "mg N/L"),
                new Quantity("total_n", "Total nitrogen", "mg N/L", Kind.TOTAL_N, 0),
                reacting(Constituents.ORGANIC_P, "Organic phosphorus", "mg P/L"),
                reacting(Constituents.DISSOLVED_P, "Dissolved phosphorus", "mg P/L"),
                new Quantity("total_p", "Total phosphorus", "mg P/L", Kind.TOTAL_P, 0),
                reacting(Constituents.ALGAE, "Chlorophyll a", "µg/L"),
                new Quantity("coliform", "Coliforms", "per 100 mL", Kind.PASSIVE, 0)));
        for (int t = 0; t < tracers.size(); t++) {
            Tracer tracer = tracers.get(t);
            all.add(new Quantity(tracer.name(), tracer.name(), tracer.unit(), Kind.PASSIVE, t + 1));
        }
        all.add(new Quantity("do_saturation", "Oxygen saturation", "mg/L", Kind.SATURATION, 0));
        all.add(new Quantity("reaeration", "Reaeration rate", "1/d", Kind.REAERATION, 0));
        return List.copyOf(all);
    }

    public static List<Quantity> all(Network network) {
        return all(network.units(), network.tracers());
    }

    public static Optional<Quantity> named(Network network, String key) {
        return all(network).stream().filter(q -> q.key().equals(key)).findFirst();
    }

    private static Quantity reacting(int index, String label, String unit) {
        return new Quantity(Constituents.KEYS.get(index), label, unit, Kind.REACTING, index);
    }

    /** Within a river the key says which quantity it is. A record's own methods would slow the start of every run. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Quantity quantity && key.equals(quantity.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    /** Returns whether it needs the reacting constituents to be solved. */
    public boolean reacts() {
        return kind == Kind.REACTING || kind == Kind.BOD5 || kind == Kind.TOTAL_N || kind == Kind.TOTAL_P;
    }
}
