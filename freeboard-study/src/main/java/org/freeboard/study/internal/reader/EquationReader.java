package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.model.Side;
import org.freeboard.study.internal.definition.Equations;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.FormulaEntry;
import org.freeboard.study.internal.definition.TableEntry;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads {@code tables}, {@code constants}, {@code outputs} and {@code failures}, leaving their formulas as text. */
final class EquationReader {
    private static final List<String> OUTPUT_KEYS = List.of("formula", "unit");
    private static final List<String> FAILURE_KEYS =
            List.of("when", "output", "above", "below", "design_life", "label");

    /** Takes the place of a value that had a mistake, so that formulas which use its name can be checked. */
    private static final String ANY_VALUE = "1";

    private static final int LONGEST_LIFE = 100_000;

    private EquationReader() {}

    static Equations read(YamlMap top, Names names, Sources sources) {
        List<TableEntry> tables = new ArrayList<>();
        for (YamlNode entry : top.entries("tables")) {
            Limits.require(entry.location(), tables.size() + 1, Limits.OUTPUTS, "tables");
            if (names.claim(entry, "a table")) {
                LookupReader.read(entry, sources).ifPresent(tables::add);
            }
        }
        List<FormulaEntry> constants = new ArrayList<>();
        for (YamlNode entry : top.entries("constants")) {
            Limits.require(entry.location(), constants.size() + 1, Limits.OUTPUTS, "constants");
            if (names.claim(entry, "a constant")) {
                constants.add(constant(entry));
            }
        }
        List<FormulaEntry> outputs = new ArrayList<>();
        for (YamlNode entry : top.entries("outputs")) {
            Limits.require(entry.location(), outputs.size() + 1, Limits.OUTPUTS, "outputs");
            if (names.claim(entry, "an output")) {
                outputs.add(output(entry));
            }
        }
        List<FailureEntry> failures = new ArrayList<>();
        int rows = 0;
        for (YamlNode entry : top.entries("failures")) {
            Optional<FailureEntry> failure = failure(entry);
            failure.ifPresent(failures::add);
            rows += failure.map(FailureEntry::size).orElse(1);
            Limits.require(entry.location(), rows, Limits.FAILURES, "failures and thresholds");
        }
        long characters = Stream.concat(
                        Stream.concat(constants.stream(), outputs.stream()).map(FormulaEntry::formula),
                        failures.stream().map(FailureEntry::formula))
                .mapToLong(String::length)
                .sum();
        Location whole = new Location(top.node().location().file(), 0);
        Limits.require(whole, characters, Limits.FORMULA_CHARACTERS, "characters of formulas");
        return new Equations(tables, constants, outputs, failures);
    }

    private static FormulaEntry constant(YamlNode entry) {
        if (!entry.isMap()) {
            return new FormulaEntry(entry.key(), constantText(entry).orElse(ANY_VALUE), "", entry.location());
        }
        YamlMap map = entry.map("value", "unit");
        Optional<YamlNode> value = map.require("value");
        return new FormulaEntry(
                entry.key(),
                value.flatMap(EquationReader::constantText).orElse(ANY_VALUE),
                map.text("unit").orElse(""),
                value.orElse(entry).location());
    }

    private static Optional<String> constantText(YamlNode value) {
        return value.text()
                .flatMap(text -> value.isNumber() || text.endsWith("%")
                        ? value.fraction().map(String::valueOf)
                        : Optional.of(text));
    }

    private static FormulaEntry output(YamlNode entry) {
        if (!entry.isMap()) {
            return new FormulaEntry(entry.key(), entry.text().orElse(ANY_VALUE), "", entry.location());
        }
        YamlMap map = entry.map(OUTPUT_KEYS);
        Optional<YamlNode> formula = map.require("formula");
        return new FormulaEntry(
                entry.key(),
                formula.flatMap(YamlNode::text).orElse(ANY_VALUE),
                map.text("unit").orElse(""),
                formula.orElse(entry).location());
    }

    private static Optional<FailureEntry> failure(YamlNode entry) {
        if (!entry.isMap()) {
            return condition(entry.key(), entry, 0, "");
        }
        YamlMap map = entry.map(FAILURE_KEYS);
        int life = map.get("design_life")
                .flatMap(node -> node.whole(1, LONGEST_LIFE))
                .orElse(0L)
                .intValue();
        String label = map.text("label").orElse("").replaceAll("\\s+", " ");
        long sides = Stream.of("above", "below").filter(map::has).count();
        if (map.has("when") && !map.has("output") && sides == 0) {
            return condition(entry.key(), map.get("when").orElseThrow(), life, label);
        }
        if (map.has("when") || sides != 1) {
            if (map.isClean()) {
                entry.error(
                        "the failure " + quote(entry.key()) + " is neither a condition nor a curve",
                        "Give 'when: deficit > 5', or an 'output' with one of 'above' and 'below'.");
            }
            return Optional.empty();
        }
        Side side = map.has("above") ? Side.ABOVE : Side.BELOW;
        Optional<List<Double>> thresholds =
                map.get(side == Side.ABOVE ? "above" : "below").flatMap(EquationReader::thresholds);
        return map.require("output")
                .flatMap(output -> output.text()
                        .flatMap(formula -> thresholds.map(values ->
                                new FailureEntry(entry.key(), formula, side, values, life, label, output.location()))));
    }

    private static Optional<FailureEntry> condition(String name, YamlNode formula, int life, String label) {
        return formula.text()
                .map(text -> new FailureEntry(name, text, Side.ABOVE, List.of(), life, label, formula.location()));
    }

    private static Optional<List<Double>> thresholds(YamlNode node) {
        Limits.require(node.location(), node.list().size(), Limits.FAILURES, "failures and thresholds");
        Optional<List<Double>> thresholds = node.numbers();
        if (thresholds.isPresent()
                && new HashSet<>(thresholds.get()).size() < thresholds.get().size()) {
            node.error(node.subject() + " has the same threshold twice", "Remove one, and use decimal points.");
        }
        return thresholds;
    }
}
