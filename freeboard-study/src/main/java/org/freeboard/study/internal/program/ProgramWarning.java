package org.freeboard.study.internal.program;

import org.freeboard.model.Diagnostic;

/** Doubts about the runs of another program. */
enum ProgramWarning implements Diagnostic.Kind {
    PROGRAM_RUNS_UNDEFINED("{0:count} {1} of the program gave no result: {2}. Programs often fail where their inputs"
            + " are extreme, which is also where the risk lies."),
    PROGRAM_SEVERAL_TABLES(
            "The program writes several tables with the column of {0:list}, and Freeboard read {1}. Say which you mean with match: first or match: last, or with match: all if they are pages of one table."),
    PROGRAM_TEXT_IN_TABLE(
            "Text that starts {1} follows rows in the table of {0:list}, and was passed over. Check in a run's output that the table is whole, then add match: first to say so."),
    PROGRAM_LAST_ROW_LABELLED(
            "The last row in the table of {0:list} is labelled {1}, unlike the others, and that is the row that was read. For the row above it add match: first; to keep it, use a pattern."),
    PROGRAM_COLUMNS_SHIFT(
            "The row of {0:list} had {1:list} cells in different runs, so numbers may have touched or been missing, and the wrong column been read. Use a pattern that counts characters, such as '^.............(.......)', or widen the program's fields."),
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
