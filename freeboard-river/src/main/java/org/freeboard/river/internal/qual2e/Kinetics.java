package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.AMMONIA;
import static org.freeboard.river.internal.qual2e.Constituents.CBOD;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.DISSOLVED_P;
import static org.freeboard.river.internal.qual2e.Constituents.NITRATE;
import static org.freeboard.river.internal.qual2e.Constituents.NITRITE;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_N;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_P;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

/** One element's reactions, and their derivatives at the state last given. Derivatives are named xByY. */
final class Kinetics {
    final Rates.Local rates;

    double growthByAlgae;
    double growthByNitrogen;
    double growthByPhosphorus;
    /** The share of the algae's nitrogen that is taken as ammonia. */
    double ammoniaShare;
    /** How ammonia uptake changes through that share alone. */
    double uptakeByAmmonia;

    double uptakeByNitrate;
    double ammoniaOxidationByAmmonia;
    double ammoniaOxidationByOxygen;
    double nitriteOxidationByNitrite;
    double nitriteOxidationByOxygen;
    double decayByCbod;
    double decayByOxygen;
    double oxygenLossByOxygen;
    double oxygenLossByAlgae;

    private final Limitations limits;
    private final int element;

    Kinetics(Rates.Local rates, Limitations limits, int element) {
        this.rates = rates;
        this.limits = limits;
        this.element = element;
    }

    /** Adds the reactions to the element's block of {@code gain}. The limitations must be those of this state. */
    void react(double[] state, double[] gain) {
        int at = element * COUNT;
        Rates.Local e = rates;
        Rates.Shared s = e.reach;
        double algae = state[at + ALGAE];
        double organicN = state[at + ORGANIC_N];
        double ammonia = state[at + AMMONIA];
        double nitrite = state[at + NITRITE];
        double nitrate = state[at + NITRATE];
        double organicP = state[at + ORGANIC_P];
        double cbod = state[at + CBOD];
        double oxygen = state[at + OXYGEN];

        double growth = grow(algae, ammonia + nitrate, state[at + DISSOLVED_P]);
        double uptake = s.nitrogenPerAlgae * growth;
        shareUptake(uptake, ammonia, nitrate);

        double inhibited = limits.inhibited[element];
        double nitrifying = oneMinus(inhibited, s.nitrificationInhibition * oxygen);
        double limit = s.oxygenLimitation * oxygen;
        double limited = limits.limited[element];
        double aerobic = oneMinus(limited, limit);
        double respired = e.respiration * algae;
        double demand = e.cbodDecay * cbod + e.sod + s.oxygenPerRespiration * respired;

        ammoniaOxidationByAmmonia = nitrifying * e.ammoniaOxidation;
        nitriteOxidationByNitrite = nitrifying * e.nitriteOxidation;
        ammoniaOxidationByOxygen = s.nitrificationInhibition * inhibited * e.ammoniaOxidation * ammonia;
        nitriteOxidationByOxygen = s.nitrificationInhibition * inhibited * e.nitriteOxidation * nitrite;
        decayByCbod = aerobic * e.cbodDecay;
        decayByOxygen = s.oxygenLimitation * limited * e.cbodDecay * cbod;
        oxygenLossByAlgae = aerobic * s.oxygenPerRespiration * e.respiration;
        oxygenLossByOxygen = e.reaeration
                + s.oxygenLimitation * limited * demand
                + s.oxygenPerAmmonia * ammoniaOxidationByOxygen
                + s.oxygenPerNitrite * nitriteOxidationByOxygen;

        double toNitrite = ammoniaOxidationByAmmonia * ammonia;
        double toNitrate = nitriteOxidationByNitrite * nitrite;
        gain[at + ALGAE] += growth - e.algalLoss * algae;
        gain[at + ORGANIC_N] += s.nitrogenPerAlgae * respired - e.organicNLoss * organicN;
        gain[at + AMMONIA] += e.hydrolysis * organicN - toNitrite + e.ammoniaSource - ammoniaShare * uptake;
        gain[at + NITRITE] += toNitrite - toNitrate;
        gain[at + NITRATE] += toNitrate - (1 - ammoniaShare) * uptake;
        gain[at + ORGANIC_P] += s.phosphorusPerAlgae * respired - e.organicPLoss * organicP;
        gain[at + DISSOLVED_P] += e.phosphorusDecay * organicP + e.phosphorusSource - s.phosphorusPerAlgae * growth;
        gain[at + CBOD] -= (decayByCbod + e.cbodSettling) * cbod;
        gain[at + OXYGEN] += e.reaeration * (e.saturation - oxygen)
                + s.oxygenPerGrowth * growth
                - aerobic * demand
                - s.oxygenPerAmmonia * toNitrite
                - s.oxygenPerNitrite * toNitrate;
    }

