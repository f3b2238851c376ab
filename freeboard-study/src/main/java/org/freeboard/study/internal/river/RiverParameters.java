package org.freeboard.study.internal.river;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/** A river's numbers by name, and the changes that a scenario makes to them. */
public final class RiverParameters {
    private final Network network;
    private final ParameterNames slots;

    RiverParameters(Network network) {
        this.network = network;
        slots = new ParameterNames(network);
    }

    public Network network() {
        return network;
    }

    public List<String> names() {
        return List.copyOf(slots.names());
    }

    /** Returns the numbers that a name selects, which are none if it is unknown or ambiguous. */
    public List<ParameterValue> select(String name) {
        return slots.select(name);
    }

    public boolean isAmbiguous(String name) {
        return slots.isAmbiguous(name);
    }

    /** Returns the new value of each slot that the changes set, by its index. */
    Map<Integer, Double> settings(Map<String, Double> changes) {
        Map<Integer, Double> settings = new HashMap<>();
        for (Map.Entry<String, Double> change : broadestFirst(changes)) {
            select(change.getKey()).forEach(slot -> settings.put(slot.index(), change.getValue()));
        }
        return settings;
    }

    /** Returns the river with these changes, or throws if they make it impossible. */
    Network changed(Map<String, Double> changes) {
        Network changed = network;
        for (Map.Entry<String, Double> change : broadestFirst(changes)) {
            List<ParameterValue> selected = select(change.getKey());
            for (ParameterValue slot : selected) {
                if (!slot.domain().contains(change.getValue(), network.units())) {
                    throw new InputException(
                            Location.NONE,
                            quote(change.getKey()) + " cannot be " + ValidRange.text(change.getValue()),
                            "It must be " + slot.domain().describe(network.units()) + ".");
                }
            }
            changed = changed.with(selected, change.getValue());
        }
        int dry = changes.isEmpty() ? -1 : Hydraulics.dryElement(changed);
        if (dry >= 0) {
            throw new InputException(
                    Location.NONE,
                    "with this change to " + String.join(", ", changes.keySet()) + " the river runs dry in "
                            + network.place(dry),
                    "Leave it some water.");
        }
        return changed;
    }

    /** One reach's value wins over that of every reach, in whichever order they are written. */
    private List<Map.Entry<String, Double>> broadestFirst(Map<String, Double> changes) {
        return changes.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        change -> -select(change.getKey()).size()))
                .toList();
    }
}
