package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.network.ParameterSpec.coefficient;
import static org.freeboard.river.internal.network.ParameterSpec.rate;
import static org.freeboard.river.internal.network.ValidRange.ANY;
import static org.freeboard.river.internal.network.ValidRange.FRACTION;
import static org.freeboard.river.internal.network.ValidRange.POSITIVE;
import static org.freeboard.river.internal.network.ValidRange.between;

import java.util.Locale;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ParameterSpec;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.SolutionStage;

/** The coefficients of the steady kinetics. */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"}) // The order is the layout of flat arrays.
public enum Qual2eParameter implements ReachParameter {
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
    EVAPORATION_B(coefficient("m/h/mbar per m/s", 5.5e-6).from(SolutionStage.TEMPERATURE));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final ParameterSpec spec;

    Qual2eParameter(ParameterSpec spec) {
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
        return Parameter.COUNT + ordinal();
    }
}
