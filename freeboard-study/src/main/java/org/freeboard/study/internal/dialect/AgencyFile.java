package org.freeboard.study.internal.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableReader;

/**
 * A gauge file as a plain table, whatever its layout.
 *
 * @param format the agency's format, or the kind of file
 * @param leftOut the rows that its layout rules out, by reason
 */
public record AgencyFile(String format, Dialect dialect, Preamble preamble, Table table, Map<String, Integer> leftOut) {
    /** A signature stands within this many characters of the top. */
    private static final int TOP = 16_000;
    /** A preamble of more lines than this would hide the table from the search for separators and a header. */
    private static final int SHORT_PREAMBLE = 30;
    /** Details among a preamble may be dated too, but not this many in a row. */
    private static final int RUN = 12;

    private static final Pattern DATED =
            Pattern.compile("\"?(?:\\d{1,4}[-/. ]\\w{1,9}[-/. ]\\d{1,4}|\\d{8}|\\d{5}\"?[,;\t])");
    private static final Pattern DATA_MARK = Pattern.compile("(?i)\"?(?:Werte:|\\[AM Values])");
    /** The sizes of a page that the USGS gives unasked, and at most. */
    private static final Set<Integer> PAGES = Set.of(10, 10_000, 50_000);

    /** Reads a workbook; {@code known} tells a column's name. */
    public static AgencyFile of(
            Path file, byte[] workbook, TableOptions options, Predicate<String> known, InputErrors errors) {
        Table table = TableReader.read(file, workbook, options, known, errors);
        Dialect dialect =
                Dialect.recognise(top(String.join(",", table.names()) + "\n" + String.join("\n", table.comments())));
        return of("workbook", dialect, table, errors);
    }

    /** Reads text; {@code known} tells a column's name. */
    public static AgencyFile of(
            Path file, String text, TableOptions options, Predicate<String> known, InputErrors errors) {
        Dialect dialect = Dialect.recognise(top(text));
        if (JsonRows.recognises(text)) {
            return of("JSON", dialect, JsonRows.read(file, text, options, errors), errors);
        }
        TableOptions settled =
                dialect.has(Dialect.Trait.POINT) && options.decimal().isEmpty()
                        ? options.withDecimal(TableOptions.DecimalMark.POINT)
                        : options;
        Table table = TableReader.read(file, commentPreamble(text, dialect), settled, known, errors);
        if (dialect.has(Dialect.Trait.PAGED) && PAGES.contains(table.size())) {
            errors.warn(
                    Location.of(file),
                    "the file has just " + Wording.count(table.size()) + " rows, so it may be one page of several",
                    "Check that the record is whole.");
        }
        return of(
                "text table",
                dialect,
                dialect.columns().isEmpty() || table.hasHeader() ? table : table.named(dialect.columns()),
                errors);
    }

    private static AgencyFile of(String kind, Dialect dialect, Table table, InputErrors errors) {
        List<String> notes = new ArrayList<>(table.comments());
        // Some agencies write their notes in the header, to the right of the columns.
        for (int column = 0; column < table.names().size(); column++) {
            int at = column;
            if (IntStream.range(0, table.size())
                            .allMatch(row -> table.text(row, at).isEmpty())
                    && table.names().get(at).contains(" ")
                    && !dialect.name().isEmpty()) {
                notes.add(table.names().get(at));
            }
        }
        Map<String, Integer> leftOut = new LinkedHashMap<>();
        Table narrow = new WideRows(table, leftOut, errors).narrow();
        String format =
                dialect.name().isEmpty() ? kind : dialect.name() + " " + (kind.equals("text table") ? "file" : kind);
        return new AgencyFile(format, dialect, new Preamble(notes), narrow, leftOut);
    }

    private static String top(String text) {
        return text.substring(0, Math.min(text.length(), TOP));
    }

    /** Makes comments of a long preamble, and of all that stands above data with no header. Lines keep their numbers. */
    private static String commentPreamble(String text, Dialect dialect) {
        List<String> lines = List.of(top(text).split("\n", -1));
        int marked = IntStream.range(0, lines.size())
                .filter(i -> DATA_MARK.matcher(lines.get(i)).lookingAt())
                .findFirst()
                .orElse(-1);
        int start = marked + 1;
        while (start < lines.size() && !isDated(lines.get(start))) {
            start++;
        }
        int count;
        if (start == lines.size()) {
            count = 0;
        } else if (!dialect.columns().isEmpty()) {
            boolean header = start > marked + 1
                    && Words.of(lines.get(start - 1)).any(Set.of("date", "datum", "timestamp"))
                    && !lines.get(start - 1).startsWith("#");
            count = header ? start - 1 : start;
        } else {
            boolean run = lines.stream()
                            .skip(start)
                            .limit(RUN)
                            .filter(AgencyFile::isDated)
                            .count()
                    == RUN;
            boolean prose = lines.stream()
                                    .limit(start)
                                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                                    .count()
                            > SHORT_PREAMBLE
                    && lines.stream()
                                    .limit(start)
                                    .filter(line -> line.matches("\\W{0,3}\\d.*"))
                                    .count()
                            < 3;
            // The last lines may be a header, its units and a rule.
            count = run && prose ? start - 3 : 0;
        }
        StringBuilder result = new StringBuilder();
        int end = 0;
        for (String line : lines.subList(0, count)) {

            result.append(line.isBlank() || line.startsWith("#") ? "" : "#")
                    .append(line)
                    .append('\n');
            end += line.length() + 1;
        }
        String rest = count == 0 ? text : text.substring(end);
        return result + (dialect.has(Dialect.Trait.SECTIONS) ? rest.replaceAll("(?im)^\\[END].*", "") : rest);
    }

    private static boolean isDated(String line) {
        return DATED.matcher(line.stripLeading()).lookingAt();
    }
}
