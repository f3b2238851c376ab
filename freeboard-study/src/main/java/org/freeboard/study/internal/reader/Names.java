package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.HashMap;
import java.util.Map;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.study.internal.yaml.YamlNode;

/** The names that formulas can use, each of which a study may give only once. */
final class Names {
    private final Map<String, String> uses = new HashMap<>();
    private boolean distinct = true;

    /**
     * Takes an entry's key as a name, or records why it cannot be one.
     *
     * @param kind such as "a variable"
     */
    boolean claim(YamlNode entry, String kind) {
        String name = entry.key();
        if (!FormulaSet.isName(name)) {
            entry.error(
                    quote(name) + " cannot be the name of " + kind,
                    entry.isEmpty()
                            ? "Put a colon and a space between a name and its value."
                            : "Start with a letter, and use only letters, digits and _.");
            return false;
        }
        return claim(name, kind, entry);
    }

    boolean claim(String name, String kind, YamlNode node) {
        String earlier =
                uses.putIfAbsent(name, kind + " on line " + node.location().line());
        if (earlier != null) {
            node.error(quote(name) + " is already the name of " + earlier, "Rename one.");
            distinct = false;
        }
        return earlier == null;
    }

    /** Returns whether no name so far was claimed twice. */
    boolean areDistinct() {
        return distinct;
    }
}
