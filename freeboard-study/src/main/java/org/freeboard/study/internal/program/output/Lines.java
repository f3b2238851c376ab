package org.freeboard.study.internal.program.output;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a text that are not blank, and their cells. Only their places are held, since a log may be huge. */
final class Lines {
    private static final Pattern VALUE =
            Pattern.compile("(?i)[-+]?(?:\\.?\\d.*|nan.*|inf|infinity|n/?a|\\*{2,}[-+.\\d][-+.\\d*e]*|\\*{2,})");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern DECIMAL_COMMAS = Pattern.compile(
            "\\s*(?:[-+]?\\d+(?:,\\d+)?\\s+)*[-+]?\\d+,\\d+\\s+[-+]?\\d+(?:,\\d+)?(?:\\s+[-+]?\\d+(?:,\\d+)?)*\\s*");
    private static final int LONGEST_TRIED = 400;

    final char separator;
    private final CharSequence text;
    private final int[] starts;

    Lines(CharSequence text, char separator) {
        this.text = text;
        this.separator = separator;
        IntStream.Builder found = IntStream.builder();
        for (int start = 0; start < text.length(); ) {
            int end = end(start);
            for (int i = start; i < end; i++) {
                if (!Character.isWhitespace(text.charAt(i)) && text.charAt(i) != separator) {
                    found.add(start);
                    break;
                }
            }
            start = end + 1;
        }
        starts = found.build().toArray();
    }

    /** Returns the lines, split at what most of them hold. */
    static Lines of(CharSequence text) {
        Lines plain = new Lines(text, ' ');
        String separators = ";\t,";
        int[] counts = new int[separators.length()];
        for (int i = 0; i < plain.size(); i++) {
            String line = plain.text(i);
            for (int k = 0; k < counts.length; k++) {
                char separator = separators.charAt(k);
                boolean decimal = separator == ','
                        && line.indexOf(',') >= 0
                        && line.length() < LONGEST_TRIED
                        && DECIMAL_COMMAS.matcher(line).matches();
                counts[k] += line.indexOf(separator) >= 0 && !decimal ? 1 : 0;
            }
        }
        for (int k = 0; k < counts.length; k++) {
            if (2L * counts[k] > plain.size()) {
                return new Lines(text, separators.charAt(k));
            }
        }
        return plain;
    }

    /** A line end inside a quoted cell does not end the row. */
    private int end(int start) {
        boolean quoted = false;
        char before = separator;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' && !quoted) {
                return i;
            }
            if (c == '"' && separator != ' ') {
                quoted = !quoted && (before == separator || before == '"');
            }
            before = c == ' ' ? before : c;
        }
        return text.length();
    }

    int size() {
        return starts.length;
    }

    String text(int line) {
        return text.subSequence(starts[line], end(starts[line])).toString();
    }

    List<String> cells(int line) throws NoResult {
        String row = text(line);
        if (separator == ' ') {
            return List.of(SPACES.split(row.strip(), -1));
        }
        List<String> cells =
                new ArrayList<>(row.indexOf('"') < 0 ? List.of(row.split(String.valueOf(separator), -1)) : quoted(row));
        cells.replaceAll(String::strip);
        while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> quoted(String row) throws NoResult {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(row)
                    .iterator()
                    .next()
                    .getFields();
        } catch (CsvParseException e) {
            throw new NoResult("the file is not valid CSV");
        }
    }

    /** Returns whether a cell is a number, a date, or what programs print in place of a number. */
    static boolean isValue(String cell) {
        return !cell.isEmpty()
                && (Character.isDigit(cell.charAt(0))
                        ? !cell.matches("1/\\D+")
                        : VALUE.matcher(cell).matches());
    }

    /** Returns whether a line has no value, as a title, a heading or a row of units has none. */
    boolean isText(int line) throws NoResult {
        List<String> cells = cells(line);
        // Asterisks around words are a banner, not an overflow.
        return cells.stream().noneMatch(Lines::isValue)
                || (cells.get(0).startsWith("**")
                        && cells.stream().noneMatch(cell -> isValue(cell) && !cell.matches("\\*+"))
                        && cells.stream().anyMatch(cell -> !isValue(cell)));
    }

    /** Returns whether a line is only a rule of dashes or the like. */
    boolean isRule(int line) {
        return text(line).chars().allMatch(c -> "-=_+|:~ \t,;".indexOf(c) >= 0);
    }
}
