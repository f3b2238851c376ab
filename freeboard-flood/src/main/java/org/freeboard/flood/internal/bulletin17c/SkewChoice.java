package org.freeboard.flood.internal.bulletin17c;

/**
 * Which skew a fit uses.
 *
 * @param regional the regional skew, or NaN
 * @param regionalError its mean square error, or NaN
 */
public record SkewChoice(Source source, double regional, double regionalError, Weighting weighting) {
    public static final SkewChoice STATION = new SkewChoice(Source.STATION, Double.NaN, Double.NaN, Weighting.HWN);

    /** Where the skew comes from. */
    public enum Source {
        STATION,
        WEIGHTED,
        REGIONAL
    }

    /** How the station's skew is weighed against the regional one. They differ only where years are censored. */
    public enum Weighting {
        /** The default of PeakFQ 7.5, which allows for what censored years say of the skew. */
        HWN,
        /** By inverse mean square errors, as in the Bulletin and in PeakFQ up to 7.4.1. */
        INV,
        /** By an effective record length, as in HEC-SSP 2.3. */
        ERL
    }
}
