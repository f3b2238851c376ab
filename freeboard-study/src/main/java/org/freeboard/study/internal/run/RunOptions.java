package org.freeboard.study.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.freeboard.model.Progress;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.study.internal.definition.Variant;

/** How a study is run, as against what it says: the flags of {@code run}. Each {@code with} method returns a copy. */
public final class RunOptions {
    private List<String> methods = List.of();
    private OptionalLong samples = OptionalLong.empty();
    private OptionalLong maxEvaluations = OptionalLong.empty();
    private OptionalLong seed = OptionalLong.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean allowProgram;
    private boolean resume;
    private boolean surrogate = true;
    private Optional<Path> folder = Optional.empty();
    private Progress progress = (stage, done, total) -> {};
    private Consumer<String> notices = notice -> {};
    private Optional<Function<Variant, Runner>> runners = Optional.empty();

    private RunOptions() {}

    /** Returns the study's own methods and seed, on all cores, with no program allowed. */
    public static RunOptions defaults() {
        return new RunOptions();
    }

    private RunOptions with(Consumer<RunOptions> change) {
        RunOptions copy = new RunOptions();
        copy.methods = methods;
        copy.samples = samples;
        copy.maxEvaluations = maxEvaluations;
        copy.seed = seed;
        copy.threads = threads;
        copy.allowProgram = allowProgram;
        copy.resume = resume;
        copy.surrogate = surrogate;
        copy.folder = folder;
        copy.progress = progress;
        copy.notices = notices;
        copy.runners = runners;
        change.accept(copy);
        return copy;
    }

    /** Replaces the study's list of methods. One that the study lists keeps its options. */
    public RunOptions withMethods(List<String> names) {
        return with(copy -> copy.methods = List.copyOf(names));
    }

    /** Replaces the samples of every method that has them. */
    public RunOptions withSamples(long count) {
        return with(copy -> copy.samples = OptionalLong.of(count));
    }

    public RunOptions withMaxEvaluations(long count) {
        return with(copy -> copy.maxEvaluations = OptionalLong.of(count));
    }

    public RunOptions withSeed(long value) {
        return with(copy -> copy.seed = OptionalLong.of(value));
    }

    public RunOptions withThreads(int count) {
        return with(copy -> copy.threads = count);
    }

    public RunOptions withAllowProgram(boolean allow) {
        return with(copy -> copy.allowProgram = allow);
    }

    public RunOptions withResume(boolean carryOn) {
        return with(copy -> copy.resume = carryOn);
    }

    /** See {@link Settings#withoutSurrogate}. */
    RunOptions withoutSurrogate() {
        return with(copy -> copy.surrogate = false);
    }

    /** Names the folder of {@code --out}. */
    public RunOptions withFolder(Path path) {
        return with(copy -> copy.folder = Optional.of(path));
    }

    public RunOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Names who hears of things that cannot wait for the result. */
    public RunOptions withNotices(Consumer<String> listener) {
        return with(copy -> copy.notices = listener);
    }

    /** Runs each variant's problem on the runner given for it, in place of threads. */
    public RunOptions withRunners(Function<Variant, Runner> source) {
        return with(copy -> copy.runners = Optional.of(source));
    }

    /** Returns the methods' names, or none for the study's own. */
    public List<String> methods() {
        return methods;
    }

    public OptionalLong samples() {
        return samples;
    }

    public OptionalLong maxEvaluations() {
        return maxEvaluations;
    }

    public OptionalLong seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public boolean allowProgram() {
        return allowProgram;
    }

    public boolean resume() {
        return resume;
    }

    public Optional<Path> folder() {
        return folder;
    }

    public Consumer<String> notices() {
        return notices;
    }

    /** Returns the settings for a variant's problem, given the seed that the study itself names. */
    Settings settings(Variant variant, long studySeed) {
        Settings settings = (surrogate
                        ? Settings.defaults()
                        : Settings.defaults().withoutSurrogate())
                .withSeed(seed.orElse(studySeed))
                .withProgress(this::reportUnlessCancelled)
                .withRunner(runners.isPresent() ? runners.get().apply(variant) : Runner.threads(threads));
        return maxEvaluations.isPresent() ? settings.withMaxEvaluations(maxEvaluations.getAsLong()) : settings;
    }

    private void reportUnlessCancelled(String stage, long done, long total) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        progress.update(stage, done, total);
    }
}
