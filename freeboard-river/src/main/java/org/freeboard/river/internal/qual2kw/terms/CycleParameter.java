package org.freeboard.river.internal.qual2kw.terms;

import static org.freeboard.river.internal.network.ParameterSpec.coefficient;
import static org.freeboard.river.internal.network.ParameterSpec.rate;
import static org.freeboard.river.internal.network.ParameterSpec.site;
import static org.freeboard.river.internal.network.ParameterSpec.weather;
import static org.freeboard.river.internal.network.ValidRange.ANY;
import static org.freeboard.river.internal.network.ValidRange.FRACTION;
import static org.freeboard.river.internal.network.ValidRange.NOT_NEGATIVE;
import static org.freeboard.river.internal.network.ValidRange.POSITIVE;
import static org.freeboard.river.internal.network.ValidRange.between;

import java.util.Locale;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Parameter.Section;
import org.freeboard.river.internal.network.ParameterSpec;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.network.Units.Measure;

/** The numbers of the daily cycle. Those that mean the same in a steady river have the same names and units. */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"}) // The order is the layout of flat arrays.
public enum CycleParameter implements ReachParameter {
    CBOD_DECAY(rate("1/d", 1.047).usually(0, 5)),
    SLOW_CBOD_DECAY(rate("1/d", 1.047).usually(0, 5)),
    SLOW_CBOD_HYDROLYSIS(rate("1/d", 1.047).usually(0, 5)),
    DETRITUS_DISSOLUTION(rate("1/d", 1.07)),
    DETRITUS_TO_FAST_CBOD(coefficient("", 0).within(FRACTION)),
    ORGANIC_N_HYDROLYSIS(rate("1/d", 1.07).usually(0, 5)),
    AMMONIA_OXIDATION(rate("1/d", 1.07).usually(0, 10)),
    DENITRIFICATION(rate("1/d", 1.07)),
    BED_DENITRIFICATION(rate("m/d", 1.07)),
    ORGANIC_P_DECAY(rate("1/d", 1.07).usually(0, 5)),
    O2_PER_CARBON(coefficient("mg/mg", 2.69).within(POSITIVE).usually(2, 4)),
    O2_PER_NITRIFICATION(coefficient("mg/mg", 4.57).usually(3, 5)),
    CBOD_INHIBITION(coefficient("", 0.6)),
    NITRIFICATION_INHIBITION(coefficient("", 0.6)),
    DENITRIFICATION_INHIBITION(coefficient("", 0.6)),

    SOLIDS_SETTLING_VELOCITY(coefficient("m/d", 0)),
    DETRITUS_SETTLING_VELOCITY(coefficient("m/d", 0)),
    ORGANIC_N_SETTLING_VELOCITY(coefficient("m/d", 0)),
    ORGANIC_P_SETTLING_VELOCITY(coefficient("m/d", 0)),
    DISSOLVED_P_SETTLING_VELOCITY(coefficient("m/d", 0)),
    SEDIMENT_COVER(coefficient("", 1).within(FRACTION)),
    PRESCRIBED_SOD(coefficient("g/m²/d", 0).within(ANY)),
    METHANE_SOURCE(coefficient("g/m²/d", 0).within(ANY)),
    AMMONIA_SOURCE(coefficient("mg/m²/d", 0).within(ANY)),
    PHOSPHORUS_SOURCE(coefficient("mg/m²/d", 0).within(ANY)),
    PHOSPHORUS_RELEASE_OXYGEN(coefficient("mg/L", 1)),

    ALGAL_CARBON(coefficient("g", 40).within(POSITIVE)),
    ALGAL_NITROGEN(coefficient("g", 7.2).within(POSITIVE)),
    ALGAL_PHOSPHORUS(coefficient("g", 1).within(POSITIVE)),
    ALGAL_DRY_WEIGHT(coefficient("g", 100).within(POSITIVE)),
    ALGAL_CHLOROPHYLL(coefficient("g", 1).within(POSITIVE)),

