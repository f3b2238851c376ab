package org.freeboard.study.internal.gauge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.table.TableOptions;

/**
 * Turns a site's rows into its systematic record, and accounts for every row that is left out.
 *
 * @param usgs whether years are known to be US water years
 * @param leftOutCodes the codes whose peaks are left out
 */
record PeakScreen(String unit, boolean usgs, String leftOutCodes, TableOptions spelling) {
    private static final String REPEAT = "the date and flow of an earlier row";
    private static final Map<Character, String> MEANINGS = Map.of(
            '1', "daily mean",
            '2', "estimate",
            '3', "dam failure",
            '4', "less than the value",
            '5', "regulated",
            '6', "regulated",
            '7', "historic peak",
            '8', "greater than the value",
            'C', "urbanised",
            'O', "opportunistic");

    AnnualRecord record(String site, String name, List<Peak> rows) {
        Map<String, List<String>> reasons = new LinkedHashMap<>();
        List<Peak> kept = new ArrayList<>();
        Set<Peak> seen = new HashSet<>();
        List<Peak> reported = new ArrayList<>();
        for (Peak peak : rows) {
            String reason = reason(peak, seen);
            if (!reason.equals(REPEAT)) {
                reported.add(peak);
            }
            if (reason.isEmpty()) {
                kept.add(peak);
            } else {
                reasons.computeIfAbsent(reason, key -> new ArrayList<>()).add(String.valueOf(peak.line()));
            }
        }
        List<SiteWarning> concerns = new ArrayList<>();
        Map<String, Integer> leftOut = new LinkedHashMap<>();
        reasons.forEach((reason, lines) -> leftOut.put(reason, lines.size()));
        if (!reasons.isEmpty()) {
            concerns.add(leftOut(reasons, rows.size() - kept.size(), rows.size()));
        }
        warnOfCodes(kept, concerns);
        int withTotal = kept.size();
        Optional<Peak> last = kept.stream().reduce((earlier, later) -> later);
        warnOfTotal(kept, concerns);
        last.filter(total -> kept.size() < withTotal).ifPresent(reported::remove);
        List<Integer> years = List.of();
        Optional<String> fault = kept.isEmpty() ? Optional.of("no row has a flow that can be used") : Optional.empty();
        List<Peak> dated = kept.stream().filter(peak -> peak.date().isPresent()).toList();
        int firstMonth = firstMonth(dated);
        if (!dated.isEmpty()) {
            fault = checkOneAYear(dated, firstMonth, concerns);
            if (dated.size() == kept.size()) {
                kept.sort(Comparator.comparingInt(peak -> peak.year(firstMonth)));
                years = kept.stream().map(peak -> peak.year(firstMonth)).toList();
            }
        }
        return new AnnualRecord(
                site,
                name,
                unit,
                years,
                kept.stream().map(Peak::flow).toList(),
                leftOut,
                concerns,
                fault,
                reported.stream().map(peak -> peak.reported(firstMonth)).toList(),
                RecordSource.NONE);
    }

    /** Returns why a row is left out, or an empty string. */
    private String reason(Peak peak, Set<Peak> seen) {
        if (Double.isNaN(peak.flow())) {
            return Double.isNaN(peak.low()) && Double.isNaN(peak.high()) ? "no flow" : "only an interval for the flow";
        }
        if (peak.flow() < 0) {
            return "a negative flow";
        }
        for (int i = 0; i < leftOutCodes.length(); i++) {
            char code = leftOutCodes.charAt(i);
            if (peak.has(code)) {
                return "code " + PeakCodes.spelled(code)
                        + (MEANINGS.containsKey(code) ? ", " + MEANINGS.get(code) : "");
            }
        }
        return peak.date().isPresent() && !seen.add(new Peak(0, peak.date(), peak.flow(), "")) ? REPEAT : "";
    }

