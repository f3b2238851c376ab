package org.freeboard.study.internal.program.output;

import static org.freeboard.study.internal.input.InputMessage.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a number in a cell of a table. The reader for gauge records is not used: it passes over rows that do not look
 * like data, and here a last row of asterisks or NaN must fail the run, not give way to the row before it.
 *
 * @param heading the column's name, or empty if it has a number
 * @param column counted from 1, where there is no heading
 * @param row counted from 1, below the heading if there is one; or {@link #LAST} or {@link #ONLY}
 */
public record CellFinder(String heading, int column, int row) implements Output.Finder {
    public static final int ONLY = 0;
    public static final int LAST = -1;

    @Override
    public String find(String text) throws NoResult {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        char separator = separator(lines);
        List<List<String>> rows = rows(lines, separator);
        int index = column - 1;
        int width = 0;
        if (!heading.isEmpty()) {
            int top = 0;
            while (top < rows.size() && !rows.get(top).contains(heading)) {
                top++;
            }
            if (top == rows.size()) {
                throw new NoResult("no column is headed " + quote(heading));
            }
            List<String> headings = rows.get(top);
            index = headings.indexOf(heading);
            if (index != headings.lastIndexOf(heading)) {
                throw new NoResult("two columns are headed " + quote(heading) + "; give the column's number");
            }
            width = headings.size();
            rows = rows.subList(top + 1, rows.size());
        }
        List<String> cells = choose(rows);
        // Between spaces, a missing cell or a heading of two words would shift the columns unseen.
        if (width > 0 && (cells.size() > width || (separator == ' ' && cells.size() < width))) {
            throw new NoResult("the row has " + cells.size() + " cells under " + width + " headings");
        }
        if (index >= cells.size() || cells.get(index).isEmpty()) {
            throw new NoResult("the cell is empty");
        }
        return separator == ';' ? cells.get(index).replace(',', '.') : cells.get(index);
    }

    private List<String> choose(List<List<String>> rows) throws NoResult {
        if (rows.isEmpty() || row > rows.size()) {
            throw new NoResult(row > 0 ? "there is no row " + row : "there are no rows");
        }
        if (row == ONLY && rows.size() > 1) {
            throw new NoResult("there are several rows; add row: last or a row's number");
        }
        return rows.get(row > 0 ? row - 1 : rows.size() - 1);
    }

    private static char separator(List<String> lines) {
        for (char separator : new char[] {';', '\t', ','}) {
            if (2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size()) {
                return separator;
            }
        }
        return ' ';
    }

    private static List<List<String>> rows(List<String> lines, char separator) throws NoResult {
        List<List<String>> rows = new ArrayList<>();
        if (separator == ' ') {
            lines.forEach(line -> rows.add(List.of(line.strip().split("\\s+", -1))));
            return rows;
        }
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(String.join("\n", lines))) {
                List<String> cells = new ArrayList<>();
                record.getFields().forEach(cell -> cells.add(cell.strip()));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(cells);
                }
            }
        } catch (CsvParseException e) {
            throw new NoResult("the file is not valid CSV");
        }
        return rows;
    }
}
