package org.freeboard.study.internal.river;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Parameter.Section;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.RiverEngine;
import org.freeboard.river.internal.network.Units;

/** The keys of each mapping in a river file. Inflows, sources and observations also take the tracers' names. */
public final class RiverKeys {
    private static final RiverEngine ENGINE = new RiverDescription().engine;

    /** What the whole river and each reach may both give. */
    public static final List<String> SETTINGS =
            List.of("temperature", "elevation", "dispersion", "dispersion_constant", "coefficients", "weather");

    public static final List<String> RIVER = join(
            List.of("format", "title", "units", "tracers", "thetas", "reaches", "sources", "observations"), SETTINGS);
    public static final List<String> REACH =
            join(List.of("name", "length", "elements", "joins", "channel", "headwater", "diffuse", "dam"), SETTINGS);
    public static final List<String> CHANNEL =
            List.of("velocity", "depth", "width", "side_slopes", "slope", "manning_n");
    public static final List<String> DAM = List.of("height", "a", "b");
    public static final List<String> COEFFICIENTS =
            join(keys(ENGINE.in(Section.COEFFICIENTS)), List.of("light_function", "nutrient_limitation"));
    public static final List<String> THETAS = keys(ENGINE.rates());
    public static final List<String> WEATHER = join(List.of("date"), keys(Parameter.in(Section.WEATHER)));
    public static final List<String> TRACER = List.of("unit", "decay", "settling", "source", "theta");
    public static final List<String> INFLOW = ENGINE.inflowKeys();
    /** What says where a source or a station is. */
    public static final List<String> PLACE = List.of("name", "reach", "element", "distance");

    public static final List<String> SOURCE = join(PLACE, INFLOW);
    public static final List<String> OBSERVATION = join(
            PLACE,
            ENGINE.quantities(Units.SI, List.of()).stream().map(Quantity::key).toList());
    /** What names a table that stands in for a list. */
    public static final List<String> TABLE = List.of("file", "sheet", "decimal");

    /** The words that each key of choice takes. */
    public static final Map<String, List<String>> CHOICES = ENGINE.choices();

    private RiverKeys() {}

    public static List<String> keys(List<? extends ReachParameter> parameters) {
        return parameters.stream().map(ReachParameter::key).toList();
    }

    public static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    /** Returns a choice as files write it. */
    public static String word(Enum<?> choice) {
        return ChoiceWords.word(choice);
    }
}
