package org.freeboard.model;

import java.util.OptionalLong;

/** How an analysis runs, whatever its method. Instances are immutable. */
public final class Settings {
    private final long seed;
    private final Runner runner;
    private final OptionalLong maxEvaluations;
    private final Progress progress;

    private Settings(long seed, Runner runner, OptionalLong maxEvaluations, Progress progress) {
        this.seed = seed;
        this.runner = runner;
        this.maxEvaluations = maxEvaluations;
        this.progress = progress;
    }

    /** Returns seed 1, all cores, each method's own budget, and no progress reports. */
    public static Settings defaults() {
        return new Settings(
                1,
                Runner.threads(Runtime.getRuntime().availableProcessors()),
                OptionalLong.empty(),
                (stage, done, total) -> {});
    }

    public Settings withSeed(long seed) {
        return new Settings(seed, runner, maxEvaluations, progress);
    }

    public Settings withRunner(Runner runner) {
        return new Settings(seed, runner, maxEvaluations, progress);
    }

    /** Returns a copy that limits the model runs of each method, over all its failures together. */
    public Settings withMaxEvaluations(long maxEvaluations) {
        if (maxEvaluations < 1) {
            throw new IllegalArgumentException("the limit on evaluations must be at least 1");
        }
        return new Settings(seed, runner, OptionalLong.of(maxEvaluations), progress);
    }

    public Settings withProgress(Progress progress) {
        return new Settings(seed, runner, maxEvaluations, progress);
    }

    public long seed() {
        return seed;
    }

    public Runner runner() {
        return runner;
    }

    public OptionalLong maxEvaluations() {
        return maxEvaluations;
    }

    public Progress progress() {
        return progress;
    }
}
