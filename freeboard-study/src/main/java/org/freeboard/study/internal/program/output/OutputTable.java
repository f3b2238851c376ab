package org.freeboard.study.internal.program.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.freeboard.study.internal.input.InputMessage;

/** One table in a program's output: which lines are its rows, and the wanted column's cell in each. */
final class OutputTable {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:totals?|sum|mean|average|avg|min(?:imum)?|max(?:imum)?)[:.]?");
    private static final Pattern TROUBLE = Pattern.compile(
            "(?i)(?<!\\b(?:no|0|without) )\\b(?:error\\b|fatal|abort|fail(?:ed|ure)|diverge)|not converge");

    /** The lines that are rows of data, counted from the heading's; units, rules, messages and totals are not. */
    private final BitSet rows = new BitSet();

    /** The line of the heading, or -1. */
    final int top;

    /** The line after the table and any text that follows it. */
    final int end;

    /** The first line of text below a row that is not the next table's title, or -1. */
    int text = -1;

    private final Lines lines;
    private final int index;
    private final int width;
    private final FixedColumns columns;

    /**
     * @param limit the next heading of the same kind, or the end of the file
     * @param titles the first words of the lines above the first heading, which are likely to stand above the next too
     */
    OutputTable(Lines lines, int top, int limit, String heading, int column, Set<String> titles) throws NoResult {
        this.lines = lines;
        this.top = top;
        List<String> headings = heading.isEmpty() ? List.of() : headings(lines, top);
        index = heading.isEmpty() ? column - 1 : headings.indexOf(heading);
        if (index != headings.lastIndexOf(heading) && !heading.isEmpty()) {
            throw new NoResult("two columns are headed " + InputMessage.quote(heading) + "; give the column's number");
        }
        width = headings.size();
        int last = limit;
        while (limit < lines.size() && last - 1 > top && isTitle(last - 1, titles)) {
            last--;
        }
        end = findRows(last);
        Optional<String> above = heading.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        width < lines.cells(top).size() ? lines.text(top).replaceFirst("#", " ") : lines.text(top));
        columns = new FixedColumns(lines, top + 1, end, above);
    }

    /** Takes the whole file for a table, whose rows are known only by their place. */
    OutputTable(Lines lines, int column) {
        this.lines = lines;
        top = -1;
        end = lines.size();
        index = column - 1;
        width = 0;
        columns = new FixedColumns(lines, 0, end, Optional.empty());
    }

    /** Returns a line's cells, without the # that marks a heading as a comment. */
    static List<String> headings(Lines lines, int line) throws NoResult {
        List<String> cells = new ArrayList<>(lines.cells(line));
        if (lines.separator == ' '
                && cells.get(0).equals("#")
                && (line + 1 == lines.size() || lines.cells(line + 1).size() != cells.size())) {
            cells.remove(0);
        }
        return cells;
    }

    private boolean isTitle(int line, Set<String> titles) throws NoResult {
        String word = lines.cells(line).get(0);
        return lines.isText(line)
                ? !TROUBLE.matcher(lines.text(line)).find()
                : !Lines.isValue(word) && titles.contains(firstWord(word));
    }

    static String firstWord(String line) {
        return line.strip().split("[\\s,;\\d]", 2)[0];
    }

    private int findRows(int limit) throws NoResult {
        List<String> first = List.of();
        boolean mixed = false;
        for (int i = top + 1; i < limit; i++) {
            List<String> cells = lines.cells(i);
            if (first.isEmpty() && !lines.isText(i) && !isUnits(cells)) {
                first = cells;
            }
            if (first.isEmpty() || lines.isRule(i)) {
                continue;
            }
            boolean labelled = !Lines.isValue(cells.get(0))
                    && !cells.get(0).isEmpty()
                    && (Lines.isValue(first.get(0))
                            || (!rows.isEmpty() && SUMMARY.matcher(cells.get(0)).matches()));
            // Nodes may be named 1, 2 and J3, so a label among the rows, with numbers beside it, is a row too.
            if (labelled
                    && cells.size() == first.size()
                    && !SUMMARY.matcher(cells.get(0)).matches()
                    && cells.size() > 1
                    && Lines.isValue(cells.get(cells.size() - 1))
                    && (mixed || cells.get(0).matches(".*\\d.*") || (i + 1 < limit && !lines.isText(i + 1)))) {
                labelled = false;
                mixed = true;
            }
            // Where rows start with a name, a word in place of the number leaves a line of text that is still a row.
            boolean failedRow = !Lines.isValue(first.get(0))
                    && cells.size() == first.size()
                    && !labelled
                    && !(top >= 0 && cells.get(0).equals(lines.cells(top).get(0)));
            if (!labelled && (!lines.isText(i) || failedRow)) {
                if (text >= 0 && !isRow(i - 1) && cells.size() != first.size()) {
                    return i;
                }
                rows.set(i - top);
            } else if (lines.isText(i) || !SUMMARY.matcher(cells.get(0)).matches()) {
                text = text < 0 ? i : text;
                if (startsAnother(i, limit)) {
                    return i;
                }
            }
        }
        return limit;
    }

    private static boolean isUnits(List<String> cells) {
        return cells.stream().noneMatch(cell -> Lines.isValue(cell) && !cell.matches("1|\\d+\\p{L}{2,}.*"))
                && cells.stream().anyMatch(cell -> cell.contains("/"));
    }

    /** Returns whether a line looks like the heading of some other table. */
    private boolean startsAnother(int line, int limit) throws NoResult {
        int next = line + 1;
        while (next < limit && lines.isRule(next)) {
            next++;
        }
        return next < limit
                && lines.isText(line)
                && !lines.isText(next)
                && lines.cells(line).size() == lines.cells(next).size()
                && !lines.text(line).matches("(?is).*\\b(?:warning|note)\\b.*");
    }

    /** Refuses a table that the program broke off with a complaint, since its last row is then not the end. */
    void requireWhole() throws NoResult {
        for (int i = top + Math.max(1, rows.length()); i < end; i++) {
            if (!Lines.isValue(lines.cells(i).get(0))
                    && !lines.text(i).contains("=")
                    && TROUBLE.matcher(lines.text(i)).find()) {
                throw new NoResult("the table ends with "
                        + InputMessage.quote(lines.text(i).strip()));
            }
        }
    }

    List<String> cells(int line) throws NoResult {
        List<String> cells = lines.separator == ' ' ? columns.cells(line, index) : lines.cells(line);
        if (width > 0 && cells.size() > width) {
            throw new NoResult("the row has " + cells.size() + " cells under " + width + " headings");
        }
        return cells;
    }

    String cell(int line) throws NoResult {
        List<String> cells = cells(line);
        if (index >= cells.size() || cells.get(index).isEmpty()) {
            throw new NoResult("the cell is empty");
        }
        String cell = cells.get(index);
        if (cell.equals(FixedColumns.UNCLEAR)) {
            throw new NoResult(
                    "the number touches its neighbour, and no other row shows where they part; use a pattern such as '^.{6}(.{7})'");
        }
        // 1,250 could be either a decimal or thousands, except between semicolons.
        boolean decimalComma =
                lines.separator == ';' || (lines.separator != ',' && !cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}"));
        return decimalComma ? cell.replace(',', '.') : cell;
    }

    int rowCount() {
        return rows.cardinality();
    }

    boolean isRow(int line) {
        return rows.get(line - top);
    }

    /** Returns the line of the first row below this line, or -1. */
    int rowAfter(int line) {
        int next = rows.nextSetBit(line + 1 - top);
        return next < 0 ? -1 : top + next;
    }

    int lastRow() {
        return top + rows.length() - 1;
    }
}
