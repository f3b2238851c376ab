package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.flood.internal.bulletin17c.FloodYear;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.internal.Wording;

/** A site's rows and perception thresholds, turned into a flow interval and a perception range for each year. */
public final class FloodRecord {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The Bulletin's least length of record. */
    private static final int FEWEST_GAUGED = 10;

    private final EmaOptions options;
    private final String otherCodes;
    private final List<PerceptionThreshold> thresholds;
    private final List<FloodYear> years = new ArrayList<>();
    private final List<SiteWarning> concerns = new ArrayList<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final Map<EmaWarning, List<Integer>> noted = new EnumMap<>(EmaWarning.class);

    /** Builds the years, or throws {@link IllegalArgumentException} with a phrase that says why there are none. */
    FloodRecord(AnnualRecord record, EmaOptions options) {
        this.options = options;
        otherCodes = record.leftOut().keySet().stream()
                .filter(reason -> reason.matches("code [^37O].*"))
                .map(reason -> reason.substring(5, 6))
                .collect(Collectors.joining());
        List<ReportedPeak> rows = edited(record.reported());
        boolean dated = rows.stream().allMatch(row -> row.year() != 0 || !(row.hasFlow() || row.hasInterval()));
        if (!dated && (!options.thresholds().isEmpty() || options.edits().isPresent())) {
            throw new IllegalArgumentException("perception thresholds need the year of every peak");
        }
        List<ReportedPeak> usable = rows.stream()
                .filter(row -> !dated || row.year() != 0)
                .sorted(Comparator.comparingInt(ReportedPeak::year))
                .toList();
        thresholds = isAssumed() && dated && !usable.isEmpty() ? AssumedThresholds.of(usable) : options.thresholds();
        NavigableMap<Integer, PerceptionThreshold> byYear = new TreeMap<>();
        thresholds.forEach(threshold ->
                IntStream.rangeClosed(threshold.from(), threshold.to()).forEach(year -> byYear.put(year, threshold)));
        Map<Integer, PerceptionThreshold> empty = new TreeMap<>(byYear);
        // Thresholds that say when there was a gauge set the period of the fit, as BegYear and EndYear do in a
        // specification.
        boolean statesPeriod = options.edits().isEmpty()
                && options.thresholds().stream()
                        .anyMatch(threshold -> threshold.low() == 0 && threshold.high() == INFINITY);
        for (ReportedPeak row : usable) {
            if (statesPeriod && (row.year() < byYear.firstKey() || row.year() > byYear.lastKey())) {
                note(EmaWarning.OUTSIDE_THRESHOLDS, row);
                continue;
            }
            PerceptionThreshold threshold = byYear.getOrDefault(row.year(), new PerceptionThreshold(0, 0, 0, INFINITY));
            if (add(row, threshold, dated)) {
                empty.remove(row.year());
            }
        }
        empty.forEach((year, threshold) -> {
            if (threshold.low() > 0 && threshold.low() < INFINITY) {
                years.add(new FloodYear(year, 0, threshold.low(), threshold.low(), threshold.high(), false));
            }
        });
        years.sort(Comparator.comparingInt(FloodYear::year));
        account(usable);
    }

    private List<ReportedPeak> edited(List<ReportedPeak> reported) {
        List<ReportedPeak> rows = new ArrayList<>(reported);
        options.edits().ifPresent(edits -> {
            for (ReportedPeak peak : edits.peaks()) {
                rows.removeIf(row -> row.year() == peak.year());
                rows.add(peak);
            }
            for (ReportedPeak interval : edits.intervals()) {
                ReportedPeak peak = rows.stream()
                        .filter(row -> row.year() == interval.year())
                        .findFirst()
                        .orElse(interval);
                rows.removeIf(row -> row.year() == interval.year());
                rows.add(new ReportedPeak(
                        peak.line(),
                        peak.year(),
                        peak.flow(),
                        peak.codes(),
                        interval.low(),
                        interval.high(),
                        peak.highestSince()));
            }
        });
        return rows;
    }

