package org.freeboard.study.internal.input;

import org.freeboard.model.Diagnostic;

/** Doubts about a file that do not stop the work. */
enum InputWarning implements Diagnostic.Kind {
    /** The arguments are the whole message, the file and the line, which is 0 for the file as a whole. */
    DOUBTFUL_INPUT("{0}");

    private final String template;

    InputWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
