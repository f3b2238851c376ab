package org.freeboard.flood.internal;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Daily mean flows at a gauge.
 *
 * @param flows by day, with NaN on a day that is listed but has no usable flow
 * @param fault why the record must not be used, as a phrase
 */
public record DailyRecord(
        String site,
        String name,
        String unit,
        NavigableMap<LocalDate, Double> flows,
        List<SiteWarning> concerns,
        Optional<String> fault,
        RecordSource source) {
    /**
     * Returns each complete season's lowest mean over consecutive days, all of them inside the season. A season is named
     * by the calendar year in which it starts.
     */
    public AnnualRecord minima(int days, Season season) {
        return annual(season, daily -> lowestMean(daily, days), false);
    }

    /** Returns each complete year's highest flow. As for peaks, a year is named by the calendar year in which it ends. */
    public AnnualRecord maxima(Month firstMonth) {
        return annual(
                Season.year(firstMonth), daily -> Arrays.stream(daily).max().orElseThrow(), true);
    }

    /**
     * Returns the harmonic mean of the complete seasons' days, or NaN. As in the US EPA's DFLOW, it is that of the days
     * with flow, times their share of all days.
     */
    public double harmonicMean(Season season) {
        double[] daily = seasons(season).values().stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] inverses = Arrays.stream(daily)
                .filter(flow -> flow > 0)
                .map(flow -> 1 / flow)
                .toArray();
        if (fault.isPresent() || daily.length == 0) {
            return Double.NaN;
        }
        return inverses.length == 0
                ? 0
                : inverses.length / Arrays.stream(inverses).sum() * inverses.length / daily.length;
    }

    /** Returns the flows of each season that the record touches, by its first year; an incomplete one has none. */
    private Map<Integer, double[]> seasons(Season season) {
        Map<Integer, double[]> seasons = new LinkedHashMap<>();
        for (int year = flows.isEmpty() ? 0 : flows.firstKey().getYear() - 1;
                !flows.isEmpty() && year <= flows.lastKey().getYear();
                year++) {
            LocalDate start = LocalDate.of(year, season.first(), 1);
            LocalDate end = start.plusMonths(season.months());
            double[] daily = flows.subMap(start, end).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            if (daily.length > 0) {
                boolean complete = daily.length == end.toEpochDay() - start.toEpochDay()
                        && Arrays.stream(daily).noneMatch(Double::isNaN);
                seasons.put(year, complete ? daily : new double[0]);
            }
        }
        return seasons;
    }

    private AnnualRecord annual(Season season, ToDoubleFunction<double[]> value, boolean peaks) {
        List<Integer> years = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();
        List<ReportedPeak> reported = new ArrayList<>();
        seasons(season).forEach((start, daily) -> {
            if (daily.length == 0) {
                incomplete.add(String.valueOf(start));
                return;
            }
            int year = peaks && season.first() != Month.JANUARY ? start + 1 : start;
            double flow = value.applyAsDouble(daily);
            years.add(year);
            values.add(flow);
            if (peaks) {
                reported.add(new ReportedPeak(0, year, flow, "", Double.NaN, Double.NaN, 0));
            }
        });
        List<SiteWarning> all = new ArrayList<>(concerns);
        Map<String, Integer> leftOut = new LinkedHashMap<>();
        if (!incomplete.isEmpty()) {
            leftOut.put("incomplete year", incomplete.size());
            all.add(RecordWarning.INCOMPLETE_YEARS.atSite(incomplete.size(), incomplete));
        }
        Optional<String> none = years.isEmpty()
                ? Optional.of(
                        "no year has a flow for every day" + (season.isWholeYear() ? "" : " of " + season.words()))
                : Optional.empty();
        return new AnnualRecord(site, name, unit, years, values, leftOut, all, fault.or(() -> none), reported, source);
    }

    /** Each window is summed afresh, since a running sum would leave a dry week a rounding error above zero. */
    private static double lowestMean(double[] daily, int days) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int first = 0; first + days <= daily.length; first++) {
            double sum = 0;
            for (int day = first; day < first + days; day++) {
                sum += daily[day];
            }
            lowest = Math.min(lowest, sum);
        }
        return lowest / days;
    }
}
