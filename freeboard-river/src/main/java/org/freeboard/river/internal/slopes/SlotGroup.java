package org.freeboard.river.internal.slopes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.network.ValueLayout;

/** Slots of one stage that no element reads two of, so that one pass over the river finds the effects of all. */
public final class SlotGroup {
    public final SolutionStage stage;

    /** The elements that read each slot, by its place among the varied ones. */
    public final Map<Integer, int[]> readers = new LinkedHashMap<>();

    private final BitSet taken = new BitSet();

    private SlotGroup(SolutionStage stage) {
        this.stage = stage;
    }

    /** Sorts the varied slots into few groups. */
    public static List<SlotGroup> of(Network network, int[] varied) {
        List<SlotGroup> groups = new ArrayList<>();
        for (int s = 0; s < varied.length; s++) {
            SolutionStage stage = network.layout.stage(varied[s]);
            BitSet elements = readersOf(network, varied[s]);
            SlotGroup chosen = null;
            for (int g = 0; g < groups.size() && chosen == null; g++) {
                SlotGroup group = groups.get(g);
                chosen = group.stage == stage && !group.taken.intersects(elements) ? group : null;
            }
            if (chosen == null) {
                chosen = new SlotGroup(stage);
                groups.add(chosen);
            }
            chosen.taken.or(elements);
            chosen.readers.put(s, elements.stream().toArray());
        }

        return List.copyOf(groups);
    }

    private static BitSet readersOf(Network network, int slot) {
        ValueLayout layout = network.layout;
        BitSet elements = new BitSet();
        if (slot < layout.reach(0)) {
            elements.set(0, network.elements());
        } else if (slot >= layout.inflow(0)) {
            Inflow inflow = network.inflows().get((slot - layout.inflow(0)) / layout.inflowKeys.size());
            elements.set(inflow.first(), inflow.first() + inflow.elements());
        } else {
            int r = (slot - layout.reach(0)) / (layout.reach(1) - layout.reach(0));
            elements.set(
                    network.reaches().get(r).first(), network.reaches().get(r).end());
            if (slot == layout.slot(r, Parameter.LENGTH)) {
                // Dispersion from the reaches above spans half of this one's first element.
                network.reaches().stream()
                        .filter(above -> above.downstream() == r)
                        .forEach(above -> elements.set(above.end() - 1));
            }
        }
        return elements;
    }
}
