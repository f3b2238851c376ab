package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.CBOD;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;

import java.util.Arrays;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ReachParameter;

/**
 * The coefficients of one run's equations. Rates are at the element's temperature and multiplied by its volume, so a
 * first-order rate is in m³/s, like a flow.
 */
final class Rates {
    /** An element's coefficients. */
    static final class Local {
        double reaeration;
        double saturation;
        double cbodDecay;
        double cbodSettling;
        double sod;
        double hydrolysis;
        double organicNLoss;
        double ammoniaOxidation;
        double nitriteOxidation;
        double ammoniaSource;
        double phosphorusDecay;
        double organicPLoss;
        double phosphorusSource;
        /** The greatest growth, with the share of the day that has light. */
        double growth;

        double respiration;
        double algalLoss;
        double depth;
        /** The share of the oxygen deficit that survives the way to the element below: under 1 only at a dam. */
        double deficitKept;

        final Shared reach;

        Local(Shared reach) {
            this.reach = reach;
        }
    }

    /** The coefficients that a reach's elements share. Yields of algae are per µg of chlorophyll. */
    static final class Shared {
        final LightFunction lightFunction;
        final NutrientLimitation nutrientLimitation;
        double nitrificationInhibition;
        double oxygenLimitation;
        double oxygenPerAmmonia;
        double oxygenPerNitrite;
        double oxygenPerGrowth;
        double oxygenPerRespiration;
        double nitrogenPerAlgae;
        double phosphorusPerAlgae;
        double nitrogenHalfSaturation;
        double phosphorusHalfSaturation;
        double ammoniaPreference;
        double extinction;
        double linearShading;
        double nonlinearShading;
        /** The mean light of the daylight hours, over the light constant. */
        double surfaceLight;

        double lightShare;

        Shared(Reach reach) {
            lightFunction = reach.choice("light_function", LightFunction.class);
            nutrientLimitation = reach.choice("nutrient_limitation", NutrientLimitation.class);
        }
    }

    /** A preference of exactly 0 or 1 would go on taking a nutrient that has run out. */
    private static final double LEAST_PREFERENCE = 1e-9;

    final Local[] elements;
    /** What the inflows bring to each element, for each reacting constituent. */
    final double[] loads;

    private final Network network;
    private final Hydraulics hydraulics;
    private final HeatBalance heat;
    private final TemperatureCorrection correction;

    Rates(Network network, Hydraulics hydraulics, HeatBalance heat, TemperatureCorrection correction) {
        this.network = network;
        this.hydraulics = hydraulics;
        this.heat = heat;
        this.correction = correction;
        elements = new Local[network.elements()];
        for (Reach reach : network.reaches()) {
            Shared shared = new Shared(reach);
            for (int i = reach.first(); i < reach.end(); i++) {
                elements[i] = new Local(shared);
            }
        }
        loads = new double[network.elements() * COUNT];
    }

    /** Finds the coefficients of so many reaches, and all the loads. */
    void update(double[] values, int reaches) {
        for (int r = 0; r < reaches; r++) {
            Reach reach = network.reaches().get(r);
            int at = network.layout.reach(r);
            updateShared(elements[reach.first()].reach, values, r, at);
            boolean computedSaturation = network.isComputed(at + Qual2eParameter.DO_SATURATION.index());
            for (int i = reach.first(); i < reach.end(); i++) {
                updateLocal(i, values, at, computedSaturation);
            }
            if (reach.dam()) {
                int last = reach.end() - 1;
                elements[last].deficitKept = 1
                        / OxygenExchange.damRatio(
                                network.si(values, r, Parameter.DAM_HEIGHT),
                                network.si(values, r, Parameter.DAM_A),
                                network.si(values, r, Parameter.DAM_B),
                                heat.temperature[last]);
            }
        }
        updateLoads(values);
    }

