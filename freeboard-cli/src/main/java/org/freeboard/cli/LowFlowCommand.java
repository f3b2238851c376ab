package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code low-flow} command. */
@Command(
        name = "low-flow",
        description = "Find the 7Q10 and its kin from daily flows.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard low-flow daily.csv --days 7 --return-period 10"})
final class LowFlowCommand implements Callable<Integer> {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
