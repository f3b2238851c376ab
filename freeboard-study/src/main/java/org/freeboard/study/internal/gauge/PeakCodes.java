package org.freeboard.study.internal.gauge;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;

/** Reads the USGS's codes for peaks, as digits and letters or as the words of its Water Data API. */
final class PeakCodes {
    private static final Pattern LIST =
            Pattern.compile("(?i)([1-9ACEFOR]|B[DM]?)([,; ]*([1-9ACEFOR]|B[DM]?)){0,8}|[1-9]\\d?\\.0+");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^A-Z_]+");
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("MAXDAILYMEAN", "1"),
            Map.entry("ESTIMATED", "2"),
            Map.entry("DAMFAILURE", "3"),
            Map.entry("LESSTHAN", "4"),
            Map.entry("UNKNOWNREGULATION", "5"),
            Map.entry("REGULATED", "6"),
            Map.entry("HISTORIC", "7"),
            Map.entry("GREATERTHAN", "8"),
            Map.entry("EVENT", "9"),
            Map.entry("YEARUNKNOWN", "A"),
            Map.entry("DAYUNKNOWN", "Bd"),
            Map.entry("MONTHUNKNOWN", "Bm"),
            Map.entry("URBAN", "C"),
            Map.entry("OTHERAGENCY", "F"),
            Map.entry("OPPORTUNISTIC", "O"),
            Map.entry("REVISED", "R"));

    private PeakCodes() {}

    /** Returns the codes that a user names, one character each; d and m stand for Bd and Bm. */
    static String named(List<String> codes) {
        StringBuilder all = new StringBuilder();
        for (String code : codes) {
            String upper = code.strip().toUpperCase(Locale.ROOT);
            String found = Peak.codes(WORDS.getOrDefault(upper, upper));
            if ((found.length() == 1 || found.matches("B[dm]"))
                    && (WORDS.containsKey(upper) || LIST.matcher(upper).matches())) {
                all.append(found.charAt(found.length() - 1));
            } else if (!upper.equals("NONE")) {
                throw new InputException(
                        Location.NONE,
                        InputMessage.quote(code) + " is not a USGS peak code",
                        "Use 1 to 9, A, B, Bd, Bm, C, E, F, O or R, or none.");
            }
        }
        return all.toString();
    }

    /** Returns a code's character as the USGS writes it. */
    static String spelled(char code) {
        return code == 'd' || code == 'm' ? "B" + code : String.valueOf(code);
    }

    /** Returns each row's codes. Outside a USGS file, a column called "code" counts only if every cell in it is one of theirs. */
    static IntFunction<String> of(GaugeTable gauge, InputErrors errors) {
        Table table = gauge.table();
        OptionalInt column = gauge.find(Role.CODES);
        if (column.isPresent()) {
            IntFunction<String> cells = row ->
                    Cells.isMissing(table.text(row, column.getAsInt())) ? "" : table.text(row, column.getAsInt());
            if (gauge.isUsgs()
                    || IntStream.range(0, table.size())
                            .mapToObj(cells)
                            .allMatch(cell -> cell.isEmpty()
                                    || (cell.length() < 12
                                            && !cell.matches("\\d{3,}")
                                            && LIST.matcher(cell).matches()))) {
                return row -> Peak.codes(cells.apply(row));
            }
        }
        OptionalInt words =
                table.column("qualifier").isPresent() ? table.column("qualifier") : table.column("qualifiers");
        if (words.isEmpty()) {
            return row -> "";
        }
        List<String> unknown = IntStream.range(0, table.size())
                .boxed()
                .flatMap(row -> words(table.text(row, words.getAsInt())))
                .filter(word -> !WORDS.containsKey(word))
                .distinct()
                .toList();
        if (!unknown.isEmpty() && gauge.isUsgs()) {
            errors.warn(
                    Location.of(table.file()),
                    "these qualifiers are not known, and their peaks were used as any other: " + Wording.list(unknown),
                    "");
        }
        return row -> words(table.text(row, words.getAsInt()))
                .map(word -> WORDS.getOrDefault(word, ""))
                .collect(Collectors.joining());
    }

    private static Stream<String> words(String cell) {
        return NOT_A_LETTER
                .splitAsStream(Cells.isMissing(cell) ? "" : cell.toUpperCase(Locale.ROOT))
                .map(word -> word.replace("_", ""))
                .filter(word -> word.length() > 1);
    }
}
