package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freeboard.decision.KeySources;
import org.freeboard.model.Problem;
import org.freeboard.sensitivity.Sensitivity;
import org.freeboard.study.internal.definition.KeySourceRequest;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the mapping under {@code key_sources}. */
final class KeySourceReader {
    static final List<String> KEYS = List.of("tolerance", "share", "samples", "outputs");

    private KeySourceReader() {}

    static KeySourceRequest read(YamlNode section, NameResolver known) {
        YamlMap map = section.map(KEYS);
        KeySources plain = KeySources.of();
        KeySources shared = map.get("share")
                .map(node ->
                        NameResolver.option(plain, node, () -> node.fraction().map(plain::withShare)))
                .orElse(plain);
        KeySources procedure = map.get("samples")
                .flatMap(node -> node.whole(Sensitivity.LEAST_SAMPLES, Integer.MAX_VALUE))
                .map(shared::withSamples)
                .orElse(shared);
        Set<String> outputs = new LinkedHashSet<>(
                map.has("outputs")
                        ? known.outputs(map, "outputs")
                        : known.problem().map(Problem::outputs).orElse(List.of()));
        Map<String, KeySourceRequest.Tolerance> tolerances = new HashMap<>();
        for (YamlNode entry : map.entries("tolerance")) {
            known.output(entry.key(), entry).ifPresent(outputs::add);
            entry.fraction().ifPresent(size -> {
                if (size <= 0) {
                    entry.error(
                            "the tolerance of " + quote(entry.key()) + " must be above 0",
                            "Give the largest sd that you accept, in the output's unit or as a percentage of its mean.");
                }
                tolerances.put(
                        entry.key(),
                        new KeySourceRequest.Tolerance(
                                size, entry.text().orElse("").endsWith("%")));
            });
        }
        if (outputs.isEmpty() && known.study().isPresent() && !map.has("outputs")) {
            section.error("the study has no output to find the key sources of", "Add one under 'outputs'.");
        }
        return new KeySourceRequest(procedure, List.copyOf(outputs), Map.copyOf(tolerances));
    }
}
