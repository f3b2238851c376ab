package org.freeboard.study.internal.table;

import java.time.YearMonth;

/** A date whose day, or month and day, may be unknown and are then 0, as in old gauge records. */
public record PartialDate(int year, int month, int day) {
    /** Returns whether the calendar has this date. */
    public boolean exists() {
        return year >= 1
                && year <= 9999
                && month >= 0
                && month <= 12
                && (day == 0 || (month > 0 && YearMonth.of(year, month).isValidDay(day)));
    }
}
