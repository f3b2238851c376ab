package org.freeboard.river.internal.network;

/** The units of a river's numbers. Rate coefficients and concentrations are the same in both systems. */
public enum Units {
    SI,
    US;

    /** What a number measures, where that depends on the system of units. */
    public enum Measure {
        DISTANCE("km", "mi", 1.609344),
        LENGTH("m", "ft", 0.3048),
        FLOW("m³/s", "ft³/s", 0.3048 * 0.3048 * 0.3048),
        VELOCITY("m/s", "ft/s", 0.3048),
        DISPERSION("m²/s", "ft²/s", 0.3048 * 0.3048),
        WIND("m/s", "mph", 0.44704),
        TEMPERATURE("°C", "°F", 1 / 1.8),
        FIXED("", "", 1);

        private final String si;
        private final String us;
        private final double factor;

        Measure(String si, String us, double factor) {
            this.si = si;
            this.us = us;
            this.factor = factor;
        }
    }

    public String label(Measure measure) {
        return this == SI ? measure.si : measure.us;
    }

    public double toSi(Measure measure, double value) {
        if (this == SI) {
            return value;
        }
        return measure == Measure.TEMPERATURE ? (value - 32) / 1.8 : value * measure.factor;
    }

    public double fromSi(Measure measure, double value) {
        if (this == SI) {
            return value;
        }
        return measure == Measure.TEMPERATURE ? value * 1.8 + 32 : value / measure.factor;
    }
}
