package org.freeboard.river.internal.description;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.network.LightFunction;
import org.freeboard.river.internal.network.NutrientLimitation;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.ValueLayout;
import org.jspecify.annotations.Nullable;

/** A river as its author describes it, before {@link NetworkAssembler} checks it and makes a {@link Network}. */
public final class RiverDescription {
    /** The keys of an inflow, other than tracers. */
    public static final List<String> INFLOW_KEYS = new ValueLayout(0, 0, List.of()).inflowKeys;

    public Units units = Units.SI;
    /** What holds for every reach that does not say otherwise. */
    public final Settings common = new Settings();

    public final Map<Parameter, Double> thetas = new EnumMap<>(Parameter.class);
    public final List<TracerPart> tracers = new ArrayList<>();
    public final List<ReachPart> reaches = new ArrayList<>();
    public final List<InflowPart> sources = new ArrayList<>();

    /** Numbers and choices, for a reach or for the whole river. */
    public static class Settings {
        public final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        /** A named formula. A rate or a power of the flow is among the values. */
        public @Nullable Reaeration reaeration;

        public @Nullable LightFunction lightFunction;
        public @Nullable NutrientLimitation nutrientLimitation;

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

        public final Map<String, Double> values = new LinkedHashMap<>();
    }

    /** A tracer, with its decay, settling and source where it has them. */
    public record TracerPart(Tracer tracer, Map<String, Double> rates) {}
}
