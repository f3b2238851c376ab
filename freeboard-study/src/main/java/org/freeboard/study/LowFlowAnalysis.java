package org.freeboard.study;

import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.freeboard.flood.FloodFitter;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.LowFlowResult;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.flood.internal.Season;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;

/** The 7Q10 and its kin, as {@code freeboard low-flow} finds them. An empty list is the default. Immutable. */
public final class LowFlowAnalysis {
    private final GaugeFile gauge;
    private List<Integer> days = List.of();
    private List<Double> returnPeriods = List.of();
    private Season season = Season.year(Month.APRIL);
    private long seed = 1;

    private LowFlowAnalysis(GaugeFile gauge) {
        this.gauge = gauge;
    }

    public static LowFlowAnalysis of(GaugeFile gauge) {
        return new LowFlowAnalysis(gauge);
    }

    private LowFlowAnalysis with(Consumer<LowFlowAnalysis> change) {
        LowFlowAnalysis copy = new LowFlowAnalysis(gauge);
        copy.days = days;
        copy.returnPeriods = returnPeriods;
        copy.season = season;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }

    /** Returns a copy that averages over each of these numbers of days in place of 7. */
    public LowFlowAnalysis withDays(List<Integer> durations) {
        return with(copy ->
                copy.days = Arguments.each(durations, n -> n >= 1 && n <= 365, "the days must be from 1 to 365"));
    }

    /** Returns a copy with these return periods in place of 10 years. */
    public LowFlowAnalysis withReturnPeriods(List<Double> years) {
        return with(copy -> copy.returnPeriods = Arguments.returnPeriods(years));
    }

    /** Returns a copy whose years start in this month, which should be a wet one, in place of April. */
    public LowFlowAnalysis withYearStart(Month month) {
        return with(copy -> copy.season = Season.year(month));
    }

    /** Returns a copy that looks only at these months and those between, in place of whole years. */
    public LowFlowAnalysis withMonths(Month first, Month last) {
        return with(copy -> copy.season = Season.of(first, last));
    }

    /** Returns a copy whose intervals are simulated with this seed. */
    public LowFlowAnalysis withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /**
     * Reads the file and fits each site.
     *
     * @throws IllegalArgumentException with the file's {@link Mistake mistakes}
     */
    public LowFlowOutcome run() {
        if (days.stream().anyMatch(n -> n > season.fewestDays())) {
            throw new InputException(
                    Location.NONE,
                    "a mean of " + Collections.max(days) + " days does not fit into " + season.words(),
                    "Use fewer days or more months.");
        }
        Sources sources = gauge.files.open();
        InputErrors errors = new InputErrors();
        List<DailyRecord> records = gauge.daily(sources, errors);
        List<Double> periods = Arguments.or(returnPeriods, List.of(10.0));
        FloodFitter fitter = FloodFitter.withSeed(seed);
        List<LowFlows> analyses = records.stream()
                .flatMap(record -> Arguments.or(days, List.of(7)).stream()
                        .map(n -> LowFlows.of(n, record.minima(n, season), record.harmonicMean(season), fitter)))
                .toList();
        if (records.size() == 1 && analyses.stream().allMatch(lows -> lows.answersNone(periods))) {
            throw new InputException(
                    Location.of(gauge.path),
                    analyses.get(0).failure(),
                    SiteWarning.text(analyses.get(0).concerns()));
        }
        return new LowFlowOutcome(new LowFlowResult(analyses, periods, season, seed), errors.diagnostics(), sources);
    }
}
