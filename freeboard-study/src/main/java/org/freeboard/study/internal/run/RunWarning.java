package org.freeboard.study.internal.run;

import org.freeboard.model.Diagnostic;

/** Doubts about a run as a whole. */
enum RunWarning implements Diagnostic.Kind {
    SAMPLES_UNUSED("{option:samples} changes nothing, because no method here has a fixed number of samples. Add"
            + " {option:method} monte-carlo, or limit the runs with {option:max-evaluations}."),
    NOTHING_UNCERTAIN("{option:method} and {option:samples} change nothing, because the study has no variables."),
    RESUME_UNUSED("{option:resume} changes nothing, because only the runs of another program are saved."),
    NO_RUNS_FOR_PARTS("The limit on model runs left none for the failure's parts. Raise {option:max-evaluations}."),
    PARTS_NEED_EACH_YEAR(
            "Each year of the design life is a separate way for a part to fail, which this method cannot follow. Use the method auto."),
    METHOD_NEEDS_FAILURES("{0}. {1}");

    private final String template;

    RunWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
