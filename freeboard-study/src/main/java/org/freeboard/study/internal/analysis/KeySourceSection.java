package org.freeboard.study.internal.analysis;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.freeboard.decision.KeySources;
import org.freeboard.decision.KeyVariables;
import org.freeboard.model.Problem;
import org.freeboard.sensitivity.Sensitivity;
import org.freeboard.study.internal.definition.RunContext;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** The mapping under {@code key_sources}. */
final class KeySourceSection {
    static final List<String> KEYS = List.of("tolerance", "share", "samples", "outputs");

    /** The largest acceptable sd: in the output's unit, or as a share of its mean. */
    private record Tolerance(double size, boolean relative) {}

    private final KeySources procedure;
    private final Map<String, Tolerance> tolerances = new HashMap<>();
    private final Set<String> outputs = new LinkedHashSet<>();

    KeySourceSection(YamlNode section, NameResolver known) {
        YamlMap map = section.map(KEYS);
        KeySources plain = KeySources.of();
        KeySources shared = map.get("share")
                .map(node ->
                        NameResolver.option(plain, node, () -> node.fraction().map(plain::withShare)))
                .orElse(plain);
        procedure = map.get("samples")
                .flatMap(node -> node.whole(Sensitivity.LEAST_SAMPLES, Integer.MAX_VALUE))
                .map(shared::withSamples)
                .orElse(shared);
        outputs.addAll(
                map.has("outputs")
                        ? known.outputs(map, "outputs")
                        : known.problem().map(Problem::outputs).orElse(List.of()));
        for (YamlNode entry : map.entries("tolerance")) {
            known.output(entry.key(), entry).ifPresent(outputs::add);
            entry.fraction().ifPresent(size -> {
                if (size <= 0) {
                    entry.error(
                            "the tolerance of " + quote(entry.key()) + " must be above 0",
                            "Give the largest sd that you accept, in the output's unit or as a percentage of its mean.");
                }
                tolerances.put(
                        entry.key(), new Tolerance(size, entry.text().orElse("").endsWith("%")));
            });
        }
        if (outputs.isEmpty() && known.study().isPresent() && !map.has("outputs")) {
            section.error("the study has no output to find the key sources of", "Add one under 'outputs'.");
        }
    }

    List<Findings.Keys> run(RunContext context) {
        OptionalLong samples = context.options().samples();
        Problem problem = context.study().problem(Variant.NONE).withOutputs(List.copyOf(outputs));
        return (samples.isPresent()
                        ? procedure.withSamples(Math.max(Sensitivity.LEAST_SAMPLES, samples.getAsLong()))
                        : procedure)
                .analyze(problem, context.settings(Variant.NONE)).stream()
                        .map(keys -> new Findings.Keys(keys, tolerance(keys)))
                        .toList();
    }

    private OptionalDouble tolerance(KeyVariables keys) {
        Tolerance tolerance = tolerances.get(keys.output());
        if (tolerance == null || keys.mean().isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                tolerance.size * (tolerance.relative ? Math.abs(keys.mean().getAsDouble()) : 1));
    }
}
