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
    private final List<Row> hashed = new ArrayList<>();
    // Station numbers, codes and rounded flows repeat, and one copy of each keeps a large table in a small heap.
    private final Map<String, String> shared = new HashMap<>();
    private long cells;

    /** The separator is a space for plain columns, and a tab for a workbook. */
    Grid(char separator, FileErrors fileErrors) {
        this.separator = separator;
        this.fileErrors = fileErrors;
    }

    void add(int line, List<String> fields, @Nullable BitSet stored) {
        add(rows, line, fields, stored);
    }

    private void add(List<Row> to, int line, List<String> fields, @Nullable BitSet stored) {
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
        if (cells > Limits.TABLE_CELLS || to.size() >= Limits.TABLE_ROWS || row.width() > Limits.TABLE_COLUMNS) {
            throw fileErrors.refusal(
                    line,
                    "the table is past the limit of " + Limits.TABLE_ROWS + " rows, " + Limits.TABLE_COLUMNS
                            + " columns or " + Limits.TABLE_CELLS + " cells",
                    "Split the file, or remove the columns that are not needed.");
        }
        to.add(row);
    }

    /** Keeps a line that starts with #. Its cells are kept too, since it may prove to be a row or the header. */
    void comment(int line, String comment, List<String> fields, @Nullable BitSet stored) {
        if (comments.size() < Limits.TABLE_ROWS) {
            comments.add(comment);
        }
        if (fields.size() > 1 && fields.size() <= Limits.TABLE_COLUMNS) {
            add(hashed, line, fields, stored);
        }
    }

    /** Returns the lines that start with # and have several cells. */
    List<Row> hashed() {
        return hashed;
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
