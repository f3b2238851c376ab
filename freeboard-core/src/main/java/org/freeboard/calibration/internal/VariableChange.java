package org.freeboard.calibration.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Variable;
import org.freeboard.distribution.internal.block.JointDraws;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/**
 * A variable before and after calibration.
 *
 * @param range the 5th and 95th percentiles afterwards
 * @param best its value at the point of highest joint posterior density, in the variables' own units
 * @param informed whether the observations bear on it; if not, it keeps its prior
 */
public record VariableChange(Variable prior, double mean, double sd, Interval range, double best, boolean informed) {
    /** A prior is contradicted where it leaves this little beyond the posterior's median, over all the variables. */
    private static final double SURPRISE = 0.001;

    /** Its density there must be this share of that at its median, since the end of a flat prior is no surprise. */
    private static final double THIN = 0.05;

    /** A best fit within this share of the posterior sd from a bound is at it. */
    private static final double TOUCHING = 0.02;

    /** The grid of standard normals on which a prior's own mode is sought, and how often it is refined. */
    private static final double REACH = 8;

    private static final int GRID = 32;
    private static final int REFINEMENTS = 6;

    /** Returns a variable that keeps its prior. */
    public static VariableChange none(Variable prior) {
        Distribution own = prior.distribution();
        double z = 0;
        double step = REACH / GRID;
        for (int round = 0; round < REFINEMENTS; round++, step /= GRID / 2.0) {
            double centre = z;
            for (int k = -GRID; k <= GRID; k++) {
                double trial = Math.max(-REACH, Math.min(REACH, centre + k * step));
                z = own.density(own.fromStandardNormal(trial)) > own.density(own.fromStandardNormal(z)) ? trial : z;
            }
        }
        double best = own.states().stream()
                .max(Comparator.comparingDouble(Distribution.State::probability))
                .map(Distribution.State::value)
                .orElse(own.fromStandardNormal(z));
        return new VariableChange(prior, own.mean(), own.standardDeviation(), range(own), best, false);
    }

    static VariableChange of(Variable prior, JointDraws draws, int member, double best) {
        double[] sorted = draws.sorted(member);
        Interval range = new Interval(sorted[(int) (0.05 * sorted.length)], sorted[(int) (0.95 * sorted.length)]);
        return new VariableChange(prior, draws.mean(member), draws.standardDeviation(member), range, best, true);
    }

    private static Interval range(Distribution distribution) {
        return new Interval(
                distribution.inverseCumulativeProbability(0.05), distribution.inverseSurvivalProbability(0.05));
    }

    /** Returns the 5th and 95th percentiles before. */
    public Interval priorRange() {
        return range(prior.distribution());
    }

    /** Returns the share of the prior's 90 % range that the posterior's is. */
    public double narrowing() {
        return (range.high() - range.low())
                / (priorRange().high() - priorRange().low());
    }

    /** Returns the doubt that the data and this prior are at odds, where that many variables could have been. */
    Optional<Diagnostic> doubt(int variables) {
        Distribution own = prior.distribution();
        if (!own.states().isEmpty()) {
            return Optional.empty();
        }
        double middle = (range.low() + range.high()) / 2;
        double beyond = Math.min(own.cumulativeProbability(middle), own.survivalProbability(middle));
        if (beyond < SURPRISE / Math.sqrt(variables)
                && own.density(middle) < THIN * own.density(own.fromStandardNormal(0))) {
            return Optional.of(CalibrationWarning.DATA_CONTRADICT_PRIOR.with(
                    prior.name(), mean, priorRange().low(), priorRange().high()));
        }
        // A posterior piled against a bound has its mean about one sd from it, as an exponential has.
        return DoubleStream.of(own.inverseCumulativeProbability(0), own.inverseSurvivalProbability(0))
                .filter(bound -> Math.abs(best - bound) < TOUCHING * sd
                        && Math.abs(mean - bound) < 1.5 * sd
                        && narrowing() < 0.5)
                .mapToObj(bound -> CalibrationWarning.VARIABLE_AT_BOUND.with(prior.name(), bound))
                .findFirst();
    }
}
