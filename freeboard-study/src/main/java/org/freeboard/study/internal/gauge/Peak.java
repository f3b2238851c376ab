package org.freeboard.study.internal.gauge;

import java.util.Locale;
import java.util.Optional;
import org.freeboard.flood.internal.ReportedPeak;
import org.freeboard.study.internal.table.PartialDate;

/**
 * One row of a file of peaks.
 *
 * @param date the date, or the year alone
 * @param flow NaN if the row has none
 * @param codes its USGS qualification codes, one character each
 * @param low the lower end of a flow that is known only as an interval, or NaN
 * @param high the upper end of that interval, or NaN
 * @param highestSince the year since which it is the highest flood, or 0
 */
record Peak(
        int line, Optional<PartialDate> date, double flow, String codes, double low, double high, int highestSince) {
    Peak(int line, Optional<PartialDate> date, double flow, String codes) {
        this(line, date, flow, codes, Double.NaN, Double.NaN, 0);
    }

    /** Returns the year in a cell that says since when a flood is the highest, or 0. */
    static int since(String cell) {
        return cell.matches("\\d{3,4}(\\.0+)?") ? (int) Double.parseDouble(cell) : 0;
    }

    ReportedPeak reported(int firstMonth) {
        return new ReportedPeak(line, date.isPresent() ? year(firstMonth) : 0, flow, codes, low, high, highestSince);
    }

    /** Returns the codes in a cell such as "2,5,8" or "6Bm", where Bd and Bm are two kinds of the code B. */
    static String codes(String cell) {
        return cell.isEmpty()
                ? cell
                : cell.toUpperCase(Locale.ROOT)
                        .replace("BD", "Bd")
                        .replace("BM", "Bm")
                        .replaceAll("[^1-9A-Zdm]", "");
    }

    boolean has(char code) {
        return codes.indexOf(code) >= 0;
    }

    /** Returns the year that starts in this month, named by the calendar year in which it ends. */
    int year(int firstMonth) {
        PartialDate day = date.orElseThrow();
        return firstMonth > 1 && day.month() >= firstMonth ? day.year() + 1 : day.year();
    }
}
