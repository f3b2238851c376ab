package org.freeboard.study.internal.gauge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.table.Table;

/** Finds the numbers among a site's flows that are codes for no value, and names those that are hard to believe. */
final class SuspectFlows {
    private static final Pattern NINES = Pattern.compile("9{3,}(\\.9*)?");
    /** A value this many times the next is named. The largest floods of desert streams come near it. */
    private static final double FAR = 10;

    private static final int FEWEST = 8;
    private static final int MOST_NAMED = 3;

    private SuspectFlows() {}

    /** Puts NaN in place of each code among these rows' flows, and returns the warnings. */
    static List<SiteWarning> screen(
            Table table, int column, double[] flows, List<Integer> rows, List<Double> declared) {
        List<SiteWarning> concerns = new ArrayList<>();
        int first = rows.get(0);
        if (first == 0
                && table.names().size() == 1
                && !table.hasHeader()
                && table.text(0, column).matches("0\\d{6,}")
                && !table.text(table.size() - 1, column).matches("0\\d+")) {
            concerns.add(GaugeWarning.STATION_NUMBER.atSite(table.line(0), table.text(0, column), plain(flows[0])));
            flows[0] = Double.NaN;
        }
        Map<Double, List<Integer>> nines = new TreeMap<>();
        double highest = 0;
        for (int row : rows) {
            if (flows[row] >= 999 && (declared.contains(flows[row]) || isNines(flows[row]))) {
                nines.computeIfAbsent(flows[row], key -> new ArrayList<>()).add(row);
            } else if (flows[row] > highest) {
                highest = flows[row];
            }
        }
        for (Map.Entry<Double, List<Integer>> code : nines.entrySet()) {
            double value = code.getKey();
            List<Integer> where = code.getValue();
            List<String> lines =
                    where.stream().map(row -> String.valueOf(table.line(row))).toList();
            if (declared.contains(value)
                    || (value > 2 * highest && value >= 9999)
                    || (value > highest && where.size() > 1)) {
                concerns.add(GaugeWarning.MISSING_CODE.atSite(plain(value), where.size(), lines));
                where.forEach(row -> flows[row] = Double.NaN);
            } else if (value > highest || (value >= 9999 && where.size() > 1)) {
                concerns.add(GaugeWarning.PERHAPS_A_CODE.atSite(plain(value), where.size(), lines));
            }
        }
        farBeyond(table, flows, rows).ifPresent(concerns::add);
        return concerns;
    }

    private static boolean isNines(double flow) {
        return (long) flow % 1000 == 999
                && NINES.matcher(BigDecimal.valueOf(flow).stripTrailingZeros().toPlainString())
                        .matches();
    }

    private static Optional<SiteWarning> farBeyond(Table table, double[] flows, List<Integer> rows) {
        double[] sorted = rows.stream()
                .mapToDouble(row -> flows[row])
                .filter(flow -> flow > 0)
                .sorted()
                .toArray();
        for (int count = MOST_NAMED; count >= 1; count--) {
            if (sorted.length >= FEWEST * count
                    && sorted[sorted.length - count] > FAR * sorted[sorted.length - count - 1]) {
                double next = sorted[sorted.length - count - 1];
                return Optional.of(GaugeWarning.FAR_BEYOND.atSite(
                        count,
                        rows.stream()
                                .filter(row -> flows[row] > next)
                                .map(row -> plain(flows[row]) + " (line " + table.line(row) + ")")
                                .toList(),
                        plain(next)));
            }
        }
        return Optional.empty();
    }

    private static String plain(double value) {
        return value == Math.rint(value) && value < 1e15 ? Wording.count((long) value) : Wording.number(value, 9);
    }
}
