package org.freeboard.model;

import java.util.OptionalLong;

/** How an analysis runs, whatever its method. Instances are immutable. */
public final class Settings {
    private final long seed;
    private final Runner runner;
    private final OptionalLong maxEvaluations;
    private final Progress progress;
    private final boolean surrogate;

    private Settings(long seed, Runner runner, OptionalLong maxEvaluations, Progress progress, boolean surrogate) {
        this.surrogate = surrogate;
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
                (stage, done, total) -> {},
                true);
    }

    public Settings withSeed(long seed) {
        return new Settings(seed, runner, maxEvaluations, progress, surrogate);
    }

    public Settings withRunner(Runner runner) {
        return new Settings(seed, runner, maxEvaluations, progress, surrogate);
    }

    /** Returns a copy that limits the model runs of each method, over all its failures together. */
    public Settings withMaxEvaluations(long maxEvaluations) {
        if (maxEvaluations < 1) {
            throw new IllegalArgumentException("the limit on evaluations must be at least 1");
        }
        return new Settings(seed, runner, OptionalLong.of(maxEvaluations), progress, surrogate);
    }

    public Settings withProgress(Progress progress) {
        return new Settings(seed, runner, maxEvaluations, progress, surrogate);
    }

    /**
     * Returns a copy in which auto, allowable values and Sobol's indices run a slow model itself throughout. They
     * otherwise fit a surrogate to it.
     */
    public Settings withoutSurrogate() {
        return new Settings(seed, runner, maxEvaluations, progress, false);
    }

    /** Returns false after {@link #withoutSurrogate}. */
    public boolean allowsSurrogate() {
        return surrogate;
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
