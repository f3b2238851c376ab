package org.freeboard.cli;

/** The exit codes that users' scripts rely on. */
final class ExitCode {
    static final int DONE = 0;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;

    private ExitCode() {}
}
