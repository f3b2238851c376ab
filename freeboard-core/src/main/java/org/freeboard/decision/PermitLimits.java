package org.freeboard.decision;

/**
 * An effluent's limits, in one unit of concentration or of load, by chapter 5 of EPA's Technical Support Document for
 * Water Quality-based Toxics Control (1991). It takes daily values to be lognormal and independent.
 *
 * @param monthlyAverage the 95th percentile of the mean of a month's samples
 * @param dailyMaximum the 99th percentile of one day's value
 */
public record PermitLimits(double longTermAverage, double monthlyAverage, double dailyMaximum) {
    /** The normal's 95th and 99th percentiles, as the document rounds them. */
    private static final double Z95 = 1.645;

    private static final double Z99 = 2.326;

    /** Returns the limits of an effluent that has this long-term average, and this cv from day to day. */
    public static PermitLimits ofLongTermAverage(double average, double cv, int samplesPerMonth) {
        return new PermitLimits(
                average, average * percentile(Z95, cv, samplesPerMonth), average * percentile(Z99, cv, 1));
    }

    /** Returns the limits under which 99 % of the effluent's averages over that many days are within a wasteload allocation. */
    public static PermitLimits ofAllocation(double allocation, int days, double cv, int samplesPerMonth) {
        return ofLongTermAverage(allocation / percentile(Z99, cv, days), cv, samplesPerMonth);
    }

    /** Returns the limits in another unit, such as the load that a flow carries. */
    public PermitLimits times(double factor) {
        return new PermitLimits(factor * longTermAverage, factor * monthlyAverage, factor * dailyMaximum);
    }

    /** Returns a percentile of the mean of n values, as a multiple of the long-term average. */
    private static double percentile(double z, double cv, int n) {
        if (!(cv >= 0 && Double.isFinite(cv)) || n < 1) {
            throw new IllegalArgumentException("the cv must be finite and not negative, and an average needs a value");
        }
        double variance = StrictMath.log1p(cv * cv / n);
        return StrictMath.exp(z * Math.sqrt(variance) - variance / 2);
    }
}
