package org.freeboard.flood.internal;

import java.time.Month;
import java.util.Locale;
import java.util.stream.IntStream;

/** Consecutive months, which may run over the new year. */
public record Season(Month first, int months) {
    public static Season year(Month first) {
        return new Season(first, 12);
    }

    public static Season of(Month first, Month last) {
        return new Season(first, Math.floorMod(last.getValue() - first.getValue(), 12) + 1);
    }

    public Month last() {
        return first.plus(months - 1L);
    }

    public boolean isWholeYear() {
        return months == 12;
    }

    /** Returns its days when February is short. */
    public int fewestDays() {
        return IntStream.range(0, months).map(i -> first.plus(i).minLength()).sum();
    }

    /** Returns "May to October". */
    public String words() {
        return months == 1 ? name(first) : name(first) + " to " + name(last());
    }

    public static String name(Month month) {
        return month.name().charAt(0) + month.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
