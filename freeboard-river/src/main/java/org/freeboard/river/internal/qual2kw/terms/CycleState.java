package org.freeboard.river.internal.qual2kw.terms;

import java.util.List;

/**
 * The places of what is followed through the day in an element. Nitrogen and phosphorus are in mg/L, phytoplankton in
 * µg/L of chlorophyll, and inorganic carbon in mol/L.
 */
public final class CycleState {
    public static final int TEMPERATURE = 0;
    public static final int CONDUCTIVITY = 1;
    public static final int SOLIDS = 2;
    public static final int OXYGEN = 3;
    public static final int SLOW_CBOD = 4;
    public static final int CBOD = 5;
    public static final int ORGANIC_N = 6;
    public static final int AMMONIA = 7;
    public static final int NITRATE = 8;
    public static final int ORGANIC_P = 9;
    public static final int DISSOLVED_P = 10;
    public static final int PHYTOPLANKTON = 11;
    public static final int DETRITUS = 12;
    public static final int COLIFORM = 13;
    public static final int GENERIC = 14;
    public static final int GENERIC_2 = 15;
    public static final int GENERIC_3 = 16;
    public static final int ALKALINITY = 17;
    public static final int CARBON = 18;

    /** The water carries everything before this place. */
    public static final int CARRIED = 19;

    /** The hydrogen ion, in mol/L, which follows from the rest. */
    public static final int HYDROGEN = 19;

    /** Add this to any place above for its like in the pore water. The pore water's temperature is the bed's. */
    public static final int PORE = 20;

    /** In g/m² of dry weight, with their quotas in mg/g. */
    public static final int BOTTOM_ALGAE = 40;

    public static final int N_QUOTA = 41;
    public static final int P_QUOTA = 42;
    public static final int BIOFILM = 43;

    /** The sediment's oxygen demand over the water's oxygen, in m/d, which follows from the rest. */
    public static final int BED_TRANSFER = 44;

    public static final int COUNT = 45;

    /** The keys of an inflow. It gives what the water carries in the same order, but pH in place of carbon. */
    public static final List<String> INFLOW_KEYS = List.of(
            "temperature",
            "conductivity",
            "inorganic_solids",
            "do",
            "slow_cbod",
            "cbod",
            "organic_n",
            "ammonia",
            "nitrate",
            "organic_p",
            "dissolved_p",
            "chlorophyll",
            "detritus",
            "coliform",
            "generic",
            "generic_2",
            "generic_3",
            "alkalinity",
            "ph",
            "flow");

    private CycleState() {}

    /** Returns an amount too small to matter, below which errors are no longer measured against the amount itself. */
    public static double negligible(int variable) {
        return switch (variable < BOTTOM_ALGAE ? variable % PORE : variable) {
            case TEMPERATURE -> 10;
            case CARBON -> 1e-5;
            case OXYGEN, ALKALINITY -> 1;
            case DISSOLVED_P, ORGANIC_P, BOTTOM_ALGAE, BIOFILM -> 0.01;
            default -> 0.1;
        };
    }

    /** Returns whether something takes the variable at a rate that hardly slackens until it is nearly gone. */
    public static boolean canRunOut(int variable) {
        int own = variable % PORE;
        return variable < BOTTOM_ALGAE
                && (own == OXYGEN || own == CBOD || own == AMMONIA || own == NITRATE || own == DISSOLVED_P);
    }

    public static boolean isSigned(int variable) {
        return variable == TEMPERATURE || variable == PORE + TEMPERATURE;
    }
}