    private void updateShared(Shared s, double[] values, int r, int at) {
        double biomass = 1 / values[at + Qual2eParameter.CHLOROPHYLL_PER_ALGAE.index()];
        s.nitrificationInhibition = values[at + Qual2eParameter.NITRIFICATION_INHIBITION.index()];
        s.oxygenLimitation = values[at + Qual2eParameter.OXYGEN_LIMITATION.index()];
        s.oxygenPerAmmonia = values[at + Qual2eParameter.O2_PER_AMMONIA.index()];
        s.oxygenPerNitrite = values[at + Qual2eParameter.O2_PER_NITRITE.index()];
        s.oxygenPerGrowth = values[at + Qual2eParameter.O2_PER_GROWTH.index()] * biomass;
        s.oxygenPerRespiration = values[at + Qual2eParameter.O2_PER_RESPIRATION.index()] * biomass;
        s.nitrogenPerAlgae = values[at + Qual2eParameter.N_PER_ALGAE.index()] * biomass;
        s.phosphorusPerAlgae = values[at + Qual2eParameter.P_PER_ALGAE.index()] * biomass;
        s.nitrogenHalfSaturation = values[at + Qual2eParameter.N_HALF_SATURATION.index()];
        s.phosphorusHalfSaturation = values[at + Qual2eParameter.P_HALF_SATURATION.index()];
        s.ammoniaPreference = Math.max(
                LEAST_PREFERENCE,
                Math.min(1 - LEAST_PREFERENCE, values[at + Qual2eParameter.AMMONIA_PREFERENCE.index()]));
        s.extinction = values[at + Qual2eParameter.LIGHT_EXTINCTION.index()];
        s.linearShading = values[at + Qual2eParameter.SHADING_LINEAR.index()];
        s.nonlinearShading = values[at + Qual2eParameter.SHADING_NONLINEAR.index()];
        double light = values[at + Qual2eParameter.DAILY_LIGHT.index()];
        double hours = values[at + Qual2eParameter.DAYLIGHT_HOURS.index()];
        if (network.isComputed(at + Qual2eParameter.DAILY_LIGHT.index())) {
            light *= values[at + Qual2eParameter.SOLAR_FACTOR.index()] * heat.sunlight[r];
        }
        if (network.isComputed(at + Qual2eParameter.DAYLIGHT_HOURS.index())) {
            hours = Math.min(24, hours * heat.daylightHours[r]);
        }
        s.surfaceLight = hours > 0 ? light * 24 / hours / values[at + Qual2eParameter.LIGHT_CONSTANT.index()] : 0;
        s.lightShare = values[at + Qual2eParameter.LIGHT_AVERAGING.index()] * hours / 24;
    }

    private void updateLocal(int i, double[] values, int at, boolean computedSaturation) {
        Local e = elements[i];
        double volume = hydraulics.volume[i];
        double bed = volume / hydraulics.depth[i];
        e.depth = hydraulics.depth[i];
        e.deficitKept = 1;
        e.reaeration = volume * rate(values, at, i, Parameter.REAERATION) * hydraulics.reaeration[i];
        e.saturation = values[at + Qual2eParameter.DO_SATURATION.index()]
                * (computedSaturation ? correction.saturation[i] : 1);
        e.cbodDecay = volume * rate(values, at, i, Qual2eParameter.CBOD_DECAY);
        e.cbodSettling = volume * rate(values, at, i, Qual2eParameter.CBOD_SETTLING);
        e.sod = bed * rate(values, at, i, Qual2eParameter.SOD);
        e.hydrolysis = volume * rate(values, at, i, Qual2eParameter.ORGANIC_N_HYDROLYSIS);
        e.organicNLoss = e.hydrolysis + volume * rate(values, at, i, Qual2eParameter.ORGANIC_N_SETTLING);
        e.ammoniaOxidation = volume * rate(values, at, i, Qual2eParameter.AMMONIA_OXIDATION);
        e.nitriteOxidation = volume * rate(values, at, i, Qual2eParameter.NITRITE_OXIDATION);
        e.ammoniaSource = 1e-3 * bed * rate(values, at, i, Qual2eParameter.AMMONIA_SOURCE);
        e.phosphorusDecay = volume * rate(values, at, i, Qual2eParameter.ORGANIC_P_DECAY);
        e.organicPLoss = e.phosphorusDecay + volume * rate(values, at, i, Qual2eParameter.ORGANIC_P_SETTLING);
        e.phosphorusSource = 1e-3 * bed * rate(values, at, i, Qual2eParameter.PHOSPHORUS_SOURCE);
        e.growth = volume * rate(values, at, i, Qual2eParameter.ALGAL_GROWTH) * e.reach.lightShare;
        e.respiration = volume * rate(values, at, i, Qual2eParameter.ALGAL_RESPIRATION);
        e.algalLoss = e.respiration + bed * rate(values, at, i, Qual2eParameter.ALGAL_SETTLING);
    }

    private double rate(double[] values, int at, int element, ReachParameter rate) {
        return values[at + rate.index()] * correction.factor(element, rate);
    }

    private void updateLoads(double[] values) {
        Arrays.fill(loads, 0);
        for (int f = 0; f < network.inflows().size(); f++) {
            Inflow inflow = network.inflows().get(f);
            if (inflow.withdrawal()) {
                continue;
            }
            int at = network.layout.inflow(f);
            double share = network.siFlow(values, f) / inflow.elements();
            double bod5 = values[at + Constituents.BOD5];
            double cbod = Double.isNaN(bod5) ? values[at + CBOD] : bod5 / fiveDayShare(values, inflow.reach());
            for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                for (int k = 0; k < COUNT; k++) {
                    loads[i * COUNT + k] += share * (k == CBOD ? cbod : values[at + k]);
                }
            }
        }
    }

    /** Returns the ratio of five-day BOD to ultimate CBOD in a reach. */
    double fiveDayShare(double[] values, int reach) {
        return 1 - Math.exp(-5 * values[network.layout.slot(reach, Qual2eParameter.BOD5_RATE)]);
    }
}