    ALGAL_GROWTH(rate("1/d", 1.066)),
    ALGAL_RESPIRATION(rate("1/d", 1.07)),
    ALGAL_DEATH(rate("1/d", 1.07)),
    ALGAL_SETTLING(coefficient("m/d", 0)),
    ALGAL_INHIBITION(coefficient("", 0.6)),
    N_HALF_SATURATION(coefficient("mg/L", 0.025).usually(0, 2)),
    P_HALF_SATURATION(coefficient("mg/L", 0.005).usually(0, 1)),
    CARBON_HALF_SATURATION(coefficient("mol/L", 1.3e-5)),
    AMMONIA_PREFERENCE_CONSTANT(coefficient("mg/L", 0.015).usually(0, 1)),
    LIGHT_CONSTANT(coefficient("W/m²", 25)),

    BOTTOM_ALGAE_GROWTH(rate("g/m²/d, or 1/d if first-order", 1.066)),
    BOTTOM_ALGAE_CAPACITY(coefficient("g/m²", 200).within(POSITIVE)),
    BOTTOM_ALGAE_RESPIRATION(rate("1/d", 1.07)),
    BOTTOM_ALGAE_PHOTORESPIRATION(coefficient("", 0).within(FRACTION)),
    BOTTOM_ALGAE_EXCRETION(rate("1/d", 1.07)),
    BOTTOM_ALGAE_DEATH(rate("1/d", 1.07)),
    BOTTOM_ALGAE_COVER(coefficient("", 1).within(FRACTION)),
    BOTTOM_ALGAE_INHIBITION(coefficient("", 0.6)),
    BOTTOM_ALGAE_N_HALF_SATURATION(coefficient("mg/L", 0.3).usually(0, 2)),
    BOTTOM_ALGAE_P_HALF_SATURATION(coefficient("mg/L", 0.1).usually(0, 1)),
    BOTTOM_ALGAE_CARBON_HALF_SATURATION(coefficient("mol/L", 1.3e-5)),
    BOTTOM_ALGAE_AMMONIA_PREFERENCE_CONSTANT(coefficient("mg/L", 0.015).usually(0, 1)),
    BOTTOM_ALGAE_LIGHT_CONSTANT(coefficient("W/m²", 25)),
    SUBSISTENCE_N(coefficient("mg/g", 7.2)),
    SUBSISTENCE_P(coefficient("mg/g", 1)),
    N_UPTAKE(coefficient("mg/g/d", 720)),
    P_UPTAKE(coefficient("mg/g/d", 50)),
    INTERNAL_N_HALF_SATURATION(coefficient("mg/g", 9)),
    INTERNAL_P_HALF_SATURATION(coefficient("mg/g", 1.3)),
    N_UPTAKE_FROM_WATER(coefficient("", 1).within(FRACTION)),
    P_UPTAKE_FROM_WATER(coefficient("", 1).within(FRACTION)),

    SOLAR_FACTOR(coefficient("", 0.47).within(FRACTION)),
    LIGHT_EXTINCTION(coefficient("1/m", 0.2)),
    SHADING_LINEAR(coefficient("1/m per µg/L", 0.0088)),
    SHADING_NONLINEAR(coefficient("1/m per (µg/L)^(2/3)", 0.054)),
    SHADING_BY_SOLIDS(coefficient("1/m per mg/L", 0.052)),
    SHADING_BY_DETRITUS(coefficient("1/m per mg/L", 0.174)),
    SHADING_BY_MACROPHYTES(coefficient("1/m per g/m³", 0.015)),

