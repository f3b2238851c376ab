package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DRY_WEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.AMMONIA_OXIDATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BED_DENITRIFICATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.CBOD_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.CBOD_INHIBITION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DENITRIFICATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DENITRIFICATION_INHIBITION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DETRITUS_DISSOLUTION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DETRITUS_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DETRITUS_TO_FAST_CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DISSOLVED_P_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.NITRIFICATION_INHIBITION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.O2_PER_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.O2_PER_NITRIFICATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_N_HYDROLYSIS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_N_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_P_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_P_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SLOW_CBOD_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SLOW_CBOD_HYDROLYSIS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ALKALINITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.NITRATE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SLOW_CBOD;

/** What becomes of dead matter in the water, and what that does to its oxygen, carbon and alkalinity. */
final class Decomposition {
    private static final double NITROGEN_MOLE = 14006.7;
    private static final double PHOSPHORUS_MOLE = 30973.762;

    /** The carbon that denitrification uses for each gram of nitrogen. */
    private static final double CARBON_PER_NITROGEN = 1.25 * Photosynthesis.CARBON_MOLE / NITROGEN_MOLE;

    /** The fast CBOD, in mg/L, at which denitrification runs at half its rate. */
    private static final double DENITRIFYING_CBOD = 0.1;

    /** The products of phosphoric acid's first one, two and three constants of dissociation. */
    private static final double P1 = Math.pow(10, -2.15);

    private static final double P12 = P1 * Math.pow(10, -7.2);
    private static final double P123 = P12 * Math.pow(10, -12.35);

    private Decomposition() {}

    static void react(Reactor r) {
        r.decay(ORGANIC_N, ORGANIC_N_HYDROLYSIS, ORGANIC_N_SETTLING_VELOCITY, AMMONIA);
        r.decay(ORGANIC_P, ORGANIC_P_DECAY, ORGANIC_P_SETTLING_VELOCITY, DISSOLVED_P);
        r.decay(DETRITUS, DETRITUS_DISSOLUTION, DETRITUS_SETTLING_VELOCITY, -1);
        r.settle(DISSOLVED_P, DISSOLVED_P_SETTLING_VELOCITY);
        oxidiseCbod(r);
        nitrify(r);
        denitrify(r);
        if (r.options.genericIsCod) {
            double[] warmth = r.warmth(GENERIC_DECAY);
            for (int k = 0; k < r.nodes; k++) {
                r.demandOxygen(k, r.get(GENERIC_DECAY) * warmth[k] * r.amount(GENERIC)[k]);
            }
        }
    }

    private static void oxidiseCbod(Reactor r) {
        double dissolution =
                r.get(DETRITUS_DISSOLUTION) * r.get(O2_PER_CARBON) * r.ratio(ALGAL_CARBON, ALGAL_DRY_WEIGHT);
        double toFast = r.get(DETRITUS_TO_FAST_CBOD);
        double hydrolysisRate = r.get(SLOW_CBOD_HYDROLYSIS);
        double slowRate = r.get(SLOW_CBOD_DECAY);
        double fastRate = r.get(CBOD_DECAY);
        double carbonPerOxygen = 1 / (r.get(O2_PER_CARBON) * Photosynthesis.CARBON_MOLE);
        double[] dissolving = r.warmth(DETRITUS_DISSOLUTION);
        double[] hydrolysing = r.warmth(SLOW_CBOD_HYDROLYSIS);
        double[] slowly = r.warmth(SLOW_CBOD_DECAY);
        double[] quickly = r.warmth(CBOD_DECAY);
        r.limitByOxygen(r.options.cbodOxygen, CBOD_INHIBITION);
        for (int k = 0; k < r.nodes; k++) {
            double slow = r.amount(SLOW_CBOD)[k];
            double fast = r.amount(CBOD)[k];
            double dissolved = dissolution * dissolving[k] * r.amount(DETRITUS)[k];
            double hydrolysis = hydrolysisRate * hydrolysing[k];
            double slowLoss = hydrolysis + r.aerobic[k] * slowRate * slowly[k];
            double fastLoss = r.aerobic[k] * fastRate * quickly[k];
            double greatest = slowRate * slowly[k] * slow + fastRate * quickly[k] * fast;
            r.rate(SLOW_CBOD)[k] += (1 - toFast) * dissolved - slowLoss * slow;
            r.loss(SLOW_CBOD)[k] += slowLoss;
            r.rate(CBOD)[k] += toFast * dissolved + hydrolysis * slow - fastLoss * fast;
            r.loss(CBOD)[k] += fastLoss;
            r.rate(OXYGEN)[k] -= r.aerobic[k] * greatest;
            r.loss(OXYGEN)[k] += r.aerobicSlope[k] * greatest;
            r.rate(CARBON)[k] += carbonPerOxygen * r.aerobic[k] * greatest;
        }
    }

