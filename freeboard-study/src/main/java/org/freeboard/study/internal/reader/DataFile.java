package org.freeboard.study.internal.reader;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.freeboard.study.internal.table.TableReader;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** The file that {@code data} names, from which an empirical variable or a table takes its columns. */
final class DataFile {
    static final List<String> KEYS = List.of("data", "sheet", "decimal");

    /** Marks that loggers and databases write for a missing value. */
    private static final List<Double> MISSING_MARKS =
            List.of(-99.0, -999.0, -9999.0, -99999.0, -999999.0, -99.9, -999.9, -99.99);

    private final Table table;

    private DataFile(Table table) {
        this.table = table;
    }

    /** Returns the file, or nothing if a mistake was recorded. The names of columns help to find its header. */
    static Optional<DataFile> read(YamlMap map, Sources sources, List<String> columns) {
        YamlNode data = map.get("data").orElseThrow();
        InputErrors errors = data.errors();
        int before = errors.count();
        Optional<DecimalMark> decimal = map.get("decimal")
                .flatMap(node -> node.choice(List.of("point", "comma")))
                .map(mark -> mark.equals("point") ? DecimalMark.POINT : DecimalMark.COMMA);
        TableOptions options = new TableOptions(decimal, Optional.empty(), map.text("sheet"), false);
        List<String> known = columns.stream().map(Cells::key).toList();
        return data.path()
                .flatMap(file -> errors.attempt(() -> TableReader.read(
                        file,
                        sources.read(file, data.location()),
                        options,
                        cell -> known.contains(Cells.key(cell)),
                        errors)))
                .filter(table -> errors.count() == before)
                .map(DataFile::new);
    }

    /** Records a mistake for each key that is about a file, where there is no file. */
    static void refuseKeys(YamlMap map, String... others) {
        Stream.concat(KEYS.stream(), Stream.of(others))
                .flatMap(key -> map.get(key).stream())
                .forEach(node -> node.error(
                        node.subject() + " is about a file, and none is named",
                        "Remove it, or name the file with 'data'."));
    }

    /** Warns if the least of the values that an entry uses looks like a mark for a missing one. */
    static void doubtMissingMark(YamlNode entry, String source, double least, String remedy) {
        if (MISSING_MARKS.contains(least)) {
            entry.warn(
                    source + " holds " + Wording.number(least, 6) + ", which is taken as a value of "
                            + InputMessage.quote(entry.key()),
                    "If it marks a missing value, " + remedy + ".");
        }
    }

    Table table() {
        return table;
    }

    String name() {
        return String.valueOf(table.file().getFileName());
    }

    Location location(int row) {
        return Location.of(table.file(), table.line(row));
    }

    /** Returns the column that a value names, by its heading or else by its number from 1. */
    Optional<Integer> column(YamlNode node) {
        return node.text().flatMap(name -> {
            OptionalInt named = table.column(name);
            if (named.isPresent()) {
                return Optional.of(named.getAsInt());
            }
            int number = name.matches("[0-9]{1,4}") ? Integer.parseInt(name) : 0;
            if (number >= 1 && number <= table.names().size()) {
                return Optional.of(number - 1);
            }
            node.error(
                    name() + " has no column " + InputMessage.quote(name),
                    table.hasHeader()
                            ? Suggestions.remedy(name, table.names())
                            : "It has no headings, so give the column's number, from 1 to "
                                    + table.names().size() + ".");
            return Optional.empty();
        });
    }

    /** Returns the columns of numbers if there are just so many, and otherwise records that the keys must choose. */
    Optional<List<Integer>> onlyColumns(YamlNode entry, List<String> keys) {
        List<Integer> numeric = IntStream.range(0, table.names().size())
                .filter(column -> table.holdsValues(column) && !table.holdsDates(column))
                .boxed()
                .toList();
        if (numeric.size() == keys.size()) {
            return Optional.of(numeric);
        }
        entry.error(
                name() + " has " + numeric.size() + (numeric.size() == 1 ? " column" : " columns") + " of numbers, and "
                        + InputMessage.quote(entry.key()) + " needs " + keys.size(),
                numeric.size() < keys.size()
                        ? "Check that it is the right file."
                        : "Choose with "
                                + Wording.list(
                                        keys.stream().map(InputMessage::quote).toList()) + " from "
                                + Wording.list(
                                        numeric.stream().map(table::describe).toList()) + ".");
        return Optional.empty();
    }
}
