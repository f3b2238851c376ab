package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.List;

/** A table for people, whose cells are already written by {@link Numbers}. Raw values go in a {@link DataTable}. */
public final class PrintedTable implements Block {
    /** A column; numeric ones are aligned to the right. */
    public record Column(String heading, boolean numeric) {}

    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table with a one-line caption, which may be empty. */
    public PrintedTable(String caption) {
        this.caption = caption;
    }

    /** Adds columns of words. */
    public PrintedTable text(String... headings) {
        return add(headings, false);
    }

    /** Adds columns of numbers. Put the unit in the heading, with {@link Numbers#label}. */
    public PrintedTable numbers(String... headings) {
        return add(headings, true);
    }

    private PrintedTable add(String[] headings, boolean numeric) {
        for (String heading : headings) {
            columns.add(new Column(heading, numeric));
        }
        return this;
    }

    public PrintedTable row(String... cells) {
        return row(List.of(cells));
    }

    public PrintedTable row(List<String> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + columns.size() + " columns: " + caption);
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    /** Returns a copy without the columns in which every cell is empty. */
    public PrintedTable withoutEmptyColumns() {
        List<Integer> kept = new ArrayList<>();
        PrintedTable copy = new PrintedTable(caption);
        for (int j = 0; j < columns.size(); j++) {
            int column = j;
            if (rows.stream().anyMatch(row -> !row.get(column).isEmpty())) {
                kept.add(j);
                copy.columns.add(columns.get(j));
            }
        }
        rows.forEach(row -> copy.row(kept.stream().map(row::get).toList()));
        return copy;
    }

    public String caption() {
        return caption;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }
}
