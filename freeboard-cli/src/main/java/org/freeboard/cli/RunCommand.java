package org.freeboard.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.StudyAnalysis;
import org.freeboard.study.StudyOutcome;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code run} command. */
@Command(
        name = "run",
        description = "Find the risk that a study's standards are broken.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  freeboard run examples/oxygen-sag.yaml --out report",
            "  freeboard run examples/oxygen-sag.yaml --method monte-carlo --samples 1e7"
        })
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", description = "The study's YAML file.")
    @SuppressWarnings("NullAway.Init") // picocli sets it
    Path file;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Use this method in place of the study's list; repeat it for several. One of auto, mfosm,"
                            + " afosm, sorm, monte-carlo, latin-hypercube, importance-sampling, subset, integration and surrogate.")
    List<String> methods = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "Samples for each method that has a fixed number.")
    @Nullable
    String samples;

    @Option(names = "--max-evaluations", paramLabel = "N", description = "The most model runs for each method.")
    @Nullable
    String maxEvaluations;

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed in place of the study's.")
    @Nullable
    String seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Model runs at once (default: one for each core). It does not change the answer.")
    @Nullable
    String threads;

    @Option(names = "--allow-program", description = "Let the study start the program that it names.")
    boolean allowProgram;

    @Option(names = "--resume", description = "Carry on from the program's runs that are saved in the --out folder.")
    boolean resume;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        Optional<Long> rows = count(samples, "--samples", Limits.SAMPLES);
        Optional<Long> runs = count(maxEvaluations, "--max-evaluations", Limits.SAMPLES);
        Optional<Long> chosenSeed =
                Optional.ofNullable(seed).map(text -> NumberText.whole(text, "--seed", Location.NONE));
        Optional<Long> atOnce = count(threads, "--threads", Limits.THREADS);
        return output.deliver(() -> {
            StudyAnalysis study = StudyAnalysis.of(file)
                    .withMethods(methods.toArray(String[]::new))
                    .withAllowProgram(allowProgram)
                    .withResume(resume);
            study = rows.map(study::withSamples).orElse(study);
            study = runs.map(study::withMaxEvaluations).orElse(study);
            study = chosenSeed.map(study::withSeed).orElse(study);
            study = atOnce.map(Long::intValue).map(study::withThreads).orElse(study);
            return run(output.folder().map(study::withFolder).orElse(study));
        });
    }

    private StudyOutcome run(StudyAnalysis study) {
        try (ProgressLine line = ProgressLine.onTerminal(output.err())) {
            return study.withProgress(line)
                    .withNotices(notice -> {
                        line.close();
                        notice.lines().map(Text::printable).forEach(output.err()::println);
                    })
                    .runAll();
        }
    }

    private static Optional<Long> count(@Nullable String text, String flag, long most) {
        if (text == null) {
            return Optional.empty();
        }
        long count = NumberText.whole(text, flag, Location.NONE);
        if (count < 1 || count > most) {
            throw new InputException(
                    Location.NONE, flag + " is " + text, "Make it from 1 to " + Wording.count(most) + ".");
        }
        return Optional.of(count);
    }
}
