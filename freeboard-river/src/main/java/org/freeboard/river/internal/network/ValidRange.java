package org.freeboard.river.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import org.freeboard.river.internal.network.Units.Measure;

/** The values that are physically possible for a number, in SI units. Both ends are included. */
public record ValidRange(double low, double high, Measure measure) {
    public static final ValidRange ANY = new ValidRange(-Double.MAX_VALUE, Double.MAX_VALUE, Measure.FIXED);
    public static final ValidRange NOT_NEGATIVE = new ValidRange(0, Double.MAX_VALUE, Measure.FIXED);
    public static final ValidRange NOT_POSITIVE = new ValidRange(-Double.MAX_VALUE, 0, Measure.FIXED);
    public static final ValidRange POSITIVE = new ValidRange(Double.MIN_NORMAL, Double.MAX_VALUE, Measure.FIXED);
    public static final ValidRange FRACTION = between(0, 1);
    public static final ValidRange INFLOW_TEMPERATURE = between(-2, 100).of(Measure.TEMPERATURE);
    public static final ValidRange THETA = between(0.5, 2);

    public static ValidRange between(double low, double high) {
        return new ValidRange(low, high, Measure.FIXED);
    }

    public ValidRange of(Measure other) {
        return new ValidRange(low, high, other);
    }

    /** Returns whether a value in the given units is possible, which NaN never is. */
    public boolean contains(double value, Units units) {
        double si = units.toSi(measure, value);
        return si >= low && si <= high;
    }

    /** Returns a phrase that follows "must be". */
    public String describe(Units units) {
        if (high == Double.MAX_VALUE) {
            return low == 0 ? "zero or more" : low > 0 ? "above zero" : "a finite number";
        }
        if (low == -Double.MAX_VALUE) {
            return "zero or less";
        }
        return ("from " + text(units.fromSi(measure, low)) + " to " + text(units.fromSi(measure, high)) + " "
                        + units.label(measure))
                .strip();
    }

    /** Returns a number as messages show it, with at most five significant digits. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(5)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    /** Returns what is possible for an inflow's number other than its flow. */
    public static ValidRange ofInflow(RiverEngine engine, String key) {
        for (ReachParameter parameter : engine.headwaterChannel()) {
            if (parameter.key().equals(key)) {
                return parameter.domain();
            }
        }
        return key.equals("temperature") ? INFLOW_TEMPERATURE : key.equals("ph") ? between(0.01, 13.99) : NOT_NEGATIVE;
    }
}
