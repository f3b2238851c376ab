package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;

/**
 * A way to find a problem's risks and moments. Methods are immutable, and never throw because a model is hard.
 *
 * <p>A method of your own builds its answers with {@link Risk#builder}, {@link Moments#builder} and {@link Result#of}.
 */
public interface Method {
    /** Returns the name that study files and results use. */
    String name();

    /** Answers every failure and output of the problem that this method can. */
    Result analyze(Problem problem, Settings settings);

    /** Answers with {@link Settings#defaults}. */
    default Result analyze(Problem problem) {
        return analyze(problem, Settings.defaults());
    }
}
