package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code flood} command. */
@Command(
        name = "flood",
        description = "Fit a record of annual peak flows.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard flood peaks.csv --return-period 100"})
final class FloodCommand implements Callable<Integer> {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
