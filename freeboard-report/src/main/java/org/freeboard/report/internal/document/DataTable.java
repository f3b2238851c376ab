package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A tidy table for a CSV file: one observation a row, one value a cell, every digit kept. */
public final class DataTable {
    private final String name;
    private final List<String> columns;
    private final List<List<@Nullable Object>> rows;

    /** Starts the file {@code name.csv}. Name the columns as the JSON fields are named. */
    public DataTable(String name, String... columns) {
        this(name, List.of(columns));
    }

    public DataTable(String name, List<String> columns) {
        this.name = name;
        this.columns = List.copyOf(columns);
        rows = new ArrayList<>();
    }

    /** Makes a long table whose rows are asked for only as they are written. It takes no others. */
    public DataTable(String name, List<String> columns, int size, IntFunction<List<Object>> row) {
        this.name = name;
        this.columns = List.copyOf(columns);
        rows = new LazyRows<>(size, i -> plain(row.apply(i).toArray()));
    }

    /** Adds a row of values as {@link JsonObject#put} takes them, but for lists. A missing value is an empty cell. */
    public DataTable row(@Nullable Object... cells) {
        rows.add(plain(cells));
        return this;
    }

    private List<@Nullable Object> plain(@Nullable Object[] cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + columns.size() + " columns: " + name);
        }
        List<@Nullable Object> row = new ArrayList<>(cells.length);
        for (Object cell : cells) {
            row.add(JsonObject.plain(cell));
        }
        return row;
    }

    public String name() {
        return name;
    }

    public List<String> columns() {
        return columns;
    }

    /** Returns the rows, whose cells are null, strings, booleans, longs and finite doubles. */
    public List<List<@Nullable Object>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
