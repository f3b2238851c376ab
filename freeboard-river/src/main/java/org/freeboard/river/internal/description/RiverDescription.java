package org.freeboard.river.internal.description;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.RiverEngine;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.qual2e.Qual2eEngine;
import org.freeboard.river.internal.qual2kw.Qual2kwEngine;
import org.jspecify.annotations.Nullable;

/** A river as its author describes it, before {@link NetworkAssembler} checks it and makes a {@link Network}. */
public final class RiverDescription {
    /** Every kinetics, the default first. */
    public static final List<RiverEngine> ENGINES = List.of(Qual2eEngine.INSTANCE, Qual2kwEngine.INSTANCE);

    public RiverEngine engine = Qual2eEngine.INSTANCE;

    /** The water beyond the outlet. */
    public @Nullable InflowPart boundary;

    public Units units = Units.SI;
    /** What holds for every reach that does not say otherwise. */
    public final Settings common = new Settings();

    public final Map<ReachParameter, Double> thetas = new TreeMap<>(ReachParameter.ORDER);
    public final List<TracerPart> tracers = new ArrayList<>();
    public final List<ReachPart> reaches = new ArrayList<>();
    public final List<InflowPart> sources = new ArrayList<>();

    /** Numbers and choices, for a reach or for the whole river. */
    public static class Settings {
        public final Map<ReachParameter, Double> values = new TreeMap<>(ReachParameter.ORDER);
        /** How some of the values, which are then daily means, vary through the day. */
        public final Map<ReachParameter, DailyPattern> patterns = new TreeMap<>(ReachParameter.ORDER);

        /** A named formula of the steady river. A rate or a power of the flow is among the values. */
        public @Nullable Reaeration reaeration;

        /** The word chosen for any other of the engine's keys of choice. */
        public final Map<String, String> choices = new LinkedHashMap<>();

        /** Returns how reaeration is given here, if it is. */
        @Nullable
        public Reaeration reaerationKind() {
            if (reaeration != null) {
                return reaeration;
            }
            if (values.containsKey(Parameter.REAERATION)) {
                return Reaeration.GIVEN;
            }
            return values.containsKey(Parameter.REAERATION_A) ? Reaeration.POWER : null;
        }
    }

    /** A reach. */
    public static final class ReachPart extends Settings {
        public String name = "";
        public int elements = 1;
        public @Nullable String joins;
        public @Nullable InflowPart headwater;
        public @Nullable InflowPart diffuse;
    }

    /** A headwater or a diffuse inflow, which need only values, or a point source. */
    public static final class InflowPart {
        public String name = "";
        public String reach = "";
        /** Counted from 1. */
        public int element = 1;

        /** For a source that enters along a length of river: that length, and its start's distance in the reach. */
        public double length;

        public double distance;

        /** How some of the values, which are then daily means, vary through the day. */
        public final Map<String, DailyPattern> patterns = new LinkedHashMap<>();

        public final Map<String, Double> values = new LinkedHashMap<>();
    }

    /** A tracer, with its decay, settling and source where it has them. */
    public record TracerPart(Tracer tracer, Map<String, Double> rates) {}
}
