package org.freeboard.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.report.internal.document.Block;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;

/** Writes a document's summary for a terminal. */
public final class TextRenderer {
    private static final int WIDTH = 100;
    private static final int TABLE_WIDTH = 120;
    private static final String INDENT = "  ";

    private TextRenderer() {}

    /** Returns the title, the answer and the summary of each section. Warnings are left to the caller. */
    public static String render(Document document) {
        StringBuilder out = new StringBuilder();
        heading(document.title(), "=", out);
        document.answers().forEach(answer -> out.append('\n').append(wrap(answer)));
        document.keyTable().ifPresent(table -> table(table, out.append('\n')));
        list(
                Pages.CONDITIONS,
                document.conditions().entrySet().stream()
                        .map(each -> each.getKey() + ": " + each.getValue())
                        .toList(),
                out);
        list(Pages.DOUBTS, document.doubts(), out);
        for (Section section : document.sections()) {
            List<Block> blocks = section.summary();
            for (int i = 0; i < blocks.size(); i++) {
                out.append('\n');
                if (i == 0) {
                    heading(section.heading(), "-", out);
                }
                if (blocks.get(i) instanceof PrintedTable table) {
                    table(table, out);
                } else if (blocks.get(i) instanceof Block.Paragraph paragraph) {
                    out.append(wrap(paragraph.text()));
                }
            }
        }
        return out.toString();
    }

    private static void list(String heading, List<String> items, StringBuilder out) {
        if (!items.isEmpty()) {
            heading(heading, "-", out.append('\n'));
            items.forEach(item -> out.append(wrap(item)));
        }
    }

    private static void heading(String text, String rule, StringBuilder out) {
        out.append(wrap(text))
                .append(rule.repeat(Math.min(WIDTH, Text.cells(text))))
                .append('\n');
    }

    private static String wrap(String text) {
        StringBuilder out = new StringBuilder();
        int used = 0;
        // A percentage stays on the line of its number.
        for (String word : Text.printable(text).split(" (?!%)", -1)) {
            int cells = Text.cells(word);
            if (used > 0 && used + 1 + cells > WIDTH) {
                out.append('\n');
                used = 0;
            } else if (used > 0) {
                out.append(' ');
                used++;
            }
            out.append(word);
            used += cells;
        }
        return out.append('\n').toString();
    }

    private static void table(PrintedTable table, StringBuilder out) {
        if (!table.caption().isEmpty()) {
            out.append(wrap(table.caption()));
        }
        List<PrintedTable.Column> columns = table.columns();
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(PrintedTable.Column::heading).toList());
        lines.addAll(table.rows());
        int[] widths = new int[columns.size()];
        for (List<String> line : lines) {
            for (int j = 0; j < widths.length; j++) {
                widths[j] = Math.max(widths[j], Text.cells(Text.printable(line.get(j))));
            }
        }
        int[] spaced =
                Arrays.stream(widths).map(width -> width + INDENT.length()).toArray();
        String gap = "";
        for (List<Integer> part : TableSplitter.split(table, spaced, TABLE_WIDTH)) {
            out.append(gap);
            gap = "\n";
            for (List<String> line : lines) {
                StringBuilder row = new StringBuilder();
                for (int j : part) {
                    String cell = Text.printable(line.get(j));
                    String padding = " ".repeat(widths[j] - Text.cells(cell));
                    row.append(INDENT).append(columns.get(j).numeric() ? padding + cell : cell + padding);
                }
                out.append(row.toString().stripTrailing()).append('\n');
            }
        }
    }
}
