package org.freeboard.river.internal.network;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.network.Units.Measure;

/**
 * A river's reaches, inflows and numbers. It is immutable. Reaches and elements are in an order in which water only
 * ever flows to a later one.
 */
public final class Network {
    public final ValueLayout layout;
    /** Every number in the river's own units, with NaN for those that do not apply. */
    public final double[] values;
    /** The element that each one flows into, or -1 at the outlet. */
    public final int[] below;

    private final int[] reachOf;
    private final Map<String, Integer> indices = new HashMap<>();
    private final RiverEngine engine;
    private final Map<Integer, DailyPattern.Placed> patterns;
    private final Units units;
    private final boolean heatBalance;
    private final List<Reach> reaches;
    private final List<Inflow> inflows;
    private final List<Tracer> tracers;
    private final BitSet computed;

    public Network(
            RiverEngine engine,
            Units units,
            boolean heatBalance,
            List<Reach> reaches,
            List<Inflow> inflows,
            List<Tracer> tracers,
            double[] values,
            BitSet computed,
            Map<Integer, DailyPattern.Placed> patterns) {
        this.engine = engine;
        this.patterns = Map.copyOf(patterns);
        this.units = units;
        this.heatBalance = heatBalance;
        this.reaches = List.copyOf(reaches);
        this.inflows = List.copyOf(inflows);
        this.tracers = List.copyOf(tracers);
        this.values = values;
        this.computed = computed;
        layout = new ValueLayout(engine, reaches.size(), inflows.size(), tracers);
        below = new int[reaches.get(reaches.size() - 1).end()];
        reachOf = new int[below.length];
        for (int r = 0; r < reaches.size(); r++) {
            Reach reach = reaches.get(r);
            indices.put(Reach.fold(reach.name()), r);
            for (int i = reach.first(); i < reach.end(); i++) {
                below[i] = i + 1;
                reachOf[i] = r;
            }
            below[reach.end() - 1] = reach.downstream() < 0
                    ? -1
                    : reaches.get(reach.downstream()).first();
        }
    }

    /** Returns a copy in which some numbers have a new value, which takes the place of any formula for them. */
    public Network with(List<ParameterValue> slots, double value) {
        double[] changed = values.clone();
        BitSet stillComputed = (BitSet) computed.clone();
        for (ParameterValue slot : slots) {
            changed[slot.index()] = value;
            stillComputed.clear(slot.index());
        }
        return new Network(engine, units, heatBalance, reaches, inflows, tracers, changed, stillComputed, patterns);
    }

    /** Returns the same river with each element cut into this many. A point inflow enters at the head of its old element. */
    public Network refined(int parts) {
        List<Reach> finer = reaches.stream()
                .map(r -> new Reach(
                        r.name(),
                        r.first() * parts,
                        r.elements() * parts,
                        r.downstream(),
                        r.trapezoid(),
                        r.dam(),
                        r.reaeration(),
                        r.choices()))
                .toList();
        List<Inflow> moved = inflows.stream().map(f -> refined(f, parts)).toList();
        return new Network(engine, units, heatBalance, finer, moved, tracers, values, computed, patterns);
    }

    private static Inflow refined(Inflow f, int parts) {
        boolean alongRiver = f.kind() == Inflow.Kind.DIFFUSE || f.kind() == Inflow.Kind.SPREAD;
        return new Inflow(
                f.name(),
                f.kind(),
                f.reach(),
                f.first() * parts + (f.kind() == Inflow.Kind.BOUNDARY ? parts - 1 : 0),
                alongRiver ? f.elements() * parts : 1,
                f.withdrawal(),
                f.shares().stream()
                        .flatMap(share -> Collections.nCopies(parts, share / parts).stream())
                        .toList());
    }

    public RiverEngine engine() {
        return engine;
    }

    /** Returns how numbers vary through the day, by the slot of their mean. */
    public Map<Integer, DailyPattern.Placed> patterns() {
        return patterns;
    }

    /** Returns the number in a slot. */
    public double value(ParameterValue slot) {
        return values[slot.index()];
    }

    public Units units() {
        return units;
    }

    /** Returns whether temperature is computed from the weather. */
    public boolean heatBalance() {
        return heatBalance;
    }

    public List<Reach> reaches() {
        return reaches;
    }

    public List<Inflow> inflows() {
        return inflows;
    }

    public List<Tracer> tracers() {
        return tracers;
    }

    public int elements() {
        return below.length;
    }

    /** Returns the index of the reach that holds an element. */
    public int reachOf(int element) {
        return reachOf[element];
    }

    /** Returns the index of the reach with this name in any letter case, or -1. */
    public int reachNamed(String name) {
        return indices.getOrDefault(Reach.fold(name), -1);
    }

    /** Returns a phrase such as "reach upper, element 3". */
    public String place(int element) {
        Reach reach = reaches.get(reachOf[element]);
        return "reach " + reach.name() + ", element " + (element - reach.first() + 1);
    }

    /** Returns a reach's value in the river's own units, or NaN where it has none. */
    public double value(int reach, ReachParameter parameter) {
        return values[layout.slot(reach, parameter)];
    }

    /** Returns an inflow's flow in the river's own units, negative for a withdrawal. */
    public double flow(int inflow) {
        return values[layout.inflow(inflow) + layout.flow];
    }

    /** Returns an inflow's concentration of something, or NaN where it has none. */
    public double concentration(int inflow, String key) {
        int place = layout.inflowKeys.indexOf(key);
        return place < 0 ? Double.NaN : values[layout.inflow(inflow) + place];
    }

    /** Returns false for a parameter without effect, such as a coefficient of the heat balance in a river that has none. */
    public boolean uses(ReachParameter parameter) {
        return engine.whyUnused(this, parameter).isEmpty();
    }

    /** Returns whether a formula computes the coefficient in this slot, which then holds a factor. */
    public boolean isComputed(int slot) {
        return computed.get(slot);
    }

    /** Returns a reach's parameter in SI units, from one run's values. */
    public double si(double[] run, int reach, ReachParameter parameter) {
        return units.toSi(parameter.domain().measure(), run[layout.slot(reach, parameter)]);
    }

    /** Returns an inflow's flow in m³/s, from one run's values. */
    public double siFlow(double[] run, int inflow) {
        return units.toSi(Measure.FLOW, run[layout.inflow(inflow) + layout.flow]);
    }
}
