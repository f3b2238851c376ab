package org.freeboard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.FileCheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Keeps the JSON Schemas in step with the readers. At each place in the stored format-1 files where a schema lists keys
 * or choices, a nonsense word is put in, and the reader's message must offer just that list.
 */
class SchemaTest {
    private static final Path SAMPLES = Path.of("src/test/resources/format-1");
    private static final String NONSENSE = "zzzzzz";
    private static final String OFFER = "Use one of: ";
    private static final String REST = "or (\\d+) more";
    private static final Set<String> TRACERS = Set.of("chloride");

    private final Set<Object> checked = Collections.newSetFromMap(new IdentityHashMap<>());
    private Map<?, ?> definitions = Map.of();

    @ParameterizedTest
    @CsvSource({
        "study, formulas observations permit river-study levee bulletin program-table program tables",
        "river, river warm-river"
    })
    void theSchemaListsWhatTheReaderTakes(String kind, String samples) throws IOException {
        Map<?, ?> schema = (Map<?, ?>) load(Path.of("../schemas", kind + ".schema.json"));
        definitions = (Map<?, ?>) schema.get("definitions");
        for (String sample : samples.split(" ", -1)) {
            Path file = SAMPLES.resolve(sample + ".yaml");
            Sources sources = new Sources();
            FileCheck.of(file, sources);
            visit(load(file), schema, sample, top -> offered(top, file, sources));
        }
        assertThat(unchecked(schema))
                .as("lists that no file in format-1 reaches")
                .isEmpty();
    }

    /** The probe reads the file with this value replaced, and returns what the reader offers for the nonsense. */
    private void visit(Object value, Map<?, ?> given, String path, Function<Object, Set<String>> probe) {
        Map<?, ?> schema = resolve(given);
        if (schema.get("anyOf") instanceof List<?> branches) {
            Map<?, ?> branch = branches.stream()
                    .map(candidate -> resolve((Map<?, ?>) candidate))
                    .filter(candidate -> fits(value, candidate))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the schema refuses " + path));
            visit(value, branch, path, probe);
            // A method or a measure may also be a bare name.
            branches.stream()
                    .map(Map.class::cast)
                    .filter(candidate -> candidate.containsKey("enum"))
                    .forEach(names -> compare(names, path, probe::apply));
        } else if (schema.containsKey("enum")) {
            compare(schema, path, probe::apply);
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                int index = i;
                visit(items.get(i), (Map<?, ?>) schema.get("items"), path + "/" + i, probe.compose(other -> {
                    List<Object> copy = new ArrayList<>(items);
                    copy.set(index, other);
                    return copy;
                }));
            }
        } else if (value instanceof Map<?, ?> map) {
            visitMapping(map, schema, path, probe);
        }
    }

    private void visitMapping(Map<?, ?> map, Map<?, ?> schema, String path, Function<Object, Set<String>> probe) {
        Map<?, ?> properties = schema.get("properties") instanceof Map<?, ?> listed ? listed : Map.of();
        if (schema.containsKey("properties")) {
            Map<?, ?> kept = schema.containsKey("maxProperties") ? Map.of() : map;
            compare(schema, path, word -> probe.apply(with(kept, word, 1)));
        }
        map.forEach((key, child) -> {
            Object own = properties.containsKey(key) ? properties.get(key) : schema.get("additionalProperties");
            assertThat(own).as("the schema of %s/%s", path, key).isInstanceOf(Map.class);
            visit(child, (Map<?, ?>) own, path + "/" + key, probe.compose(other -> with(map, key, other)));
        });
    }

    private void compare(Map<?, ?> schema, String path, Function<String, Set<String>> probe) {
        if (checked.add(schema)) {
            Collection<?> listed =
                    schema.get("properties") instanceof Map<?, ?> keys ? keys.keySet() : (List<?>) schema.get("enum");
            Set<String> offered = new HashSet<>(probe.apply(NONSENSE));
            // A long list is cut to a count and the names that share a word with the nonsense, so each is asked for.
            for (String rest :
                    offered.stream().filter(name -> name.matches(REST)).toList()) {
                int more = Integer.parseInt(rest.replaceFirst(REST, "$1"));
                assertThat(offered.size() - 1 + more).as(path).isBetween(listed.size(), listed.size() + TRACERS.size());
                for (Object name : listed) {
                    if (!offered.contains(String.valueOf(name))) {
                        offered.addAll(probe.apply(NONSENSE + "_" + name));
                    }
                }
                offered.remove(rest);
            }
            assertThat(listed.stream().map(String::valueOf)).as(path).containsExactlyInAnyOrderElementsOf(offered);
        }
    }

    private Map<?, ?> resolve(Map<?, ?> schema) {
        return schema.get("$ref") instanceof String name
                ? resolve((Map<?, ?>) definitions.get(name.replace("#/definitions/", "")))
                : schema;
    }

    private static boolean fits(Object value, Map<?, ?> schema) {
        if (schema.get("enum") instanceof List<?> choices) {
            return choices.contains(value);
        }
        String types = String.valueOf(schema.get("type"));
        if (value instanceof Map<?, ?> map) {
            return schema.containsKey("anyOf")
                    || (types.contains("object")
                            && (!(schema.get("required") instanceof List<?> keys)
                                    || map.keySet().containsAll(keys)));
        }
        return schema.containsKey("anyOf") || types.contains(value instanceof List ? "array" : "string");
    }

    private List<Object> unchecked(Object schema) {
        List<Object> found = new ArrayList<>();
        if (schema instanceof Map<?, ?> map) {
            if ((map.containsKey("properties") || map.containsKey("enum")) && !checked.contains(map)) {
                found.add(map);
            }
            map.values().forEach(child -> found.addAll(unchecked(child)));
        } else if (schema instanceof List<?> list) {
            list.forEach(child -> found.addAll(unchecked(child)));
        }
        return found;
    }

    private static Set<String> offered(Object top, Path file, Sources originals) {
        Map<String, byte[]> contents = originals.contents();
        String text = new Dump(DumpSettings.builder().build()).dumpToString(top);
        contents.put(file.toString(), text.getBytes(StandardCharsets.UTF_8));
        InputException refusal =
                catchThrowableOfType(InputException.class, () -> FileCheck.of(file, Sources.of(contents)));
        String remedy = refusal.messages().stream()
                .filter(message -> message.cause().contains(NONSENSE))
                .findFirst()
                .orElseThrow()
                .remedy();
        if (!remedy.startsWith(OFFER)) {
            return Set.of();
        }
        return Arrays.stream(
                        remedy.substring(OFFER.length(), remedy.length() - 1).split(", ", -1))
                .filter(name -> !TRACERS.contains(name))
                .collect(Collectors.toSet());
    }

    private static Map<Object, Object> with(Map<?, ?> map, Object key, Object value) {
        Map<Object, Object> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    private static Object load(Path file) throws IOException {
        return new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
    }
}
