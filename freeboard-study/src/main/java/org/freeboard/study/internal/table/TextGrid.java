package org.freeboard.study.internal.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.study.internal.input.Limits;

/** Cuts text into rows and cells. */
final class TextGrid {
    private static final int SAMPLE_LINES = 120;
    private static final int SAMPLE_WIDTH = 20_000;
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([,;|\t])\"?\n");
    private static final Pattern WIDE_GAP = Pattern.compile("[ \t]{2,}");

    private TextGrid() {}

    static Grid of(String text, FileErrors fileErrors) {
        Matcher hint = HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        List<String> sample = joinQuoted(text.lines()
                .filter(line -> !Cells.trim(line).isEmpty() && !isComment(line))
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
                .toList());
        char separator = hinted ? hint.group(1).charAt(0) : Separators.detect(sample);
        Grid grid = new Grid(separator, fileErrors);
        if (separator == Separators.SPACES) {
            readColumns(text, sample, grid, fileErrors);
        } else {
            readDelimited(text, hinted ? 1 : 0, grid, fileErrors);
        }
        return grid;
    }

    /** Joins a line that leaves a quote open to the lines up to the one that closes it. */
    private static List<String> joinQuoted(List<String> lines) {
        List<String> rows = new ArrayList<>();
        int first = 0;
        while (first < lines.size()) {
            int last = first;
            if (hasOddQuotes(lines.get(first))) {
                last = IntStream.range(first + 1, lines.size())
                        .filter(i -> hasOddQuotes(lines.get(i)))
                        .findFirst()
                        .orElse(first);
            }
            rows.add(String.join(" ", lines.subList(first, last + 1)));
            first = last + 1;
        }
        return rows;
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    static boolean isComment(String line) {
        return (line.stripLeading().startsWith("#") && !isErrorCell(line.stripLeading())) || line.startsWith("```");
    }

    /** A spreadsheet writes #N/A or #DIV/0! for a value that it could not compute. */
    private static boolean isErrorCell(String text) {
        for (String error : List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!")) {
            if (text.startsWith(error)) {
                return true;
            }
        }
        return false;
    }

    private static void readDelimited(String text, int skip, Grid grid, FileErrors fileErrors) {
        // Comments are blanked first: a stray quote in one must not swallow the rows below it.
        StringBuilder kept = new StringBuilder(text.length());
        Pattern padded = Pattern.compile("(^|" + Pattern.quote(String.valueOf(grid.separator())) + ") +\"");
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (isComment(line)) {
                grid.comment(number, line, cellsOfComment(line, grid.separator()), null);
            } else if (number > skip) {
                if (line.length() > 1_000_000) {
                    throw fileErrors.refusal(
                            number, "the line is over a million characters long", "Give a table with one row a line.");
                }
                kept.append(line.contains(" \"") ? padded.matcher(line).replaceAll("$1\"") : line);
            }
            kept.append('\n');
        }
        int line = 0;
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(grid.separator())
                    .commentStrategy(CommentStrategy.NONE)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .ofCsvRecord(kept.toString())) {
                line = (int) record.getStartingLineNumber();
                for (String field : record.getFields()) {
                    if (swallowsRows(field, grid.separator())) {
                        throw fileErrors.refusal(
                                line,
                                "a quote opens here and takes in the rows below it",
                                "Close or remove the quote.");
                    }
                }
                grid.add(line, record.getFields(), null);
            }
        } catch (CsvParseException e) {
            throw fileErrors.refusal(
                    line + 1,
                    "the text from here on cannot be read as a table",
                    "Look for a quote that is never closed, or a row with thousands of cells.");
        }
    }

    private static List<String> cellsOfComment(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length() && cells.size() <= Limits.TABLE_COLUMNS; i++) {
            char c = line.charAt(i);
            if (c == '"'
                    && (quoted
                            || (line.indexOf('"', i + 1) > 0 && cell.toString().isBlank()))) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString());
        return cells;
    }

    /** A note may run over several lines, but its later lines do not hold a table's values. */
    private static boolean swallowsRows(String field, char separator) {
        if (field.indexOf('\n') < 0) {
            return false;
        }
        return field.lines().skip(1).anyMatch(line -> {
            String[] cells = line.split(Pattern.quote(String.valueOf(separator)), -1);
            return (cells.length > 1 || separator == Separators.NONE)
                    && List.of(cells).stream().anyMatch(cell -> Cells.isValue(Cells.trim(cell)));
        });
    }

    private static void readColumns(String text, List<String> sample, Grid grid, FileErrors fileErrors) {
        List<String> body = sample.subList(sample.size() / 3, sample.size());
        // Where wide gaps part the columns, a single space is part of a cell, as in "12 Jul 1922" or "38 500".
        boolean wide = body.stream().allMatch(line -> hasWideGaps(line.strip()));
        String full = body.stream()
                .max((a, b) -> split(a, wide).size() - split(b, wide).size())
                .orElse("");
        int width = split(full, wide).size();
        boolean warned = false;
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (isComment(line)) {
                grid.comment(number, line, split(line.replaceFirst("^\\s*#\\s+", "#"), wide), null);
                continue;
            }
            List<String> cells = split(line, wide);
            if (!cells.isEmpty() && !Cells.isValue(cells.get(0)) && !Cells.isValue(cells.get(cells.size() - 1))) {
                cells = names(line, cells, width);
            } else if (cells.size() > 1 && cells.size() < width && Cells.isValue(cells.get(0))) {
                if (line.lastIndexOf(cells.get(cells.size() - 1)) > endOfCell(full, cells.size(), wide)) {
                    throw fileErrors.refusal(
                            number,
                            "a value is missing in the middle of this row, and spaces cannot show which",
                            "Write NA for the missing value, or save the file with commas or tabs.");
                }
                if (!warned) {
                    fileErrors.warning(
                            number,
                            "this row has fewer values than others; in such rows the last columns were taken as empty");
                    warned = true;
                }
            }
            grid.add(number, cells, null);
        }
    }

    private static boolean hasWideGaps(String line) {
        String[] cells = WIDE_GAP.split(line, -1);
        return cells.length > 1
                && List.of(cells).stream()
                        .allMatch(cell -> Cells.isValue(cell)
                                || Separators.words(cell).stream().noneMatch(Cells::isValue));
    }

    private static List<String> split(String line, boolean wide) {
        return wide && WIDE_GAP.matcher(line.strip()).find()
                ? List.of(WIDE_GAP.split(line.strip(), -1))
                : Separators.words(line);
    }

    private static int endOfCell(String line, int count, boolean wide) {
        int end = 0;
        for (String cell : split(line, wide).subList(0, count)) {
            end = Math.max(end, line.indexOf(cell, end)) + cell.length();
        }
        return end;
    }

    /** Returns a line of words as one name a column if it can be cut so, and otherwise as a title in one cell. */
    private static List<String> names(String line, List<String> words, int width) {
        if (words.size() == width || words.stream().anyMatch(Cells::isValue)) {
            return words;
        }
        List<String> spaced = split(line, true);
        if (spaced.size() == width) {
            return spaced;
        }
        List<String> joined = new ArrayList<>();
        for (String word : Separators.words(line)) {
            if (!joined.isEmpty() && (word.startsWith("(") || word.startsWith("["))) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + " " + word);
            } else {
                joined.add(word);
            }
        }
        return joined.size() == width ? joined : List.of(line);
    }
}
