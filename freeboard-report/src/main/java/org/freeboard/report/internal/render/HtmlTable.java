package org.freeboard.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freeboard.report.internal.document.Table;
import org.freeboard.report.internal.document.Text;

/** Prepares a table for the HTML template, so that it fits a printed page and a phone. */
final class HtmlTable {
    /** The room on a page, in characters. */
    private static final int PAGE = 92;

    /** The room on a phone, in characters. */
    private static final int PHONE = 46;

    /** A word longer than this may be broken. */
    private static final int LONG_WORD = 20;

    /** The most rows that are kept together on one page. */
    private static final int SHORT = 14;

    private static final int PADDING = 2;

    private HtmlTable() {}

    /** Returns the template's values for each part of the table. */
    static List<Map<String, Object>> parts(Table table, int number) {
        List<Table.Column> columns = table.columns();
        List<List<String>> rows = table.rows();
        int[] widths = new int[columns.size()];
        for (int j = 0; j < widths.length; j++) {
            widths[j] = leastWidth(columns.get(j).heading(), false);
            for (List<String> row : rows) {
                widths[j] = Math.max(
                        widths[j], leastWidth(row.get(j), columns.get(j).numeric()));
            }
        }
        List<Map<String, Object>> parts = new ArrayList<>();
        for (List<Integer> part : TableSplitter.split(table, widths, PAGE)) {
            boolean wide = part.stream().mapToInt(j -> widths[j]).sum() > PHONE;
            parts.add(Map.of(
                    "label",
                    "Table " + number + (parts.isEmpty() ? "." : ", continued."),
                    "caption",
                    parts.isEmpty() ? table.caption() : "",
                    "layout",
                    (wide ? "wide" : "slim") + (rows.size() <= SHORT ? " short" : ""),
                    "headings",
                    part.stream()
                            .map(j -> cell(columns.get(j).heading(), columns.get(j)))
                            .toList(),
                    "rows",
                    rows.stream()
                            .map(row -> Map.of(
                                    "cells",
                                    part.stream()
                                            .map(j -> cell(row.get(j), columns.get(j)))
                                            .toList()))
                            .toList()));
        }
        return parts;
    }

    private static Map<String, String> cell(String text, Table.Column column) {
        String style = (column.numeric() ? "number" : "words") + (longestWord(text) > LONG_WORD ? " long" : "");
        // An interval may break at its "to", but a number stays with its sign and unit.
        String shown = column.numeric() && !text.equals(column.heading())
                ? text.replaceAll("(?<=^[<>]) | (?=%)|(?<= to) ", "\u00a0")
                : text;
        return Map.of("text", shown, "style", style, "heading", column.heading());
    }

    private static int longestWord(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Text::cells).max().orElse(0);
    }

    /** Returns the narrowest that a cell still reads well. */
    private static int leastWidth(String text, boolean numeric) {
        int word = longestWord(text) + (numeric && text.contains(" ") ? 3 : 0);
        return PADDING + Math.min(LONG_WORD, Math.max(word, Text.cells(text) / 3));
    }
}
