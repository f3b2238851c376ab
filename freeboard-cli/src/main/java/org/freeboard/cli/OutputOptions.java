package org.freeboard.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.freeboard.report.Report;
import org.freeboard.report.ReportFolder;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.AnalysisOutcome;
import org.freeboard.study.internal.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say where a command's result goes, and its delivery there. */
final class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec command;

    @Option(names = "--json", description = "Print one JSON document instead of the summary.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write report.html, SVG figures, CSV tables and result.json to this folder.")
    @Nullable
    Path folder;

    /** Returns the folder given by {@code --out}, which exists once {@link #deliver} has started the work. */
    Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Returns standard error, for progress and for warnings that cannot wait. */
    PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Checks the output folder, does the work, prints and saves its report, and returns the exit code. */
    int deliver(Supplier<AnalysisOutcome> work) {
        if (folder == null) {
            return print(
                    Report.of(work.get(), commandLine()),
                    "Add --out DIR for a report with figures, CSV tables and the full results.");
        }
        try (ReportFolder results = ReportFolder.open(folder)) {
            Report report = Report.of(work.get(), commandLine());
            Path page;
            try {
                page = results.save(report);
            } catch (InputException e) {
                // The answer may have taken hours, so it is shown even though it cannot be saved.
                print(report, "The report could not be saved.");
                throw e;
            }
            results.warnings().forEach(warning -> err().println("warning: " + Text.printable(warning)));
            return print(report, "The report is " + page + ", with its figures, CSV tables and result.json beside it.");
        }
    }

    private int print(Report report, String closing) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            report.writeJson(out);
        } else {
            out.print(report.text() + "\n" + Text.printable(closing) + "\n");
        }
        out.flush();
        report.warnings().forEach(warning -> err().println("warning: " + Text.printable(warning)));
        return report.isComplete() ? ExitCode.DONE : ExitCode.NO_ANSWER;
    }

    private String commandLine() {
        StringBuilder line = new StringBuilder("freeboard");
        for (String word : command.root().commandLine().getParseResult().originalArgs()) {
            line.append(' ').append(word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }
}
