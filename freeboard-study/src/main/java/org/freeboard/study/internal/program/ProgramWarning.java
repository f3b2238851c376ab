package org.freeboard.study.internal.program;

import org.freeboard.model.Diagnostic;

/** Doubts about the runs of another program. */
enum ProgramWarning implements Diagnostic.Kind {
    PROGRAM_RUNS_UNDEFINED("{0:count} {1} of the program gave no result: {2}. Programs often fail where their inputs"
            + " are extreme, which is also where the risk lies."),
    PROGRAM_IGNORES_VARIABLE("The program's output did not move when {0:list} changed a little, so methods that use"
            + " slopes see no effect of {1}. Check that the program reads {1}, and that the template and the output"
            + " carry enough digits."),
    PROGRAM_OUTPUT_UNMOVED("{0} did not move when {1:list} changed a little. If it should have, make the program"
            + " print more digits of it."),
    PROGRAM_OUTPUT_COARSE("The program prints {0} with few digits for how little it varies, so its slopes are rough."
            + " Make it print more digits, or rely on a sampling method.");

    private final String template;

    ProgramWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
