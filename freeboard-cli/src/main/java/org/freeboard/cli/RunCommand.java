package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code run} command. */
@Command(
        name = "run",
        description = "Find the risk that a study's standards are broken.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard run examples/oxygen-sag.yaml --out report"})
final class RunCommand implements Callable<Integer> {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
