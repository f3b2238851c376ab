package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;

/** The perception thresholds that PeakFQ proposes from the peaks' codes, for an analyst who gives none. */
final class AssumedThresholds {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private AssumedThresholds() {}

    /** Returns whether a flood is on record because it was large, rather than because there was a gauge. */
    static boolean isHistoric(ReportedPeak row) {
        return row.hasAny("7") || (row.hasInterval() && !row.hasFlow());
    }

    /** Returns the thresholds of rows that are in order of their years. */
    static List<PerceptionThreshold> of(List<ReportedPeak> rows) {
        List<PerceptionThreshold> thresholds = new ArrayList<>();
        thresholds.add(new PerceptionThreshold(
                rows.get(0).year(), rows.get(rows.size() - 1).year(), 0, INFINITY));
        int first = 0;
        while (first < rows.size()) {
            int end = first;
            while (end < rows.size() && isHistoric(rows.get(end))) {
                end++;
            }
            if (end > first) {
                double least = rows.subList(first, end).stream()
                        .mapToDouble(row -> row.hasInterval()
                                ? (row.low() > 0 ? row.low() : 0)
                                : row.hasFlow() ? row.flow() : INFINITY)
                        .min()
                        .orElse(INFINITY);
                int last = Math.max(
                        rows.get(end - 1).year(),
                        end < rows.size() ? rows.get(end).year() - 1 : Integer.MIN_VALUE);
                thresholds.add(new PerceptionThreshold(rows.get(first).year(), last, least, INFINITY));
            }
            first = end + 1;
        }
        for (ReportedPeak row : rows) {
            if (row.hasAny("O")) {
                thresholds.add(new PerceptionThreshold(row.year(), row.year(), INFINITY, INFINITY));
            } else if (row.flow() > 0 && row.hasAny("48")) {
                boolean below = row.hasAny("4");
                thresholds.add(new PerceptionThreshold(
                        row.year(), row.year(), below ? row.flow() : 0, below ? INFINITY : row.flow()));
            }
        }
        return thresholds;
    }
}
