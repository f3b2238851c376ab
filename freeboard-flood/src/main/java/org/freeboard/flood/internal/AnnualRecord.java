package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;

/**
 * One value a year at a gauge: its peaks, or its lowest flows.
 *
 * @param name the station's name, or an empty string
 * @param unit the flows' unit, or an empty string
 * @param years the year of each flow, or empty if the file does not give them all
 * @param leftOut how many rows or years were left out, by reason
 * @param concerns what the reading of the file gave cause to warn of
 * @param fault why the record must not be fitted, as a phrase
 * @param reported every row of a file of peaks but repeats and totals, for Bulletin 17C; empty for low flows
 */
public record AnnualRecord(
        String site,
        String name,
        String unit,
        List<Integer> years,
        List<Double> flows,
        Map<String, Integer> leftOut,
        List<SiteWarning> concerns,
        Optional<String> fault,
        List<ReportedPeak> reported,
        RecordSource source) {
    private static final int SHORT = 30;
    private static final int VERY_SHORT = 10;

    /** Makes a record that has nothing but its flows. */
    public AnnualRecord(
            String site,
            String name,
            String unit,
            List<Integer> years,
            List<Double> flows,
            Map<String, Integer> leftOut,
            List<SiteWarning> concerns,
            Optional<String> fault) {
        this(site, name, unit, years, flows, leftOut, concerns, fault, List.of(), RecordSource.NONE);
    }

    /** Returns the record with what was read for it, and with the doubts that came of that before its own. */
    public AnnualRecord from(RecordSource read, List<SiteWarning> doubts) {
        return new AnnualRecord(
                site,
                name,
                unit,
                years,
                flows,
                leftOut,
                Stream.concat(doubts.stream(), concerns.stream()).toList(),
                fault,
                reported,
                read);
    }

    public int size() {
        return flows.size();
    }

    public double[] values() {
        return flows.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public int zeros() {
        return (int) flows.stream().filter(flow -> flow == 0).count();
    }

    /** Returns the years, or the rows' numbers where the years are unknown. */
    public double[] times() {
        return IntStream.range(0, size())
                .mapToDouble(i -> years.isEmpty() ? i + 1 : years.get(i))
                .toArray();
    }

    public Optional<Trend> trend() {
        return Trend.of(times(), values());
    }

    /** Returns the reader's concerns, and those that the record's length and trend raise. */
    List<SiteWarning> allConcerns(String noun) {
        List<SiteWarning> all = new ArrayList<>(concerns);
        if (size() < SHORT) {
            all.add((size() < VERY_SHORT ? RecordWarning.VERY_SHORT_RECORD : RecordWarning.SHORT_RECORD)
                    .atSite(size()));
        }
        trend().filter(Trend::isSignificant).ifPresent(trend -> {
            String direction = trend.tau() > 0 ? "rise" : "fall";
            String pace = trend.slope() == 0
                    ? ""
                    : " by about " + (Wording.number(Math.abs(10 * trend.slope()), 2) + " " + unit).strip()
                            + " a decade";
            all.add(
                    years.isEmpty()
                            ? RecordWarning.TREND_DOWN_THE_FILE.atSite(noun, direction, trend.pValue())
                            : RecordWarning.TREND.atSite(noun, direction, pace, trend.pValue()));
        });
        return all;
    }
}
