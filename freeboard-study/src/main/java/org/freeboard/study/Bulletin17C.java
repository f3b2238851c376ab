package org.freeboard.study;

import java.util.function.Consumer;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.study.internal.fitted.BulletinSettings;

/**
 * What Bulletin 17C is told besides the peaks, for {@link FloodAnalysis#withBulletin17C}. Whatever is set here overrides a
 * PeakFQ specification. Instances are immutable.
 */
public final class Bulletin17C {
    /** Where the skew comes from. */
    public enum Skew {
        STATION,
        WEIGHTED,
        REGIONAL
    }

    /** How the station's skew is weighed against the regional one, which matters only where years are censored. */
    public enum SkewWeighting {
        /** The default, as in PeakFQ 7.5. */
        HWN,
        /** By inverse mean square errors, as in the Bulletin and in PeakFQ up to 7.4.1. */
        INV,
        /** By an effective record length, as in HEC-SSP 2.3. */
        ERL
    }

    final BulletinSettings settings;

    private Bulletin17C(BulletinSettings settings) {
        this.settings = settings;
    }

    /** Returns the station's own skew, the multiple Grubbs-Beck test, and thresholds assumed from the peaks' codes. */
    public static Bulletin17C of() {
        return new Bulletin17C(new BulletinSettings());
    }

    private Bulletin17C with(Consumer<BulletinSettings> change) {
        BulletinSettings copy = new BulletinSettings().over(settings);
        change.accept(copy);
        return new Bulletin17C(copy);
    }

    /**
     * Returns a copy that also says which flows would have been measured in some water years. The last threshold for a
     * year wins, and an infinite {@code low} says that nothing is known. Once one is given, none is assumed.
     */
    public Bulletin17C withThreshold(int firstYear, int lastYear, double low, double high) {
        return with(copy -> copy.thresholds.add(new PerceptionThreshold(firstYear, lastYear, low, high)));
    }

    /** Returns a copy with a regional skew, which is weighted with the station's unless {@link #withSkew} says otherwise. */
    public Bulletin17C withRegionalSkew(double skew) {
        return with(copy -> copy.regionalSkew = skew);
    }

    /** Returns a copy with the regional skew's mean square error. */
    public Bulletin17C withRegionalSkewMse(double meanSquareError) {
        return with(copy -> copy.regionalSkewError = meanSquareError);
    }

    public Bulletin17C withSkew(Skew source) {
        return with(copy -> copy.skew = SkewChoice.Source.valueOf(source.name()));
    }

    public Bulletin17C withSkewWeighting(SkewWeighting weighting) {
        return with(copy -> copy.weighting = SkewChoice.Weighting.valueOf(weighting.name()));
    }

    /** Returns a copy whose low outliers are the peaks under this flow, in place of those that the test finds. */
    public Bulletin17C withLowOutlierThreshold(double flow) {
        return with(copy -> copy.lowOutlierThreshold = flow);
    }

    /** Returns a copy that keeps, or not, the peaks with the USGS codes 6 and C. */
    public Bulletin17C withIncludeRegulated(boolean keep) {
        return with(copy -> copy.includeRegulated = keep);
    }
}
