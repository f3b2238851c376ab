package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.study.internal.input.Headings;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.LimitCell;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.freeboard.study.internal.table.TableReader;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a table that stands in for a list of a river file, with an entry for each row. */
final class TableRows {
    private static final Set<String> NAMES = Set.of("name", "reach", "joins");
    private static final Set<String> NOTES = Set.of("note", "notes", "comment", "comments", "description", "remarks");

    /** The units of the columns that place a source or a station by its mark. */
    static final Map<String, String> MARK_UNITS = Map.of("river_mile", "mi", "river_km", "km");

    /** A heading such as flow_mgd, whose unit has no brackets. */
    private static final String FLOW_WITH_UNIT = "^(.*flow)(mgd|cfs)$";

    /** A required column can be left out where one of these stands in for it. */
    private static final Map<String, List<String>> STAND_INS =
            Map.of("length", RiverKeys.REACH_MARKS, "reach", List.copyOf(MARK_UNITS.keySet()));

    private final Table table;
    private final InputErrors errors;
    private final List<RiverRow> entries = new ArrayList<>();
    private final List<String> required;
    private final Map<String, List<String>> words;
    /** Whether a value that is left out takes a default, which is not so for observations. */
    private final boolean hasDefaults;

    private TableRows(String list, Table table, Map<String, List<String>> words, InputErrors errors) {
        this.words = words;
        hasDefaults = !list.equals("observations");
        required = switch (list) {
            case "reaches" -> List.of("name", "length", "elements");
            case "sources" -> List.of("name", "reach", "flow");
            default -> List.of("reach");
        };
        this.table = table;
        this.errors = errors;
    }

    /** Returns whether a key's value names a table, as {@code reaches.csv} or {@code {file: river.xlsx}} does. */
    static boolean isTable(YamlNode node) {
        return node.isScalar() || node.has("file");
    }

    /**
     * Returns the rows, or nothing if the table or its header cannot be read.
     *
     * @param list "reaches", "sources" or "observations"
     * @param units the unit of each column that the table may have, or an empty string
     */
    static Optional<List<RiverRow>> read(
            String list, YamlNode node, Map<String, String> units, Map<String, List<String>> choices, Sources sources) {
        InputErrors errors = node.errors();
        Optional<Path> file;
        TableOptions options = TableOptions.none();
        if (node.isScalar()) {
            file = node.path();
        } else {
            YamlMap map = node.map(RiverKeys.TABLE);
            file = map.require("file").flatMap(YamlNode::path);
            Optional<DecimalMark> decimal = map.get("decimal")
                    .flatMap(value -> value.choice(List.of("point", "comma")))
                    .map(word -> ChoiceWords.constant(DecimalMark.class, word));
            options = new TableOptions(decimal, Optional.empty(), map.text("sheet"), false);
        }
        Map<String, String> keys = new HashMap<>();
        units.keySet().forEach(key -> keys.put(Cells.key(key), key));
        TableOptions chosen = options;
        return file.flatMap(path -> errors.attempt(() -> {
                    byte[] bytes = sources.read(path, node.location());
                    Table table = TableReader.read(
                            path, bytes, chosen, cell -> key(cell, keys).isPresent(), errors);
                    Limits.require(Location.of(path), table.size(), Limits.ELEMENTS, "rows");
                    return table;
                }))
                .flatMap(table -> new TableRows(list, table, choices, errors).readColumns(keys, units));
    }

    /** Returns the key that a heading names, by its own name or a usual one. */
    private static Optional<String> key(String heading, Map<String, String> keys) {
        String own = Cells.key(heading);
        return Optional.ofNullable(keys.getOrDefault(own, keys.get(own.replaceFirst(FLOW_WITH_UNIT, "$1"))))
                .or(() -> Headings.meant(own, keys.values()));
    }

