package org.freeboard.study.internal.gauge;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.study.internal.dialect.Words;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;

/** Reads each row's time of day, from its date or from a column of its own. */
final class ClockTimes {
    static final int DAY = 86_400;
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:^|[T ])(\\d\\d?):(\\d\\d)(?::(\\d\\d))?(?:[.,]\\d+)? ?([ap]m)?");
    private static final Pattern STAMP = Pattern.compile("\\d{8}[/T ]?(\\d\\d)(\\d\\d)(\\d\\d)?()");
    private static final Pattern FRACTION = Pattern.compile("(?:0|\\d{5})([.,]\\d+)");
    private static final Set<String> HOURS = Words.vocabulary("hour hr hh hora heure stunde");
    private static final Set<String> TIMES = Words.vocabulary("time hhmm uhrzeit zeit tm");
    private final Table table;
    private final OptionalInt date;
    private final OptionalInt clock;
    private final OptionalInt hour;
    private final OptionalInt minute;

    ClockTimes(Table table, OptionalInt date) {
        this.table = table;
        this.date = date;
        List<String> keys = table.names().stream().map(Cells::key).toList();
        clock = IntStream.range(0, keys.size())
                .filter(c -> c != date.orElse(-1)
                        && (TIMES.contains(keys.get(c))
                                || CLOCK.matcher(table.text(0, c)).matches()))
                .findFirst();
        hour = IntStream.range(0, keys.size())
                .filter(c -> HOURS.contains(keys.get(c)))
                .findFirst();
        minute = IntStream.range(0, keys.size())
                .filter(c -> keys.get(c).equals("minute"))
                .findFirst();
    }

    /** Returns the seconds since midnight, which are 0 if the row gives no time. */
    int seconds(int row) {
        int seconds = clock.isPresent() ? parse(table.text(row, clock.getAsInt())) : 0;
        seconds = seconds == 0 && date.isPresent() ? parse(table.text(row, date.getAsInt())) : seconds;
        return Math.min(DAY - 1, seconds == 0 ? 3600 * whole(row, hour) + 60 * whole(row, minute) : seconds);
    }

    private int whole(int row, OptionalInt column) {
        String cell = column.isPresent() ? table.text(row, column.getAsInt()) : "";
        return !cell.isEmpty() && cell.matches("\\d\\d?") ? Integer.parseInt(cell) : 0;
    }

    private static int parse(String cell) {
        Matcher time = cell.indexOf(':') >= 0 ? CLOCK.matcher(cell) : STAMP.matcher(cell);
        if (!time.find()) {
            Matcher fraction = FRACTION.matcher(cell);
            return fraction.matches()
                    ? (int) Math.round(
                            DAY * Double.parseDouble(fraction.group(1).replace(',', '.')))
                    : 0;
        }
        int hours = Integer.parseInt(time.group(1));
        String half = time.group(4);
        hours = half == null || half.isEmpty() ? hours : hours % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        return 3600 * hours
                + 60 * Integer.parseInt(time.group(2))
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }
}
