package org.freeboard.flood.internal.bulletin17c;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;

/** Log-Pearson III fitted to a flood record by the whole procedure of Bulletin 17C. Instances are immutable. */
public final class EmaFit {
    /** PeakFQ gives nothing for fewer peaks than this. */
    private static final int FEWEST_PEAKS = 5;

    /** The corrections for bias divide by the number of exact years less 2. */
    private static final int FEWEST_EXACT = 3;

    private final List<FloodYear> years;
    private final LowOutliers outliers;
    private final SkewChoice choice;
    private final SkewError error;
    private final LogMoments station;
    private final LogMoments moments;
    private final QuantileLimits limits;

    /**
     * Fits the years.
     *
     * @param lowOutlierThreshold a flow to use in place of the test's
     * @throws IllegalArgumentException if they cannot be fitted, with a phrase that says why
     */
    public EmaFit(List<FloodYear> years, SkewChoice choice, OptionalDouble lowOutlierThreshold) {
        this.years = List.copyOf(years);
        this.choice = choice;
        long peaks = years.stream().filter(year -> !year.isUnseen()).count();
        if (peaks < FEWEST_PEAKS) {
            throw new IllegalArgumentException(
                    "a fit needs at least " + FEWEST_PEAKS + " peaks, and " + peaks + " can be used");
        }
        outliers = LowOutliers.of(years, lowOutlierThreshold);
        List<FloodYear> recoded = years.stream().map(outliers::recode).toList();
        long exact = recoded.stream()
                .filter(year -> year.isExact() && year.low() > 0)
                .count();
        if (exact < FEWEST_EXACT) {
            throw new IllegalArgumentException("a fit needs at least " + FEWEST_EXACT
                    + " measured peaks that are not zero or low outliers, and the record has " + exact);
        }
        error = new SkewError(
                MomentCovariance.of(recoded),
                outliers.test() == LowOutliers.Test.MULTIPLE_GRUBBS_BECK && lowOutlierCount() > 0);
        ExpectedMoments algorithm = new ExpectedMoments(recoded);
        station = algorithm.fit(0, 0);
        try {
            moments = switch (choice.source()) {
                case STATION -> station;
                case REGIONAL -> algorithm.fit(choice.regional(), Double.POSITIVE_INFINITY);
                case WEIGHTED -> algorithm.fit(choice.regional(), regionalYears());
            };
            limits = new QuantileLimits(moments, error, choice);
        } catch (org.hipparchus.exception.MathIllegalArgumentException singular) {
            throw new IllegalArgumentException(
                    "so few of the years are measured that the fit has no confidence limits", singular);
        }
    }

    private double regionalYears() {
        double weight = error.regionalYears(station, choice);
        if (!(weight > 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException("the skew weighting "
                    + choice.weighting().name().toLowerCase(Locale.ROOT) + " gives this record no weight; use another");
        }
        return weight;
    }

    /** Returns the years as they were given, before low outliers were recoded. */
    public List<FloodYear> years() {
        return years;
    }

    public LowOutliers lowOutliers() {
        return outliers;
    }

    public int lowOutlierCount() {
        return (int) years.stream().filter(outliers::includes).count();
    }

    public SkewChoice skewChoice() {
        return choice;
    }

    public LogMoments moments() {
        return moments;
    }

    public double stationSkew() {
        return station.skew();
    }

    public double stationSkewError() {
        return error.meanSquare(station);
    }

    /** Returns whether the skew was stopped at the least that the Bulletin allows. */
    public boolean isSkewAtLimit() {
        return moments.skew() == ExpectedMoments.LEAST_SKEW;
    }

    /** Returns false if the equations behind the confidence limits have no solution, so that the limits are rough. */
    public boolean hasExactLimits() {
        return limits.isExact();
    }

    public Distribution distribution() {
        return Distributions.logPearson3OfLogs(
                moments.mean() * Math.log(10), moments.sd() * Math.log(10), moments.skew());
    }

    /** Returns the flow that has this annual chance of being exceeded. */
    public double flow(double exceedance) {
        return Math.pow(10, moments.quantile(StandardNormal.beta(exceedance)));
    }

    /** Returns the two-sided limits of {@link #flow}. */
    public Interval flowInterval(double exceedance, double level) {
        double z = StandardNormal.beta(exceedance);
        double reach = StandardNormal.beta((1 - level) / 2);
        return new Interval(Math.pow(10, limits.limit(z, -reach)), Math.pow(10, limits.limit(z, reach)));
    }

    /** Returns the frequency curve that the true one is below, at any one probability, with this confidence. */
    public Distribution limitCurve(double confidence) {
        double reach = StandardNormal.quantile(confidence);
        return new LimitCurve(z -> limits.unadjusted(z, reach) * Math.log(10));
    }

    /** Returns each year's plotting position, or NaN where its flood is below its perception threshold. */
    public double[] plottingPositions(double offset) {
        return PlottingPositions.of(years, offset);
    }

    /** Returns the share of the 100-year flood's standard error that would remain after more gauged years. */
    public double errorLeftAfter(int moreYears) {
        List<FloodYear> longer = Stream.concat(
                        years.stream(), Collections.nCopies(moreYears, FloodYear.gauged(0, 1)).stream())
                .map(outliers::recode)
                .toList();
        double z = StandardNormal.beta(0.01);
        return Math.min(
                1,
                new QuantileLimits(moments, new SkewError(MomentCovariance.of(longer), error.tested()), choice).sd(z)
                        / limits.sd(z));
    }
}