    private Optional<List<RiverRow>> readColumns(Map<String, String> keys, Map<String, String> units) {
        Location header = Location.of(table.file(), table.headerLine());
        if (!table.hasHeader() || table.size() == 0) {
            errors.error(
                    header,
                    "the table has no " + (table.hasHeader() ? "rows" : "header"),
                    "Give it a row of column names, and a row for each entry below that.");
            return Optional.empty();
        }
        for (int row = 0; row < table.size(); row++) {
            entries.add(new RiverRow(Location.of(table.file(), table.line(row))));
        }
        int before = errors.count();
        Map<String, String> seen = new HashMap<>();
        for (int column = 0; column < table.names().size(); column++) {
            String name = table.names().get(column);
            String key = key(name, keys).orElse(null);
            String earlier = key == null ? null : seen.putIfAbsent(key, name);
            if (key == null) {
                refuse(column, units.keySet(), header);
            } else if (earlier != null) {
                errors.error(
                        header,
                        Cells.key(earlier).equals(Cells.key(name))
                                ? "two columns are named " + quote(key)
                                : quote(earlier) + " and " + quote(name) + " both stand for " + quote(key),
                        "Remove one.");
            } else {
                String wanted = units.getOrDefault(key, "");
                String unit = key.endsWith("flow") && Cells.key(name).matches(FLOW_WITH_UNIT)
                        ? Cells.key(name).replaceFirst(FLOW_WITH_UNIT, "$2")
                        : table.unit(column);
                Optional<Double> factor = Flows.factor(unit, wanted);
                if (factor.isEmpty()) {
                    ColumnUnits.check(table.describe(column), unit, wanted, header, errors);
                }
                readColumn(column, key);
                factor.ifPresent(by ->
                        entries.forEach(entry -> entry.numbers.computeIfPresent(key, (same, value) -> by * value)));
            }
        }
        for (String key : required) {
            if (!seen.containsKey(key)
                    && STAND_INS.getOrDefault(key, List.of()).stream().noneMatch(seen::containsKey)
                    && errors.count() == before) {
                errors.error(header, "the table has no column " + quote(key), "Add it.");
            }
        }
        return errors.count() > before
                ? Optional.empty()
                : Optional.of(entries.stream()
                        .filter(entry -> !entry.numbers.isEmpty()
                                || !entry.texts.values().stream().allMatch(Cells::isMissing))
                        .toList());
    }

    private void refuse(int column, Set<String> keys, Location header) {
        String name = table.names().get(column);
        if (NOTES.contains(Cells.key(name))) {
            return;
        }
        if (!name.isEmpty()) {
            errors.error(
                    header,
                    "unknown column " + quote(name),
                    Suggestions.remedy(Cells.words(name), keys) + " A column named 'notes' is passed over.");
        } else if (IntStream.range(0, table.size())
                .anyMatch(row -> !table.text(row, column).isEmpty())) {
            errors.error(header, table.describe(column) + " has no name", "Name it, or remove it.");
        }
    }

    private void readColumn(int column, String key) {
        List<String> choices = words.getOrDefault(key, List.of());
        boolean numeric = !NAMES.contains(key) && (choices.isEmpty() || key.equals("reaeration"));
        double[] numbers = numeric
                ? table.numbers(column, cell -> (!choices.isEmpty() && isWord(cell)) || isLimit(key, cell))
                : new double[0];
        for (int row = 0; row < table.size(); row++) {
            String cell = table.text(row, column);
            RiverRow entry = entries.get(row);
            if (numeric && hasDefaults && Cells.isMissing(cell) && cell.chars().anyMatch(Character::isLetter)) {
                errors.warn(
                        entry.location,
                        quote(cell) + " in " + table.describe(column)
                                + " is read as not given, which for a concentration means 0",
                        "Give a value, or leave the cell empty if that is right.");
            }
            if (numeric && !Double.isNaN(numbers[row])) {
                entry.numbers.put(key, numbers[row]);
            } else if (isLimit(key, cell)) {
                entry.texts.put(key, cell);
            } else if (key.equals("joins") ? !Cells.isMissing(cell) : NAMES.contains(key) && !cell.isEmpty()) {
                entry.texts.put(key, cell);
            } else if (!choices.isEmpty() && !Cells.isMissing(cell) && (!numeric || isWord(cell))) {
                Suggestions.match(cell, choices)
                        .ifPresentOrElse(
                                word -> entry.texts.put(key, word),
                                () -> errors.error(
                                        entry.location,
                                        key + " cannot be " + quote(cell),
                                        Suggestions.remedy(cell, choices)));
            }
        }
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.charAt(0));
    }

    /** Only a calibration uses an observation such as "<0.05". */
    private boolean isLimit(String key, String cell) {
        return !hasDefaults
                && !RiverKeys.PLACE.contains(key)
                && LimitCell.of(cell).isPresent();
    }
}
