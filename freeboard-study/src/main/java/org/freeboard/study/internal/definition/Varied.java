package org.freeboard.study.internal.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freeboard.study.internal.input.InputErrors;

/** The single numbers behind the names that an allowable value varies or cuts, as they stand in a scenario. */
public final class Varied {
    private Varied() {}

    /** Returns the present values. To be cut, each source, reach or variable of a group has its own, and not their average. */
    public static Map<String, Double> present(Study study, Variant scenario, List<String> names, boolean cut) {
        Map<String, Double> present = new LinkedHashMap<>();
        for (String name : names) {
            Map<String, Double> parts = parts(study, scenario, name);
            if (cut && (parts.size() > 1 || study.inputs().named(name).isEmpty())) {
                present.putAll(parts);
            } else {
                present.put(
                        name,
                        parts.values().stream()
                                .mapToDouble(value -> value)
                                .average()
                                .orElseThrow());
            }
        }
        return Collections.unmodifiableMap(present);
    }

    /** Returns the value of each single number that a name stands for; of a variable, its mean before truncation. */
    public static Map<String, Double> parts(Study study, Variant variant, String name) {
        Map<String, Double> parts = new LinkedHashMap<>();
        if (!study.inputs().named(name).isEmpty()) {
            Map<String, Double> parameters = parameters(study, variant);
            study.inputs()
                    .named(name)
                    .forEach(entry -> parts.put(
                            entry.name(),
                            Inputs.change(entry, variant, parameters).mean()));
        } else if (study.constants().containsKey(name)) {
            parts.put(
                    name,
                    study.equations()
                            .constantValues(variant.values(), new InputErrors())
                            .getOrDefault(name, Double.NaN));
        } else {
            study.base()
                    .parts(name)
                    .forEach(part -> parts.put(
                            part,
                            setting(study, variant, part)
                                    .orElse(study.base().value(part).orElse(Double.NaN))));
        }
        return parts;
    }

    /** Returns the value that a variant gives to one of the base model's numbers. The narrowest name wins, and then the last. */
    public static Optional<Double> setting(Study study, Variant variant, String part) {
        BaseModel base = study.base();
        return parameters(study, variant).entrySet().stream()
                .filter(entry -> base.parts(entry.getKey()).contains(part))
                .reduce((one, later) -> base.parts(later.getKey()).size()
                                <= base.parts(one.getKey()).size()
                        ? later
                        : one)
                .map(Map.Entry::getValue);
    }

    /** Returns the variant's values for the base model. */
    public static Map<String, Double> parameters(Study study, Variant variant) {
        Map<String, Double> parameters = new LinkedHashMap<>(variant.values());
        Set<String> constants = study.constants().keySet();
        parameters
                .keySet()
                .removeIf(name ->
                        constants.contains(name) || !study.inputs().named(name).isEmpty());
        return parameters;
    }
}
