package org.freeboard.study.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.table.TableOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates, with the order of day and month that the user or the column shows. */
final class DateColumn {
    private DateColumn() {}

    static List<Optional<PartialDate>> read(
            List<Row> rows, int column, String name, TableOptions options, FileErrors fileErrors) {
        List<@Nullable DateSpelling> spellings = new ArrayList<>();
        int dayFirst = 0;
        int monthFirst = 0;
        Row ambiguous = null;
        for (Row row : rows) {
            DateSpelling date = DateSpelling.of(row.cell(column));
            // The readings of one day share one date, which keeps a long record in a small heap.
            DateSpelling above = spellings.isEmpty() ? null : spellings.get(spellings.size() - 1);
            spellings.add(Objects.equals(date, above) ? above : date);
            if (date == null || Objects.equals(date.dayFirst(), date.monthFirst())) {
                continue;
            }
            if (date.monthFirst() == null) {
                dayFirst++;
            } else if (date.dayFirst() == null) {
                monthFirst++;
            } else if (ambiguous == null && !date.dotted()) {
                ambiguous = row;
            }
        }
        if (ambiguous != null
                && dayFirst + monthFirst == 0
                && options.dateOrder().isEmpty()) {
            fileErrors.error(
                    ambiguous.line(),
                    "the date " + InputMessage.quote(ambiguous.cell(column)) + " is ambiguous: no date in " + name
                            + " shows whether the day or the month comes first",
                    "Give " + options.spell("date_order", "day-first") + " or "
                            + options.spell("date_order", "month-first") + ".");
        }
        boolean byDay = options.dateOrder().map(DateOrder.DAY_FIRST::equals).orElse(dayFirst >= monthFirst);
        List<Optional<PartialDate>> dates = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            DateSpelling spelling = spellings.get(i);
            PartialDate date = spelling == null ? null : byDay ? spelling.dayFirst() : spelling.monthFirst();
            dates.add(
                    i > 0 && Objects.equals(spelling, spellings.get(i - 1))
                            ? dates.get(i - 1)
                            : Optional.ofNullable(date));
            String cell = rows.get(i).cell(column);
            if (date == null && !Cells.isMissing(cell)) {
                String cause = spelling == null
                        ? " is not a date"
                        : spelling.shortYear()
                                ? " has a year of two digits, so its century is ambiguous"
                                : " is not a date with the " + (byDay ? "day" : "month") + " first, "
                                        + (options.dateOrder().isPresent() ? "as was asked for" : "as the others are");
                fileErrors.error(
                        rows.get(i).line(),
                        InputMessage.quote(cell) + " in " + name + cause,
                        "Write dates as 1990-07-25.");
            }
        }
        return dates;
    }
}
