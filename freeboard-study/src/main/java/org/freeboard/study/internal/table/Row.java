package org.freeboard.study.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One line of cells, each trimmed. */
final class Row {
    private final int line;
    private final String[] cells;
    private final @Nullable BitSet stored;

    /** {@code stored} marks the cells that a workbook holds as numbers, whose point is always a decimal point. */
    Row(int line, String[] cells, @Nullable BitSet stored) {
        this.line = line;
        this.cells = cells;
        this.stored = stored;
    }

    int line() {
        return line;
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    boolean isStoredNumber(int column) {
        return stored != null && stored.get(column);
    }

    /** Returns the number of cells, empty ones included. */
    int length() {
        return cells.length;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Returns the first cell that is not empty. */
    String first() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    boolean hasValue() {
        for (String cell : cells) {
            if (Cells.isValue(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the row with another text in one cell. */
    Row with(int column, String text) {
        String[] changed = cells.clone();
        changed[column] = text;
        return new Row(line, changed, stored);
    }

    /** Returns the row without the # that starts it. */
    Row uncommented() {
        return with(0, Cells.trim(cell(0).replaceFirst("^#+", "")));
    }

    /** Returns the cells as one line of text. */
    String joined() {
        return String.join("; ", cells);
    }

    /** Returns how many cells are numbers or dates. */
    long values() {
        return Arrays.stream(cells).filter(Cells::isValue).count();
    }
}
