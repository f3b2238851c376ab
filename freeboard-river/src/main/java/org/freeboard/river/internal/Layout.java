package org.freeboard.river.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Where each of a river's numbers sits in one flat array: the thetas, then a block for each reach, then a block for
 * each inflow. Such a place is called a slot.
 */
final class Layout {
    static final List<String> TRACER_RATES = List.of("decay", "settling", "source");

    /** An inflow's block starts with the reacting constituents. Coliforms and the tracers end it. */
    static final int FLOW = Constituents.COUNT;

    static final int TEMPERATURE = FLOW + 1;
    static final int BOD5 = FLOW + 2;
    static final int COLIFORM = FLOW + 3;

    final List<String> inflowKeys;
    private final int reachSize;
    private final int firstInflow;
    private final int size;

    Layout(int reaches, int inflows, List<Tracer> tracers) {
        List<String> keys = new ArrayList<>(Constituents.KEYS);
        keys.addAll(List.of("flow", "temperature", "bod5", "coliform"));
        tracers.forEach(tracer -> keys.add(tracer.name()));
        inflowKeys = List.copyOf(keys);
        reachSize = Parameter.ALL.size() + TRACER_RATES.size() * tracers.size();
        firstInflow = reach(reaches);
        size = inflow(inflows);
    }

    int size() {
        return size;
    }

    int theta(Parameter rate) {
        return rate.index();
    }

    int reach(int reach) {
        return Parameter.RATES.size() + reach * reachSize;
    }

    int slot(int reach, Parameter parameter) {
        return reach(reach) + parameter.index();
    }

    /** Returns the slot of a tracer's decay, which its settling and source follow. */
    int tracer(int reach, int tracer) {
        return reach(reach) + Parameter.ALL.size() + TRACER_RATES.size() * tracer;
    }

    int inflow(int inflow) {
        return firstInflow + inflow * inflowKeys.size();
    }

    /** Returns the first stage of a run that reads a slot. */
    Stage stage(int slot) {
        if (slot < reach(0)) {
            return Stage.TEMPERATURE;
        }
        if (slot < firstInflow) {
            int offset = (slot - reach(0)) % reachSize;
            return offset < Parameter.ALL.size() ? Parameter.ALL.get(offset).stage() : Stage.REACTIONS;
        }
        int offset = (slot - firstInflow) % inflowKeys.size();
        return offset == FLOW ? Stage.HYDRAULICS : offset == TEMPERATURE ? Stage.TEMPERATURE : Stage.REACTIONS;
    }
}
