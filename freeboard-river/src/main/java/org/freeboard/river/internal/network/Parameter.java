package org.freeboard.river.internal.network;

import static org.freeboard.river.internal.network.ParameterSpec.rate;
import static org.freeboard.river.internal.network.ParameterSpec.site;
import static org.freeboard.river.internal.network.ParameterSpec.weather;
import static org.freeboard.river.internal.network.ValidRange.ANY;
import static org.freeboard.river.internal.network.ValidRange.FRACTION;
import static org.freeboard.river.internal.network.ValidRange.NOT_NEGATIVE;
import static org.freeboard.river.internal.network.ValidRange.POSITIVE;
import static org.freeboard.river.internal.network.ValidRange.between;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.freeboard.river.internal.network.Units.Measure;

/** The numbers that a reach has under any kinetics. */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"}) // The order is the layout of flat arrays.
public enum Parameter implements ReachParameter {
    REAERATION(rate("1/d", 1.024).standard(Double.NaN).usually(0, 100)),

    LENGTH(site(Section.REACH, POSITIVE.of(Measure.DISTANCE))),
    ELEVATION(site(Section.REACH, between(-500, 6000).of(Measure.LENGTH)).standard(0)),
    TEMPERATURE(site(Section.REACH, between(-2, 50).of(Measure.TEMPERATURE)).from(SolutionStage.TEMPERATURE)),
    DISPERSION(site(Section.REACH, NOT_NEGATIVE.of(Measure.DISPERSION)).standard(0)),
    DISPERSION_CONSTANT(site(Section.REACH, NOT_NEGATIVE)),

    WIDTH(site(Section.CHANNEL, NOT_NEGATIVE.of(Measure.LENGTH))),
    SLOPE(site(Section.CHANNEL, POSITIVE)),
    MANNING_N(site(Section.CHANNEL, POSITIVE).usually(0.01, 0.3)),
    LEFT_SIDE_SLOPE(site(Section.PAIR, NOT_NEGATIVE)),
    RIGHT_SIDE_SLOPE(site(Section.PAIR, NOT_NEGATIVE)),
    VELOCITY_A(site(Section.PAIR, POSITIVE)),
    VELOCITY_B(site(Section.PAIR, ANY).usually(0, 1)),
    DEPTH_A(site(Section.PAIR, POSITIVE)),
    DEPTH_B(site(Section.PAIR, ANY).usually(0, 1)),
    REAERATION_A(site(Section.PAIR, NOT_NEGATIVE)),
    REAERATION_B(site(Section.PAIR, ANY)),

    DAM_HEIGHT(site(Section.DAM, between(0, 9).of(Measure.LENGTH)).from(SolutionStage.REACTIONS)),
    DAM_A(site(Section.DAM, NOT_NEGATIVE).usually(0.65, 1.8).from(SolutionStage.REACTIONS)),
    DAM_B(site(Section.DAM, NOT_NEGATIVE).usually(0.05, 1.05).from(SolutionStage.REACTIONS)),

    DAY_OF_YEAR(weather(between(1, 366))),
    LATITUDE(weather(between(-90, 90))),
    AIR_TEMPERATURE(weather(between(-50, 60).of(Measure.TEMPERATURE))),
    DEW_POINT(weather(between(-50, 40).of(Measure.TEMPERATURE))),
    WIND_SPEED(weather(NOT_NEGATIVE.of(Measure.WIND))),
    CLOUD_COVER(weather(FRACTION));

    /** Where a river file gives a parameter. A pair is two numbers in brackets, such as a power law. */
    public enum Section {
        COEFFICIENTS,
        REACH,
        CHANNEL,
        PAIR,
        DAM,
        WEATHER
    }

    /** The index of an engine's first parameter of its own. */
    public static final int COUNT = values().length;

    public static List<Parameter> in(Section section) {
        return Arrays.stream(values()).filter(p -> p.section() == section).toList();
    }

    private final String key = name().toLowerCase(Locale.ROOT);
    private final ParameterSpec spec;

    Parameter(ParameterSpec spec) {
        this.spec = spec;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public ParameterSpec spec() {
        return spec;
    }

    @Override
    public int index() {
        return ordinal();
    }
}
