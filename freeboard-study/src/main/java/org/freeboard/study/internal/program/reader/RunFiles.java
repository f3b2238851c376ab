package org.freeboard.study.internal.program.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freeboard.study.internal.program.Recipe;
import org.freeboard.study.internal.yaml.YamlNode;

/** The names of the files that a study puts in a run's folder. None may leave the folder or clash with another. */
final class RunFiles {

    private final List<String> taken =
            new ArrayList<>(List.of(Recipe.STANDARD_OUTPUT, Recipe.STANDARD_ERROR, Recipe.EXPLANATION));

    /** As {@link Recipe#inside}, but records the mistake. */
    static Optional<String> requireInside(String name, YamlNode node) {
        Optional<String> inside = Recipe.inside(name);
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
