package org.freeboard.report.internal.render;

import java.util.List;
import org.freeboard.report.internal.document.Block;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.svg.SvgRenderer;

/** Estimates how tall things print, in CSS pixels, from the print rules of report.css. Each errs on the tall side. */
final class PrintedHeights {
    /** The text area of US Letter, which is shorter than A4's. */
    static final int PAGE = 926;

    static final int HEADING = 56;
    static final int SMALL_HEADING = 32;

    private static final int LINE = 19;
    private static final int LETTERS = 105;
    private static final int SMALL_LINE = 17;
    private static final int SMALL_LETTERS = 118;
    private static final int GAP = 8;
    private static final int MARGINS = 26;
    private static final int ROW_PADDING = 5;
    private static final int FIGURE_WIDTH = 590;
    private static final int TITLE_LETTERS = 54;
    private static final int TITLE_LINE = 28;

    private PrintedHeights() {}

    static int title(String title) {
        return SMALL_HEADING + GAP + TITLE_LINE * lines(title, TITLE_LETTERS);
    }

    static int paragraph(String text) {
        return GAP + LINE * lines(text, LETTERS);
    }

    /** Returns the height of a caption or an item of a list. */
    static int note(String text) {
        return GAP / 2 + SMALL_LINE * lines(text, SMALL_LETTERS);
    }

    static int of(Block block) {
        if (block instanceof Figure figure) {
            return MARGINS + note(figure.caption()) + drawing(figure);
        } else if (block instanceof PrintedTable table) {
            int parts = HtmlTable.printedParts(table);
            return note(table.caption())
                    + parts
                            * (MARGINS
                                    + SMALL_LINE
                                    + row(table.columns().stream()
                                            .map(PrintedTable.Column::heading)
                                            .toList())
                                    + table.rows().stream()
                                            .mapToInt(PrintedHeights::row)
                                            .sum());
        }
        return paragraph(((Block.Paragraph) block).text());
    }

    private static int drawing(Figure figure) {
        return (int) (FIGURE_WIDTH * SvgRenderer.aspect(figure));
    }

    private static int row(List<String> cells) {
        return ROW_PADDING + SMALL_LINE * lines(String.join("   ", cells), LETTERS);
    }

    private static int lines(String text, int letters) {
        int lines = 1;
        int used = 0;
        for (String word : text.split(" ", -1)) {
            int cells = Text.cells(word);
            if (used > 0 && used + cells > letters) {
                lines++;
                used = 0;
            }
            lines += cells / letters;
            used += cells % letters + 1;
        }
        return lines;
    }
}
