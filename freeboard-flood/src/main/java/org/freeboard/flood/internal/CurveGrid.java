package org.freeboard.flood.internal;

import java.util.List;
import java.util.stream.IntStream;

/** Places at which to compute a curve so that it draws smoothly. */
public final class CurveGrid {
    private static final int STEPS = 48;

    private CurveGrid() {}

    /** Returns return periods that are evenly spaced in the logarithm of T - 1. */
    public static List<Double> returnPeriods(double shortest, double longest) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> 1 + (shortest - 1) * Math.pow((longest - 1) / (shortest - 1), (double) i / STEPS))
                .toList();
    }

    /** Returns design lives from one year, closer together at first, where the risk bends most. */
    public static List<Double> lives(double longest) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> 1 + (longest - 1) * i * i / (STEPS * STEPS))
                .toList();
    }
}
