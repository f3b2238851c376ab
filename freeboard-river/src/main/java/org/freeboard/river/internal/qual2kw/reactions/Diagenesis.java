package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CHLOROPHYLL;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DRY_WEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_NITROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_PHOSPHORUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_SETTLING;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DETRITUS_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DISSOLVED_P_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.O2_PER_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_N_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_P_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.PHOSPHORUS_RELEASE_OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BED_TRANSFER;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.NITRATE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PHYTOPLANKTON;

/**
 * Di Toro's sediment of two layers, in equilibrium with what settles on it at each instant, with QUAL2Kw's constants.
 * Concentrations are in g/m³, velocities in m/d and fluxes in g/m²/d. Everything follows from one unknown, the transfer
 * velocity s = SOD / oxygen.
 */
final class Diagenesis {
    private static final double BURIAL = 5e-6;
    private static final double ACTIVE_DEPTH = 0.1;
    private static final double AMMONIA_HALF_SATURATION = 0.728;

    /** Below this oxygen, in mg/L, the bed is anoxic. QUAL2Kw switches there; here one state gives way to the other. */
    private static final double ANOXIC = 0.001;

    /**
     * The fluxes are carried along the last step by their slopes, which leaves an error of about its square. The next
     * pass of the search starts from there, so the error dies faster than the search's own.
     */
    private static final double LAST_STEP = 0.05;

    /** What is fixed at the node in hand. A release is what reaches the oxic layer from below. */
    private double oxygen;

    private double ammonium;
    private double nitrate;
    private double cbod;
    private double carbonRelease;
    private double ammoniaRelease;
    private double ammoniaBurial;
    private double nitrification;
    private double oxicDenitrification;
    private double deepDenitrification;
    private double nitrateLoss;
    private double methaneLimit;
    private double methaneOxidation;

    /** What follows from s, each with its slope. */
    private double demand;

    private double demandSlope;
    private double carbonDemand;
    private double carbonDemandSlope;
    private double cbodFlux;
    private double cbodFluxSlope;
    private double ammoniaFlux;
    private double ammoniaFluxSlope;
    private double nitrateFlux;
    private double nitrateFluxSlope;
    private double cbodIntake;
    private double ammoniaIntake;
    private double nitrateIntake;

