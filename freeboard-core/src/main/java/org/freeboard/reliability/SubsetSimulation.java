package org.freeboard.reliability;

import java.util.function.Supplier;
import org.freeboard.internal.Wording;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;

/**
 * Subset simulation (Au and Beck 2001), which needs no derivatives: a small risk is found as a product of conditional
 * probabilities of about a tenth. The interval allows for the correlation in its Markov chains.
 *
 * <p>The chains follow the margin downhill and can miss a region that a gentle slope hides. For a quick model the
 * answer is therefore held against the design points.
 */
public final class SubsetSimulation implements Method {
    private static final int LEAST = 100;
    private static final double FEW_FAMILIES = 10;
    private static final double MISSED = 3;
    private static final double POOR = 0.5;

    /** The risk that the design points give, and whether failure was also seen away from them. */
    private record Prospect(double risk, boolean hasStrays) {
        static Prospect of(LimitState state) {
            Contacts contacts = Contacts.find(state, 0);
            return new Prospect(contacts.roughRisk(), !contacts.points.isEmpty() && contacts.hasStrays());
        }
    }

    private final Samples samples;

    private SubsetSimulation(Samples samples) {
        this.samples = samples;
    }

    /** Returns the method with 20,000 samples a level for a formula, and down to 500 for a costly model. */
    public static SubsetSimulation of() {
        return new SubsetSimulation(Samples.DEFAULT);
    }

    /** Returns a copy with that many samples in each level. A level gains a factor of ten in the risk. */
    public SubsetSimulation withSamples(long samples) {
        return new SubsetSimulation(Samples.of(samples, LEAST));
    }

    @Override
    public String name() {
        return "subset";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        return new Runs(problem, settings, name()).eachFailure(name(), 0, this::answer);
    }

    private void answer(LimitState state, Risk.Builder risk) {
        Runs runs = state.runs;
        runs.require(LEAST);
        Prospect prospect = Budgets.isCheap(runs.problem)
                ? runs.within(runs.left() / 10, () -> Prospect.of(state))
                : new Prospect(Double.NaN, false);
        double expected = prospect.risk();
        long affordable = (long) (runs.left() / (expected > 0 ? 2 - Math.log10(expected) : 8));
        long total = Math.min(samples.orDefault(runs.problem, 500, 20_000), Math.max(LEAST, affordable));

        // A large population is run as independent smaller ones, so that memory does not grow with it.
        long copies = (total - 1) / Levels.largest(state) + 1;
        Tally probability = new Tally();
        Tally undefined = new Tally();
        double variance = 0;
        double families = 0;
        double deepest = 1;
        for (long copy = 0; copy < copies; copy++) {
            Levels levels = runs.within(runs.left() / (copies - copy), copyOf(state, copy, (int) (total / copies)));
            probability.add(levels.failures.isEmpty() ? 0 : levels.probability);
            undefined.add(levels.undefined);
            variance += levels.relativeVariance * levels.probability * levels.probability;
            families += levels.families;
            deepest = Math.min(deepest, levels.probability);
        }
        if (probability.mean == 0) {
            risk.warn(
                    "The levels reached a probability of " + Wording.number(deepest)
                            + " without meeting a failure. Failure may be impossible, the margin may be flat, or the limit on runs too low. Use the method auto.");
            return;
        }
        Estimate estimate = Levels.estimate(
                probability.mean, variance / Math.pow(copies * probability.mean, 2), families, undefined.mean);
        estimate.into(risk, state);
        if (families < FEW_FAMILIES || estimate.precision() > POOR) {
            risk.warn(
                    "The failures descend from few independent runs, so the risk and its interval are both rough. Use more samples, or the method auto.");
        }
        if (expected > MISSED * estimate.interval().high()) {
            risk.warn("The design points suggest a risk near " + Wording.number(expected)
                    + ", so the chains may have missed a failure region. Use the method auto.");
        } else if (prospect.hasStrays() && estimate.interval().low() < expected) {
            risk.warn(
                    "The threshold is also crossed away from the design points, as at a jump, and the chains may have missed that. Use the method auto.");
        }
    }

    private Supplier<Levels> copyOf(LimitState state, long copy, int size) {
        return () -> Levels.run(state, state.draws(name()).split(copy), size);
    }
}
