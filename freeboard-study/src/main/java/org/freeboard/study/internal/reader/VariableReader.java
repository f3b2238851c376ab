package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.internal.Definition;
import org.freeboard.distribution.internal.DefinitionException;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.CorrelationEntry;
import org.freeboard.study.internal.definition.ListedMarginal;
import org.freeboard.study.internal.definition.Marginal;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.fitted.FittedVariable;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.reader.RiverSectionReader;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads {@code variables}. */
final class VariableReader {
    private static final double DOUBTFUL_CV = 5;
    private static final List<String> FAMILIES = Stream.concat(
                    Definition.families().stream(), ListedValues.FAMILIES.stream())
            .toList();
    private static final List<String> PARAMETERS = FAMILIES.stream()
            .flatMap(family -> keys(family).stream())
            .distinct()
            .toList();

    private static final List<String> KEYS = Stream.of(
                    List.of("distribution", "label", "unit", "annual", "lasting"),
                    PARAMETERS,
                    RiverSectionReader.VARIABLE_KEYS)
            .flatMap(List::stream)
            .toList();

    private final Optional<BaseModel> base;
    private final Sources sources;
    private final Names names;
    private final List<VariableEntry> variables = new ArrayList<>();
    private final List<CorrelationEntry> correlations = new ArrayList<>();
    private final Set<String> broken = new LinkedHashSet<>();

    /** Creates a reader; with no base model, because that had mistakes, ties to it go unchecked. */
    VariableReader(Optional<BaseModel> base, Sources sources, Names names) {
        this.base = base;
        this.sources = sources;
        this.names = names;
    }

    /** Returns the variables that had no mistake. */
    List<VariableEntry> variables() {
        return variables;
    }

    /** Returns the correlations between the reaches of a variable. */
    List<CorrelationEntry> correlations() {
        return correlations;
    }

    /** Returns the names of the variables that had mistakes. */
    Set<String> broken() {
        return broken;
    }

    void read(YamlNode entry) {
        if (!names.claim(entry, "a variable")) {
            return;
        }
        int before = variables.size();
        if (entry.isNumber()) {
            entry.error(
                    "the variable " + quote(entry.key()) + " is a plain number",
                    "Move it to 'constants', or write {distribution: normal, mean: ..., sd: ...}.");
        } else if (FittedVariable.isFitted(entry)) {
            FittedVariable.read(
                            entry,
                            sources,
                            map -> base.flatMap(model -> RiverSectionReader.bind(model, entry.key(), map)))
                    .ifPresent(variables::add);
        } else {
            readNamed(entry);
        }
        if (variables.size() == before) {
            broken.add(entry.key());
        }
        Limits.require(entry.location(), variables.size() + broken.size(), Limits.VARIABLES, "variables");
    }

    private void readNamed(YamlNode entry) {
        int before = entry.errors().count();
        YamlMap map = entry.map(KEYS);
        Optional<String> family = map.require("distribution").flatMap(node -> node.choice(FAMILIES));
        Optional<ListedValues> listed =
                family.filter(ListedValues.FAMILIES::contains).flatMap(name -> ListedValues.read(name, map, sources));
        Map<String, Double> parameters = parameters(map, family);
        SortedMap<Double, Double> percentiles = PercentileReader.read(map);
        String unit = map.text("unit").orElse("");
        boolean annual = map.get("annual").flatMap(YamlNode::flag).orElse(false);
        boolean sound = family.isPresent()
                && listed.isPresent() == ListedValues.FAMILIES.contains(family.get())
                && entry.errors().count() == before;
        boolean tied = RiverSectionReader.VARIABLE_KEYS.stream().anyMatch(map::has);
        Optional<BaseModel.Binding> binding =
                tied ? base.flatMap(model -> RiverSectionReader.bind(model, entry.key(), map)) : Optional.empty();
        if (!sound) {
            return;
        }
        Written written = new Written(entry, map, family.orElseThrow(), parameters, percentiles, listed, unit, annual);
        if (!tied) {
            written.variable(Optional.empty()).ifPresent(variables::add);
        } else if (binding.isPresent()) {
            expand(written, binding.get());
        } else if (listed.isEmpty() && !written.needsMean()) {
            written.define(entry.key(), OptionalDouble.empty());
        }
    }

    private static List<String> keys(String family) {
        return ListedValues.FAMILIES.contains(family)
                ? ListedValues.keys(family)
                : Stream.concat(Definition.parameters(family).stream(), PercentileReader.KEYS.stream())
                        .toList();
    }

