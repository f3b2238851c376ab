package org.freeboard.study.internal.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.formula.internal.Interpolation;
import org.freeboard.study.internal.definition.TableEntry;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads one entry of {@code tables}. */
final class LookupReader {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("x", "y", "outside", "unit"), DataFile.KEYS.stream())
            .toList();

    private final YamlNode entry;
    private final YamlMap map;
    private final int mistakesBefore;
    private final Interpolation.Outside outside;

    private LookupReader(YamlNode entry) {
        this.entry = entry;
        mistakesBefore = entry.errors().count();
        map = entry.map(KEYS);
        outside = map.get("outside")
                .flatMap(node -> node.choice(List.of("undefined", "hold", "extend")))
                .map(word -> Interpolation.Outside.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Interpolation.Outside.UNDEFINED);
    }

    /**
     * Returns the table. After a mistake in its points it is a stand-in, so that formulas which call it can be
     * checked.
     */
    static Optional<TableEntry> read(YamlNode entry, Sources sources) {
        LookupReader reader = new LookupReader(entry);
        double[] line = {0, 1};
        Optional<TableEntry> standIn = reader.table(line, line, Interpolation.Outside.EXTEND, "", "", entry.location());
        if (standIn.isEmpty() || !reader.map.isClean()) {
            return standIn;
        }
        return (reader.map.has("data") ? reader.fromFile(sources) : reader.inline()).or(() -> standIn);
    }

    private Optional<TableEntry> inline() {
        DataFile.refuseKeys(map);
        Optional<double[]> x = numbers("x");
        Optional<double[]> y = numbers("y");
        return x.isEmpty() || y.isEmpty()
                ? Optional.empty()
                : table(x.get(), y.get(), outside, "", "", entry.location());
    }

    private Optional<double[]> numbers(String key) {
        return map.require(key).flatMap(node -> {
            if (node.isScalar() && !node.isNumber()) {
                node.error(
                        node.subject() + " must be a list of numbers",
                        "Write them between [ and ], or name a file with 'data'.");
                return Optional.empty();
            }
            return node.numbers()
                    .map(list -> list.stream().mapToDouble(Double::doubleValue).toArray());
        });
    }

    private Optional<TableEntry> fromFile(Sources sources) {
        if (Stream.of("x", "y").flatMap(key -> map.get(key).stream()).anyMatch(YamlNode::isList)) {
            entry.error(
                    "the table " + InputMessage.quote(entry.key()) + " has both a file and a list of numbers",
                    "Remove 'data', or let 'x' and 'y' name its columns.");
            return Optional.empty();
        }
        List<String> named =
                Stream.of("x", "y").flatMap(key -> map.text(key).stream()).toList();
        return DataFile.read(map, sources, named).flatMap(file -> {
            Optional<Integer> x = map.require("x").flatMap(file::column);
            Optional<Integer> y = map.require("y").flatMap(file::column);
            if (x.isPresent() && x.equals(y)) {
                entry.error("'x' and 'y' of " + InputMessage.quote(entry.key()) + " are the same column", "Name two.");
            }
            return x.isEmpty() || y.isEmpty() ? Optional.empty() : points(file, x.get(), y.get());
        });
    }

    private Optional<TableEntry> points(DataFile file, int xColumn, int yColumn) {
        Table table = file.table();
        double[] xs = table.numbers(xColumn);
        double[] ys = table.numbers(yColumn);
        if (entry.errors().count() > mistakesBefore) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, xs.length)
                .filter(row -> !Double.isNaN(xs[row]) || !Double.isNaN(ys[row]))
                .toArray();
        for (int row : rows) {
            if (Double.isNaN(xs[row]) || Double.isNaN(ys[row])) {
                entry.errors()
                        .error(
                                file.location(row),
                                table.describe(Double.isNaN(xs[row]) ? xColumn : yColumn)
                                        + " has no value, so the table " + InputMessage.quote(entry.key())
                                        + " has half a point",
                                "Fill the cell, or remove the row.");
                return Optional.empty();
            }
        }
        double[] x = Arrays.stream(rows).mapToDouble(row -> xs[row]).toArray();
        double[] y = Arrays.stream(rows).mapToDouble(row -> ys[row]).toArray();
        DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
                .min()
                .ifPresent(least -> DataFile.doubtMissingMark(entry, file.name(), least, "remove those rows"));
        int broken = Interpolation.firstOutOfOrder(x);
        return table(
                x,
                y,
                outside,
                table.unit(yColumn),
                file.name(),
                broken < 0 ? entry.location() : file.location(rows[broken]));
    }

    private Optional<TableEntry> table(
            double[] x, double[] y, Interpolation.Outside beyond, String unit, String source, Location blamed) {
        try {
            Interpolation function = new Interpolation(entry.key(), x, y, beyond);
            return Optional.of(new TableEntry(function, map.text("unit").orElse(unit), source, entry.location()));
        } catch (IllegalArgumentException e) {
            entry.errors().error(blamed, "in the table " + InputMessage.quote(entry.key()) + ", " + e.getMessage());
            return Optional.empty();
        }
    }
}
