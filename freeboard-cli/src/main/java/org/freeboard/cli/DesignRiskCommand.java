package org.freeboard.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freeboard.study.DesignRiskAnalysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code design-risk} command. */
@Command(
        name = "design-risk",
        description = "Find a Gumbel design flood's risk and its uncertainty, with no data file.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  freeboard design-risk --record-length 30 --return-period 100 --design-life 50"})
final class DesignRiskCommand implements Callable<Integer> {
    @Option(names = "--record-length", paramLabel = "YEARS", description = "Repeatable; default 10, 50 and 100.")
    List<String> recordLengths = new ArrayList<>();

    @Option(names = "--return-period", paramLabel = "YEARS", description = "Repeatable; default 100.")
    List<String> returnPeriods = new ArrayList<>();

    @Option(names = "--design-life", paramLabel = "YEARS", description = "Repeatable; default 50.")
    List<String> designLives = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "mom, pwm (or l-moments) or ml. Repeatable; default all.")
    List<String> estimators = new ArrayList<>();

    @Option(
            names = "--as-published",
            description =
                    "Use the misprinted pwm formula of Heo and others (2006), and by default the cases of their tables.")
    boolean asPublished;

    @Option(
            names = "--simulate",
            paramLabel = "N",
            description =
                    "Measure each estimator's bias, RMSE and sd on N simulated records. With no other flag, repeat the paper's experiment.")
    @Nullable
    String simulate;

    @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
    String seed = "1";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        FlagValues values = new FlagValues();
        DesignRiskAnalysis analysis = DesignRiskAnalysis.of()
                .withEstimators(values.estimators(estimators))
                .withRecordLengths(values.wholes("--record-length", recordLengths, 3, 10_000))
                .withReturnPeriods(values.returnPeriods(returnPeriods))
                .withDesignLives(values.designLives(designLives))
                .withAsPublished(asPublished)
                .withSimulatedRecords(
                        values.whole("--simulate", simulate, 100, 10_000_000).orElse(0))
                .withSeed(values.seed(seed));
        values.throwIfAny();
        return output.deliver(analysis::run);
    }
}
