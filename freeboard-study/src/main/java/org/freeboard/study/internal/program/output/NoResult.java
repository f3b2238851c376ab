package org.freeboard.study.internal.program.output;

/** Why a run gave no result. The message is a phrase that holds no path of this machine. */
public final class NoResult extends Exception {
    private static final long serialVersionUID = 1;

    public NoResult(String cause) {
        // The cause becomes a cell of the saved runs, and may quote what the program printed.
        super(cause.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "), null, false, false);
    }
}