    /** Returns 1 - exp(-x), given exp(-x), without losing digits in water that has next to no oxygen. */
    private static double oneMinus(double exponential, double x) {
        return x < 1e-3 ? x * (1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24)))) : 1 - exponential;
    }

    /** Returns the growth of chlorophyll, and sets its derivatives. */
    private double grow(double algae, double nitrogen, double phosphorus) {
        if (algae == 0 || rates.growth == 0) {
            // Water with no algae stays so, even where a single cell would start a bloom.
            growthByAlgae = 0;
            growthByNitrogen = 0;
            growthByPhosphorus = 0;
            return 0;
        }
        Rates.Shared s = rates.reach;
        double light = limits.light[element];
        double perN = 1 / (nitrogen + s.nitrogenHalfSaturation);
        double perP = 1 / (phosphorus + s.phosphorusHalfSaturation);
        double n = nitrogen * perN;
        double p = phosphorus * perP;
        double nutrients;
        double byN;
        double byP;
        if (s.nutrientLimitation == NutrientLimitation.PRODUCT) {
            nutrients = n * p;
            byN = p;
            byP = n;
        } else if (s.nutrientLimitation == NutrientLimitation.MINIMUM) {
            nutrients = Math.min(n, p);
            byN = n < p ? 1 : 0;
            byP = 1 - byN;
        } else {
            double share = n + p > 0 ? p / (n + p) : 0;
            nutrients = 2 * n * share;
            byN = 2 * share * share;
            byP = n > 0 ? 2 * (1 - share) * (1 - share) : 0;
        }
        double unlimited = rates.growth * light * algae;
        growthByAlgae = rates.growth * nutrients * (light + limits.lightChange[element]);
        growthByNitrogen = unlimited * byN * s.nitrogenHalfSaturation * perN * perN;
        growthByPhosphorus = unlimited * byP * s.phosphorusHalfSaturation * perP * perP;
        return unlimited * nutrients;
    }

    /** Returns the algae's growth less their losses, per unit of algae, in a state that has some. */
    double netGrowth(double[] state) {
        int at = element * COUNT;
        double algae = state[at + ALGAE];
        return grow(algae, state[at + AMMONIA] + state[at + NITRATE], state[at + DISSOLVED_P]) / algae
                - rates.algalLoss;
    }

    private void shareUptake(double uptake, double ammonia, double nitrate) {
        double preference = rates.reach.ammoniaPreference;
        double weighted = preference * ammonia + (1 - preference) * nitrate;
        if (weighted < Double.MIN_NORMAL) {
            ammoniaShare = preference;
            uptakeByAmmonia = 0;
            uptakeByNitrate = 0;
            return;
        }
        double inverse = 1 / weighted;
        ammoniaShare = preference * ammonia * inverse;
        uptakeByAmmonia = uptake * inverse * preference * (1 - ammoniaShare);
        uptakeByNitrate = -uptake * inverse * (1 - preference) * ammoniaShare;
    }

    /** Adds the derivatives of the losses, which are minus the reactions, to a matrix stored by rows. */
    void addLossDerivatives(double[] matrix, int at) {
        Rates.Local e = rates;
        Rates.Shared s = e.reach;
        addGrowth(matrix, at + ALGAE * COUNT, -1);
        addGrowth(matrix, at + AMMONIA * COUNT, s.nitrogenPerAlgae * ammoniaShare);
        addGrowth(matrix, at + NITRATE * COUNT, s.nitrogenPerAlgae * (1 - ammoniaShare));
        addGrowth(matrix, at + DISSOLVED_P * COUNT, s.phosphorusPerAlgae);
        addGrowth(matrix, at + OXYGEN * COUNT, -s.oxygenPerGrowth);
        int row = at + ALGAE * COUNT;
        matrix[row + ALGAE] += e.algalLoss;
        row = at + ORGANIC_N * COUNT;
        matrix[row + ALGAE] -= s.nitrogenPerAlgae * e.respiration;
        matrix[row + ORGANIC_N] += e.organicNLoss;
        row = at + AMMONIA * COUNT;
        matrix[row + ORGANIC_N] -= e.hydrolysis;
        matrix[row + AMMONIA] += ammoniaOxidationByAmmonia + uptakeByAmmonia;
        matrix[row + NITRATE] += uptakeByNitrate;
        matrix[row + OXYGEN] += ammoniaOxidationByOxygen;
        row = at + NITRITE * COUNT;
        matrix[row + AMMONIA] -= ammoniaOxidationByAmmonia;
        matrix[row + NITRITE] += nitriteOxidationByNitrite;
        matrix[row + OXYGEN] += nitriteOxidationByOxygen - ammoniaOxidationByOxygen;
        row = at + NITRATE * COUNT;
        matrix[row + AMMONIA] -= uptakeByAmmonia;
        matrix[row + NITRITE] -= nitriteOxidationByNitrite;
        matrix[row + NITRATE] -= uptakeByNitrate;
        matrix[row + OXYGEN] -= nitriteOxidationByOxygen;
        row = at + ORGANIC_P * COUNT;
        matrix[row + ALGAE] -= s.phosphorusPerAlgae * e.respiration;
        matrix[row + ORGANIC_P] += e.organicPLoss;
        matrix[at + DISSOLVED_P * COUNT + ORGANIC_P] -= e.phosphorusDecay;
        row = at + CBOD * COUNT;
        matrix[row + CBOD] += decayByCbod + e.cbodSettling;
        matrix[row + OXYGEN] += decayByOxygen;
        row = at + OXYGEN * COUNT;
        matrix[row + ALGAE] += oxygenLossByAlgae;
        matrix[row + AMMONIA] += s.oxygenPerAmmonia * ammoniaOxidationByAmmonia;
        matrix[row + NITRITE] += s.oxygenPerNitrite * nitriteOxidationByNitrite;
        matrix[row + CBOD] += decayByCbod;
        matrix[row + OXYGEN] += oxygenLossByOxygen;
    }

    private void addGrowth(double[] matrix, int row, double yield) {
        matrix[row + ALGAE] += yield * growthByAlgae;
        matrix[row + AMMONIA] += yield * growthByNitrogen;
        matrix[row + NITRATE] += yield * growthByNitrogen;
        matrix[row + DISSOLVED_P] += yield * growthByPhosphorus;
    }
}
