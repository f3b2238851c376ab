package org.freeboard.cli;

import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freeboard.study.LowFlowAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code low-flow} command. */
@Command(
        name = "low-flow",
        description = "Find 7Q10 and its kin from daily flows.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  freeboard low-flow examples/gauges/mill-weir-daily.csv --days 7 --return-period 10"
        })
final class LowFlowCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Daily mean flows: USGS RDB, CSV, plain columns or xlsx.")
    Path file = Path.of("");

    @Option(names = "--days", paramLabel = "N", description = "The days in the mean. Repeatable; default 7.")
    List<String> days = new ArrayList<>();

    @Option(names = "--return-period", paramLabel = "YEARS", description = "Repeatable; default 10.")
    List<String> returnPeriods = new ArrayList<>();

    @Option(
            names = "--year-start",
            paramLabel = "MONTH",
            description = "The month, 1 to 12, that starts a year; choose a wet one. Default 4.")
    String yearStart = "4";

    @Mixin
    GaugeFlags gauge = new GaugeFlags();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the intervals' simulation; default 1.")
    String seed = "1";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        FlagValues values = new FlagValues();
        LowFlowAnalysis analysis = LowFlowAnalysis.of(gauge.file(file, values))
                .withDays(values.wholes("--days", days, 1, 365))
                .withReturnPeriods(values.returnPeriods(returnPeriods))
                .withYearStart(
                        Month.of(values.whole("--year-start", yearStart, 1, 12).orElse(4)))
                .withSeed(values.seed(seed));
        values.throwIfAny();
        return output.deliver(analysis::run);
    }
}
