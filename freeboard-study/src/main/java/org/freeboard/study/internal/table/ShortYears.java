package org.freeboard.study.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a century to the two-digit years of a daily series, whose unbroken run of years shows where it starts. */
final class ShortYears {
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,2})([-/. ])(\\d{1,2}|\\p{L}{3,9})[-/. ](\\d{1,2})((?:[ T,].*)?)");
    /** With fewer rows, the days of the month cannot be told from the years. */
    private static final int FEWEST_ROWS = 300;

    private static final int DAYS_OF_ANY_MONTH = 28;

    private ShortYears() {}

    /** Returns the rows with years of four digits, or as they are if they are no such series. */
    static List<Row> widen(List<Row> rows, int column, FileErrors fileErrors) {
        if (rows.size() < FEWEST_ROWS
                || !(DATE.matcher(rows.get(0).cell(column)).matches()
                        || DATE.matcher(rows.get(rows.size() - 1).cell(column)).matches())) {
            return rows;
        }
        BitSet firsts = new BitSet();
        BitSet lasts = new BitSet();
        Set<String> middles = new HashSet<>();
        for (Row row : rows) {
            Matcher date = DATE.matcher(row.cell(column));
            if (date.matches()) {
                firsts.set(Integer.parseInt(date.group(1)));
                middles.add(date.group(3));
                lasts.set(Integer.parseInt(date.group(4)));
            }
        }
        boolean yearFirst = middles.size() <= 12 && areDays(lasts) && !areDays(firsts);
        if (!yearFirst && !areDays(firsts) && middles.size() < DAYS_OF_ANY_MONTH) {
            return rows;
        }
        if (!isSeries(rows, column, yearFirst ? 1 : 4)) {
            return rows;
        }
        int last = lastYear(yearFirst ? firsts : lasts);
        fileErrors.warning(
                rows.get(0).line(),
                "the years have two digits, and were taken to end in " + last
                        + "; if they do not, write them with four");
        List<Row> widened = new ArrayList<>();
        for (Row row : rows) {
            Matcher date = DATE.matcher(row.cell(column));
            if (date.matches()) {
                int year = last - Math.floorMod(last - Integer.parseInt(date.group(yearFirst ? 1 : 4)), 100);
                String mark = date.group(2);
                widened.add(row.with(
                        column,
                        (yearFirst ? year : date.group(1))
                                + mark
                                + date.group(3)
                                + mark
                                + (yearFirst ? date.group(4) : year)
                                + date.group(5)));
            } else {
                widened.add(row);
            }
        }
        return widened;
    }

    /** In a series, unlike a list of peaks, a row nearly always has the year of the row above. */
    private static boolean isSeries(List<Row> rows, int column, int yearGroup) {
        List<String> years = rows.stream()
                .limit(FEWEST_ROWS)
                .map(row -> DATE.matcher(row.cell(column)))
                .map(date -> date.matches() ? date.group(yearGroup) : "")
                .toList();
        return years.stream().distinct().count() <= 3;
    }

    private static boolean areDays(BitSet numbers) {
        return !numbers.get(0) && numbers.length() <= 32 && numbers.cardinality() >= DAYS_OF_ANY_MONTH;
    }

    /** The record ends before its longest gap, and not in the future. */
    private static int lastYear(BitSet years) {
        int end = 0;
        int longest = 0;
        for (int year : years.stream().toArray()) {
            int next = years.nextSetBit(year + 1);
            int gap = (next < 0 ? years.nextSetBit(0) + 100 : next) - year;
            if (gap > longest) {
                longest = gap;
                end = year;
            }
        }
        int now = java.time.Year.now(java.time.ZoneOffset.UTC).getValue();
        return now - Math.floorMod(now - end, 100);
    }
}
