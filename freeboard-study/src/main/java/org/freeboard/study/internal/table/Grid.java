package org.freeboard.study.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.study.internal.input.Limits;
import org.jspecify.annotations.Nullable;

/** The rows of a file that are not empty, before its header is known. */
final class Grid {
    private static final int SHARED_CELLS = 1 << 16;

    private final char separator;
    private final FileErrors fileErrors;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    // Station numbers, codes and rounded flows repeat, and one copy of each keeps a large table in a small heap.
    private final Map<String, String> shared = new HashMap<>();
    private long cells;

    /** The separator is a space for plain columns, and a tab for a workbook. */
    Grid(char separator, FileErrors fileErrors) {
        this.separator = separator;
        this.fileErrors = fileErrors;
    }

    void add(int line, List<String> fields, @Nullable BitSet stored) {
        String[] trimmed = new String[fields.size()];
        for (int i = 0; i < trimmed.length; i++) {
            String cell = Cells.trim(fields.get(i));
            String earlier = shared.size() < SHARED_CELLS ? shared.putIfAbsent(cell, cell) : shared.get(cell);
            trimmed[i] = earlier == null ? cell : earlier;
        }
        Row row = new Row(line, trimmed, stored);
        if (row.width() == 0) {
            return;
        }
        cells += trimmed.length;
        if (cells > Limits.TABLE_CELLS || rows.size() >= Limits.TABLE_ROWS || row.width() > Limits.TABLE_COLUMNS) {
            throw fileErrors.refusal(
                    line,
                    "the table is past the limit of " + Limits.TABLE_ROWS + " rows, " + Limits.TABLE_COLUMNS
                            + " columns or " + Limits.TABLE_CELLS + " cells",
                    "Split the file, or remove the columns that are not needed.");
        }
        rows.add(row);
    }

    void comment(String comment) {
        if (comments.size() < Limits.TABLE_ROWS) {
            comments.add(comment);
        }
    }

    char separator() {
        return separator;
    }

    List<Row> rows() {
        return rows;
    }

    List<String> comments() {
        return comments;
    }
}
