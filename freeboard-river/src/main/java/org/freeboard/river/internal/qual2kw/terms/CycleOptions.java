package org.freeboard.river.internal.qual2kw.terms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.network.ChoiceWords;

/** The formulas and processes that are chosen for a reach. The first constant of each kind is its default. */
public final class CycleOptions {
    public enum AerationFormula {
        INTERNAL,
        OCONNOR_DOBBINS,
        CHURCHILL,
        OWENS_GIBBS,
        TSIVOGLOU_NEAL,
        THACKSTON_DAWSON,
        USGS_POOL_RIFFLE,
        USGS_CHANNEL_CONTROL,
        POWER_LAW
    }

    public enum WindAeration {
        NONE,
        BANKS_HERRERA,
        WANNINKHOF
    }

    public enum SolarModel {
        BRAS,
        RYAN_STOLZENBACH,
        OBSERVED
    }

    public enum Longwave {
        BRUNT,
        BRUTSAERT,
        SATTERLUND,
        KOBERG,
        SWINBANK,
        IDSO_JACKSON,
        IDSO_1,
        IDSO_2
    }

    public enum WindFunction {
        BRADY_GRAVES_GEYER,
        ADAMS_1,
        ADAMS_2
    }

    public enum WaterTemperature {
        COMPUTED,
        GIVEN
    }

    public enum WeirFormula {
        SHARP_CRESTED,
        QUAL2KW
    }

    public enum OxygenResponse {
        EXPONENTIAL,
        HALF_SATURATION,
        SECOND_ORDER
    }

    public enum LightResponse {
        HALF_SATURATION,
        SMITH,
        STEELE
    }

    public enum GrowthOrder {
        ZERO_ORDER,
        FIRST_ORDER
    }

    public enum CarbonSource {
        BICARBONATE,
        CO2
    }

    public enum Hyporheic {
        NONE,
        LEVEL_1,
        LEVEL_2
    }

    private enum Switch {
        NO,
        YES
    }

    /** The keys that only the whole river may give. */
    public static final List<String> RIVER_WIDE = List.of("water_temperature", "hyporheic_exchange", "generic_is_cod");

    public final AerationFormula reaeration;
    public final WindAeration windReaeration;
    public final SolarModel solarModel;
    public final Longwave longwave;
    public final WindFunction windFunction;
    public final WaterTemperature waterTemperature;
    public final WeirFormula weirFormula;
    public final boolean diagenesis;
    public final boolean alkalinityChanges;
    public final boolean genericIsCod;
    public final OxygenResponse cbodOxygen;
    public final OxygenResponse nitrificationOxygen;
    public final OxygenResponse denitrificationOxygen;
    public final OxygenResponse algalOxygen;
    public final LightResponse algalLight;
    public final CarbonSource algalCarbon;
    public final GrowthOrder bottomAlgaeOrder;
    public final OxygenResponse bottomAlgaeOxygen;
    public final LightResponse bottomAlgaeLight;
    public final CarbonSource bottomAlgaeCarbon;
    public final Hyporheic hyporheic;
    public final GrowthOrder biofilmOrder;
    public final OxygenResponse biofilmOxygen;

    private final Map<String, String> chosen;
    private final Map<String, List<String>> offered = new LinkedHashMap<>();

    /** Reads the words chosen by their keys, taking the default where there is none. */
    public CycleOptions(Map<String, String> chosen) {
        this.chosen = chosen;
        reaeration = pick("reaeration", AerationFormula.values());
        windReaeration = pick("wind_reaeration", WindAeration.values());
        solarModel = pick("solar_model", SolarModel.values());
        longwave = pick("longwave_model", Longwave.values());
        windFunction = pick("wind_function", WindFunction.values());
        waterTemperature = pick("water_temperature", WaterTemperature.values());
        weirFormula = pick("weir_formula", WeirFormula.values());
        diagenesis = pick("sediment_diagenesis", Switch.values()) == Switch.YES;
        alkalinityChanges = pick("alkalinity_changes", new Switch[] {Switch.YES, Switch.NO}) == Switch.YES;
        genericIsCod = pick("generic_is_cod", Switch.values()) == Switch.YES;
        cbodOxygen = pick("cbod_oxygen_model", OxygenResponse.values());
        nitrificationOxygen = pick("nitrification_oxygen_model", OxygenResponse.values());
        denitrificationOxygen = pick("denitrification_oxygen_model", OxygenResponse.values());
        algalOxygen = pick("algal_oxygen_model", OxygenResponse.values());
        algalLight = pick("light_function", LightResponse.values());
        algalCarbon = pick("algal_carbon_source", CarbonSource.values());
        bottomAlgaeOrder = pick("bottom_algae_model", GrowthOrder.values());
        bottomAlgaeOxygen = pick("bottom_algae_oxygen_model", OxygenResponse.values());
        bottomAlgaeLight = pick("bottom_algae_light_function", LightResponse.values());
        bottomAlgaeCarbon = pick("bottom_algae_carbon_source", CarbonSource.values());
        hyporheic = pick("hyporheic_exchange", Hyporheic.values());
        biofilmOrder = pick("biofilm_model", GrowthOrder.values());
        biofilmOxygen = pick("biofilm_oxygen_model", OxygenResponse.values());
    }

    /** Returns the words that each key takes, the default first. */
    public static Map<String, List<String>> choices() {
        return Collections.unmodifiableMap(new CycleOptions(Map.of()).offered);
    }

    private <E extends Enum<E>> E pick(String key, E[] constants) {
        List<String> words = ChoiceWords.words(List.of(constants));
        offered.put(key, words);
        return constants[words.indexOf(chosen.getOrDefault(key, words.get(0)))];
    }
}
