package org.freeboard.river.internal.qual2e;

import java.util.List;

/** The nine constituents that react with each other, as places in an element's block of a flat array. */
public final class Constituents {
    public static final int ALGAE = 0;
    public static final int ORGANIC_N = 1;
    public static final int AMMONIA = 2;
    public static final int NITRITE = 3;
    public static final int NITRATE = 4;
    public static final int ORGANIC_P = 5;
    public static final int DISSOLVED_P = 6;
    public static final int CBOD = 7;
    public static final int OXYGEN = 8;
    public static final int COUNT = 9;

    /** An inflow's block starts with the reacting constituents. These follow, and then the tracers. */
    public static final int TEMPERATURE = COUNT + 1;

    public static final int BOD5 = COUNT + 2;
    public static final int COLIFORM = COUNT + 3;

    static final List<String> INFLOW_KEYS = List.of(
            "chlorophyll",
            "organic_n",
            "ammonia",
            "nitrite",
            "nitrate",
            "organic_p",
            "dissolved_p",
            "cbod",
            "do",
            "flow",
            "temperature",
            "bod5",
            "coliform");

    private Constituents() {}
}
