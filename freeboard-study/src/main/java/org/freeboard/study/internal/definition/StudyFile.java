package org.freeboard.study.internal.definition;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.input.Sources;

/**
 * A study file that has no mistakes.
 *
 * @param methods those that the file lists, with their options
 * @param warnings doubts about the file, each starting with its line
 * @param sources the file and those that it names
 */
public record StudyFile(
        Study study,
        FieldData observations,
        List<Method> methods,
        Analyses analyses,
        List<Diagnostic> warnings,
        Sources sources) {
    /** Returns the study with its methods alone. */
    public StudyFile withoutAnalyses() {
        return new StudyFile(study, observations, methods, Analyses.NONE, warnings, sources);
    }
}
