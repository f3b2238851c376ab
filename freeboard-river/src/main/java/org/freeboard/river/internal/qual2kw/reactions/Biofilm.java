package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DRY_WEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_NITROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_PHOSPHORUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_AMMONIA_PREFERENCE_CONSTANT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_CAPACITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_CBOD_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_DEATH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_GROWTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_INHIBITION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_N_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_P_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_RESPIRATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.O2_PER_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ALKALINITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BIOFILM;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;

import java.util.Arrays;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;

/** The microbes in the bed that oxidise the pore water's fast CBOD. At level 2 their mass is followed too. */
final class Biofilm {
    private final double[] crowding;

    Biofilm(int nodes) {
        crowding = new double[nodes];
    }

    static void guess(Reactor r) {
        boolean firstOrder = r.options.biofilmOrder == CycleOptions.GrowthOrder.FIRST_ORDER;
        Arrays.fill(r.state[BIOFILM], firstOrder ? 0.2 * r.get(BIOFILM_CAPACITY) : 1);
    }

    void react(Reactor r) {
        boolean followed = r.options.hyporheic == CycleOptions.Hyporheic.LEVEL_2;
        boolean firstOrder = r.options.biofilmOrder == CycleOptions.GrowthOrder.FIRST_ORDER;
        double area = r.channels.surface(r.element) / r.channels.poreShare(r.element);
        double oxygenPerMass = r.get(O2_PER_CARBON) * r.ratio(ALGAL_CARBON, ALGAL_DRY_WEIGHT);
        double carbonPerOxygen = 1 / (r.get(O2_PER_CARBON) * Photosynthesis.CARBON_MOLE);
        double nitrogen = r.ratio(ALGAL_NITROGEN, ALGAL_DRY_WEIGHT);
        double phosphorus = r.ratio(ALGAL_PHOSPHORUS, ALGAL_DRY_WEIGHT);
        double halfCbod = r.half(BIOFILM_CBOD_HALF_SATURATION);
        double halfN = r.half(BIOFILM_N_HALF_SATURATION);
        double halfP = r.half(BIOFILM_P_HALF_SATURATION);
        double[] warmth = r.warmth(BIOFILM_GROWTH);
        double[] breathing = r.warmth(BIOFILM_RESPIRATION);
        double[] dying = r.warmth(BIOFILM_DEATH);
        r.limitByOxygen(r.options.biofilmOxygen, BIOFILM_INHIBITION);
        for (int k = 0; k < r.nodes; k++) {
            double cbod = r.amount(CBOD)[k];
            double mass = r.state[BIOFILM][k];
            double lackCbod = halfCbod / (halfCbod + cbod);
            double lackN = followed ? halfN / (halfN + r.usableNitrogen(k)) : 0;
            double lackP = followed ? halfP / (halfP + r.amount(DISSOLVED_P)[k]) : 0;
            double lack = Math.max(Math.max(lackCbod, 1 - r.aerobic[k]), Math.max(lackN, lackP));
            double rate = r.get(BIOFILM_GROWTH) * warmth[k];
            double room = 1 - mass / r.get(BIOFILM_CAPACITY);
            double greatest = rate * (!firstOrder ? area : followed ? area * oxygenPerMass * mass * room : cbod);
            double oxidised = greatest * (1 - lack);
            double slope = Math.abs(greatest) * lack * lack;
            r.rate(CBOD)[k] -= oxidised;
            r.rate(OXYGEN)[k] -= oxidised;
            r.rate(CARBON)[k] += carbonPerOxygen * oxidised;
            r.loss(CBOD)[k] +=
                    (lack == lackCbod ? slope / halfCbod : 0) + (firstOrder && !followed ? rate * (1 - lack) : 0);
            r.loss(OXYGEN)[k] += lack == 1 - r.aerobic[k] ? Math.abs(greatest) * r.aerobicSlope[k] : 0;
            if (!followed) {
                continue;
            }
            double grown = oxidised / oxygenPerMass;
            double respiration = r.get(BIOFILM_RESPIRATION) * breathing[k];
            double death = r.get(BIOFILM_DEATH) * dying[k];
            double respired = area * r.aerobic[k] * respiration * mass;
            double dead = area * death * mass;
            double asAmmonia = r.takeNitrogen(
                    k,
                    nitrogen * grown,
                    lack == lackN ? nitrogen * slope / (oxygenPerMass * halfN) : 0,
                    r.half(BIOFILM_AMMONIA_PREFERENCE_CONSTANT));
            r.rates[BIOFILM][k] += (grown - respired - dead) / area + (firstOrder ? Reactor.SEED : 0);
            r.losses[BIOFILM][k] += r.aerobic[k] * respiration + death + BottomAlgae.LEAST_LOSS;
            crowding[k] = rate * (1 - lack) * (1 - room);
            r.rate(DETRITUS)[k] += dead;
            r.rate(ORGANIC_N)[k] += nitrogen * dead;
            r.rate(ORGANIC_P)[k] += phosphorus * dead;
            r.rate(AMMONIA)[k] += nitrogen * respired;
            r.rate(DISSOLVED_P)[k] += phosphorus * (respired - grown);
            r.loss(DISSOLVED_P)[k] += lack == lackP ? phosphorus * slope / (oxygenPerMass * halfP) : 0;
            r.rate(OXYGEN)[k] -= oxygenPerMass * respired;
            r.loss(OXYGEN)[k] += oxygenPerMass * area * r.aerobicSlope[k] * respiration * mass;
            r.rate(CARBON)[k] += carbonPerOxygen * oxygenPerMass * respired;
            if (r.options.alkalinityChanges) {
                // QUAL2Kw counts all the ammonia that the biofilm takes as ionised, unlike that of any other process.
                r.rate(ALKALINITY)[k] -= Decomposition.perNitrogen((1 - r.ionised[k]) * asAmmonia * nitrogen * grown);
            }
        }
        if (followed && firstOrder) {
            BottomAlgae.steerFirstOrder(r, r.state[BIOFILM], r.rates[BIOFILM], r.losses[BIOFILM], crowding);
        }
    }
}