    private static Map<String, Double> parameters(YamlMap map, Optional<String> family) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        List<String> allowed = family.map(VariableReader::keys).orElse(PARAMETERS);
        map.values().forEach((key, node) -> {
            if (allowed.contains(key) && (ListedValues.KEYS.contains(key) || PercentileReader.KEYS.contains(key))) {
                return;
            }
            if (node.isInfinity(key.equals("min") ? -1 : 1)
                    && List.of("min", "max").contains(key)
                    && !family.equals(Optional.of("beta"))) {
                // A bound at infinity truncates nothing. A beta's would fall back to 0 or 1, so it is refused below.
                return;
            }
            if (allowed.contains(key)) {
                (key.equals("cv") ? node.fraction() : node.number()).ifPresent(value -> parameters.put(key, value));
            } else if (PARAMETERS.contains(key)) {
                node.error(
                        "the " + family.orElseThrow() + " distribution has no parameter " + quote(key),
                        "Use some of: " + String.join(", ", allowed) + ".");
            }
        });
        Double cv = parameters.get("cv");
        if (cv != null && cv >= DOUBTFUL_CV && !map.text("cv").orElseThrow().endsWith("%")) {
            String typed = map.text("cv").orElseThrow();
            map.node()
                    .warn(
                            "a cv of " + typed + " makes the sd of "
                                    + quote(map.node().key()) + " " + typed + " times its mean",
                            "If you meant per cent, write " + typed + "%.");
        }
        return parameters;
    }

    private void expand(Written written, BaseModel.Binding binding) {
        YamlNode entry = written.entry();
        Limits.require(entry.location(), variables.size() + binding.slots().size(), Limits.VARIABLES, "variables");
        List<BaseModel.Slot> slots = binding.slots();
        List<String> idle = slots.stream()
                .filter(slot -> written.needsMean() && written.parameters().containsKey("cv"))
                .filter(slot -> slot.value(Map.of()) == 0)
                .map(BaseModel.Slot::name)
                .toList();
        if (idle.size() == slots.size()) {
            entry.error(
                    "the river's value for " + quote(entry.key()) + " is 0, so a cv gives it no spread",
                    "Give the river a value, or give the variable a mean.");
            return;
        }
        if (!idle.isEmpty()) {
            entry.warn(
                    "the river's value is 0 for " + Wording.list(idle) + ", so a cv leaves "
                            + (idle.size() == 1 ? "it" : "them") + " certain",
                    "");
        }
        List<VariableEntry> made = new ArrayList<>();
        for (BaseModel.Slot slot : slots) {
            if (!idle.contains(slot.name())) {
                Optional<VariableEntry> variable = written.variable(Optional.of(slot));
                if (variable.isEmpty()
                        || !(slot.name().equals(entry.key()) || names.claim(slot.name(), "a variable", entry))) {
                    return;
                }
                made.add(variable.get());
            }
        }
        variables.addAll(made);
        for (Correlation correlation : binding.correlations()) {
            if (!idle.contains(correlation.first()) && !idle.contains(correlation.second())) {
                correlations.add(new CorrelationEntry(correlation, entry.location()));
            }
        }
    }

    /** A variable's entry with each of its values read. */
    private record Written(
            YamlNode entry,
            YamlMap map,
            String family,
            Map<String, Double> parameters,
            SortedMap<Double, Double> percentiles,
            Optional<ListedValues> listed,
            String unit,
            boolean annual) {
        boolean needsMean() {
            return listed.isEmpty() && percentiles.isEmpty() && Definition.needsMean(family, parameters.keySet());
        }

        Optional<VariableEntry> variable(Optional<BaseModel.Slot> slot) {
            if (listed.isPresent()) {
                ListedValues values = listed.get();
                return Optional.of(made(
                        slot,
                        new ListedMarginal(values.distribution(), family.equals("empirical")),
                        values.description()));
            }
            OptionalDouble mean = slot.isPresent() && needsMean()
                    ? OptionalDouble.of(slot.get().value(Map.of()))
                    : OptionalDouble.empty();
            StringBuilder description = new StringBuilder(family);
            mean.ifPresent(value -> description.append(", mean ").append(Wording.number(value, 6)));
            parameters
                    .keySet()
                    .forEach(key ->
                            description.append(", " + key + " " + map.text(key).orElseThrow()));
            percentiles.forEach((rank, value) -> description
                    .append(rank == 50 ? ", median " : ", " + Wording.number(rank, 6) + " % below ")
                    .append(Wording.number(value, 10)));
            String name = slot.map(BaseModel.Slot::name).orElse(entry.key());
            return define(name, mean)
                    .map(definition -> made(slot, Marginal.of(definition), description + solved(definition)));
        }

        /** Returns in words the parameters that the percentiles settled, and warns of a lower bound among them. */
        private String solved(Definition definition) {
            Double floor = definition.solved().get("location");
            if (floor != null && List.of("gamma", "weibull", "exponential").contains(family)) {
                entry.warn(
                        "to have its percentiles, " + quote(entry.key()) + " starts at " + Wording.number(floor, 4)
                                + " and not at 0",
                        "If that is meant, give it as 'location' in place of one percentile.");
            }
            List<String> found = definition.solved().entrySet().stream()
                    .map(parameter -> parameter.getKey() + " " + Wording.number(parameter.getValue(), 4))
                    .toList();
            return found.isEmpty() ? "" : " (so " + String.join(", ", found) + ")";
        }

        private VariableEntry made(Optional<BaseModel.Slot> slot, Marginal marginal, String description) {
            String known = slot.map(BaseModel.Slot::unit)
                    .or(() -> listed.map(ListedValues::unit))
                    .orElse("");
            return new VariableEntry(
                    slot.map(BaseModel.Slot::name).orElse(entry.key()),
                    entry.key(),
                    map.text("label").orElse(""),
                    unit.isEmpty() ? known : unit,
                    marginal,
                    description,
                    annual,
                    slot,
                    entry.location());
        }

        Optional<Definition> define(String name, OptionalDouble mean) {
            Map<String, Double> all = new LinkedHashMap<>(parameters);
            mean.ifPresent(value -> all.put("mean", value));
            try {
                return Optional.of(Definition.of(family, all, percentiles));
            } catch (DefinitionException e) {
                for (DefinitionException.Fault fault : e.faults()) {
                    entry.errors()
                            .error(
                                    map.get(fault.key()).orElse(entry).location(),
                                    "in " + quote(name) + ", " + fault.message());
                }
                return Optional.empty();
            }
        }
    }
}
