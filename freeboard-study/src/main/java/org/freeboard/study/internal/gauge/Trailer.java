package org.freeboard.study.internal.gauge;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.text.PrintedNumber;

/** Leaves out the summaries and notes under a record, which show by having no date whatever their label. */
final class Trailer {
    private static final Pattern LABEL = Pattern.compile("(?s)\\D*\\p{L}\\D*|.*\\p{L}{4}.* .* .*");
    private static final int LONGEST = 40;

    private Trailer() {}

    static Table remove(Table table, InputErrors errors) {
        List<String> names = table.names();
        List<Integer> times = IntStream.range(0, names.size())
                .filter(c ->
                        Set.of(Role.DATE, Role.YEAR).contains(ColumnNames.role(names.get(c))) && table.holdsValues(c))
                .boxed()
                .toList();
        int end = table.size();
        while (!times.isEmpty() && end > 0 && table.size() - end < LONGEST && isUndated(table, end - 1, times)) {
            end--;
        }
        if (end <= table.size() - end) {
            return table;
        }
        BitSet out = new BitSet();
        for (int row = end; row < table.size(); row++) {
            if (isLabelled(table, row, end - 1) || isStatistic(table, row, end)) {
                errors.warn(
                        Location.of(table.file(), table.line(row)),
                        "this row has no date, and was left out as a summary or a note",
                        "");
                out.set(row);
            }
        }
        return out.isEmpty() ? table : table.where(row -> !out.get(row));
    }

    private static boolean isUndated(Table table, int row, List<Integer> times) {
        return times.stream()
                .map(c -> table.text(row, c))
                .allMatch(cell -> Cells.isMissing(cell) || (!Cells.isValue(cell) && isLabel(cell)));
    }

    private static boolean isLabel(String cell) {
        return !Cells.isMissing(cell)
                && (cell.length() > 64 || LABEL.matcher(cell).matches());
    }

    /** A label is a word where the record has none, or any word in a row with no number. */
    private static boolean isLabelled(Table table, int row, int lastDated) {
        int width = table.names().size();
        return IntStream.range(0, width).noneMatch(c -> Cells.isValue(table.text(row, c)))
                || IntStream.range(0, width)
                        .anyMatch(c -> isLabel(table.text(row, c)) && !isLabel(table.text(lastDated, c)));
    }

    /** Returns whether a cell is the total or the mean of its column, to the digits that it shows. */
    private static boolean isStatistic(Table table, int row, int end) {
        for (int column = 0; column < table.names().size(); column++) {
            int at = column;
            Optional<BigDecimal> shown = PrintedNumber.parse(table.text(row, at));
            if (shown.isPresent() && end <= 1000) {
                DoubleSummaryStatistics above = IntStream.range(0, end)
                        .mapToObj(r -> PrintedNumber.parse(table.text(r, at)))
                        .flatMap(Optional::stream)
                        .mapToDouble(BigDecimal::doubleValue)
                        .summaryStatistics();
                double value = shown.get().doubleValue();
                double within = Math.min(Math.max(shown.get().ulp().doubleValue() / 2, 1e-9 * value), 0.005 * value);
                if (above.getMax() > above.getMin()
                        && (Math.abs(value - above.getSum()) <= within
                                || Math.abs(value - above.getAverage()) <= within)) {
                    return true;
                }
            }
        }
        return false;
    }
}
