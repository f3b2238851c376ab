package org.freeboard.river.internal.qual2kw;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/** Knows which parameters a river's own options leave without effect. */
final class IdleParameters {
    private IdleParameters() {}

    /** Returns why no reach uses a parameter, as a phrase that follows "because". */
    static Optional<String> reason(Network network, ReachParameter parameter) {
        if (!(parameter instanceof CycleParameter own)) {
            return Optional.empty();
        }
        RunValues run = new RunValues(network);
        List<String> reasons = IntStream.range(0, network.reaches().size())
                .mapToObj(r -> reason(run, r, own))
                .distinct()
                .toList();
        return reasons.contains("") ? Optional.empty() : Optional.of(reasons.get(0));
    }

    private static String reason(RunValues run, int reach, CycleParameter parameter) {
        CycleOptions o = run.options(reach);
        return switch (parameter) {
            case HYPORHEIC_FLOW, BED_POROSITY, BIOFILM_GROWTH, BIOFILM_INHIBITION, BIOFILM_CBOD_HALF_SATURATION ->
                unless(run.hasPoreWater(), "hyporheic_exchange is none");
            case BIOFILM_CAPACITY,
                    BIOFILM_RESPIRATION,
                    BIOFILM_DEATH,
                    BIOFILM_N_HALF_SATURATION,
                    BIOFILM_P_HALF_SATURATION,
                    BIOFILM_AMMONIA_PREFERENCE_CONSTANT ->
                unless(o.hyporheic == CycleOptions.Hyporheic.LEVEL_2, "hyporheic_exchange is not level-2");
            case BOTTOM_ALGAE_CAPACITY ->
                unless(o.bottomAlgaeOrder == CycleOptions.GrowthOrder.FIRST_ORDER, "bottom_algae_model is zero-order");
            case PHOSPHORUS_RELEASE_OXYGEN -> unless(o.diagenesis, "the river has no sediment_diagenesis");
            case TURBIDITY_FACTOR -> unless(o.solarModel == CycleOptions.SolarModel.BRAS, "solar_model is not bras");
            case ATMOSPHERIC_TRANSMISSION ->
                unless(o.solarModel == CycleOptions.SolarModel.RYAN_STOLZENBACH, "solar_model is not ryan-stolzenbach");
            case SUNLIGHT -> unless(o.solarModel == CycleOptions.SolarModel.OBSERVED, "solar_model is not observed");
            case BRUTSAERT_COEFFICIENT ->
                unless(o.longwave == CycleOptions.Longwave.BRUTSAERT, "longwave_model is not brutsaert");
            case REAERATION_CONSTANT, REAERATION_VELOCITY_EXPONENT, REAERATION_DEPTH_EXPONENT ->
                unless(o.reaeration == CycleOptions.AerationFormula.POWER_LAW, "reaeration is not power-law");
            default -> "";
        };
    }

    private static String unless(boolean used, String reason) {
        return used ? "" : reason;
    }
}
