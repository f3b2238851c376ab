package org.freeboard.report.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.report.internal.document.Table;

/** Splits a table that is too wide into several, each of which repeats the leading columns that name the rows. */
final class TableSplitter {
    private TableSplitter() {}

    /** Returns the column indexes of each part, given the columns' widths and the room, in any one unit. */
    static List<List<Integer>> split(Table table, int[] widths, int room) {
        List<Integer> keys = new ArrayList<>(List.of(0));
        int keyWidth = widths[0];
        while (keys.size() < widths.length
                && !distinct(table, keys.size())
                && keyWidth + widths[keys.size()] <= room / 2) {
            keyWidth += widths[keys.size()];
            keys.add(keys.size());
        }
        List<List<Integer>> parts = new ArrayList<>();
        List<Integer> part = new ArrayList<>(keys);
        int used = keyWidth;
        for (int j = keys.size(); j < widths.length; j++) {
            if (used + widths[j] > room && part.size() > keys.size()) {
                parts.add(part);
                part = new ArrayList<>(keys);
                used = keyWidth;
            }
            part.add(j);
            used += widths[j];
        }
        parts.add(part);
        return parts;
    }

    private static boolean distinct(Table table, int columns) {
        List<List<String>> rows = table.rows();
        return rows.stream().map(row -> row.subList(0, columns)).distinct().count() == rows.size();
    }
}
