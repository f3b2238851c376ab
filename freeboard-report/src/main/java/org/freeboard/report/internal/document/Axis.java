package org.freeboard.report.internal.document;

/**
 * An axis of a chart. It spans the data and the values it is told to include. A value that its kind cannot show, such
 * as zero on a logarithmic axis, is a gap in a line; a band or error bar that ends there runs to the axis's end.
 *
 * @param label the quantity and its unit, from {@link Numbers#label}
 * @param low a value to include, or NaN
 * @param high another value to include, or NaN
 * @param fixed whether the axis runs just from low to high, cutting off what lies outside
 */
public record Axis(Kind kind, String label, double low, double high, boolean fixed) {
    /** How values are spaced. */
    public enum Kind {
        LINEAR,
        /** Linear, with whole-number ticks and no thousands separators: years and element numbers. */
        WHOLE,
        /** Linear, with each tick labelled by its negative: river miles, which are given negated and so fall to the right. */
        COUNTDOWN,
        LOG,
        /** Probabilities, spaced by their standard normal quantiles. */
        PROBABILITY,
        /** Return periods over 1, spaced by the Gumbel variate: Gumbel paper. */
        RETURN_PERIOD,
        /** Return periods over 1, spaced by standard normal quantiles: normal or lognormal paper. */
        NORMAL_RETURN_PERIOD
    }

    public static Axis of(Kind kind, String label) {
        return new Axis(kind, label, Double.NaN, Double.NaN, false);
    }

    public static Axis linear(String label) {
        return of(Kind.LINEAR, label);
    }

    public static Axis log(String label) {
        return of(Kind.LOG, label);
    }

    public static Axis probability(String label) {
        return of(Kind.PROBABILITY, label);
    }

    /** Returns a copy that also spans a value, such as zero. Two values can be included. */
    public Axis including(double value) {
        return Double.isNaN(low) ? new Axis(kind, label, value, high, false) : new Axis(kind, label, low, value, false);
    }

    /** Returns a copy that runs between two values whatever the data. */
    public Axis between(double from, double to) {
        return new Axis(kind, label, from, to, true);
    }
}
