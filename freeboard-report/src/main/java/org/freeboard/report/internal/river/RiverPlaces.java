package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.river.internal.network.Branches;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Units;
import org.freeboard.study.internal.river.RiverMiles;

/** The fields by which JSON and CSV say where an element is. A river in US units has miles as well as kilometres. */
record RiverPlaces(Network network, Branches branches, RiverMiles miles) {
    List<String> columns(List<String> others) {
        List<String> columns = new ArrayList<>(List.of("reach", "element", "km"));
        if (network.units() == Units.US) {
            columns.add("mile");
        }
        if (!miles.isEmpty()) {
            columns.add(RiverMiles.key("river", network.units()));
        }
        columns.addAll(others);
        return columns;
    }

    List<Object> cells(int element) {
        Reach reach = network.reaches().get(network.reachOf(element));
        double distance = branches.distance(element);
        List<Object> cells = new ArrayList<>(List.of(
                reach.name(),
                element - reach.first() + 1,
                tidy(network.units().toSi(Units.Measure.DISTANCE, distance))));
        if (network.units() == Units.US) {
            cells.add(tidy(distance));
        }
        if (!miles.isEmpty()) {
            cells.add(tidy(miles.at(network, element)));
        }
        return cells;
    }

    JsonObject json(int element) {
        return object(columns(List.of()), cells(element));
    }

    static JsonObject object(List<String> names, List<Object> values) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < names.size(); i++) {
            object.put(names.get(i), values.get(i));
        }
        return object;
    }

    /** Removes the rounding error of a sum of lengths, so that a script can look for km 1.2. */
    private static double tidy(double distance) {
        return Math.rint(distance * 1e9) / 1e9;
    }
}
