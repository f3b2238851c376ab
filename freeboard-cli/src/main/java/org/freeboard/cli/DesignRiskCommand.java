package org.freeboard.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.internal.DesignStudy;
import org.freeboard.report.internal.flood.DesignRiskReport;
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
        List<Integer> lengths = List.of(10, 50, 100);
        List<Double> periods = asPublished ? List.of(10.0, 50.0, 100.0) : List.of(100.0);
        List<Double> lives = asPublished ? periods : List.of(50.0);
        if (simulate != null && recordLengths.isEmpty() && returnPeriods.isEmpty() && designLives.isEmpty()) {
            lengths = List.of(10, 25, 50, 100, 200);
            periods = List.of(10.0, 25.0, 50.0, 100.0, 200.0, 500.0);
            lives = periods;
        }
        List<Estimator> by = values.estimators(estimators);
        DesignStudy study = new DesignStudy(
                by.isEmpty() ? List.of(Estimator.values()) : by,
                values.wholes("--record-length", recordLengths, lengths, 3, 10_000),
                values.returnPeriods(returnPeriods, periods),
                values.designLives(designLives, lives),
                asPublished,
                values.wholes(
                                "--simulate",
                                simulate == null ? List.of() : List.of(simulate),
                                List.of(0),
                                100,
                                10_000_000)
                        .get(0),
                values.seed(seed));
        values.throwIfAny();
        return output.deliver(sources ->
                DesignRiskReport.of(study, study.rows(), output.folder().isPresent()));
    }
}
