package org.freeboard.reliability.internal.sampling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/** The 95 % interval of an output's sampled mean, and the doubts about it. docs/validation-methods.md gives its coverage. */
public final class SampledMean {
    /**
     * A mean more skewed than this is doubted. It is that of a count of about 16 rare events, and was chosen on the
     * coverage of lognormal, Pareto and damage outputs.
     */
    private static final double MOST_SKEW = 0.25;

    /** Fewer runs than this give a wide interval anyway, and show a skew by chance alone. */
    private static final int LEAST_TO_JUDGE = 30;

    /** Fewer replicates than this say too little about their own scatter. */
    private static final int LEAST_REPLICATES = 5;

    /** A state that the runs are expected to draw fewer times than this is missed in over 5 % of samples. */
    private static final double LEAST_DRAWS = 3;

    /** The draws of a rare state that a warning asks for, which give its weight to within a fifth. */
    private static final double ENOUGH_DRAWS = 100;

    /** A variable with more values is a record of observations, in which no one value is a state of its own. */
    private static final int MOST_STATES = 20;

    private final String output;
    private final Tally runs;
    private final Tally replicateMeans;

    /** The share of the output's variance that a posterior's own draws add to that of the mean. */
    private final double shared;

    SampledMean(String output, Tally runs, Tally replicateMeans, double shared) {
        this.shared = shared;
        this.output = output;
        this.runs = runs;
        this.replicateMeans = replicateMeans;
    }

    /** Returns the interval, or nothing where the sd overflows. */
    public Optional<Interval> interval() {
        double error = runs.standardDeviation() / Math.sqrt(runs.count());
        if (!Double.isFinite(error)) {
            return Optional.empty();
        }
        Tally scatter = runs;
        // Hypercubes gain little on a mean that rests on a few runs, and their scatter is then the worse guide.
        if (replicateMeans.count() >= LEAST_REPLICATES && Math.abs(runs.skewOfMean()) <= MOST_SKEW) {
            scatter = replicateMeans;
            // Replicates can agree exactly, yet each is unsure of the one stratum that a step in the output cuts.
            double oneStratum = (runs.max() - runs.min()) / 4 * scatter.count() / runs.count();
            double root = Math.sqrt(scatter.count());
            error = Math.max(scatter.standardDeviation() / root, Math.min(error, oneStratum / root));
        }
        if (shared > 0) {
            error = Math.hypot(error, runs.standardDeviation() * Math.sqrt(shared));
        }
        double student = Intervals.student(scatter.count() - 1);
        double low = runs.mean() - error * reach(student, -scatter.skewOfMean());
        double high = runs.mean() + error * reach(student, scatter.skewOfMean());
        return Optional.of(
                runs.count() < LEAST_TO_JUDGE
                        ? new Interval(low, high)
                        : new Interval(
                                Math.max(low, Math.min(runs.min(), runs.mean())),
                                Math.min(high, Math.max(runs.max(), runs.mean()))));
    }

    /**
     * Returns how many standard errors the interval reaches upwards. A sample that misses a long tail has both a low
     * mean and a low sd, so that side is lengthened by Hall's cubic (1992, J. R. Stat. Soc. B 54, 221). The other side
     * keeps Student's reach.
     */
    private static double reach(double student, double skew) {
        return skew < 1e-6 ? student : 3 / skew * (1 - StrictMath.cbrt(1 - skew * (student + skew / 6)));
    }

    /** Returns the reason, if there is one, why the true mean may lie outside the interval. */
    public Optional<Diagnostic> doubt(JointDistribution inputs) {
        long count = (long) runs.count();
        if (count < LEAST_TO_JUDGE) {
            return Optional.empty();
        }
        if (Math.abs(runs.skewOfMean()) > MOST_SKEW) {
            return Optional.of(MeanWarning.MEAN_RESTS_ON_FEW_RUNS.with(output));
        }
        if (runs.min() == 0 && runs.max() == 0) {
            return Optional.of(MeanWarning.ZERO_IN_EVERY_RUN.with(output, count, LEAST_DRAWS / count));
        }
        for (Variable variable : inputs.variables()) {
            List<Distribution.State> states = variable.distribution().states();
            Optional<Distribution.State> rarest = states.size() > MOST_STATES
                    ? Optional.empty()
                    : states.stream().min(Comparator.comparingDouble(Distribution.State::probability));
            if (rarest.isPresent() && rarest.get().probability() * count < LEAST_DRAWS) {
                double chance = rarest.get().probability();
                return Optional.of(MeanWarning.STATE_SELDOM_DRAWN.with(
                        variable.name(), rarest.get().value(), chance, count, Math.round(ENOUGH_DRAWS / chance)));
            }
        }
        return Optional.empty();
    }
}
