package org.freeboard.report.internal.document;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** Rows that are made as they are read, so that a long table is never all in memory. They hold only plain values. */
public final class LazyRows<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> row;

    LazyRows(int size, IntFunction<T> row) {
        this.size = size;
        this.row = row;
    }

    public static LazyRows<JsonObject> of(int size, IntFunction<JsonObject> row) {
        return new LazyRows<>(size, row);
    }

    @Override
    public T get(int index) {
        return row.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
