package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.List;

/**
 * Paragraphs, tables and figures under a heading. The terminal shows a summary; the HTML report shows all. Of a section
 * of the body, the paragraphs, the summary's short tables and the first figure stay there while there is room, and the
 * rest goes to the appendix under the same heading. So add what matters most first.
 */
public final class Section {
    /** A longer table is for looking things up in, and goes to the appendix. */
    public static final int MOST_ROWS = 16;

    private final String heading;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> summary = new ArrayList<>();

    private final List<PrintedTable> main = new ArrayList<>();
    private final boolean inAppendix;

    Section(String heading, boolean inAppendix) {
        this.inAppendix = inAppendix;
        this.heading = heading;
    }

    /** Adds a paragraph to the summary and the report. */
    public Section paragraph(String text) {
        summary.add(new Block.Paragraph(text));
        return detail(text);
    }

    /** Adds a table to the summary and the report. Keep it within 100 characters, and add its rows first. */
    public Section table(PrintedTable table) {
        main.add(table);
        return reference(table);
    }

    /** Adds a table to the summary and to the report's appendix: one that a figure repeats, or that is for reference. */
    public Section reference(PrintedTable table) {
        if (!table.rows().isEmpty()) {
            summary.add(table);
        }
        return detail(table);
    }

    /** Adds a few rows of a long table to the report only, to stand for it in the body. */
    public Section excerpt(PrintedTable table) {
        main.add(table);
        return detail(table);
    }

    /** Returns the tables that belong in the body if there is room. */
    public List<PrintedTable> mainTables() {
        return main.stream()
                .filter(table -> !table.rows().isEmpty() && table.rows().size() <= MOST_ROWS)
                .toList();
    }

    /** Adds a paragraph to the report only. */
    public Section detail(String text) {
        blocks.add(new Block.Paragraph(text));
        return this;
    }

    /** Adds a table to the report's appendix only. Add its rows first: an empty table is left out. */
    public Section detail(PrintedTable table) {
        if (!table.rows().isEmpty()) {
            blocks.add(table);
        }
        return this;
    }

    /** Adds a figure to the report. One with nothing to draw is left out. */
    public Section figure(Figure figure) {
        blocks.add(figure);
        return this;
    }

    public String heading() {
        return heading;
    }

    /** Returns what the report shows. Readers look at plots first, so a figure moves up past the tables before it. */
    public List<Block> blocks() {
        List<Block> shown = new ArrayList<>();
        for (Block block : blocks) {
            int place = shown.size();
            while (block instanceof Figure && place > 0 && shown.get(place - 1) instanceof PrintedTable) {
                place--;
            }
            if (!(block instanceof Figure figure && figure.isEmpty())) {
                shown.add(place, block);
            }
        }
        return shown;
    }

    /** Returns what the terminal shows. */
    public List<Block> summary() {
        return List.copyOf(summary);
    }

    public boolean inAppendix() {
        return inAppendix;
    }

    public List<Figure> figures() {
        return blocks().stream()
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .toList();
    }
}
