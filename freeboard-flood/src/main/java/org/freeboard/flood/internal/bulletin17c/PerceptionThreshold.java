package org.freeboard.flood.internal.bulletin17c;

/**
 * The flows that would have been measured in some water years, had they come. An infinite {@code low} says that nothing
 * is known of those years. PeakFQ's 1e20 is taken as infinite.
 */
public record PerceptionThreshold(int from, int to, double low, double high) {
    /** The first and last years allowed. Dated palaeofloods reach back over the Holocene. */
    public static final int EARLIEST = -20_000;

    public static final int LATEST = 9_999;

    /** Checks the threshold, and throws {@link IllegalArgumentException} with words for the user. */
    public PerceptionThreshold {
        low = flow(low);
        high = flow(high);
        if (from < EARLIEST || to > LATEST) {
            throw new IllegalArgumentException("a threshold's years must be from " + EARLIEST + " to " + LATEST);
        }
        if (from > to) {
            throw new IllegalArgumentException("a threshold's first year, " + from + ", is after its last, " + to);
        }
        if (!(low >= 0 && (low < high || low == Double.POSITIVE_INFINITY))) {
            throw new IllegalArgumentException("a threshold's low flow must be at least 0, and below its high flow");
        }
    }

    /** Returns a flow, or infinity for the 1e20 that stands for it. */
    public static double flow(double written) {
        return written >= 1e20 ? Double.POSITIVE_INFINITY : written;
    }
}
