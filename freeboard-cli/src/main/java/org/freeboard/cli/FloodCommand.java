package org.freeboard.cli;

import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.study.FloodAnalysis;
import org.freeboard.study.GaugeFile;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code flood} command. */
@Command(
        name = "flood",
        description = "Fit a record of annual peak flows.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  freeboard flood examples/gauges/mill-weir.csv --capacity 900 --design-life 50"})
final class FloodCommand implements Callable<Integer> {

    @Parameters(
            paramLabel = "FILE",
            description = "Annual peaks or daily flows: an agency's download, a table, or a PeakFQ .psf file.")
    Path file = Path.of("");

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "gumbel, gev, log-pearson3 or lognormal. Repeatable; default all.")
    List<String> distributions = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description =
                    "mom, pwm (or l-moments), ml, or ema for Bulletin 17C. Repeatable; default all, or one for each distribution with over 20 sites.")
    List<String> estimators = new ArrayList<>();

    @Option(names = "--return-period", paramLabel = "YEARS", description = "Repeatable; default 2 to 500.")
    List<String> returnPeriods = new ArrayList<>();

    @Option(
            names = "--capacity",
            paramLabel = "FLOW",
            description = "Find the risk that this flow is exceeded. Repeatable.")
    List<String> capacities = new ArrayList<>();

    @Option(
            names = "--target-risk",
            paramLabel = "RISK",
            description = "Find the capacity with this risk, such as 10%%. Repeatable.")
    List<String> targetRisks = new ArrayList<>();

    @Option(
            names = "--design-life",
            paramLabel = "YEARS",
            description = "The years that a risk is over. Repeatable; default 50.")
    List<String> designLives = new ArrayList<>();

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "Of every interval, two-sided; default 0.95, or the .psf file's.")
    @Nullable
    String confidence;

    @Mixin
    BulletinFlags bulletin = new BulletinFlags();

    @Mixin
    GaugeFlags gauge = new GaugeFlags();

    @Option(
            names = "--leave-out-codes",
            paramLabel = "CODE",
            split = ",",
            description = "Leave out peaks with these USGS codes, or none; default 3,7,O.")
    List<String> leftOutCodes = new ArrayList<>();

    @Option(
            names = "--year-start",
            paramLabel = "MONTH",
            description = "The month, 1 to 12, that starts a year of daily flows; default 10.")
    String yearStart = "10";

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the intervals' simulation; default 1.")
    String seed = "1";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        FlagValues values = new FlagValues();
        GaugeFile peaks = gauge.file(file, values)
                .withYearStart(
                        Month.of(values.whole("--year-start", yearStart, 1, 12).orElse(10)));
        List<Optional<Estimator>> named = estimators.stream()
                .flatMap(text ->
                        values.given(text, name -> Choices.floodEstimator(name, "--estimator", Location.NONE)).stream())
                .distinct()
                .toList();
        FloodAnalysis plain = FloodAnalysis.of(leftOutCodes.isEmpty() ? peaks : peaks.withLeaveOutCodes(leftOutCodes))
                .withDistributions(values.choices("--distribution", distributions, FloodDistribution.class))
                .withEstimators(named.stream().flatMap(Optional::stream).toList())
                .withExpectedMoments(named.contains(Optional.<Estimator>empty()))
                .withReturnPeriods(values.returnPeriods(returnPeriods))
                .withCapacities(values.numbers("--capacity", capacities, flow -> flow > 0, "above 0"))
                .withDesignLives(values.designLives(designLives))
                .withTargetRisks(values.probabilities("--target-risk", targetRisks))
                .withSeed(values.seed(seed));
        FloodAnalysis guided =
                bulletin.options(values).map(plain::withBulletin17C).orElse(plain);
        FloodAnalysis analysis = values.given(
                        confidence, text -> Choices.confidence(text, "--confidence", Location.NONE))
                .map(guided::withConfidence)
                .orElse(guided);
        values.throwIfAny();
        return output.deliver(analysis::run);
    }
}
