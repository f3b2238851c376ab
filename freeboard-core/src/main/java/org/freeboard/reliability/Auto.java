package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.surrogate.SurrogateAnalysis;

/**
 * Picks and combines methods for each failure, and says in {@link Risk#explanation} what it did.
 *
 * <p>A pilot of plain Monte Carlo runs shows which failures are common enough to be counted. The others get adaptive
 * importance sampling, guided by the design points and subset simulation. Sampling stops at the target precision or at
 * the limit on evaluations, and a second method checks each answer. A slow model with few runs to spend gets a {@link Surrogate} instead.
 */
public final class Auto implements Method {
    private final double precision;

    private Auto(double precision) {
        this.precision = precision;
    }

    /** Returns the method with a target of 2 % for a formula, 5 % for a river and 10 % for a costly model. */
    public static Auto of() {
        return new Auto(0);
    }

    /** Returns a copy that aims at a 95 % interval whose half-width is this fraction of the risk. */
    public Auto withPrecision(double precision) {
        if (!(precision > 0 && precision < 1)) {
            throw new IllegalArgumentException("precision must be a fraction between 0 and 1, such as 0.05");
        }
        return new Auto(precision);
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        if (PosteriorAnalysis.suits(problem)) {
            return new PosteriorAnalysis(problem, settings, name(), precision).result();
        }
        if (!problem.failures().isEmpty() && SurrogateAnalysis.suits(problem, settings)) {
            return new SurrogateAnswers(problem, settings, name(), precision).result();
        }
        return new AutoAnalysis(problem, settings, name(), precision).result();
    }
}
