package org.freeboard.study.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.study.internal.input.InputMessage;

/** Tells a row such as "#2 outfall" from a comment, and from a row that was put out of use with a #. */
final class HashedRows {
    private HashedRows() {}

    /** Returns the rows of data with the lines that start with #, stand below a line, and are rows too. */
    static List<Row> merge(
            List<Row> data, List<Row> hashed, int below, int width, List<Integer> valueColumns, FileErrors fileErrors) {
        if (hashed.isEmpty() || hashed.get(hashed.size() - 1).line() <= below) {
            return data;
        }
        Map<String, Integer> firstCells = new HashMap<>();
        data.forEach(row -> firstCells.merge(row.cell(0), 1, Integer::sum));
        int usual = data.stream().mapToInt(Row::length).min().orElse(width);
        List<Row> all = new ArrayList<>(data);
        for (Row row : hashed) {
            Row bare = row.uncommented();
            long values = valueColumns.stream()
                    .filter(c -> Cells.isValue(bare.cell(c)))
                    .count();
            if (row.line() <= below || (valueColumns.isEmpty() ? !row.hasValue() : values == 0)) {
                continue;
            }
            boolean fits =
                    valueColumns.stream().allMatch(c -> Cells.isValue(bare.cell(c)) || Cells.isMissing(bare.cell(c)));
            boolean full = row.length() >= Math.min(width, usual) || (fits && values > 1);
            boolean numbered = row.cell(0).matches("#\\s?\\d.*");
            if (!full
                    || (valueColumns.contains(0)
                            && !(numbered && isSerial(bare.cell(0), data.size() + hashed.size(), width)))
                    || firstCells.getOrDefault(bare.cell(0), 0) > 1) {
                if (fits || !valueColumns.contains(0)) {
                    fileErrors.warning(
                            row.line(),
                            "this line starts with # and was left out as a comment, though it holds values");
                }
            } else {
                all.add(row);
                if (!numbered) {
                    fileErrors.warning(
                            row.line(),
                            InputMessage.quote(row.cell(0))
                                    + " starts a full row of cells, so it was read as a row; to leave it out, delete the line");
                }
            }
        }
        all.sort(Comparator.comparingInt(Row::line));
        return all;
    }

    /** Among sources named 1 and 3, "#2" is a name; a year or a date after # is not. */
    private static boolean isSerial(String cell, int rows, int width) {
        return !Cells.isValue(cell)
                ? width > 2
                : width > 3 && cell.matches("\\d{1,3}") && Integer.parseInt(cell) <= rows;
    }
}