    void react(Reactor r) {
        double area = r.sediment();
        double algae = r.get(ALGAL_SETTLING) / (1000 * r.get(ALGAL_CHLOROPHYLL));
        double oxygenPerAlgae = algae * r.get(ALGAL_CARBON) * r.get(O2_PER_CARBON);
        double oxygenPerDetritus =
                r.get(DETRITUS_SETTLING_VELOCITY) * r.get(O2_PER_CARBON) * r.ratio(ALGAL_CARBON, ALGAL_DRY_WEIGHT);
        double nitrogenPerAlgae = algae * r.get(ALGAL_NITROGEN);
        double phosphorusPerAlgae = algae * r.get(ALGAL_PHOSPHORUS);
        double organicN = r.get(ORGANIC_N_SETTLING_VELOCITY);
        double organicP = r.get(ORGANIC_P_SETTLING_VELOCITY);
        double dissolvedP = r.get(DISSOLVED_P_SETTLING_VELOCITY);
        double releaseOxygen = r.get(PHOSPHORUS_RELEASE_OXYGEN);
        double carbonPerOxygen = 1 / (r.get(O2_PER_CARBON) * Photosynthesis.CARBON_MOLE);
        double solubility = 100 * (1 + r.channels.sections[r.element].depth() / 10);
        double[] labile = r.chemistry.power(1.1);
        double[] refractory = r.chemistry.power(1.15);
        double[] diffusing = r.chemistry.power(1.08);
        double[] mixing = r.chemistry.power(1.117);
        double[] dissolving = r.chemistry.power(1.08 / 1.024);
        double[] nitrifying = r.chemistry.power(1.123);
        double[] oxidising = r.chemistry.power(Math.sqrt(1.079));
        double[][] x = r.state;
        for (int k = 0; k < r.nodes; k++) {
            double quick = 0.65 * labile[k] / (labile[k] + BURIAL / ACTIVE_DEPTH / 0.035);
            double slow = refractory[k] / (refractory[k] + BURIAL / ACTIVE_DEPTH / 0.0018);
            double settled = x[PHYTOPLANKTON][k];
            carbonRelease = (quick + 0.2 * slow) * (oxygenPerAlgae * settled + oxygenPerDetritus * x[DETRITUS][k]);
            double releasedN = (quick + 0.25 * slow) * (nitrogenPerAlgae * settled + organicN * x[ORGANIC_N][k]);
            double releasedP = (quick + 0.2 * slow)
                    * (phosphorusPerAlgae * settled + organicP * x[ORGANIC_P][k] + dissolvedP * x[DISSOLVED_P][k]);
            double diffusion = 0.02 * diffusing[k];
            double particles = 0.0024 * mixing[k];
            double o = x[OXYGEN][k];
            methaneLimit = 0.04 * solubility * dissolving[k];
            double withheld = releaseOxygen > 0 ? releaseOxygen / (releaseOxygen + o) : 0;
            double oxic = carbonRelease + releasedN <= 0 ? 0 : o >= ANOXIC ? 1 : o * o * o / (ANOXIC * ANOXIC * ANOXIC);
            double toCbod = 0;
            double toAmmonia = 0;
            double toNitrate = 0;
            double toPhosphate = 0;
            if (oxic < 1) {
                toCbod = (1 - oxic) * Math.min(carbonRelease, Math.sqrt(methaneLimit * carbonRelease));
                toAmmonia = (1 - oxic) * releasedN;
                toPhosphate = (1 - oxic) * releasedP;
            }
            if (carbonRelease + releasedN > 0) {
                oxygen = o > ANOXIC ? o : ANOXIC;
                ammonium = r.ionised[k] * x[AMMONIA][k];
                nitrate = x[NITRATE][k];
                cbod = x[CBOD][k];
                double exchange = (2 * diffusion + particles) * (1.0 / 3);
                ammoniaRelease = releasedN * exchange / (exchange + BURIAL);
                ammoniaBurial = 1.5 * BURIAL;
                nitrification = 0.131 * 0.131 * AMMONIA_HALF_SATURATION * nitrifying[k] * oxygen / (0.74 + oxygen);
                oxicDenitrification = 0.01 * diffusing[k];
                double deep = 0.25 * diffusing[k];
                double reaching = (diffusion + BURIAL) / (diffusion + BURIAL + deep);
                deepDenitrification = reaching * deep;
                nitrateLoss = reaching * (deep + BURIAL);
                methaneOxidation = 0.49 * oxidising[k];
                double s = transfer(x[BED_TRANSFER][k]);
                x[BED_TRANSFER][k] = s;
                double breathing = o < ANOXIC ? o / ANOXIC : 1;
                r.rates[OXYGEN][k] -= area * breathing * demand;
                r.rates[CARBON][k] += area * breathing * carbonPerOxygen * carbonDemand;
                r.losses[OXYGEN][k] +=
                        area * (o < ANOXIC ? s : demandSlope < 0 ? s * demandSlope / (demandSlope - o) : 0);
                r.losses[CBOD][k] += area * oxic * cbodIntake;
                r.losses[AMMONIA][k] += area * oxic * ammoniaIntake * r.ionised[k];
                r.losses[NITRATE][k] += area * oxic * nitrateIntake;
                toCbod += oxic * cbodFlux;
                toAmmonia += oxic * ammoniaFlux;
                toNitrate = oxic * nitrateFlux;

                double sorbed = oxygen >= 2 ? 201 : 1 + 10 * Math.exp(oxygen / 2 * Math.log(20));
                double deepExchange = (diffusion + 10 * particles) * (1.0 / 11);
                double perDeep = 1 / (deepExchange + BURIAL);
                double buried = (diffusion + (sorbed - 1) * particles + sorbed * BURIAL) * BURIAL * perDeep;
                toPhosphate +=
                        oxic * s * (releasedP * deepExchange * perDeep - buried * x[DISSOLVED_P][k]) / (s + buried);
            }
            r.rates[CBOD][k] += area * toCbod;
            r.rates[AMMONIA][k] += area * toAmmonia;
            r.rates[NITRATE][k] += area * toNitrate;
            r.rates[DISSOLVED_P][k] += area * withheld * toPhosphate;
            r.nitrogenFromBed[k] += area * (toAmmonia + toNitrate);
            r.phosphorusFromBed[k] += area * withheld * toPhosphate;
        }
    }

