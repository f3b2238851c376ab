package org.freeboard.reliability;

import java.util.function.Supplier;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.rare.RareEventWarning;
import org.freeboard.reliability.internal.rare.SubsetRun;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.SampleCount;
import org.freeboard.reliability.internal.sampling.Tally;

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

    /** The visit to a failure's branches may take one part in so many of the runs. */
    private static final int BRANCH_PARTS = 4;

    /** The risk that the design points give, and whether failure was also seen away from them. */
    private record DesignPointHint(double risk, boolean hasOtherRegions) {
        static DesignPointHint of(LimitState state) {
            MultiStartSearch search = MultiStartSearch.find(state, 0);
            return new DesignPointHint(search.roughRisk(), !search.points().isEmpty() && search.hasOtherRegions());
        }
    }

    private final SampleCount samples;

    private SubsetSimulation(SampleCount samples) {
        this.samples = samples;
    }

    /** Returns the method with 20,000 samples a level for a formula, and down to 500 for a costly model. */
    public static SubsetSimulation of() {
        return new SubsetSimulation(SampleCount.DEFAULT);
    }

    /** Returns a copy with that many samples in each level. A level gains a factor of ten in the risk. */
    public SubsetSimulation withSamples(long samples) {
        return new SubsetSimulation(SampleCount.of(samples, LEAST));
    }

    @Override
    public String name() {
        return "subset";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        if (PosteriorAnalysis.suits(problem)) {
            return PosteriorAnalysis.risksOnly(problem, settings, name());
        }
        return RiskAssembly.eachFailure(new EvaluationBudget(problem, settings, name()), name(), 0, this::answer);
    }

    private void answer(LimitState state, Risk.Builder risk) {
        EvaluationBudget budget = state.budget();
        budget.require(LEAST);
        DesignPointHint hint = Budgets.isCheap(budget.problem())
                ? budget.within(budget.left() / 10, () -> DesignPointHint.of(state))
                : new DesignPointHint(Double.NaN, false);
        FailureWays ways = new FailureWays(state).visit(budget.left() / BRANCH_PARTS);
        double expected = hint.risk();
        long affordable = (long) (budget.left() / (expected > 0 ? 2 - Math.log10(expected) : 8));
        long total = Math.min(samples.orDefault(budget.problem(), 500, 20_000), Math.max(LEAST, affordable));

        // A large population is run as independent smaller ones, so that memory does not grow with it.
        long copies = (total - 1) / SubsetRun.largest(state) + 1;
        Tally probability = new Tally();
        Tally undefined = new Tally();
        double variance = 0;
        double families = 0;
        double deepest = 1;
        for (long copy = 0; copy < copies; copy++) {
            SubsetRun run = budget.within(budget.left() / (copies - copy), copyOf(state, copy, (int) (total / copies)));
            probability.add(run.failures().isEmpty() ? 0 : run.probability());
            undefined.add(run.undefined());
            variance += run.relativeVariance() * run.probability() * run.probability();
            families += run.families();
            deepest = Math.min(deepest, run.probability());
        }
        if (probability.mean() == 0) {
            risk.warn(RareEventWarning.NO_FAILURE_IN_LEVELS.with(deepest));
            return;
        }
        Estimate estimate = SubsetRun.estimate(
                probability.mean(), variance / Math.pow(copies * probability.mean(), 2), families, undefined.mean());
        RiskAssembly.addTailEstimate(risk, estimate, state);
        if (families < FEW_FAMILIES || estimate.precision() > POOR) {
            risk.warn(RareEventWarning.FEW_INDEPENDENT_CHAINS.with());
        }
        if (expected > MISSED * estimate.interval().high()) {
            risk.warn(RareEventWarning.DESIGN_POINTS_SUGGEST_MORE.with(expected));
        } else if (hint.hasOtherRegions() && estimate.interval().low() < expected) {
            risk.warn(RareEventWarning.CHAINS_MAY_MISS_REGION.with());
        }
        BranchCheck.ofEstimate(ways, estimate.probability(), estimate.interval().high())
                .ifPresent(risk::warn);
    }

    private Supplier<SubsetRun> copyOf(LimitState state, long copy, int size) {
        return () -> SubsetRun.run(state, state.draws(name()).split(copy), size);
    }
}
