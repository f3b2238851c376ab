package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code simulate} command. */
@Command(
        name = "simulate",
        description = "Run a river once, with no uncertainty.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard simulate river.yaml --out report"})
final class SimulateCommand implements Callable<Integer> {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
