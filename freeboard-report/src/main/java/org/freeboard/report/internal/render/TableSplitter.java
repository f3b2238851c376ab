package org.freeboard.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.PrintedTable;

/** Splits a table that is too wide into several, each of which repeats the leading columns that name the rows. */
final class TableSplitter {
    private static final int MOST_KEYS = 3;

    private TableSplitter() {}

    /**
     * Returns the column indexes of each part, given the columns' widths and the room, in any one unit. A table whose
     * names leave no room for a value beside them stays whole.
     */
    static List<List<Integer>> split(PrintedTable table, int[] widths, int room) {
        int keys = 1;
        while (keys < Math.min(MOST_KEYS, widths.length) && !distinct(table, keys)) {
            keys++;
        }
        int keyWidth = Arrays.stream(widths, 0, keys).sum();
        int rest = Arrays.stream(widths, keys, widths.length).sum();
        int widest = Arrays.stream(widths, keys, widths.length).max().orElse(0);
        if (keyWidth + widest > room) {
            return List.of(IntStream.range(0, widths.length).boxed().toList());
        }
        // The least room that needs no more parts makes them the most even.
        int count = fill(widths, keys, room - keyWidth).size();
        int least = Math.max(widest, rest / count);
        while (fill(widths, keys, least).size() > count) {
            least++;
        }
        return fill(widths, keys, least);
    }

    private static List<List<Integer>> fill(int[] widths, int keys, int room) {
        List<List<Integer>> parts = new ArrayList<>();
        int next = keys;
        do {
            List<Integer> part =
                    new ArrayList<>(IntStream.range(0, keys).boxed().toList());
            for (int used = 0; next < widths.length && used + widths[next] <= room; next++) {
                part.add(next);
                used += widths[next];
            }
            parts.add(part);
        } while (next < widths.length);
        return parts;
    }

    private static boolean distinct(PrintedTable table, int columns) {
        List<List<String>> rows = table.rows();
        return rows.stream().map(row -> row.subList(0, columns)).distinct().count() == rows.size();
    }
}
