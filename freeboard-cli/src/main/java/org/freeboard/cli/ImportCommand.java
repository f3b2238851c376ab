package org.freeboard.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.study.RiverImport;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code import} command. */
@Command(
        name = "import",
        description = "Write a QUAL2K or QUAL2Kw model as a river file to edit. It never replaces a file.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard import creek.q2k creek.yaml"})
final class ImportCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "MODEL", description = "The .q2k file of QUAL2Kw 5.1 or QUAL2K 2.12.")
    Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "RIVER", description = "The river file to write, in YAML.")
    Path river = Path.of("");

    @Override
    public Integer call() {
        if (river.toString().toLowerCase(Locale.ROOT).endsWith(".q2k")) {
            throw new InputException(
                    Location.of(river),
                    "a river file cannot end in .q2k",
                    "Name the model first, as in 'freeboard import creek.q2k creek.yaml'.");
        }
        RiverImport imported = RiverImport.of(model);
        if (!InitCommand.create(river, imported.text())) {
            throw new InputException(
                    Location.of(river), "the file exists already", "Name another, or remove it first.");
        }
        Warnings.texts(imported.diagnostics())
                .forEach(warning -> command.commandLine().getErr().println("warning: " + Text.printable(warning)));
        command.commandLine()
                .getOut()
                .println(Text.printable(
                        "Wrote " + river + ". Try: freeboard simulate " + InitCommand.quoted(river.toString())));
        return ExitCode.DONE;
    }
}
