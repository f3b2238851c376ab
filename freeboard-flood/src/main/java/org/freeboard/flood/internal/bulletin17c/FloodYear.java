package org.freeboard.flood.internal.bulletin17c;

/**
 * One year of a flood record: what is known of its peak, and which peaks would have been measured. A gauged year is the
 * simple case, with equal ends and a perception range from 0 to infinity.
 *
 * @param year the water year, or 0 if it is unknown
 * @param systematic whether the year would be in the record whatever its peak
 */
public record FloodYear(
        int year, double low, double high, double perceivedLow, double perceivedHigh, boolean systematic) {
    /** Returns a gauged year. */
    public static FloodYear gauged(int year, double flow) {
        return new FloodYear(year, flow, flow, 0, Double.POSITIVE_INFINITY, true);
    }

    public boolean isExact() {
        return low == high;
    }

    /** Returns whether all that is known is that no flood reached the perception threshold. */
    public boolean isUnseen() {
        return !systematic && low == 0 && high == perceivedLow && high > 0;
    }

    /** Returns the flow by which the year is ranked: its interval's geometric mean, or its lower end if it has no other. */
    public double size() {
        return isExact() || Double.isInfinite(high) ? low : Math.sqrt(low * high);
    }
}
