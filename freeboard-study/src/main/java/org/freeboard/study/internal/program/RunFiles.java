package org.freeboard.study.internal.program;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freeboard.study.internal.yaml.YamlNode;

/** The names of the files that a study puts in a run's folder. None may leave the folder or clash with another. */
final class RunFiles {
    static final String STANDARD_OUTPUT = "stdout.log";
    static final String STANDARD_ERROR = "stderr.log";
    static final String EXPLANATION = "why-undefined.txt";

    private final List<String> taken = new ArrayList<>(List.of(STANDARD_OUTPUT, STANDARD_ERROR, EXPLANATION));

    /** Returns the name with plain slashes, if it stays inside a folder on every system. */
    static Optional<String> inside(String name) {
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

    /** As {@link #inside}, but records the mistake. */
    static Optional<String> requireInside(String name, YamlNode node) {
        Optional<String> inside = inside(name);
        if (inside.isEmpty()) {
            node.error(
                    quote(name) + " is not a file inside the run's folder",
                    "Give a name such as input.txt or data/input.txt, with no '..', drive or leading slash.");
        }
        return inside;
    }

    /** Takes the name, or records its clash with an earlier one. Letter case is ignored, as on Windows and macOS. */
    boolean claim(String name, YamlNode node) {
        String wanted = name.toLowerCase(Locale.ROOT) + "/";
        for (String other : taken) {
            String held = other.toLowerCase(Locale.ROOT) + "/";
            if (held.startsWith(wanted) || wanted.startsWith(held)) {
                node.error(
                        quote(name) + " clashes with " + quote(other) + ", which is also put in each run's folder",
                        "Use another name, or list the file only once under 'files' and 'templates'.");
                return false;
            }
        }
        taken.add(name);
        return true;
    }
}
