package org.freeboard.river.internal;

import java.util.List;

/** The nine constituents that react with each other, as places in an element's block of a flat array. */
final class Constituents {
    static final int ALGAE = 0;
    static final int ORGANIC_N = 1;
    static final int AMMONIA = 2;
    static final int NITRITE = 3;
    static final int NITRATE = 4;
    static final int ORGANIC_P = 5;
    static final int DISSOLVED_P = 6;
    static final int CBOD = 7;
    static final int OXYGEN = 8;
    static final int COUNT = 9;

    static final List<String> KEYS = List.of(
            "chlorophyll", "organic_n", "ammonia", "nitrite", "nitrate", "organic_p", "dissolved_p", "cbod", "do");

    private Constituents() {}
}