    private static void nitrify(Reactor r) {
        double rate = r.get(AMMONIA_OXIDATION);
        double oxygen = r.get(O2_PER_NITRIFICATION);
        double[] warmth = r.warmth(AMMONIA_OXIDATION);
        r.limitByOxygen(r.options.nitrificationOxygen, NITRIFICATION_INHIBITION);
        for (int k = 0; k < r.nodes; k++) {
            double greatest = rate * warmth[k] * r.ionised[k];
            double ammonia = r.amount(AMMONIA)[k];
            double nitrified = r.aerobic[k] * greatest * ammonia;
            r.nitrified[k] = nitrified;
            r.rate(AMMONIA)[k] -= nitrified;
            r.loss(AMMONIA)[k] += r.aerobic[k] * greatest;
            r.rate(NITRATE)[k] += nitrified;
            r.rate(OXYGEN)[k] -= oxygen * nitrified;
            r.loss(OXYGEN)[k] += oxygen * r.aerobicSlope[k] * greatest * ammonia;
        }
    }

    private static void denitrify(Reactor r) {
        double rate = r.get(DENITRIFICATION);
        double onBed = r.get(BED_DENITRIFICATION) * r.sediment();
        double cbod = r.get(O2_PER_CARBON) * CARBON_PER_NITROGEN;
        double[] warmth = r.warmth(DENITRIFICATION);
        double[] bedWarmth = r.warmth(BED_DENITRIFICATION);
        r.limitByOxygen(r.options.denitrificationOxygen, DENITRIFICATION_INHIBITION);
        for (int k = 0; k < r.nodes; k++) {
            double nitrate = r.amount(NITRATE)[k];
            double per = 1 / (DENITRIFYING_CBOD + r.amount(CBOD)[k]);
            double greatest = (1 - r.aerobic[k]) * rate * warmth[k];
            double inWater = greatest * r.amount(CBOD)[k] * per;
            double lost = inWater + onBed * bedWarmth[k];
            r.denitrified[k] = lost * nitrate;
            r.rate(NITRATE)[k] -= lost * nitrate;
            r.loss(NITRATE)[k] += lost;
            r.rate(CBOD)[k] -= cbod * inWater * nitrate;
            r.loss(CBOD)[k] += cbod * greatest * nitrate * DENITRIFYING_CBOD * per * per;
        }
    }

    /** Adds the change of alkalinity that goes with the reactions so far of ammonium, nitrate and phosphate. */
    static void changeAlkalinity(Reactor r) {
        for (int k = 0; k < r.nodes; k++) {
            double h = r.amount(HYDROGEN)[k];
            double phosphateCharge = (h * (P1 * h + 2 * P12) + 3 * P123) / (h * (h * (h + P1) + P12) + P123);
            double nitrogen =
                    r.ionised[k] * (r.rate(AMMONIA)[k] + r.nitrified[k]) - r.nitrified[k] - r.rate(NITRATE)[k];
            r.rate(ALKALINITY)[k] += perNitrogen(nitrogen)
                    - WaterChemistry.EQUIVALENT / PHOSPHORUS_MOLE * phosphateCharge * r.rate(DISSOLVED_P)[k];
        }
    }

    /** Returns the alkalinity of so much nitrogen with a single charge. */
    static double perNitrogen(double nitrogen) {
        return WaterChemistry.EQUIVALENT / NITROGEN_MOLE * nitrogen;
    }
}
