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
        Optional<String> fault) {

    /**
     * Returns each complete year's lowest mean over consecutive days, all of them inside the year. A year is named by
     * the calendar year in which it starts.
     */
    public AnnualRecord minima(int days, Month firstMonth) {
        List<Integer> years = new ArrayList<>();
        List<Double> minima = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();
        int shift = firstMonth.getValue() - 1;
        for (int year : flows.keySet().stream()
                .mapToInt(day -> day.minusMonths(shift).getYear())
                .distinct()
                .toArray()) {
            LocalDate start = LocalDate.of(year, firstMonth, 1);
            LocalDate end = start.plusYears(1);
            double[] daily = flows.subMap(start, end).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            if (daily.length < end.toEpochDay() - start.toEpochDay()
                    || Arrays.stream(daily).anyMatch(Double::isNaN)) {
                incomplete.add(String.valueOf(year));
            } else {
                years.add(year);
                minima.add(lowestMean(daily, days));
            }
        }
        List<SiteWarning> all = new ArrayList<>(concerns);
        Map<String, Integer> leftOut = new LinkedHashMap<>();
        if (!incomplete.isEmpty()) {
            leftOut.put("incomplete year", incomplete.size());
            all.add(RecordWarning.INCOMPLETE_YEARS.atSite(incomplete.size(), incomplete));
        }
        Optional<String> none = years.isEmpty() ? Optional.of("no year has a flow for every day") : Optional.empty();
        return new AnnualRecord(site, name, unit, years, minima, leftOut, all, fault.or(() -> none));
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
