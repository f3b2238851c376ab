package org.freeboard.river.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where each of a river's numbers sits in one flat array: the thetas, then a block for each reach, then a block for
 * each inflow, then what the {@link DailyPattern}s add. Such a place is called a slot.
 */
public final class ValueLayout {
    public static final List<String> TRACER_RATES = List.of("decay", "settling", "source");

    /** The keys of an inflow's block: the engine's own, the tracers, and those of a headwater's channel. */
    public final List<String> inflowKeys;

    /** Places within an inflow's block. */
    public final int flow;

    public final int temperature;

    private final List<ReachParameter> parameters;
    private final int parameterSlots;
    private final int reachSize;
    private final int firstInflow;
    private final int size;

    public ValueLayout(RiverEngine engine, int reaches, int inflows, List<Tracer> tracers) {
        List<String> keys = new ArrayList<>(engine.inflowKeys());
        tracers.forEach(tracer -> keys.add(tracer.name()));
        engine.headwaterChannel().forEach(parameter -> keys.add(parameter.key()));
        inflowKeys = List.copyOf(keys);
        flow = keys.indexOf("flow");
        temperature = keys.indexOf("temperature");
        parameters = engine.parameters();
        parameterSlots = Collections.max(parameters, ReachParameter.ORDER).index() + 1;
        reachSize = parameterSlots + TRACER_RATES.size() * tracers.size();
        firstInflow = reach(reaches);
        size = inflow(inflows);
    }

    /** Returns the number of slots before those of the daily patterns. */
    public int size() {
        return size;
    }

    public int theta(ReachParameter rate) {
        return rate.index();
    }

    public int reach(int reach) {
        return parameterSlots + reach * reachSize;
    }

    public int slot(int reach, ReachParameter parameter) {
        return reach(reach) + parameter.index();
    }

    /** Returns the slot of a tracer's decay, which its settling and source follow. */
    public int tracer(int reach, int tracer) {
        return reach(reach) + parameterSlots + TRACER_RATES.size() * tracer;
    }

    public int inflow(int inflow) {
        return firstInflow + inflow * inflowKeys.size();
    }

    /** Returns the key of the inflow's number in a slot, or an empty string if the slot is not an inflow's. */
    public String inflowKey(int slot) {
        return slot < firstInflow || slot >= size ? "" : inflowKeys.get((slot - firstInflow) % inflowKeys.size());
    }

    /** Returns the first stage of a run that reads a slot, which is not one of the daily patterns'. */
    public SolutionStage stage(int slot) {
        if (slot < reach(0)) {
            return SolutionStage.TEMPERATURE;
        }
        String key = inflowKey(slot);
        int offset = key.isEmpty() ? (slot - reach(0)) % reachSize : -1;
        for (ReachParameter parameter : parameters) {
            if (parameter.index() == offset
                    || (parameter.key().equals(key) && parameter.stage() == SolutionStage.HYDRAULICS)) {
                return parameter.stage();
            }
        }
        return key.equals("flow")
                ? SolutionStage.HYDRAULICS
                : key.equals("temperature") ? SolutionStage.TEMPERATURE : SolutionStage.REACTIONS;
    }
}
