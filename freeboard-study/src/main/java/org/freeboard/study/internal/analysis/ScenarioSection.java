package org.freeboard.study.internal.analysis;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.study.internal.definition.Answer;
import org.freeboard.study.internal.definition.RunContext;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** The named variants under {@code scenarios}. */
final class ScenarioSection {
    static final List<String> KEYS = List.of("set", "uncertainty");

    private static final int MOST = 100;

    /** A factor of 0 leaves this much of the sd, because a distribution must have some. */
    private static final double LEAST_FACTOR = 1e-4;

    private final Map<String, Variant> scenarios = new LinkedHashMap<>();

    ScenarioSection(List<YamlNode> entries, NameResolver known) {
        for (YamlNode entry : entries) {
            Limits.require(entry.location(), scenarios.size() + 1L, MOST, "scenarios");
            int before = entry.errors().count();
            Variant variant = read(entry.map(KEYS), known);
            if (entry.errors().count() == before) {
                known.isPossible(variant, "in the scenario " + quote(entry.key()), entry);
            }
            scenarios.put(entry.key(), variant);
        }
    }

    private static Variant read(YamlMap scenario, NameResolver known) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (YamlNode entry : scenario.entries("set")) {
            Optional<String> name = known.settable(entry.key(), entry);
            entry.number().ifPresent(value -> name.ifPresent(found -> values.put(found, value)));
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

    boolean isEmpty() {
        return scenarios.isEmpty();
    }

    List<Findings.Scenario> run(RunContext context, List<Answer> asWritten) {
        List<Findings.Scenario> found = new ArrayList<>();
        scenarios.forEach((name, variant) -> found.add(new Findings.Scenario(
                name, variant, variant.equals(Variant.NONE) ? asWritten : context.answers(variant))));
        return List.copyOf(found);
    }
}
