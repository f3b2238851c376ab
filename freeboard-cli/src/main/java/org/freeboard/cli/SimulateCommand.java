package org.freeboard.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.freeboard.study.RiverOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code simulate} command. */
@Command(
        name = "simulate",
        description = "Run a river once, with no uncertainty.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard simulate examples/boulder-creek/river.yaml --out report"})
final class SimulateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RIVER", description = "The river file, in YAML, or a .q2k file of QUAL2K or QUAL2Kw.")
    Path file = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return output.deliver(() -> RiverOutcome.simulate(file));
    }
}
