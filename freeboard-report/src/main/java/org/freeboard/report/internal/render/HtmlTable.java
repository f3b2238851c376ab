package org.freeboard.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Text;

/** Prepares a table for the HTML template, so that it fits a printed page and a phone. */
final class HtmlTable {
    /** The room on a page, in characters. */
    private static final int PAGE = 98;

    /** The room on a phone, in characters. */
    private static final int PHONE = 54;

    /** A table that would take more parts than this on a phone becomes a card for each row. */
    private static final int MOST_PHONE_PARTS = 3;

    /** A table with more columns than this takes the whole width. */
    private static final int FEW_COLUMNS = 4;

    /** A word longer than this may be broken. */
    private static final int LONG_WORD = 20;

    /** The most rows that are kept together on one page. */
    private static final int SHORT = 14;

    private static final int PADDING = 2;

    private HtmlTable() {}

    /** Returns the template's values for each part of the table. */
    static List<Map<String, Object>> parts(PrintedTable table, int number) {
        int[] widths = widths(table);
        List<List<Integer>> onPage = TableSplitter.split(table, widths, PAGE);
        List<List<Integer>> onPhone = TableSplitter.split(table, widths, PHONE);
        List<Integer> all = IntStream.range(0, widths.length).boxed().toList();
        if (Arrays.stream(widths).sum() <= PHONE) {
            return parts(table, number, List.of(all), "");
        }
        List<Map<String, Object>> parts = parts(table, number, onPage, "page-table");
        boolean splits = onPhone.size() > 1 && onPhone.size() <= MOST_PHONE_PARTS;
        parts.addAll(
                parts(table, number, splits ? onPhone : List.of(all), splits ? "phone-table" : "phone-table cards"));
        return parts;
    }

    private static List<Map<String, Object>> parts(
            PrintedTable table, int number, List<List<Integer>> split, String layout) {
        List<Map<String, Object>> parts = new ArrayList<>();
        List<PrintedTable.Column> columns = table.columns();
        List<String> headings =
                columns.stream().map(PrintedTable.Column::heading).toList();
        for (List<Integer> part : split) {
            Function<List<String>, Object> cells = row ->
                    part.stream().map(j -> cell(row.get(j), columns.get(j))).toList();
            parts.add(Map.of(
                    "label",
                    "Table " + number + (parts.isEmpty() ? "." : ", continued."),
                    "caption",
                    parts.isEmpty() ? table.caption().replaceFirst("(?<=[^.?])$", ".") : "",
                    "layout",
                    layout
                            + (table.rows().size() <= SHORT ? " short" : "")
                            + (part.size() > FEW_COLUMNS ? " full" : ""),
                    "cards",
                    layout.endsWith("cards"),
                    "headings",
                    cells.apply(headings),
                    "rows",
                    table.rows().stream()
                            .map(row -> Map.of("cells", cells.apply(row)))
                            .toList()));
        }
        return parts;
    }

    private static Map<String, String> cell(String text, PrintedTable.Column column) {
        String shown = column.numeric() && !text.equals(column.heading()) ? joined(text) : text;
        String style = (column.numeric() ? "number" : "words") + (longestWord(shown) > LONG_WORD ? " long" : "");
        return Map.of("content", HtmlText.content(shown), "style", style, "heading", column.heading());
    }

    /** Keeps a number with its sign and unit. An interval may still break before its "to". */
    private static String joined(String number) {
        return number.replaceAll(" (?!to )", "\u00a0");
    }

    private static int longestWord(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Text::cells).max().orElse(0);
    }

    /** Returns the narrowest that a cell still reads well. */
    private static int leastWidth(String text, boolean numeric) {
        int word = longestWord(numeric ? joined(text) : text);
        return PADDING + Math.min(LONG_WORD, Math.max(word, Text.cells(text) / 3));
    }

    /** Returns the number of parts into which a printed page splits the table. */
    static int printedParts(PrintedTable table) {
        return TableSplitter.split(table, widths(table), PAGE).size();
    }

    private static int[] widths(PrintedTable table) {
        List<PrintedTable.Column> columns = table.columns();
        int[] widths = new int[columns.size()];
        for (int j = 0; j < widths.length; j++) {
            widths[j] = leastWidth(columns.get(j).heading(), false);
            for (List<String> row : table.rows()) {
                widths[j] = Math.max(
                        widths[j], leastWidth(row.get(j), columns.get(j).numeric()));
            }
        }
        return widths;
    }
}
