package org.freeboard.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.study.InputCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code check} command. */
@Command(
        name = "check",
        description = "Check studies and rivers, and the files that they name, without running any model.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard check examples/oxygen-sag.yaml"})
final class CheckCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A study's or a river's YAML file, or a .q2k file.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        int code = ExitCode.DONE;
        for (Path file : files) {
            InputCheck check = InputCheck.of(file);
            if (check.mistakes().isEmpty()) {
                out.println(Text.printable(file + ": no mistakes in " + check.contents() + "."));
            } else {
                code = ExitCode.BAD_INPUT;
            }
            check.mistakes().forEach(mistake -> Failures.print(mistake.toString(), err));
            Warnings.texts(check.diagnostics()).forEach(warning -> err.println("warning: " + Text.printable(warning)));
        }
        return code;
    }
}
