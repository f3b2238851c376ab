package org.freeboard.flood.internal;

/**
 * One row of a file of peaks as the agency gave it, whether or not it belongs to the systematic record.
 *
 * @param line its line in the file, or 0 if it came from elsewhere
 * @param year its water year, or 0 if the row has none
 * @param flow NaN if the row has none
 * @param codes its USGS qualification codes, one character each
 * @param low the least that the flow can have been, or NaN if no interval is given
 * @param high the most that the flow can have been, or NaN if no interval is given
 * @param highestSince the year since which it is the highest flood, or 0 if that is not given
 */
public record ReportedPeak(int line, int year, double flow, String codes, double low, double high, int highestSince) {
    public boolean hasAny(String wanted) {
        return wanted.chars().anyMatch(code -> codes.indexOf(code) >= 0);
    }

    public boolean hasFlow() {
        return flow >= 0;
    }

    public boolean hasInterval() {
        return !Double.isNaN(low) || !Double.isNaN(high);
    }
}