    private static SiteWarning leftOut(Map<String, List<String>> reasons, int count, int total) {
        List<String> parts = new ArrayList<>();
        reasons.forEach((reason, lines) -> parts.add(lines.size() + " with " + reason + " (line"
                + (lines.size() > 1 ? "s " : " ") + Wording.list(lines) + ")"));
        return GaugeWarning.ROWS_LEFT_OUT.atSite(count, total, String.join("; ", parts));
    }

    private void warnOfCodes(List<Peak> kept, List<SiteWarning> concerns) {
        warn(kept, "56", GaugeWarning.REGULATED_PEAKS, concerns);
        warn(kept, "C", GaugeWarning.URBANISED_PEAKS, concerns);
        warn(kept, "4", GaugeWarning.PEAKS_BELOW_VALUE, concerns);
        warn(kept, "8", GaugeWarning.PEAKS_ABOVE_VALUE, concerns);
        warn(kept, "37O", GaugeWarning.UNSYSTEMATIC_PEAKS, concerns);
    }

    /** Returns a sentence on how to leave out the peaks with some codes, unless that would leave none. */
    private String leavingOut(List<Peak> kept, String more) {
        if (count(kept, more) == kept.size()) {
            return "";
        }
        String codes = (leftOutCodes + more)
                .chars()
                .mapToObj(code -> PeakCodes.spelled((char) code))
                .collect(Collectors.joining(","));
        return " To leave them out, give "
                + spelling.spell("leave_out_codes", spelling.flags() ? codes : "[" + codes + "]") + ".";
    }

    private static long count(List<Peak> peaks, String codes) {
        return peaks.stream()
                .filter(peak -> codes.chars().anyMatch(code -> peak.has((char) code)))
                .count();
    }

    private void warn(List<Peak> kept, String codes, GaugeWarning kind, List<SiteWarning> concerns) {
        long count = count(kept, codes);
        if (count > 0) {
            concerns.add(kind.atSite(count, kept.size(), leavingOut(kept, codes)));
        }
    }

    /** A spreadsheet's total under a bare column has no label to give it away. */
    private static void warnOfTotal(List<Peak> kept, List<SiteWarning> concerns) {
        if (kept.size() > 5) {
            Peak last = kept.get(kept.size() - 1);
            double others = kept.stream().mapToDouble(Peak::flow).sum() - last.flow();
            if (others > 0 && last.date().isEmpty() && Math.abs(last.flow() - others) <= 1e-6 * others) {
                kept.remove(kept.size() - 1);
                concerns.add(GaugeWarning.TOTAL_LEFT_OUT.atSite(last.line()));
            }
        }
    }

    /** Returns the month that starts the record's years: of those with the fewest repeats, the most usual. */
    private int firstMonth(List<Peak> dated) {
        return usgs
                ? 10
                : IntStream.of(1, 10, 9, 11, 7, 4, 6, 8, 5, 3, 2, 12)
                        .boxed()
                        .min(Comparator.comparingInt(
                                month -> repeats(dated, month).size()))
                        .orElse(1);
    }

    private static List<Integer> repeats(List<Peak> dated, int firstMonth) {
        Set<Integer> seen = new HashSet<>();
        return dated.stream()
                .map(peak -> peak.year(firstMonth))
                .filter(year -> !seen.add(year))
                .toList();
    }

    private static Optional<String> checkOneAYear(List<Peak> dated, int firstMonth, List<SiteWarning> concerns) {
        List<Integer> repeats = repeats(dated, firstMonth);
        if (repeats.size() > 2 && repeats.size() * 5 > dated.size()) {
            return Optional.of("there are " + dated.size() + " flows in " + (dated.size() - repeats.size())
                    + " years, so they are not annual peaks; keep the largest of each year, name the sites in a column"
                    + " 'site', or give a flow for every day, which flood and low-flow both take");
        }
        if (!repeats.isEmpty()) {
            concerns.add(GaugeWarning.TWO_PEAKS_IN_A_YEAR.atSite(
                    repeats.stream().distinct().toList()));
        }
        return Optional.empty();
    }
}
