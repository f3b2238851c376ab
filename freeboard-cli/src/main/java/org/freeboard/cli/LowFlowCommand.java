package org.freeboard.cli;

import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freeboard.flood.FloodFitter;
import org.freeboard.flood.internal.Concern;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.report.internal.flood.LowFlowReport;
import org.freeboard.study.internal.gauge.DailyReader;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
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
        List<Integer> durations = values.wholes("--days", days, List.of(7), 1, 365);
        List<Double> periods = values.returnPeriods(returnPeriods, List.of(10.0));
        Month firstMonth = Month.of(values.wholes("--year-start", List.of(yearStart), List.of(4), 1, 12)
                .get(0));
        long chosenSeed = values.seed(seed);
        GaugeOptions options = gauge.options(values);
        values.throwIfAny();
        return output.deliver(sources -> {
            InputErrors errors = new InputErrors();
            List<DailyRecord> records = DailyReader.read(file, sources.read(file), options, errors);
            FloodFitter fitter = FloodFitter.withSeed(chosenSeed);
            List<LowFlows> analyses = records.stream()
                    .flatMap(record ->
                            durations.stream().map(n -> LowFlows.of(n, record.minima(n, firstMonth), fitter)))
                    .toList();
            if (records.size() == 1 && analyses.stream().allMatch(lows -> lows.answersNone(periods))) {
                throw new InputException(
                        Location.of(file),
                        analyses.get(0).failure(),
                        Concern.text(analyses.get(0).concerns()));
            }
            List<String> warnings =
                    errors.warnings().stream().map(InputMessage::toString).toList();
            return LowFlowReport.of(analyses, periods, firstMonth, warnings, chosenSeed);
        });
    }
}
