package org.freeboard.reliability.internal.sampling;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;

/** A method's number of samples: the user's, or 0 for a default that suits the model's cost. */
public record SampleCount(long chosen) {
    public static final SampleCount DEFAULT = new SampleCount(0);

    public static SampleCount of(long samples, long least) {
        if (samples < least) {
            throw new IllegalArgumentException("samples must be at least " + least);
        }
        return new SampleCount(samples);
    }

    /** Returns the user's number, or about two seconds' worth within the bounds. */
    public long orDefault(Problem problem, long least, long most) {
        return chosen > 0 ? chosen : Budgets.samples(problem, 2, least, most);
    }

    /** Returns the size of a plain sample, within the limit on evaluations. */
    public long plain(Problem problem, Settings settings) {
        return Math.min(
                orDefault(problem, 500, 100_000), settings.maxEvaluations().orElse(Long.MAX_VALUE));
    }
}