    /** Solves s oxygen = SOD(s) by Newton's method in the logarithm of s, and leaves the fluxes there. */
    private double transfer(double guess) {
        double s = guess;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 200; pass++) {
            balance(s);
            double excess = demand - s * oxygen;
            double step = 2 * excess * demand / ((demand + s * oxygen) * (demand - s * demandSlope));
            if (Math.abs(step) < LAST_STEP) {
                double change = s * step;
                demand = (s + change) * oxygen;
                carbonDemand += change * carbonDemandSlope;
                cbodFlux += change * cbodFluxSlope;
                ammoniaFlux += change * ammoniaFluxSlope;
                nitrateFlux += change * nitrateFluxSlope;
                return s + change;
            }
            if (s < 1e-12 && excess < 0) {
                return s;
            }
            low = excess > 0 ? s : low;
            high = excess > 0 ? high : s;
            double next = Math.abs(step) < 1.2 && step * excess > 0
                    ? s * (2 + step) / (2 - step)
                    : excess > 0 ? 4 * s : s / 4;
            s = next > low && next < high ? next : Math.sqrt(low * high);
        }
        return s;
    }

    /** Balances ammonia, then nitrate, then methane in the oxic layer. A name that starts with d is a slope by s. */
    private void balance(double s) {
        double per = 1 / s;
        double leaving = s + ammoniaBurial;
        double arriving = s * ammonium + ammoniaRelease;
        double greatest = nitrification * per;
        double b = leaving * AMMONIA_HALF_SATURATION + greatest - arriving;
        double root = Math.sqrt(b * b + 4 * leaving * arriving * AMMONIA_HALF_SATURATION);
        double a = b > 0 ? 2 * arriving * AMMONIA_HALF_SATURATION / (b + root) : (root - b) / (2 * leaving);
        double perRoot = 1 / root;
        double saturated = AMMONIA_HALF_SATURATION + a;
        double da = ((ammonium - a) * saturated + greatest * per * a) * perRoot;
        double nitrified = greatest * a / saturated;
        double dNitrified = ammonium - a - leaving * da;
        ammoniaFlux = s * (a - ammonium);
        ammoniaFluxSlope = a - ammonium + s * da;
        ammoniaIntake = s * (1 - s * saturated * perRoot);

        double oxic = oxicDenitrification * per;
        double perNitrate = 1 / (s + oxic + nitrateLoss);
        double n = (s * nitrate + nitrified) * perNitrate;
        double dn = (nitrate + dNitrified - n * (1 - oxic * per)) * perNitrate;
        nitrateFlux = s * (n - nitrate);
        nitrateFluxSlope = n - nitrate + s * dn;
        nitrateIntake = s * (1 - s * perNitrate);

        double made = carbonRelease - 20.0 / 7 * (oxic + deepDenitrification) * n;
        double dMade = -20.0 / 7 * ((oxic + deepDenitrification) * dn - oxic * per * n);
        if (made <= 0) {
            made = 0;
            dMade = 0;
        } else if (made > methaneLimit) {
            double dissolved = Math.sqrt(methaneLimit * made);
            dMade *= dissolved / (2 * made);
            made = dissolved;
        }
        double oxidation = methaneOxidation * per;
        double perMethane = 1 / (oxidation + s);
        double m = (made + s * cbod) * perMethane;
        double dm = (dMade + cbod - m * (1 - oxidation * per)) * perMethane;
        carbonDemand = oxidation * m;
        carbonDemandSlope = oxidation * (dm - m * per);
        cbodFlux = s * (m - cbod);
        cbodFluxSlope = m - cbod + s * dm;
        cbodIntake = methaneOxidation * perMethane;
        demand = carbonDemand + 32.0 / 7 * nitrified;
        demandSlope = carbonDemandSlope + 32.0 / 7 * dNitrified;
    }
}
