package org.freeboard.river.internal.network;

import java.util.ArrayList;
import java.util.List;

/**
 * Where each of a river's numbers sits in one flat array: the thetas, then a block for each reach, then a block for
 * each inflow. Such a place is called a slot.
 */
public final class ValueLayout {
    public static final List<String> TRACER_RATES = List.of("decay", "settling", "source");

    /** An inflow's block starts with the reacting constituents. Coliforms and the tracers end it. */
    public static final int FLOW = Constituents.COUNT;

    public static final int TEMPERATURE = FLOW + 1;
    public static final int BOD5 = FLOW + 2;
    public static final int COLIFORM = FLOW + 3;

    public final List<String> inflowKeys;
    private final int reachSize;
    private final int firstInflow;
    private final int size;

    public ValueLayout(int reaches, int inflows, List<Tracer> tracers) {
        List<String> keys = new ArrayList<>(Constituents.KEYS);
        keys.addAll(List.of("flow", "temperature", "bod5", "coliform"));
        tracers.forEach(tracer -> keys.add(tracer.name()));
        inflowKeys = List.copyOf(keys);
        reachSize = Parameter.ALL.size() + TRACER_RATES.size() * tracers.size();
        firstInflow = reach(reaches);
        size = inflow(inflows);
    }

    public int size() {
        return size;
    }

    public int theta(Parameter rate) {
        return rate.index();
    }

    public int reach(int reach) {
        return Parameter.RATES.size() + reach * reachSize;
    }

    public int slot(int reach, Parameter parameter) {
        return reach(reach) + parameter.index();
    }

    /** Returns the slot of a tracer's decay, which its settling and source follow. */
    public int tracer(int reach, int tracer) {
        return reach(reach) + Parameter.ALL.size() + TRACER_RATES.size() * tracer;
    }

    public int inflow(int inflow) {
        return firstInflow + inflow * inflowKeys.size();
    }

    /** Returns the first stage of a run that reads a slot. */
    public SolutionStage stage(int slot) {
        if (slot < reach(0)) {
            return SolutionStage.TEMPERATURE;
        }
        if (slot < firstInflow) {
            int offset = (slot - reach(0)) % reachSize;
            return offset < Parameter.ALL.size() ? Parameter.ALL.get(offset).stage() : SolutionStage.REACTIONS;
        }
        int offset = (slot - firstInflow) % inflowKeys.size();
        return offset == FLOW
                ? SolutionStage.HYDRAULICS
                : offset == TEMPERATURE ? SolutionStage.TEMPERATURE : SolutionStage.REACTIONS;
    }
}
