package org.freeboard.river.internal.network;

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

    static final List<String> KEYS = List.of(
            "chlorophyll", "organic_n", "ammonia", "nitrite", "nitrate", "organic_p", "dissolved_p", "cbod", "do");

    private Constituents() {}
}
