package org.freeboard.study.internal.gauge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers a site's readings, which come in order of time, into one value a day. */
final class DayValues {
    /** A day may lack readings for this many seconds, a quarter of it, and still count. */
    private static final int HARMLESS_GAP = 6 * 3600;

    private final NavigableMap<LocalDate, Double> values = new TreeMap<>();
    private final Map<LocalDate, Integer> gaps = new HashMap<>();
    private final List<Integer> times = new ArrayList<>();
    private final List<Double> flows = new ArrayList<>();
    private final Wanted wanted;
    private LocalDate day = LocalDate.MIN;
    private boolean subDaily;

    DayValues(Wanted wanted) {
        this.wanted = wanted;
    }

    void add(LocalDate date, int seconds, double flow) {
        if (!date.equals(day)) {
            close();
            day = date;
            values.put(date, Double.NaN);
        }
        if (!Double.isNaN(flow)) {
            times.add(seconds);
            flows.add(flow);
        }
    }

    /** Each reading stands for the time that is nearer to it than to another, so a burst of readings in a flood weighs no more. */
    private void close() {
        int count = times.size();
        if (count == 1) {
            values.put(day, flows.get(0));
        } else if (count > 1) {
            subDaily = true;
            double sum = 0;
            int longest = 0;
            for (int i = 0; i < count; i++) {
                int next = (i + 1) % count;
                int gap = times.get(next) - times.get(i) + (next == 0 ? ClockTimes.DAY : 0);
                sum += (flows.get(i) / 2 + flows.get(next) / 2) * gap / ClockTimes.DAY;
                longest = Math.max(longest, gap);
            }
            values.put(day, wanted == Wanted.PEAKS ? Collections.max(flows) : sum);
            gaps.put(day, longest);
        }
        times.clear();
        flows.clear();
    }

    /** Ends the record, and returns how many days lose their value for a long gap, twice what is usual in their month. */
    int finish() {
        close();
        int partial = 0;
        for (LocalDate start = subDaily ? values.firstKey() : null;
                start != null;
                start = values.ceilingKey(start.withDayOfMonth(1).plusMonths(1))) {
            Map<LocalDate, Double> month =
                    values.subMap(start, start.withDayOfMonth(1).plusMonths(1));
            List<LocalDate> days = month.entrySet().stream()
                    .filter(entry -> !entry.getValue().isNaN())
                    .map(Map.Entry::getKey)
                    .toList();
            int[] sorted = days.stream().mapToInt(this::gap).sorted().toArray();
            for (LocalDate date : days) {
                if (gap(date) > HARMLESS_GAP && gap(date) >= 2 * sorted[sorted.length / 2]) {
                    values.put(date, Double.NaN);
                    partial++;
                }
            }
        }
        return partial;
    }

    private int gap(LocalDate date) {
        return gaps.getOrDefault(date, ClockTimes.DAY);
    }

    boolean isSubDaily() {
        return subDaily;
    }

    NavigableMap<LocalDate, Double> values() {
        return values;
    }
}
