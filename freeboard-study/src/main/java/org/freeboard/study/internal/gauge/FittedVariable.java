package org.freeboard.study.internal.gauge;

import java.util.Optional;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study's variable that is fitted to a gauge record. */
public final class FittedVariable {
    private FittedVariable() {}

    /** Returns whether an entry of {@code variables} is one for {@link #read}. Records nothing. */
    public static boolean isFitted(YamlNode entry) {
        return entry.has("fit");
    }

    /** Returns the variable, or nothing if a mistake was recorded. */
    public static Optional<VariableEntry> read(YamlNode entry, Sources sources) {
        entry.error("this build cannot fit a variable to a record", "");
        return Optional.empty();
    }
}
