package org.freeboard.cli;

import java.io.PrintWriter;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.internal.input.InputException;
import picocli.CommandLine;

/** Turns whatever stopped a command into a message and an exit code. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                print(String.valueOf(cause.getMessage()), err);
                return ExitCode.BAD_INPUT;
            } else if (cause instanceof CommandLine.ParameterException usage) {
                usage(usage, err);
                return ExitCode.BAD_INPUT;
            } else if (cause instanceof OutOfMemoryError) {
                err.println("error: Freeboard ran out of memory. Ask for fewer samples or threads, or give Java more"
                        + " memory, for example by setting JAVA_TOOL_OPTIONS=-Xmx4g.");
                return ExitCode.NO_ANSWER;
            }
        }
        fault(
                failure instanceof CommandLine.ExecutionException && failure.getCause() != null
                        ? failure.getCause()
                        : failure,
                err);
        return ExitCode.NO_ANSWER;
    }

    private static void usage(CommandLine.ParameterException failure, PrintWriter err) {
        print("error: " + failure.getMessage(), err);
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static void fault(Throwable failure, PrintWriter err) {
        print("error: Freeboard stopped on a fault of its own. Please report it, with your input files.", err);
        String place = "";
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (place.isEmpty() && frame.getClassName().startsWith("org.freeboard.")) {
                place = " [" + frame.getFileName() + ", line " + frame.getLineNumber() + "]";
            }
        }
        print("  " + failure.getClass().getSimpleName() + ": " + failure.getMessage() + place, err);
    }

    static void print(String message, PrintWriter err) {
        message.lines().forEach(line -> err.println(Text.printable(line)));
    }
}
