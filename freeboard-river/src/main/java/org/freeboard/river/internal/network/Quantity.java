package org.freeboard.river.internal.network;

import java.util.List;
import java.util.Optional;

/**
 * Something that a run gives for each element.
 *
 * @param key its name in files, formulas and JSON
 * @param label its name in sentences
 * @param index which one of its kind it is
 */
public record Quantity(String key, String label, String unit, Kind kind, int index, Daily daily) {
    /** Which of the day's values it is. All are constant in a steady river, and the flow is in any. */
    public enum Daily {
        CONSTANT,
        MEAN,
        MINIMUM,
        MAXIMUM
    }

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
        REAERATION,
        PH,
        QUOTA,
        UNIONISED_AMMONIA
    }

    public Quantity(String key, String label, String unit, Kind kind, int index) {
        this(key, label, unit, kind, index, Daily.CONSTANT);
    }

    /** Returns every quantity of a river, in the order of reports. */
    public static List<Quantity> all(Network network) {
        return network.engine().quantities(network.units(), network.tracers());
    }

    public static Optional<Quantity> named(Network network, String key) {
        return all(network).stream().filter(q -> q.key().equals(key)).findFirst();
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
        return kind == Kind.REACTING
                || kind == Kind.BOD5
                || kind == Kind.TOTAL_N
                || kind == Kind.TOTAL_P
                || kind == Kind.PH
                || kind == Kind.QUOTA
                || kind == Kind.UNIONISED_AMMONIA;
    }
}
