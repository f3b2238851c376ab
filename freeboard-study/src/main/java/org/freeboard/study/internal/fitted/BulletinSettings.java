package org.freeboard.study.internal.fitted;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.freeboard.flood.internal.EmaOptions;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.ThresholdText;
import org.jspecify.annotations.Nullable;

/** What a user has said of Bulletin 17C so far, in flags, keys or a PeakFQ specification. Null is "not said". */
public final class BulletinSettings {
    /** Far beyond any regional study, and short of where the arithmetic fails. */
    private static final double LARGEST_SKEW = 5;

    public final List<PerceptionThreshold> thresholds = new ArrayList<>();
    public SkewChoice.@Nullable Source skew;
    public SkewChoice.@Nullable Weighting weighting;
    public @Nullable Double regionalSkew;
    public @Nullable Double regionalSkewError;
    public @Nullable Double lowOutlierThreshold;
    public @Nullable Boolean includeRegulated;

    /** Returns these settings laid over others. The thresholds of both are kept, with these last. */
    public BulletinSettings over(BulletinSettings under) {
        BulletinSettings both = new BulletinSettings();
        both.thresholds.addAll(under.thresholds);
        both.thresholds.addAll(thresholds);
        both.skew = skew != null ? skew : under.skew;
        both.weighting = weighting != null ? weighting : under.weighting;
        both.regionalSkew = regionalSkew != null ? regionalSkew : under.regionalSkew;
        both.regionalSkewError = regionalSkewError != null ? regionalSkewError : under.regionalSkewError;
        both.lowOutlierThreshold = lowOutlierThreshold != null ? lowOutlierThreshold : under.lowOutlierThreshold;
        both.includeRegulated = includeRegulated != null ? includeRegulated : under.includeRegulated;
        return both;
    }

    public boolean isEmpty() {
        return thresholds.isEmpty()
                && Stream.of(skew, weighting, regionalSkew, regionalSkewError, lowOutlierThreshold, includeRegulated)
                        .allMatch(Objects::isNull);
    }

    /**
     * Returns the options, or throws if the settings do not go together.
     *
     * @param names turns an option such as {@code regional-skew} into what this user calls it
     */
    EmaOptions resolve(
            double plottingOffset, Optional<EmaOptions.Edits> edits, UnaryOperator<String> names, Location location) {
        SkewChoice.Source source =
                skew != null ? skew : regionalSkew != null ? SkewChoice.Source.WEIGHTED : SkewChoice.Source.STATION;
        String orStation = ", or set " + names.apply("skew") + " to station.";
        if (regionalSkew == null
                && (source != SkewChoice.Source.STATION
                        || (skew == null && (regionalSkewError != null || weighting != null)))) {
            throw new InputException(
                    location,
                    "there is no regional skew to use",
                    "Give " + names.apply("regional-skew") + " from a regional study" + orStation);
        }
        if (source == SkewChoice.Source.WEIGHTED && regionalSkewError == null) {
            throw new InputException(
                    location,
                    "a weighted skew needs the regional skew's error",
                    "Give " + names.apply("regional-skew-mse") + orStation
                            + " The map of Bulletin 17B has a standard error of 0.55, which is a mean square error of 0.3025.");
        }
        if (source != SkewChoice.Source.STATION && regionalSkew != null && !(Math.abs(regionalSkew) <= LARGEST_SKEW)) {
            throw new InputException(location, names.apply("regional-skew") + " must be from -5 to 5", "");
        }
        if (source != SkewChoice.Source.STATION
                && regionalSkewError != null
                && !(regionalSkewError >= 1e-8 && regionalSkewError <= 100)) {
            throw new InputException(
                    location, names.apply("regional-skew-mse") + " must be above 0 and at most 100", "");
        }
        if (lowOutlierThreshold != null && !(lowOutlierThreshold >= 0 && Double.isFinite(lowOutlierThreshold))) {
            throw new InputException(
                    location, names.apply("low-outlier-threshold") + " must be a flow of 0 or more", "");
        }
        Limits.require(location, thresholds.size(), ThresholdText.MOST, "perception thresholds");
        return new EmaOptions(
                List.copyOf(thresholds),
                source == SkewChoice.Source.STATION
                        ? SkewChoice.STATION
                        : new SkewChoice(
                                source,
                                Objects.requireNonNull(regionalSkew),
                                Objects.requireNonNullElse(regionalSkewError, Double.NaN),
                                Objects.requireNonNullElse(weighting, SkewChoice.Weighting.HWN)),
                lowOutlierThreshold == null ? OptionalDouble.empty() : OptionalDouble.of(lowOutlierThreshold),
                Boolean.TRUE.equals(includeRegulated),
                plottingOffset,
                edits);
    }
}
