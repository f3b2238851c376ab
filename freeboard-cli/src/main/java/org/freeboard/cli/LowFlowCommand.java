package org.freeboard.cli;

import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.study.LowFlowAnalysis;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.jspecify.annotations.Nullable;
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
    @Parameters(
            paramLabel = "FILE",
            description = "Daily or finer flows: an agency's download, CSV, plain columns or xlsx.")
    Path file = Path.of("");

    @Option(names = "--days", paramLabel = "N", description = "The days in the mean. Repeatable; default 7.")
    List<String> days = new ArrayList<>();

    @Option(names = "--return-period", paramLabel = "YEARS", description = "Repeatable; default 10.")
    List<String> returnPeriods = new ArrayList<>();

    @Option(
            names = "--year-start",
            paramLabel = "MONTH",
            description = "The month, 1 to 12, that starts a year; choose a wet one. Default 4.")
    @Nullable
    String yearStart;

    @Option(
            names = "--months",
            paramLabel = "FIRST-LAST",
            description = "A season, such as 5-10 or 11-3, in place of whole years.")
    @Nullable
    String months;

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
                .withYearStart(Month.of(values.whole("--year-start", yearStart == null ? "4" : yearStart, 1, 12)
                        .orElse(4)))
                .withSeed(values.seed(seed));
        LowFlowAnalysis seasonal =
                values.given(months, text -> inSeason(analysis, text)).orElse(analysis);
        values.throwIfAny();
        return output.deliver(seasonal::run);
    }

    private LowFlowAnalysis inSeason(LowFlowAnalysis analysis, String text) {
        Matcher range = Pattern.compile("(0?[1-9]|1[0-2])(?: ?[-–:] ?(0?[1-9]|1[0-2]))?")
                .matcher(text.strip());
        if (!range.matches()) {
            throw new InputException(
                    Location.NONE,
                    "--months is " + InputMessage.quote(text) + ", which is not a range of months",
                    "Give the first and the last as numbers, such as 5-10.");
        }
        if (yearStart != null) {
            throw new InputException(
                    Location.NONE,
                    "--months and --year-start are both given",
                    "Leave out --year-start: a season starts with its first month.");
        }
        return analysis.withMonths(
                Month.of(Integer.parseInt(range.group(1))),
                Month.of(Integer.parseInt(range.group(range.group(2) == null ? 1 : 2))));
    }
}
