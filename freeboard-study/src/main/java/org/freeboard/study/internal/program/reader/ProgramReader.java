package org.freeboard.study.internal.program.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.program.Program;
import org.freeboard.study.internal.program.Recipe;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.program.template.Template;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study's {@code program} section and the files that it names. It starts nothing. */
final class ProgramReader {

    private static final double DEFAULT_SECONDS_PER_RUN = 1;

    private final YamlMap map;
    private final Sources sources;
    private final Set<String> names = new LinkedHashSet<>();
    private final RunFiles runFiles = new RunFiles();
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, Template> templates = new LinkedHashMap<>();

    private ProgramReader(YamlNode node, Sources sources) {
        this.map = node.map(ProgramSectionReader.PROGRAM_KEYS);
        this.sources = sources;
    }

    /**
     * Records the section's mistakes in the node's errors. A program is returned whenever its names are known, so
     * that formulas can be checked; it must not be started if there were mistakes.
     *
     * @param inputs the names of the study's variables and constants
     */
    static Optional<Program> read(YamlNode node, List<String> inputs, Sources sources) {
        ProgramReader reader = new ProgramReader(node, sources);
        reader.names.addAll(inputs);
        return reader.program();
    }

    private Optional<Program> program() {
        int mistakes = map.node().errors().count();
        map.list("files").forEach(this::copy);
        map.entries("templates").forEach(this::template);
        boolean filesRead = map.node().errors().count() == mistakes && map.isClean();
        Optional<YamlNode> command = map.require("command");
        Recipe recipe = new Recipe(
                command.map(node -> command(node, filesRead)).orElse(List.of()),
                command.orElse(map.node()).location(),
                files,
                templates,
                map.get("stdin").flatMap(node -> stdin(node, filesRead)),
                outputs(),
                seconds("timeout").orElse(Double.POSITIVE_INFINITY),
                map.get("digits").flatMap(node -> node.whole(1, 17)).stream()
                        .mapToInt(Long::intValue)
                        .findFirst(),
                seconds("seconds_per_run").orElse(DEFAULT_SECONDS_PER_RUN));
        if (filesRead && recipe.fields().isEmpty()) {
            map.node()
                    .error(
                            "no template has a field, so every run of the program would be the same",
                            "Add 'templates: {input.txt: input.tpl}', and write ${name} in input.tpl for each variable.");
        }
        // Without its templates, every variable would seem unused.
        return recipe.outputs().isEmpty() || !filesRead
                ? Optional.empty()
                : Optional.of(new Program(recipe, map.node().errors()));
    }

    /** A file from outside the study's folder arrives under its bare name. */
    private void copy(YamlNode node) {
        node.path().ifPresent(path -> {
            String name = node.text().flatMap(Recipe::inside).orElse(String.valueOf(path.getFileName()));
            load(node, path).filter(bytes -> runFiles.claim(name, node)).ifPresent(bytes -> {
                files.put(name, bytes);
                String start = new String(bytes, 0, Math.min(bytes.length, 1000), StandardCharsets.ISO_8859_1);
                if ((name.endsWith(".sh") || start.startsWith("#!")) && start.contains("\r\n")) {
                    node.warn(
                            quote(name) + " has Windows line ends, which a Unix shell takes for part of each line",
                            "If the script fails, save it with Unix (LF) line ends.");
                }
            });
        });
    }

    private void template(YamlNode node) {
        Optional<String> name = RunFiles.requireInside(node.key(), node).filter(inside -> runFiles.claim(inside, node));
        node.path()
                .flatMap(path -> load(node, path).map(bytes -> new Template(path, bytes, names, node.errors())))
                .ifPresent(template -> name.ifPresent(inside -> templates.put(inside, template)));
    }

    private Optional<byte[]> load(YamlNode node, Path path) {
        return node.errors().attempt(() -> sources.read(path, Recipe.FILE_BYTES, node.location()));
    }

    private List<String> command(YamlNode node, boolean filesRead) {
        List<String> words =
                node.list().stream().flatMap(word -> word.verbatim().stream()).toList();
        String form = "Write it as a list with one entry for each word, such as [sh, model.sh].";
        if (words.isEmpty() || words.get(0).isBlank()) {
            node.error("the command is empty", form);
            return words;
        }
        String program = words.get(0);
        if (!node.isList() && program.strip().contains(" ")) {
            node.error("the command is one text, and no shell is added to split it", form);
        } else if (filesRead && isRelativePath(program) && !isInFolder(program)) {
            node.error(
                    quote(program) + " will not be in the run's folder",
                    "Add it to 'files' and name it as it is there, or give its full path.");
        }
        for (String word : words) {
            if (word.indexOf('\0') >= 0) {
                node.error("the command holds a null character", "Remove it.");
            } else if (List.of("<", ">", ">>", "|", "&&").contains(word)) {
                node.warn(
                        quote(word) + " goes to the program as it stands, since no shell is added",
                        "Use 'stdin' for input; an output with no 'file' is read from what the program prints.");
            } else if (names.stream().anyMatch(name -> word.contains("${" + name + "}"))) {
                node.warn(
                        quote(word) + " is not filled in: only templates are", "Put the command in a template script.");
            }
        }
        return words;
    }

    private static boolean isRelativePath(String program) {
        String slashed = program.replace('\\', '/');
        return slashed.contains("/") && !slashed.startsWith("/") && !slashed.contains(":");
    }

    private boolean isInFolder(String name) {
        return Recipe.inside(name)
                .filter(inside -> files.containsKey(inside) || templates.containsKey(inside))
                .isPresent();
    }

    private Optional<String> stdin(YamlNode node, boolean filesRead) {
        Optional<String> name = node.text();
        if (filesRead && name.isPresent() && !isInFolder(name.get())) {
            node.error(quote(name.get()) + " will not be in the run's folder", "Add it to 'templates' or 'files'.");
        }
        return name.flatMap(Recipe::inside);
    }

    private List<Output> outputs() {
        List<Output> outputs = new ArrayList<>();
        map.require("outputs").ifPresent(section -> {
            List<YamlNode> entries = section.entries();
            if (entries.isEmpty() && (section.isEmpty() || section.isMap())) {
                section.error("the program has no outputs", "Add one, as in depth: {pattern: 'depth = (\\S+)'}.");
            }
            Limits.require(section.location(), entries.size(), Limits.OUTPUTS, "outputs");
            for (YamlNode entry : entries) {
                if (!FormulaSet.isName(entry.key())) {
                    entry.error(
                            quote(entry.key()) + " cannot be an output's name",
                            "Start with a letter, and use only letters, digits and _.");
                } else if (names.contains(entry.key())) {
                    entry.error(quote(entry.key()) + " is already a variable or constant", "Rename the output.");
                } else {
                    outputs.add(OutputReader.read(entry, files.keySet()));
                }
            }
        });
        return List.copyOf(outputs);
    }

    private Optional<Double> seconds(String key) {
        return map.get(key)
                .filter(node -> !(key.equals("timeout") && node.isInfinity(1)))
                .flatMap(node -> node.number().filter(seconds -> {
                    if (seconds <= 0) {
                        node.error(node.subject() + " must be above 0", "Give it in seconds.");
                    }
                    return seconds > 0;
                }));
    }
}
