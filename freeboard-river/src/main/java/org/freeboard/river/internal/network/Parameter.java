package org.freeboard.river.internal.network;

import static org.freeboard.river.internal.network.ValidRange.ANY;
import static org.freeboard.river.internal.network.ValidRange.FRACTION;
import static org.freeboard.river.internal.network.ValidRange.NOT_NEGATIVE;
import static org.freeboard.river.internal.network.ValidRange.POSITIVE;
import static org.freeboard.river.internal.network.ValidRange.between;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.freeboard.river.internal.network.Units.Measure;

/** The numbers that each reach has. The rates that depend on temperature come first. */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"}) // The order is the layout of flat arrays.
public enum Parameter {
    REAERATION(rate("1/d", 1.024).standard(Double.NaN).usually(0, 100)),
    CBOD_DECAY(rate("1/d", 1.047).usually(0.02, 3.4)),
    CBOD_SETTLING(rate("1/d", 1.024).within(ANY).usually(-0.36, 0.36)),
    SOD(rate("g/m²/d", 1.060)),
    ORGANIC_N_HYDROLYSIS(rate("1/d", 1.047).usually(0.02, 0.4)),
    ORGANIC_N_SETTLING(rate("1/d", 1.024).usually(0.001, 0.1)),
    AMMONIA_OXIDATION(rate("1/d", 1.083).usually(0.1, 1)),
    NITRITE_OXIDATION(rate("1/d", 1.047).usually(0.2, 2)),
    AMMONIA_SOURCE(rate("mg/m²/d", 1.074)),
    ORGANIC_P_DECAY(rate("1/d", 1.047).usually(0.01, 0.7)),
    ORGANIC_P_SETTLING(rate("1/d", 1.024).usually(0.001, 0.1)),
    PHOSPHORUS_SOURCE(rate("mg/m²/d", 1.074)),
    ALGAL_GROWTH(rate("1/d", 1.047).usually(1, 3)),
    ALGAL_RESPIRATION(rate("1/d", 1.047).usually(0.05, 0.5)),
    ALGAL_SETTLING(rate("m/d", 1.024).usually(0.15, 1.8)),
    COLIFORM_DECAY(rate("1/d", 1.047).usually(0.05, 4)),

    NITRIFICATION_INHIBITION(coefficient("L/mg", 0.6)),
    OXYGEN_LIMITATION(coefficient("L/mg", 10).within(POSITIVE)),
    O2_PER_AMMONIA(coefficient("mg/mg", 3.43).usually(3, 4)),
    O2_PER_NITRITE(coefficient("mg/mg", 1.14).usually(1, 1.14)),
    O2_PER_GROWTH(coefficient("mg/mg", 1.6).usually(1.4, 1.8)),
    O2_PER_RESPIRATION(coefficient("mg/mg", 2.0).usually(1.6, 2.3)),
    CHLOROPHYLL_PER_ALGAE(coefficient("µg/mg", 50).within(POSITIVE).usually(10, 100)),
    N_PER_ALGAE(coefficient("mg/mg", 0.08).usually(0.07, 0.09)),
    P_PER_ALGAE(coefficient("mg/mg", 0.015).usually(0.01, 0.02)),
    N_HALF_SATURATION(coefficient("mg/L", 0.1).within(POSITIVE).usually(0.01, 0.3)),
    P_HALF_SATURATION(coefficient("mg/L", 0.02).within(POSITIVE).usually(0.001, 0.05)),
    AMMONIA_PREFERENCE(coefficient("", 0.5).within(FRACTION)),
    LIGHT_EXTINCTION(coefficient("1/m", 1.0)),
    SHADING_LINEAR(coefficient("1/m per µg/L", 0.0088)),
    SHADING_NONLINEAR(coefficient("1/m per (µg/L)^(2/3)", 0.054)),
    LIGHT_CONSTANT(coefficient("W/m²", 15).within(POSITIVE).usually(4, 19)),
    DAILY_LIGHT(coefficient("W/m²", 100)),
    DAYLIGHT_HOURS(coefficient("h", 14).within(between(0, 24))),
    LIGHT_AVERAGING(coefficient("", 0.92)),
    DO_SATURATION(coefficient("mg/L", Double.NaN).within(POSITIVE)),
    BOD5_RATE(coefficient("1/d", 0.23).within(POSITIVE)),
    SOLAR_FACTOR(coefficient("", 0.44).within(FRACTION)),
    DUST(coefficient("", 0.06).within(FRACTION).from(SolutionStage.TEMPERATURE)),
    EVAPORATION_A(coefficient("m/h/mbar", 6.2e-6).from(SolutionStage.TEMPERATURE)),
    EVAPORATION_B(coefficient("m/h/mbar per m/s", 5.5e-6).from(SolutionStage.TEMPERATURE)),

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

    public static final List<Parameter> ALL = List.of(values());
    /** The rates that scale by theta^(T - 20). */
    public static final List<Parameter> RATES = ALL.subList(0, COLIFORM_DECAY.ordinal() + 1);

    private static final Map<String, Parameter> BY_KEY = ALL.stream().collect(Collectors.toMap(Parameter::key, p -> p));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Spec spec;

    Parameter(Spec spec) {
        this.spec = spec;
    }

    public static List<Parameter> in(Section section) {
        return Arrays.stream(values()).filter(p -> p.spec.section == section).toList();
    }

    public static Optional<Parameter> named(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    /** Returns the name that files and studies use. */
    public String key() {
        return key;
    }

    public Section section() {
        return spec.section;
    }

    public ValidRange domain() {
        return spec.domain;
    }

    public String unit(Units units) {
        return spec.unit + units.label(spec.domain.measure());
    }

    /** Returns the default, or NaN where there is none. */
    public double standard() {
        return spec.standard;
    }

    /** Returns the default temperature coefficient of a rate. */
    public double theta() {
        return spec.theta;
    }

    /** Returns the range that the literature reports. */
    public ValidRange usual() {
        return spec.usual;
    }

    public SolutionStage stage() {
        return spec.stage;
    }

    /** Returns the place among a reach's values. */
    public int index() {
        return ordinal();
    }

    private static Spec rate(String unit, double theta) {
        Spec spec = coefficient(unit, 0);
        spec.theta = theta;
        return spec;
    }

    private static Spec coefficient(String unit, double standard) {
        Spec spec = site(Section.COEFFICIENTS, NOT_NEGATIVE).standard(standard).from(SolutionStage.REACTIONS);
        spec.unit = unit;
        return spec;
    }

    private static Spec weather(ValidRange domain) {
        return site(Section.WEATHER, domain).from(SolutionStage.TEMPERATURE);
    }

    private static Spec site(Section section, ValidRange domain) {
        return new Spec(section).within(domain);
    }

    private static final class Spec {
        final Section section;
        ValidRange domain = ANY;
        ValidRange usual = ANY;
        SolutionStage stage = SolutionStage.HYDRAULICS;
        String unit = "";
        double standard = Double.NaN;
        double theta = 1;

        Spec(Section section) {
            this.section = section;
        }

        Spec within(ValidRange possible) {
            domain = possible;
            return this;
        }

        Spec usually(double low, double high) {
            usual = between(low, high);
            return this;
        }

        Spec standard(double value) {
            standard = value;
            return this;
        }

        Spec from(SolutionStage first) {
            stage = first;
            return this;
        }
    }
}
