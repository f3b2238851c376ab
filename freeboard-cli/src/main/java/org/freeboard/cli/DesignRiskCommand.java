package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code design-risk} command. */
@Command(
        name = "design-risk",
        description = "Find a design's flood risk and its uncertainty, with no data file.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard design-risk --record-length 50 --return-period 100 --design-life 50"})
final class DesignRiskCommand implements Callable<Integer> {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
