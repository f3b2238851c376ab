package org.freeboard.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.freeboard.model.Progress;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.program.Program;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.Cluster;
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
    private final Path path;
    private final StudyFile file;
    private final RunOptions options;

    private StudyAnalysis(Path path, StudyFile file, RunOptions options) {
        this.path = path;
        this.file = file;
        this.options = options;
    }

    /**
     * Reads a study and the files that it names.
     *
     * @throws IllegalArgumentException whose message has a line for each mistake, with its file, line and remedy
     */
    public static StudyAnalysis of(Path study) {
        return of(study, InputFiles.onDisk());
    }

    /** Reads a study as {@link #of(Path)} does, from these files. */
    public static StudyAnalysis of(Path study, InputFiles files) {
        return new StudyAnalysis(study, StudyReader.read(study, files.open()), RunOptions.defaults());
    }

    /** Returns the command that the study would start and the files that it is given, to show before allowing it. */
    public Optional<String> program() {
        return program(file.study());
    }

    static Optional<String> program(Study study) {
        return study.base() instanceof Program program ? Optional.of(program.description()) : Optional.empty();
    }

    /** Returns a copy that uses these methods in place of the study's. One that the study lists keeps its options. */
    public StudyAnalysis withMethods(String... names) {
        return new StudyAnalysis(path, file, options.withMethods(List.of(names)));
    }

    /** Returns a copy with this many samples for each method that has a fixed number. */
    public StudyAnalysis withSamples(long samples) {
        return new StudyAnalysis(path, file, options.withSamples(samples));
    }

    /** Returns a copy that limits the model runs of each method. */
    public StudyAnalysis withMaxEvaluations(long maxEvaluations) {
        return new StudyAnalysis(path, file, options.withMaxEvaluations(maxEvaluations));
    }

    /** Returns a copy with this seed in place of the study's. */
    public StudyAnalysis withSeed(long seed) {
        return new StudyAnalysis(path, file, options.withSeed(seed));
    }

    /** Returns a copy that makes this many model runs at once. The answer stays the same. */
    public StudyAnalysis withThreads(int threads) {
        return new StudyAnalysis(path, file, options.withThreads(threads));
    }

    /** Returns a copy that may, or may not, start the program that the study names. By default it may not. */
    public StudyAnalysis withAllowProgram(boolean allowProgram) {
        return new StudyAnalysis(path, file, options.withAllowProgram(allowProgram));
    }

    /** Returns a copy that saves a program's runs in this folder, which must exist. */
    public StudyAnalysis withFolder(Path folder) {
        return new StudyAnalysis(path, file, options.withFolder(folder));
    }

    /** Returns a copy that carries on, or not, from the runs saved in {@link #withFolder the folder}. */
    public StudyAnalysis withResume(boolean resume) {
        return new StudyAnalysis(path, file, options.withResume(resume));
    }

    public StudyAnalysis withProgress(Progress progress) {
        return new StudyAnalysis(path, file, options.withProgress(progress));
    }

    /** Returns a copy that tells the listener of things that cannot wait for the result, such as a program's failures. */
    public StudyAnalysis withNotices(Consumer<String> listener) {
        return new StudyAnalysis(path, file, options.withNotices(listener));
    }

    /**
     * Finds the study's risks and moments only. See {@link #runAll}.
     *
     * @throws IllegalArgumentException if an option does not suit the study
     */
    public StudyOutcome run() {
        return new StudyOutcome(StudyRunner.run(file.withoutAnalyses(), options), file.sources());
    }

    /**
     * Runs the whole study, with its sensitivity measures, scenarios and other decisions. To cancel it, interrupt this
     * thread, as {@code Future.cancel(true)} does. A program is then stopped, and its saved runs are kept.
     *
     * @throws IllegalArgumentException if an option does not suit the study
     * @throws CancellationException if it is cancelled
     */
    public StudyOutcome runAll() {
        return new StudyOutcome(
                Cluster.installed()
                        .map(cluster -> cluster.run(path, file, options))
                        .orElseGet(() -> StudyRunner.run(file, options)),
                file.sources());
    }
}