    /** Adds the row's year, unless the row is left out. */
    private boolean add(ReportedPeak row, PerceptionThreshold threshold, boolean dated) {
        boolean regulated = row.hasFlow() && row.hasAny("6C") && !options.includeRegulated();
        String reason = reason(row, dated);
        boolean kept = reason.isEmpty() && !regulated;
        if (threshold.low() == INFINITY || !(kept || row.hasInterval())) {
            if (regulated && reason.isEmpty()) {
                note(EmaWarning.EMA_REGULATED_LEFT_OUT, row);
            } else {
                leftOut.computeIfAbsent(
                                reason.isEmpty() ? "a threshold that says nothing is known" : reason,
                                key -> new ArrayList<>())
                        .add(dated ? String.valueOf(row.year()) : "line " + row.line());
            }
            if (threshold.low() > 0
                    && threshold.low() < INFINITY
                    && (row.flow() >= threshold.low() || (!row.hasFlow() && row.hasAny("7")))) {
                note(EmaWarning.FLOOD_TAKEN_AS_UNSEEN, row);
            }
            return false;
        }
        double low = row.flow();
        double high = row.flow();
        if (row.hasInterval()) {
            low = Double.isNaN(row.low()) ? 0 : row.low();
            high = Double.isNaN(row.high()) ? INFINITY : PerceptionThreshold.flow(row.high());
            if (!(low >= 0 && low <= high)) {
                throw new IllegalArgumentException(
                        "the flow interval on line " + row.line() + " must run upwards from 0 or more");
            }
        } else if (row.hasAny("48") && options.edits().isPresent()) {
            note(EmaWarning.BOUND_TAKEN_AS_EXACT, row);
        } else if (row.hasAny("4")) {
            low = 0;
        } else if (row.hasAny("8")) {
            high = INFINITY;
        }
        if (kept && row.hasAny("56C")) {
            note(EmaWarning.EMA_REGULATED_KEPT, row);
        }
        if (row.hasAny("7") && threshold.low() == 0) {
            note(EmaWarning.HISTORIC_WITHOUT_THRESHOLD, row);
        }
        years.add(new FloodYear(row.year(), low, high, threshold.low(), threshold.high(), kept && !row.hasAny("7")));
        return true;
    }

    /** Returns why a row's peak is not used, or an empty string. */
    private String reason(ReportedPeak row, boolean dated) {
        if (!row.hasFlow()) {
            return "no flow";
        }
        if (options.edits()
                .filter(edits -> row.year() < edits.firstYear() || row.year() > edits.lastYear())
                .isPresent()) {
            return "a year outside BegYear to EndYear";
        }
        return ("3O" + otherCodes + (dated ? "" : "7"))
                .chars()
                .filter(code -> row.codes().indexOf(code) >= 0)
                .mapToObj(code -> "code " + (char) code)
                .findFirst()
                .orElse("");
    }

    private void note(EmaWarning kind, ReportedPeak row) {
        noted.computeIfAbsent(kind, key -> new ArrayList<>()).add(row.year());
    }

    private void account(List<ReportedPeak> rows) {
        List<String> assumed = thresholds.stream()
                .filter(threshold -> isAssumed() && threshold.low() > 0 && threshold.low() < INFINITY)
                .filter(threshold -> rows.stream()
                        .anyMatch(row -> row.year() == threshold.from() && AssumedThresholds.isHistoric(row)))
                .map(threshold -> Wording.number(threshold.low(), 7) + " in " + threshold.from()
                        + (threshold.to() > threshold.from() ? " to " + threshold.to() : ""))
                .distinct()
                .toList();
        if (!assumed.isEmpty()) {
            concerns.add(EmaWarning.THRESHOLD_ASSUMED.atSite(assumed));
        }
        if (!leftOut.isEmpty()) {
            concerns.add(EmaWarning.EMA_ROWS_LEFT_OUT.atSite(
                    leftOut.values().stream().mapToInt(List::size).sum(),
                    rows.size(),
                    leftOut.entrySet().stream()
                            .map(reason -> reason.getValue().size() + " with " + reason.getKey() + " ("
                                    + Wording.list(reason.getValue()) + ")")
                            .collect(Collectors.joining("; "))));
        }
        noted.forEach((kind, when) -> concerns.add(kind.atSite(when.size(), when)));
        for (PerceptionThreshold threshold : options.thresholds()) {
            if (threshold.low() == 0
                    && years.stream()
                            .noneMatch(year -> year.year() >= threshold.from() && year.year() <= threshold.to())) {
                concerns.add(EmaWarning.THRESHOLD_OUTSIDE_RECORD.atSite(threshold.from(), threshold.to()));
            }
        }
        rows.stream()
                .filter(row -> isAssumed()
                        && row.highestSince() > 0
                        && !years.isEmpty()
                        && row.highestSince() < years.get(0).year())
                .min(Comparator.comparingInt(ReportedPeak::highestSince))
                .ifPresent(row -> concerns.add(EmaWarning.HIGHEST_SINCE_UNUSED.atSite(row.year(), row.highestSince())));
        if (gaugedYears() < FEWEST_GAUGED) {
            concerns.add(EmaWarning.EMA_SHORT_RECORD.atSite(gaugedYears()));
        }
    }

    /** Returns the years that are kept, censored ones included, in order. */
    public List<FloodYear> years() {
        return years;
    }

    public int gaugedYears() {
        return (int) years.stream().filter(FloodYear::systematic).count();
    }

    public List<PerceptionThreshold> thresholds() {
        return thresholds;
    }

    /** Returns whether the thresholds were assumed from the peaks' codes, rather than given. */
    public boolean isAssumed() {
        return options.thresholds().isEmpty();
    }

    List<SiteWarning> concerns() {
        return concerns;
    }

    /** Returns a phrase on the peaks that were left out for their regulation, or an empty string. */
    String regulation() {
        int count =
                noted.getOrDefault(EmaWarning.EMA_REGULATED_LEFT_OUT, List.of()).size();
        return count == 0
                ? ""
                : ", since " + count + " with code 6 or C are left out unless regulated peaks are included";
    }
}
