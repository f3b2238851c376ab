package org.freeboard.study.internal.program;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.program.template.Field;
import org.freeboard.study.internal.program.template.Template;

/**
 * How one run is made.
 *
 * @param location the command's place in the study
 * @param files what is copied into the run's folder, by its path there
 * @param templates what is filled in, likewise
 * @param stdin the file in that folder that the program reads as its standard input
 * @param timeout in seconds; infinite if there is none
 * @param digits the significant digits of the outputs that can be trusted, if the study says
 * @param cost the nominal seconds for a run
 */
public record Recipe(
        List<String> command,
        Location location,
        Map<String, byte[]> files,
        Map<String, Template> templates,
        Optional<String> stdin,
        List<Output> outputs,
        double timeout,
        OptionalInt digits,
        double cost) {
    /** The most bytes in a file that is copied for the program, or that it writes for us to read. */
    public static final int FILE_BYTES = 256 << 20;

    // The files that Freeboard itself puts in a run's folder.
    public static final String STANDARD_OUTPUT = "stdout.log";
    public static final String STANDARD_ERROR = "stderr.log";
    public static final String EXPLANATION = "why-undefined.txt";

    /** Returns every template's fields, in order. */
    public List<Field> fields() {
        return templates.values().stream()
                .flatMap(template -> template.fields().stream())
                .toList();
    }

    public List<String> outputNames() {
        return outputs.stream().map(Output::name).toList();
    }

    /** Returns the whole command on one line, with nothing in it hidden and each word's ends plain to see. */
    public String commandLine() {
        return command.stream().map(Recipe::shown).collect(Collectors.joining(" "));
    }

    private static String shown(String word) {
        if (word.matches("[\\p{L}\\p{N}_./=:+,@%-]+")) {
            return word;
        }
        StringBuilder shown = new StringBuilder("\"");
        word.codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
                shown.append(character == '\n' ? "\\n" : "\\u{" + Integer.toHexString(character) + "}");
            } else {
                shown.append(character == '"' ? "\\" : "").appendCodePoint(character);
            }
        });
        return shown.append('"').toString();
    }

    /** Returns the name with plain slashes, if it stays inside a folder on every system. */
    public static Optional<String> inside(String name) {
        String slashed = name.strip().replace('\\', '/');
        List<String> parts = new ArrayList<>(List.of(slashed.split("/", -1)));
        parts.removeIf(part -> part.isEmpty() || part.equals("."));
        // Windows drops dots and spaces at the end of a name, and a colon starts a drive or a stream.
        boolean escapes = slashed.startsWith("/")
                || slashed.contains(":")
                || parts.stream().anyMatch(part -> part.replace('.', ' ').isBlank());
        if (escapes || parts.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(String.join("/", parts)).toString().replace('\\', '/'));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
