package org.freeboard.river.internal.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;

/** Small invented rivers for tests. */
public final class Descriptions {
    private Descriptions() {}

    /** Returns one reach at 20 °C, 1 m deep, flowing at 0.2 m/s, with a headwater of 2 m³/s and no reactions. */
    public static RiverDescription oneReach(double length, int elements) {
        RiverDescription description = new RiverDescription();
        description.common.values.putAll(Map.of(Parameter.TEMPERATURE, 20.0, Parameter.REAERATION, 0.0));
        addReach(description, "main", length, elements).headwater = inflow(Map.of("flow", 2.0));
        return description;
    }

    public static ReachPart addReach(RiverDescription description, String name, double length, int elements) {
        ReachPart reach = new ReachPart();
        reach.name = name;
        reach.elements = elements;
        reach.values.putAll(Map.of(
                Parameter.LENGTH, length,
                Parameter.VELOCITY_A, 0.2,
                Parameter.VELOCITY_B, 0.0,
                Parameter.DEPTH_A, 1.0,
                Parameter.DEPTH_B, 0.0));
        description.reaches.add(reach);
        return reach;
    }

    public static InflowPart inflow(Map<String, Double> values) {
        InflowPart inflow = new InflowPart();
        inflow.values.putAll(values);
        return inflow;
    }

    public static void addSource(
            RiverDescription description, String name, String reach, int element, Map<String, Double> values) {
        InflowPart source = inflow(values);
        source.name = name;
        source.reach = reach;
        source.element = element;
        description.sources.add(source);
    }

    public static Map<String, Double> headwater(RiverDescription description) {
        return description.reaches.get(0).headwater.values;
    }

    public static void addWeather(RiverDescription description) {
        description.common.values.putAll(Map.of(
                Parameter.DAY_OF_YEAR, 200.0,
                Parameter.LATITUDE, 41.0,
                Parameter.AIR_TEMPERATURE, 25.0,
                Parameter.DEW_POINT, 15.0,
                Parameter.WIND_SPEED, 3.0,
                Parameter.CLOUD_COVER, 0.3));
    }

    public static Network network(RiverDescription description) {
        List<Finding> findings = new ArrayList<>();
        return NetworkAssembler.assemble(description, findings::add).orElseThrow(() -> new AssertionError(findings));
    }

    public static Simulation simulate(RiverDescription description) {
        return new Simulation(network(description));
    }
}
