package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CHLOROPHYLL;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DEATH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DRY_WEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_GROWTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_INHIBITION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_NITROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_PHOSPHORUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_RESPIRATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_SETTLING;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.AMMONIA_PREFERENCE_CONSTANT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.CARBON_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.LIGHT_CONSTANT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.N_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.O2_PER_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.P_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PHYTOPLANKTON;

import org.freeboard.river.internal.qual2kw.periodic.PeriodicSolver;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;

/** The algae that float. Their composition is fixed, and the scarcest nutrient limits their growth. */
final class Phytoplankton {
    /** The search counts at most this share of the flushing as made up for by growth, so that it stays stable. */
    private static final double MOST_REGROWTH = 0.7;

    private final double[] light;

    Phytoplankton(int nodes) {
        light = new double[nodes];
    }

    void react(Reactor r, double[] sunlight) {
        double nitrogen = r.ratio(ALGAL_NITROGEN, ALGAL_CHLOROPHYLL) / 1000;
        double phosphorus = r.ratio(ALGAL_PHOSPHORUS, ALGAL_CHLOROPHYLL) / 1000;
        double carbon = r.ratio(ALGAL_CARBON, ALGAL_CHLOROPHYLL) / 1000;
        double dry = r.ratio(ALGAL_DRY_WEIGHT, ALGAL_CHLOROPHYLL) / 1000;
        double oxygen = r.get(O2_PER_CARBON) * carbon;
        double[] algae = r.amount(PHYTOPLANKTON);
        double[] breathing = r.warmth(ALGAL_RESPIRATION);
        double[] dying = r.warmth(ALGAL_DEATH);
        r.settle(PHYTOPLANKTON, ALGAL_SETTLING);
        r.limitByOxygen(r.options.algalOxygen, ALGAL_INHIBITION);
        for (int k = 0; k < r.nodes; k++) {
            double greatest = r.get(ALGAL_RESPIRATION) * breathing[k];
            double death = r.get(ALGAL_DEATH) * dying[k];
            double respired = greatest * r.aerobic[k] * algae[k];
            double dead = death * algae[k];
            r.rate(PHYTOPLANKTON)[k] -= respired + dead;
            r.loss(PHYTOPLANKTON)[k] += greatest * r.aerobic[k] + death;
            r.rate(DETRITUS)[k] += dry * dead;
            r.rate(ORGANIC_N)[k] += nitrogen * dead;
            r.rate(ORGANIC_P)[k] += phosphorus * dead;
            r.rate(AMMONIA)[k] += nitrogen * respired;
            r.rate(DISSOLVED_P)[k] += phosphorus * respired;
            r.rate(CARBON)[k] += carbon / Photosynthesis.CARBON_MOLE * respired;
            r.rate(OXYGEN)[k] -= oxygen * respired;
            r.loss(OXYGEN)[k] += oxygen * greatest * r.aerobicSlope[k] * algae[k];
        }
        if (r.offset == 0) {
            Photosynthesis.light(r, sunlight, r.options.algalLight, LIGHT_CONSTANT, false, light);
            grow(r, nitrogen, phosphorus, carbon);
        }
    }

    private void grow(Reactor r, double nitrogen, double phosphorus, double carbon) {
        double halfN = r.half(N_HALF_SATURATION);
        double halfP = r.half(P_HALF_SATURATION);
        double halfC = r.half(CARBON_HALF_SATURATION);
        double[] warmth = r.warmth(ALGAL_GROWTH);

        for (int k = 0; k < r.nodes; k++) {
            if (light[k] == 0) {
                continue;
            }
            double greatest = r.get(ALGAL_GROWTH) * warmth[k] * light[k];
            double algae = r.amount(PHYTOPLANKTON)[k];
            double lackN = halfN / (halfN + r.usableNitrogen(k));
            double lackP = halfP / (halfP + r.amount(DISSOLVED_P)[k]);
            double lackC = halfC / (halfC + Photosynthesis.usableCarbon(r, k, r.options.algalCarbon));
            double lack = Math.max(lackN, Math.max(lackP, lackC));
            double growth = greatest * (1 - lack) * algae;
            double slope = greatest * algae * lack * lack;
            double asAmmonia = r.takeNitrogen(
                    k,
                    nitrogen * growth,
                    lack == lackN ? nitrogen * slope / halfN : 0,
                    r.half(AMMONIA_PREFERENCE_CONSTANT));
            r.rate(PHYTOPLANKTON)[k] += growth;
            r.rate(DISSOLVED_P)[k] -= phosphorus * growth;
            r.rate(CARBON)[k] -= carbon / Photosynthesis.CARBON_MOLE * growth;
            r.rate(OXYGEN)[k] += r.get(O2_PER_CARBON) * carbon * Photosynthesis.oxygenYield(asAmmonia) * growth;
            if (lack == lackP) {
                r.loss(DISSOLVED_P)[k] += phosphorus * slope / halfP;
            } else if (lack == lackC) {
                r.loss(CARBON)[k] += carbon
                        / Photosynthesis.CARBON_MOLE
                        * slope
                        / halfC
                        * Photosynthesis.usableCarbonSlope(r, k, r.options.algalCarbon);
            }
            light[k] = greatest * (1 - lack);
        }
        double meanGrowth = r.grid.mean(light);
        double outflow = RiverChannels.DAY * r.channels.routed.flow[r.element] / r.channels.volume[r.element];
        double counted = Math.min(
                1, MOST_REGROWTH * (outflow + r.grid.mean(r.loss(PHYTOPLANKTON))) / (meanGrowth + Reactor.TINY));
        PeriodicSolver.add(-counted, light, r.loss(PHYTOPLANKTON));
    }
}
