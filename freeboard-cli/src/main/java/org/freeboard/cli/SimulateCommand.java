package org.freeboard.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.freeboard.report.internal.river.SimulationReport;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.reader.RiverReader;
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
    @Parameters(paramLabel = "RIVER", description = "The river file, in YAML.")
    Path file = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return output.deliver(sources -> {
            InputErrors errors = new InputErrors();
            RiverFile river = RiverReader.read(file, sources, errors);
            return SimulationReport.of(river, errors.warnings());
        });
    }
}
