package org.freeboard.study;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyRunner;

/**
 * A study file, read and ready to run as {@code freeboard run} would. Instances are immutable.
 *
 * <pre>{@code
 * StudyOutcome outcome = StudyAnalysis.of(Path.of("study.yaml")).withSeed(2).run();
 * double risk = outcome.risks().get(0).probability().orElseThrow();
 * }</pre>
 */
public final class StudyAnalysis {
    private final StudyFile file;
    private final RunOptions options;

    private StudyAnalysis(StudyFile file, RunOptions options) {
        this.file = file;
        this.options = options;
    }

    /**
     * Reads a study and the files that it names.
     *
     * @throws IllegalArgumentException whose message has a line for each mistake, with its file, line and remedy
     */
    public static StudyAnalysis of(Path study) {
        return new StudyAnalysis(StudyReader.read(study, new Sources()), RunOptions.defaults());
    }

    /** Returns a copy that uses these methods in place of the study's. One that the study lists keeps its options. */
    public StudyAnalysis withMethods(String... names) {
        return new StudyAnalysis(file, options.withMethods(List.of(names)));
    }

    /** Returns a copy with this many samples for each method that has a fixed number. */
    public StudyAnalysis withSamples(long samples) {
        return new StudyAnalysis(file, options.withSamples(samples));
    }

    /** Returns a copy that limits the model runs of each method. */
    public StudyAnalysis withMaxEvaluations(long maxEvaluations) {
        return new StudyAnalysis(file, options.withMaxEvaluations(maxEvaluations));
    }

    /** Returns a copy with this seed in place of the study's. */
    public StudyAnalysis withSeed(long seed) {
        return new StudyAnalysis(file, options.withSeed(seed));
    }

    /** Returns a copy that makes this many model runs at once. The answer stays the same. */
    public StudyAnalysis withThreads(int threads) {
        return new StudyAnalysis(file, options.withThreads(threads));
    }

    /** Returns a copy that may, or may not, start the program that the study names. By default it may not. */
    public StudyAnalysis withAllowProgram(boolean allowProgram) {
        return new StudyAnalysis(file, options.withAllowProgram(allowProgram));
    }

    /**
     * Finds the study's risks and moments. Its sensitivity measures, scenarios and other decisions are not run.
     *
     * @throws IllegalArgumentException if an option does not suit the study
     */
    public StudyOutcome run() {
        StudyRunner runner = new StudyRunner(file, options);
        List<Answer> answers = runner.answers();
        return new StudyOutcome(answers, Diagnostic.messages(runner.warnings()));
    }
}
