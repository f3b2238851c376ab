package org.freeboard.river.internal.network;

import java.util.Arrays;
import java.util.List;

/** The ways to find the reaeration rate at 20 °C. */
public enum Reaeration {
    /** The user's own rate. */
    GIVEN,
    /** A power of the flow. */
    POWER,
    CHURCHILL,
    OCONNOR_DOBBINS,
    OWENS_GIBBS,
    LANGBEIN_DURUM,
    THACKSTON_KRENKEL,
    TSIVOGLOU_WALLACE;

    private static final double GRAVITY = 9.81;

    /** Returns the ways that a user chooses by name. */
    public static List<Reaeration> namedFormulas() {
        return Arrays.stream(values()).filter(Reaeration::isNamedFormula).toList();
    }

    public boolean isNamedFormula() {
        return this != GIVEN && this != POWER;
    }

    public boolean needsSlope() {
        return this == THACKSTON_KRENKEL || this == TSIVOGLOU_WALLACE;
    }

    /** Returns a named formula's rate in 1/d from SI values, and otherwise 1. */
    public double rate(double flow, double velocity, double depth, double slope) {
        return switch (this) {
            case GIVEN, POWER -> 1;
            case CHURCHILL -> 5.03 * Math.pow(velocity, 0.969) / Math.pow(depth, 1.673);
            case OCONNOR_DOBBINS -> 3.93 * Math.sqrt(velocity / depth) / depth;
            case OWENS_GIBBS -> 5.34 * Math.pow(velocity, 0.67) / Math.pow(depth, 1.85);
            case LANGBEIN_DURUM -> 5.15 * velocity / Math.pow(depth, 1.33);
            case THACKSTON_KRENKEL -> {
                double froude = velocity / Math.sqrt(GRAVITY * depth);
                yield 24.9 * (1 + Math.sqrt(froude)) * Math.sqrt(GRAVITY * depth * slope) / depth;
            }
            case TSIVOGLOU_WALLACE -> 86400 * (flow < 0.425 ? 0.36 : 0.177) * slope * velocity;
        };
    }
}
