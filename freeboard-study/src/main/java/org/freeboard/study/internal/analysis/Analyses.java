package org.freeboard.study.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.definition.Analyst;
import org.freeboard.study.internal.definition.Answer;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.yaml.YamlMap;

/** The sensitivity measures and decisions that a study asks for. */
public final class Analyses {
    /** The keys at the top of a study that are read here. */
    public static final List<String> KEYS = List.of("sensitivity", "scenarios", "allowable");

    private Analyses() {}

    /**
     * Reads the sections and records their mistakes. It runs no model.
     *
     * @param study nothing if the rest of the file has mistakes; names then go unchecked, and the result is not used
     */
    public static Analyses read(YamlMap top, Optional<Study> study) {
        for (String key : KEYS) {
            top.get(key).ifPresent(node -> node.error("this build cannot analyse '" + key + "'", ""));
        }
        return new Analyses();
    }

    /** Returns whether the study asks for none. */
    public boolean isEmpty() {
        return true;
    }

    /** Returns whether {@code --samples} changes any of them. */
    public boolean usesSamples() {
        return false;
    }

    /** Runs them, given each method's answers to the study as it is written. */
    public Findings run(Analyst analyst, List<Answer> answers) {
        return new Findings();
    }
}
