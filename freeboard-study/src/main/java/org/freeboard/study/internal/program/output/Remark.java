package org.freeboard.study.internal.program.output;

import java.io.Serializable;

/** Something about an output's table that did not stop a run, but that the user may have to hear. */
public record Remark(String output, Kind kind, String detail) implements Serializable {
    public enum Kind {
        /** The detail says which were read. */
        SEVERAL_TABLES,
        /** The detail is the first word of the text. */
        TEXT_AMONG_ROWS,
        /** The detail is the label. */
        LABELLED_LAST_ROW,
        /** The detail is the count of cells in a row with no heading to check it by. It matters only if runs differ. */
        CELLS_IN_ROW
    }
}