    COLIFORM_DECAY(rate("1/d", 1.07)),
    COLIFORM_LIGHT_DECAY(coefficient("1/d per langley/h", 0)),
    COLIFORM_SETTLING_VELOCITY(coefficient("m/d", 0)),
    GENERIC_DECAY(rate("1/d", 1.07)),
    GENERIC_SETTLING_VELOCITY(coefficient("m/d", 0)),
    GENERIC_2_DECAY(rate("1/d", 1.07)),
    GENERIC_2_SETTLING_VELOCITY(coefficient("m/d", 0)),
    GENERIC_3_DECAY(rate("1/d", 1.07)),
    GENERIC_3_SETTLING_VELOCITY(coefficient("m/d", 0)),

    HYPORHEIC_FLOW(heat("", 0)),
    BED_POROSITY(heat("", 0.4).within(FRACTION)),
    BIOFILM_GROWTH(rate("g O₂/m²/d, or 1/d if first-order", 1.047)),
    BIOFILM_CAPACITY(coefficient("g/m²", 100).within(POSITIVE)),
    BIOFILM_RESPIRATION(rate("1/d", 1.07)),
    BIOFILM_DEATH(rate("1/d", 1.07)),
    BIOFILM_INHIBITION(coefficient("", 0.6)),
    BIOFILM_CBOD_HALF_SATURATION(coefficient("mg/L", 0.5)),
    BIOFILM_N_HALF_SATURATION(coefficient("mg/L", 0.015)),
    BIOFILM_P_HALF_SATURATION(coefficient("mg/L", 0.002)),
    BIOFILM_AMMONIA_PREFERENCE_CONSTANT(coefficient("mg/L", 0.025)),

    CO2_PRESSURE(heat("atm", 0.00042).usually(0.0002, 0.002)),
    REAERATION_CONSTANT(coefficient("", 3.93).from(SolutionStage.HYDRAULICS)),
    REAERATION_VELOCITY_EXPONENT(coefficient("", 0.5).within(ANY).from(SolutionStage.HYDRAULICS)),
    REAERATION_DEPTH_EXPONENT(coefficient("", 1.5).within(ANY).from(SolutionStage.HYDRAULICS)),
    TURBIDITY_FACTOR(heat("", 2)),
    ATMOSPHERIC_TRANSMISSION(heat("", 0.8).within(FRACTION)),
    BRUTSAERT_COEFFICIENT(heat("", 1.24)),
    CLOUD_SUNLIGHT_FACTOR(heat("", 0.65).within(FRACTION)),
    CLOUD_LONGWAVE_FACTOR(heat("", 0.17)),
    SKY_VIEW(heat("", 1).within(FRACTION)),
    BED_CONDUCTIVITY(heat("W/m/°C", 1.6)),
    BED_HEAT_CAPACITY(heat("MJ/m³/°C", 2.5).within(POSITIVE)),
    BED_THICKNESS(heat("cm", 10).within(POSITIVE)),

    ELEVATION_LOSS(site(Section.REACH, ANY.of(Measure.LENGTH)).standard(0)),
    WIDTH_A(site(Section.PAIR, POSITIVE)),
    WIDTH_B(site(Section.PAIR, ANY)),
    WEIR_HEIGHT(site(Section.CHANNEL, NOT_NEGATIVE.of(Measure.LENGTH))),
    WEIR_WIDTH(site(Section.CHANNEL, POSITIVE.of(Measure.LENGTH))),
    DROP(site(Section.CHANNEL, ANY.of(Measure.LENGTH))),

    YEAR(weather(between(1800, 2200)).standard(2001)),
    LONGITUDE(weather(between(-360, 360)).standard(0)),
    TIME_ZONE(weather(between(-14, 15)).in("h").standard(0)),
    SHADE(weather(FRACTION).standard(0)),
    SUNLIGHT(weather(NOT_NEGATIVE).in("W/m²"));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final ParameterSpec spec;

    CycleParameter(ParameterSpec spec) {
        this.spec = spec;
    }

    private static ParameterSpec heat(String unit, double standard) {
        return coefficient(unit, standard).from(SolutionStage.TEMPERATURE);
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
        return Parameter.COUNT + ordinal();
    }
}
