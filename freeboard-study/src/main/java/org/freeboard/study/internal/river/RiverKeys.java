package org.freeboard.study.internal.river;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Parameter.Section;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.RiverEngine;
import org.freeboard.river.internal.network.Units;

/** The keys of each mapping in a river file of one kinetics. Inflows, sources and observations also take the tracers' names. */
public final class RiverKeys {
    public static final List<String> DAM = List.of("height", "a", "b");
    public static final List<String> TRACER = List.of("unit", "decay", "settling", "source", "theta");

    /** What says where a source or a station is. */
    public static final List<String> PLACE = List.of("name", "reach", "element", "distance", "river_mile", "river_km");

    /** The river miles or kilometres at a reach's ends. */
    public static final List<String> REACH_MARKS = List.of("from_mile", "to_mile", "from_km", "to_km");

    /** What names a table that stands in for a list. */
    public static final List<String> TABLE = List.of("file", "sheet", "decimal");

    /** A number that follows a cosine through the day. */
    public static final List<String> COSINE = List.of("mean", "amplitude", "peak_hour");

    /** The keys at the top of a steady river's file. */
    public static final List<String> RIVER = new RiverKeys(RiverDescription.ENGINES.get(0)).river;

    public final RiverEngine engine;

    /** What the whole river and each reach may both give. */
    public final List<String> settings;

    public final List<String> river;
    public final List<String> reach;
    public final List<String> channel;
    public final List<String> coefficients;
    public final List<String> thetas;
    public final List<String> weather;
    public final List<String> inflow;

    /** What a headwater takes besides the keys of any inflow. */
    public final List<String> headwater;

    public final List<String> source;
    public final List<String> observation;

    /** The words that each key of choice takes. */
    public final Map<String, List<String>> choices;

    public RiverKeys(RiverEngine engine) {
        this.engine = engine;
        boolean daily = engine.hasDailyCycle();
        choices = engine.choices();
        settings = List.of(
                "temperature",
                "elevation",
                "dispersion",
                daily ? "elevation_loss" : "dispersion_constant",
                "coefficients",
                "weather");
        river = join(
                List.of(
                        "format",
                        "title",
                        "kinetics",
                        "units",
                        daily ? "downstream_boundary" : "tracers",
                        "thetas",
                        "reaches",
                        "sources",
                        "observations"),
                settings);
        reach = join(
                List.of("name", "length", "elements", "joins", "channel", "headwater", "diffuse", "dam"),
                join(settings, REACH_MARKS));
        channel = join(List.of("velocity", "depth", "side_slopes"), keys(engine.in(Section.CHANNEL)));
        coefficients = join(keys(engine.in(Section.COEFFICIENTS)), List.copyOf(choices.keySet()));
        thetas = keys(engine.rates());
        weather = join(List.of("date"), keys(engine.in(Section.WEATHER)));
        inflow = engine.inflowKeys();
        headwater = daily ? List.of("channel", "dispersion", "elevation") : List.of();
        source = join(join(PLACE, daily ? List.of("length") : List.of()), inflow);
        observation = join(
                join(PLACE, daily ? List.of("hour") : List.of()),
                engine.quantities(Units.SI, List.of()).stream()
                        .map(Quantity::key)
                        .toList());
    }

    private static List<String> keys(List<ReachParameter> parameters) {
        return parameters.stream().map(ReachParameter::key).toList();
    }

    public static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** Returns a choice as files write it. */
    public static String word(Enum<?> choice) {
        return ChoiceWords.word(choice);
    }
}
