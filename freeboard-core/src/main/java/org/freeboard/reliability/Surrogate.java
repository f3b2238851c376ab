package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;

/**
 * The risk of a slow model in a few hundred runs.
 *
 * <p>Kriging stands in for the model, and picks each batch of runs near the limit state, or far out in search of other
 * ways to fail. Fresh runs, drawn with known probabilities, then correct the surrogate's risk and give the interval,
 * so a poor surrogate costs precision and not truth. All failures and thresholds share the runs.
 */
public final class Surrogate implements Method {

    private final double precision;

    private Surrogate(double precision) {
        this.precision = precision;
    }

    /** Returns the method with a target of 10 %, and at most 1,000 runs unless the settings say otherwise. */
    public static Surrogate of() {
        return new Surrogate(0);
    }

    /** Returns a copy that aims at a 95 % interval whose half-width is this fraction of the risk. */
    public Surrogate withPrecision(double precision) {
        if (!(precision > 0 && precision < 1)) {
            throw new IllegalArgumentException("precision must be a fraction between 0 and 1, such as 0.05");
        }
        return new Surrogate(precision);
    }

    @Override
    public String name() {
        return "surrogate";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        if (PosteriorAnalysis.suits(problem)) {
            return PosteriorAnalysis.declined(problem, name());
        }
        if (PosteriorAnalysis.suits(problem)) {
            return PosteriorAnalysis.declined(problem, name());
        }
        return new SurrogateAnswers(problem, settings, name(), precision).result();
    }
}
