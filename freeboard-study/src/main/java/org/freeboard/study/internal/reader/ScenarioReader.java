package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.river.reader.Flows;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the named variants under {@code scenarios}. */
final class ScenarioReader {
    static final List<String> KEYS = List.of("set", "uncertainty");

    private static final int MOST = 100;

    /** A factor of 0 leaves this much of the sd, because a distribution must have some. */
    private static final double LEAST_FACTOR = 1e-4;

    private ScenarioReader() {}

    static Map<String, Variant> read(List<YamlNode> entries, List<Method> methods, NameResolver known) {
        Map<String, Variant> scenarios = new LinkedHashMap<>();
        for (YamlNode entry : entries) {
            Limits.require(entry.location(), scenarios.size() + 1L, MOST, "scenarios");
            int before = entry.errors().count();
            Variant variant = variant(entry.map(KEYS), known);
            if (entry.errors().count() == before) {
                known.isPossible(
                        variant,
                        known.study().map(study -> study.equations().failures()).orElse(List.of()),
                        methods,
                        "in the scenario " + quote(entry.key()),
                        entry);
            }
            scenarios.put(entry.key(), variant);
        }
        return Collections.unmodifiableMap(scenarios);
    }

    private static Variant variant(YamlMap scenario, NameResolver known) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (YamlNode entry : scenario.entries("set")) {
            Optional<String> name = known.settable(entry.key(), entry);
            String unit = name.flatMap(
                            found -> known.study().map(study -> study.base().unit(found)))
                    .orElse("");
            name.ifPresent(found -> Flows.read(entry, unit).ifPresent(value -> values.put(found, value)));
        }
        Map<String, Double> factors = new LinkedHashMap<>();
        for (YamlNode entry : scenario.entries("uncertainty")) {
            Optional<String> name = known.variable(entry.key(), entry);
            entry.fraction().ifPresent(factor -> {
                if (factor < 0) {
                    entry.error(
                            "the factor on the sd of " + quote(entry.key()) + " is negative",
                            "Use 0.5 to halve it, or 2 to double it.");
                }
                name.ifPresent(found -> factors.put(found, factor == 0 ? LEAST_FACTOR : factor));
            });
        }
        return new Variant(values, factors, 0);
    }
}
