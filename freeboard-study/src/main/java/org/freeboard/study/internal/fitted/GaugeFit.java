package org.freeboard.study.internal.fitted;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.internal.AdjustedFlow;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.flood.internal.SiteFloods;
import org.jspecify.annotations.Nullable;

/** A variable's fit to a gauge record, with the other fits that the record allows. Instances are immutable. */
public final class GaugeFit {
    /** The further years of gauging whose worth a report gives. */
    public static final int MORE_YEARS = 20;

    /** A flood's analysis, and the years that the variable is the highest of. */
    public record Floods(SiteFloods site, FloodQuestions questions, int maximumOf) {}

    /**
     * A low flow's analysis.
     *
     * @param returnPeriod that of a statistic such as the 7Q10, or nothing where the variable is one year's low flow
     */
    public record Lows(LowFlows analysis, OptionalDouble returnPeriod) {}

    private final Optional<Floods> floods;
    private final Optional<Lows> lows;
    private final Distribution distribution;
    private final Optional<Supplier<List<Distribution>>> source;
    private volatile @Nullable List<Distribution> plausible;

    /** The source of plausible fits is missing where the variable has no uncertainty to carry beside its own spread. */
    GaugeFit(
            Optional<Floods> floods,
            Optional<Lows> lows,
            Distribution distribution,
            Optional<Supplier<List<Distribution>>> source) {
        this.floods = floods;
        this.lows = lows;
        this.distribution = distribution;
        this.source = source;
    }

    public Optional<Floods> floods() {
        return floods;
    }

    public Optional<Lows> lows() {
        return lows;
    }

    public AnnualRecord record() {
        return floods.map(found -> found.site().record())
                .orElseGet(() -> lows.orElseThrow().analysis().record());
    }

    /** Returns the variable's distribution as the study is written. */
    Distribution distribution() {
        return distribution;
    }

    /** Returns whether a study's answers are also found under the other plausible fits. */
    public boolean isCarried() {
        return source.isPresent();
    }

    /** Returns the variable's distribution under each fit that could have given the record, all equally plausible. */
    List<Distribution> plausible() {
        List<Distribution> known = plausible;
        if (known == null) {
            known = source.orElseThrow().get();
            plausible = known;
        }
        return known;
    }

    /** Returns the share of the fit's error that would remain after {@link #MORE_YEARS}. */
    double errorLeft() {
        return floods.flatMap(found -> found.site().fits().get(0).bulletin())
                .map(bulletin -> bulletin.fit().errorLeftAfter(MORE_YEARS))
                .orElse(Math.sqrt(record().size() / (double) (record().size() + MORE_YEARS)));
    }

    /** Returns the variable with every flow multiplied. */
    GaugeFit times(double factor) {
        return factor == 1
                ? this
                : new GaugeFit(
                        floods,
                        lows,
                        AdjustedFlow.times(distribution, factor),
                        source.map(all -> () -> all.get().stream()
                                .map(each -> AdjustedFlow.times(each, factor))
                                .toList()));
    }

    GaugeFit takenAsExact() {
        return new GaugeFit(floods, lows, distribution, Optional.empty());
    }
}
