package org.freeboard.study.internal.program.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.freeboard.study.internal.input.InputMessage;

/**
 * Finds a number in a table. The reader for gauge records is not used: it passes over rows that do not look like data,
 * and here a last row of asterisks or NaN must fail the run, not give way to the row before it.
 *
 * @param heading the column's name, or empty if it has a number
 * @param column counted from 1, where there is no heading
 * @param number for {@link Pick#NUMBER}: the row, counted from 1 below the heading or else from the top of the file
 * @param which the table to read where there are several
 */
public record CellFinder(String heading, int column, Pick pick, int number, Output.Match which)
        implements Output.Finder {
    /** Which row gives the number. */
    public enum Pick {
        ONLY,
        NUMBER,
        FIRST,
        LAST,
        MIN,
        MAX,
        MEAN
    }

    /** The decimals that a mean has beyond those of its column. */
    private static final int MEAN_PLACES = 6;

    /** The lines above a heading in which its title is sought. */
    private static final int TITLE_LINES = 4;

    @Override
    public int addedPlaces() {
        return pick == Pick.MEAN ? MEAN_PLACES : 0;
    }

    @Override
    public String find(CharSequence text, BiConsumer<Remark.Kind, String> remarks) throws NoResult {
        Lines lines = Lines.of(text);
        List<Integer> tops = tops(lines);
        // A table in a log may have a separator that most lines lack.
        for (int k = 0; tops.isEmpty() && k < 4; k++) {
            lines = new Lines(text, ";\t, ".charAt(k));
            tops = tops(lines);
        }
        if (tops.isEmpty()) {
            throw new NoResult("no column is headed " + InputMessage.quote(heading));
        }
        boolean unsaid = which == Output.Match.ONLY;
        boolean whole = pick == Pick.MIN || pick == Pick.MAX || pick == Pick.MEAN;
        if (heading.isEmpty() && unsaid && !whole) {
            return fromFile(lines, tops, remarks);
        }
        boolean all = which == Output.Match.ALL || (unsaid && whole);
        boolean last = which == Output.Match.LAST || (pick == Pick.LAST && (unsaid || all));
        if (unsaid && tops.size() > 1) {
            if (pick == Pick.ONLY) {
                throw new NoResult("there are several tables with this column; add match: first or match: last");
            }
            if (heading.isEmpty() && !repeats(lines, tops)) {
                throw new NoResult(
                        "there are several tables; give the column's heading, or add match: first or match: last");
            }
            remarks.accept(Remark.Kind.SEVERAL_TABLES, all ? "all of them together" : last ? "the last" : "the first");
        }
        List<OutputTable> tables = new ArrayList<>();
        for (int t = last ? tops.size() - 1 : 0; t < tops.size() && (tables.isEmpty() || (all && whole)); t++) {
            tables.add(table(lines, tops, t));
        }
        for (OutputTable table : whole || pick == Pick.LAST ? tables : List.<OutputTable>of()) {
            table.requireWhole();
            int end = lines.size() - 1;
            if (unsaid && pick == Pick.LAST && table.end > end && isLabelledRow(lines, table, end)) {
                remarks.accept(Remark.Kind.LABELLED_LAST_ROW, lines.cells(end).get(0));
                return table.cell(end);
            }
            if (unsaid && table.text >= 0) {
                remarks.accept(Remark.Kind.TEXT_AMONG_ROWS, OutputTable.firstWord(lines.text(table.text)));
            }
        }
        OutputTable table = tables.get(0);
        return whole
                ? summarize(tables)
                : table.cell(row(table, (unsaid || all) && tops.size() > 1 ? lines.size() : table.end));
    }

    /** Returns whether a line is a row of numbers under a label of its own, such as Total. */
    private static boolean isLabelledRow(Lines lines, OutputTable table, int line) throws NoResult {
        List<String> cells = lines.cells(line);
        return table.rowCount() > 0
                && !table.isRow(line)
                && cells.size() > 1
                && cells.size() == lines.cells(table.rowAfter(table.top)).size()
                && cells.stream().skip(1).allMatch(Lines::isValue);
    }

    private int row(OutputTable table, int end) throws NoResult {
        if (pick == Pick.NUMBER) {
            if (number >= end - table.top) {
                throw new NoResult("there is no row " + number);
            }
            return table.top + number;
        }
        if (table.rowCount() == 0) {
            if (table.top + 1 >= end) {
                throw new NoResult("there are no rows");
            }
            return table.top + 1;
        }
        if (pick == Pick.ONLY && table.rowCount() > 1) {
            throw severalRows();
        }
        return pick == Pick.LAST ? table.lastRow() : table.rowAfter(table.top);
    }

    private static NoResult severalRows() {
        return new NoResult("there are several rows; add row: last, min, max, mean or a row's number");
    }

    /** A column that has only a number counts its rows from the top of the file. */
    private String fromFile(Lines lines, List<Integer> tops, BiConsumer<Remark.Kind, String> remarks) throws NoResult {
        int row = pick == Pick.NUMBER ? number - 1 : pick == Pick.LAST ? lines.size() - 1 : 0;
        if (row < 0 || row >= lines.size()) {
            throw new NoResult(pick == Pick.NUMBER ? "there is no row " + number : "there are no rows");
        }
        if (pick == Pick.ONLY && lines.size() > 1) {
            throw severalRows();
        }
        if (pick == Pick.LAST && repeats(lines, tops)) {
            remarks.accept(Remark.Kind.SEVERAL_TABLES, "the last");
        }
        OutputTable file = new OutputTable(lines, column);
        if (lines.separator == ' ') {
            remarks.accept(
                    Remark.Kind.CELLS_IN_ROW, Integer.toString(file.cells(row).size()));
        }
        return file.cell(row);
    }

    private static boolean repeats(Lines lines, List<Integer> tops) throws NoResult {
        int first = tops.get(0);
        return tops.size() > 1 && first >= 0 && lines.cells(first).equals(lines.cells(tops.get(tops.size() - 1)));
    }

    private OutputTable table(Lines lines, List<Integer> tops, int t) throws NoResult {
        Set<String> titles = new HashSet<>();
        for (int i = Math.max(0, tops.get(0) - TITLE_LINES); i < tops.get(0); i++) {
            titles.add(OutputTable.firstWord(lines.text(i)));
        }
        return new OutputTable(
                lines, tops.get(t), t + 1 < tops.size() ? tops.get(t + 1) : lines.size(), heading, column, titles);
    }

    /** Returns the line of each table's heading; with no heading to seek, the text above each run of numbers. */
    private List<Integer> tops(Lines lines) throws NoResult {
        List<Integer> tops = new ArrayList<>();
        if (heading.isEmpty()) {
            for (int i = 0; i < lines.size(); i++) {
                if (i == 0
                        ? Lines.isValue(lines.cells(0).get(0)) && !lines.isText(0)
                        : lines.isText(i - 1)
                                && !lines.isText(i)
                                && (tops.isEmpty()
                                        || Lines.isValue(lines.cells(i).get(0))
                                                == Lines.isValue(lines.cells(tops.get(0) + 1)
                                                        .get(0)))
                                && (!lines.isRule(i - 1) || i < 2 || lines.isText(i - 2))) {
                    tops.add(i - 1);
                }
            }
            return tops.isEmpty() ? List.of(-1) : tops;
        }
        List<Integer> mentions = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if ((heading.contains("\"") || lines.text(i).contains(heading))
                    && lines.cells(i).contains(heading)) {
                mentions.add(i);
            }
        }
        // A title or a summary may name the column too, but no rows follow it.
        for (int k = 0; k < mentions.size(); k++) {
            int top = mentions.get(k);
            int limit = k + 1 < mentions.size() ? mentions.get(k + 1) : lines.size();
            if (tops.isEmpty()
                    ? isHeading(lines, top, limit)
                    : lines.cells(top).equals(lines.cells(tops.get(0))) || isHeading(lines, top, limit)) {
                tops.add(top);
            }
        }
        if (!tops.isEmpty() || mentions.isEmpty()) {
            return tops;
        }
        for (int top : mentions) {
            if (lines.cells(top).equals(lines.cells(mentions.get(0)))) {
                tops.add(top);
            }
        }
        return tops;
    }

    private static boolean isHeading(Lines lines, int top, int limit) throws NoResult {
        int next = top + 1;
        while (next < limit && lines.isText(next)) {
            next++;
        }
        return next < limit
                && lines.isText(top)
                && (next + 1 < limit
                        || limit == lines.size()
                        || lines.cells(next).size() == lines.cells(top).size());
    }

    private String summarize(List<OutputTable> tables) throws NoResult {
        BigDecimal result = null;
        int count = 0;
        for (OutputTable table : tables) {
            if (table.rowCount() == 0) {
                throw new NoResult("there are no rows");
            }
            for (int row = table.rowAfter(table.top); row >= 0; row = table.rowAfter(row)) {
                BigDecimal value = Output.number(table.cell(row));
                result = result == null
                        ? value
                        : pick == Pick.MIN
                                ? result.min(value)
                                : pick == Pick.MAX ? result.max(value) : result.add(value);
                count++;
            }
        }
        Objects.requireNonNull(result);
        return (pick == Pick.MEAN
                        ? result.divide(BigDecimal.valueOf(count), result.scale() + MEAN_PLACES, RoundingMode.HALF_EVEN)
                        : result)
                .toString();
    }
}
