package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.LIGHT_EXTINCTION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.N_UPTAKE_FROM_WATER;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.P_UPTAKE_FROM_WATER;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SHADING_BY_DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SHADING_BY_MACROPHYTES;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SHADING_BY_SOLIDS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SHADING_LINEAR;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SHADING_NONLINEAR;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SOLAR_FACTOR;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BOTTOM_ALGAE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PHYTOPLANKTON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SOLIDS;

import java.util.Arrays;
import org.freeboard.river.internal.qual2kw.physics.ReachWeather;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;

/** What phytoplankton and bottom algae share: the light in the water, the carbon they can use, and the oxygen they make. */
final class Photosynthesis {
    /** Milligrams of carbon in a mole. */
    static final double CARBON_MOLE = 12010.7;

    /** Growth on nitrate makes this many times the oxygen of growth on ammonia. */
    private static final double ON_NITRATE = 138.0 / 107;

    private Photosynthesis() {}

    /** Returns whether the bottom plants have roots, and so stand up through the water. */
    static boolean isRooted(Reactor r) {
        return r.get(N_UPTAKE_FROM_WATER) < 1 || r.get(P_UPTAKE_FROM_WATER) < 1;
    }

    /** Finds the water's optical depth. */
    static void findMurk(Reactor r) {
        double depth = r.channels.sections[r.element].depth();
        double clear = r.get(LIGHT_EXTINCTION);
        double bySolids = r.get(SHADING_BY_SOLIDS);
        double byDetritus = r.get(SHADING_BY_DETRITUS);
        double byPlants = isRooted(r) ? r.get(SHADING_BY_MACROPHYTES) : 0;
        double[] algae = r.state[PHYTOPLANKTON];
        for (int k = 0; k < r.nodes; k++) {
            double extinction = clear + bySolids * r.state[SOLIDS][k] + byDetritus * r.state[DETRITUS][k];
            if (algae[k] > 0) {
                extinction += r.get(SHADING_LINEAR) * algae[k]
                        + r.get(SHADING_NONLINEAR) * Math.exp(2.0 / 3 * Math.log(algae[k]));
            }
            // The floor keeps means over the depth away from 0 / 0 in water that is perfectly clear.
            r.murk[k] = 1e-7 + extinction * depth + byPlants * r.state[BOTTOM_ALGAE][k];
        }
    }

    /** Finds the share of the greatest growth that the light allows, at the bed or as a mean over the depth. */
    static void light(
            Reactor r,
            double[] sunlight,
            CycleOptions.LightResponse response,
            CycleParameter constant,
            boolean atBed,
            double[] share) {
        if (r.get(constant) == 0) {
            Arrays.fill(share, 1);
            return;
        }
        double usable = r.get(SOLAR_FACTOR) * ReachWeather.WATTS / r.get(constant);
        for (int k = 0; k < r.nodes; k++) {
            double top = usable * sunlight[k];
            if (top == 0) {
                share[k] = 0;
                continue;
            }
            double bed = top * Math.exp(-r.murk[k]);
            share[k] = switch (response) {
                case HALF_SATURATION -> atBed ? bed / (1 + bed) : Math.log((1 + top) / (1 + bed)) / r.murk[k];
                case SMITH ->
                    atBed
                            ? bed / Math.sqrt(1 + bed * bed)
                            : Math.log((top + Math.sqrt(1 + top * top)) / (bed + Math.sqrt(1 + bed * bed))) / r.murk[k];
                case STEELE -> atBed ? bed * Math.exp(1 - bed) : (Math.exp(1 - bed) - Math.exp(1 - top)) / r.murk[k];
            };
        }
    }

    /** Returns the carbon that algae can use, in mol/L. */
    static double usableCarbon(Reactor r, int k, CycleOptions.CarbonSource source) {
        return r.co2[k] * withBicarbonate(r, k, source);
    }

    /** Returns how fast the usable carbon rises with all the inorganic carbon. */
    static double usableCarbonSlope(Reactor r, int k, CycleOptions.CarbonSource source) {
        return source == CycleOptions.CarbonSource.CO2
                ? r.co2Slope[k]
                : Math.min(2, r.co2Slope[k] * withBicarbonate(r, k, source));
    }

    private static double withBicarbonate(Reactor r, int k, CycleOptions.CarbonSource source) {
        return source == CycleOptions.CarbonSource.CO2 ? 1 : 1 + r.chemistry.first[k] / r.amount(HYDROGEN)[k];
    }

    /** Returns the oxygen made, over that which respiration takes back, with this share of nitrogen from ammonia. */
    static double oxygenYield(double asAmmonia) {
        return asAmmonia + (1 - asAmmonia) * ON_NITRATE;
    }
}
