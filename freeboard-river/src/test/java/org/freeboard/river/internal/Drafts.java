package org.freeboard.river.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.Draft.InflowPart;
import org.freeboard.river.internal.Draft.ReachPart;

/** Small invented rivers for tests. */
final class Drafts {
    private Drafts() {}

    /** Returns one reach at 20 °C, 1 m deep, flowing at 0.2 m/s, with a headwater of 2 m³/s and no reactions. */
    static Draft oneReach(double length, int elements) {
        Draft draft = new Draft();
        draft.common.values.putAll(Map.of(Parameter.TEMPERATURE, 20.0, Parameter.REAERATION, 0.0));
        addReach(draft, "main", length, elements).headwater = inflow(Map.of("flow", 2.0));
        return draft;
    }

    static ReachPart addReach(Draft draft, String name, double length, int elements) {
        ReachPart reach = new ReachPart();
        reach.name = name;
        reach.elements = elements;
        reach.values.putAll(Map.of(
                Parameter.LENGTH, length,
                Parameter.VELOCITY_A, 0.2,
                Parameter.VELOCITY_B, 0.0,
                Parameter.DEPTH_A, 1.0,
                Parameter.DEPTH_B, 0.0));
        draft.reaches.add(reach);
        return reach;
    }

    static InflowPart inflow(Map<String, Double> values) {
        InflowPart inflow = new InflowPart();
        inflow.values.putAll(values);
        return inflow;
    }

    static void addSource(Draft draft, String name, String reach, int element, Map<String, Double> values) {
        InflowPart source = inflow(values);
        source.name = name;
        source.reach = reach;
        source.element = element;
        draft.sources.add(source);
    }

    static Map<String, Double> headwater(Draft draft) {
        return draft.reaches.get(0).headwater.values;
    }

    static void addWeather(Draft draft) {
        draft.common.values.putAll(Map.of(
                Parameter.DAY_OF_YEAR, 200.0,
                Parameter.LATITUDE, 41.0,
                Parameter.AIR_TEMPERATURE, 25.0,
                Parameter.DEW_POINT, 15.0,
                Parameter.WIND_SPEED, 3.0,
                Parameter.CLOUD_COVER, 0.3));
    }

    static Network network(Draft draft) {
        List<Remark> remarks = new ArrayList<>();
        return Assembler.assemble(draft, remarks::add).orElseThrow(() -> new AssertionError(remarks));
    }

    static Simulation simulate(Draft draft) {
        return new Simulation(network(draft));
    }
}
