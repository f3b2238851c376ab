package org.freeboard.study.internal.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/**
 * The values of a discrete or empirical variable, from the study or from a file.
 *
 * @param description the distribution in words
 * @param unit the unit in the heading of a file's column, or an empty string
 */
record ListedValues(Distribution distribution, String description, String unit) {
    static final List<String> FAMILIES = List.of("discrete", "empirical");
    static final List<String> KEYS = List.of("values", "probabilities", "data", "column", "sheet", "decimal");

    /** A longer list would swamp a report's table of variables, and is summarised. */
    private static final int MOST_SPELT_OUT = 6;

    /** Different values of one variable. A logger's million readings repeat themselves, and so stay within it. */
    private static final int MOST_DIFFERENT = 100_000;

    /** Returns the keys that the family takes. */
    static List<String> keys(String family) {
        return family.equals("discrete")
                ? List.of("values", "probabilities")
                : List.of("values", "data", "column", "sheet", "decimal", "min", "max");
    }

    /** Returns the values, or nothing if a mistake was recorded. */
    static Optional<ListedValues> read(String family, YamlMap map, Sources sources) {
        YamlNode entry = map.node();
        int before = entry.errors().count();
        try {
            Optional<ListedValues> listed = family.equals("discrete") ? discrete(map) : empirical(map, sources);
            return listed.filter(found -> entry.errors().count() == before);
        } catch (IllegalArgumentException e) {
            entry.errors()
                    .error(
                            map.get("probabilities").orElse(entry).location(),
                            "in " + InputMessage.quote(entry.key()) + ", " + e.getMessage());
            return Optional.empty();
        }
    }

    private static Optional<ListedValues> discrete(YamlMap map) {
        Optional<double[]> values =
                map.require("values").flatMap(YamlNode::numbers).map(ListedValues::array);
        List<YamlNode> typed = map.require("probabilities").map(YamlNode::list).orElse(List.of());
        double[] probabilities =
                array(typed.stream().flatMap(node -> node.fraction().stream()).toList());
        if (values.isEmpty() || !map.has("probabilities") || probabilities.length < typed.size()) {
            return Optional.empty();
        }
        Distribution distribution = Distributions.discrete(values.get(), probabilities);
        if (Arrays.stream(values.get()).distinct().count() < values.get().length) {
            map.node()
                    .warn(
                            InputMessage.quote(map.node().key())
                                    + " lists a value twice, so its probabilities are added",
                            "Check the values.");
        }
        List<Distribution.State> states = distribution.states();
        String words = states.size() > MOST_SPELT_OUT
                ? summary(states.size(), distribution)
                : states.stream()
                        .map(state -> Wording.number(state.value(), 6) + " with probability "
                                + Wording.number(state.probability(), 6))
                        .collect(Collectors.joining(", "));
        return Optional.of(new ListedValues(distribution, "discrete, " + words, ""));
    }

    private static Optional<ListedValues> empirical(YamlMap map, Sources sources) {
        YamlNode entry = map.node();
        if (map.has("values") == map.has("data")) {
            if (map.isClean()) {
                entry.error(
                        InputMessage.quote(entry.key())
                                + (map.has("data") ? " has both 'values' and 'data'" : " has no values"),
                        "Give either 'values' as a list, or 'data' as a file with its 'column'.");
            }
            return Optional.empty();
        }
        if (map.has("values")) {
            DataFile.refuseKeys(map, "column");
            return map.get("values").flatMap(YamlNode::numbers).map(values -> observed(map, array(values), "", ""));
        }
        if (map.get("data").orElseThrow().isList()) {
            entry.error(
                    "'data' of " + InputMessage.quote(entry.key()) + " must name a file",
                    "For a list, write 'values'.");
            return Optional.empty();
        }
        return DataFile.read(map, sources, map.text("column").stream().toList()).flatMap(file -> {
            Optional<Integer> column = map.has("column")
                    ? map.get("column").flatMap(file::column)
                    : file.onlyColumns(entry, List.of("column")).map(only -> only.get(0));
            return column.flatMap(found -> fromFile(map, file, found));
        });
    }

    private static Optional<ListedValues> fromFile(YamlMap map, DataFile file, int column) {
        YamlNode entry = map.node();
        int before = entry.errors().count();
        double[] cells = file.table().numbers(column);
        double[] values =
                Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).toArray();
        String source = file.table().describe(column) + " of " + file.name();
        if (values.length == 0 && entry.errors().count() == before) {
            entry.error(source + " has no numbers", "Check that it is the right column.");
        }
        if (entry.errors().count() > before) {
            return Optional.empty();
        }
        if (values.length < cells.length) {
            entry.warn(
                    source + " has no value in " + (cells.length - values.length) + " of its " + cells.length
                            + " rows, which " + InputMessage.quote(entry.key()) + " leaves out",
                    "");
        }
        ListedValues listed =
                observed(map, values, ", in " + source, file.table().unit(column));
        double least = listed.distribution().states().get(0).value();
        DataFile.doubtMissingMark(entry, source, least, "empty those cells, or give 'min' to leave them out");
        return Optional.of(listed);
    }

    private static ListedValues observed(YamlMap map, double[] values, String source, String unit) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        long different = IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .count();
        if (different > MOST_DIFFERENT) {
            throw new IllegalArgumentException("there are more than " + Wording.count(MOST_DIFFERENT)
                    + " different values, which is the limit; round them to fewer digits");
        }
        double min = map.number("min").orElse(Double.NEGATIVE_INFINITY);
        double max = map.number("max").orElse(Double.POSITIVE_INFINITY);
        Distribution distribution = Distributions.truncated(Distributions.empirical(values), min, max);
        long kept = Arrays.stream(values)
                .filter(value -> min <= value && value <= max)
                .count();
        String dropped = kept < values.length ? " (" + (values.length - kept) + " more lie beyond min or max)" : "";
        return new ListedValues(distribution, "empirical, " + summary(kept, distribution) + source + dropped, unit);
    }

    private static String summary(long count, Distribution distribution) {
        return Wording.count(count) + (count == 1 ? " value from " : " values from ")
                + Wording.number(distribution.inverseCumulativeProbability(0), 6) + " to "
                + Wording.number(distribution.inverseCumulativeProbability(1), 6);
    }

    private static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
