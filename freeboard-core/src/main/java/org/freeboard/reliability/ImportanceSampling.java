package org.freeboard.reliability;

import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.branch.BranchWarning;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.rare.BranchAdaptation;
import org.freeboard.reliability.internal.rare.Gaussian;
import org.freeboard.reliability.internal.rare.Mixture;
import org.freeboard.reliability.internal.rare.RareEventWarning;
import org.freeboard.reliability.internal.rare.WeightedSample;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.SampleCount;

/**
 * Importance sampling from unit normals around all the design points found. A tenth of the runs come from the
 * variables' own distribution, which bounds the weights. The interval comes from the weights' variance.
 */
public final class ImportanceSampling implements Method {
    private static final double POOR = 0.25;

    private final SampleCount samples;

    private ImportanceSampling(SampleCount samples) {
        this.samples = samples;
    }

    /** Returns the method with 20,000 samples a failure for a formula, and down to 500 for a costly model. */
    public static ImportanceSampling of() {
        return new ImportanceSampling(SampleCount.DEFAULT);
    }

    /** Returns a copy with that many samples for each failure, besides the runs of the search. */
    public ImportanceSampling withSamples(long samples) {
        return new ImportanceSampling(SampleCount.of(samples, 10));
    }

    @Override
    public String name() {
        return "importance-sampling";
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
        MultiStartSearch search = budget.within(budget.left() / 2, () -> MultiStartSearch.find(state, 0));
        RiskAssembly.addSearch(risk, search, state);
        FailureWays ways = new FailureWays(state).visit(budget.left() / 2);
        boolean byWays = BranchCheck.addsTo(ways, search);
        if (byWays) {
            RiskAssembly.addWays(risk, ways, state);
        } else if (search.points().isEmpty()) {
            risk.warn(search.whyNone());
            return;
        }
        budget.require(10);
        Mixture mixture = Mixture.EMPTY
                .with(byWays ? BranchAdaptation.aimed(ways, search.planes()) : Mixture.around(search.planes()), 0.9)
                .with(Gaussian.round(new double[state.size()], 1), 0.1);
        WeightedSample sample = new WeightedSample(state, mixture, state.draws(name()), true);
        long count = Math.min(samples.orDefault(budget.problem(), 500, 20_000), budget.left());
        budget.expect(count);
        sample.add(count, point -> {});
        if (sample.failed.mean() == 0) {
            risk.warn(RareEventWarning.NO_FAILURE_NEAR_DESIGN_POINT.with());
            return;
        }
        // The smaller of the two sides is the one that the weights estimate well.
        boolean bySafe = sample.safe.mean() > 0 && sample.safe.mean() < sample.failed.mean();
        WeightedSample.WeightSums side = bySafe ? sample.safe : sample.failed;
        Estimate estimate = sample.estimate(side);
        if (bySafe) {
            Interval interval = new Interval(
                    1 - estimate.interval().high(), 1 - estimate.interval().low());
            estimate = new Estimate(1 - estimate.probability(), interval, estimate.undefined());
        }
        RiskAssembly.addTailEstimate(risk, estimate, state);
        if (ways.mayHide(estimate.probability())) {
            risk.warn(BranchWarning.BRANCHES_UNKNOWN.with());
        }
        if (side.isDegenerate() || estimate.precision() > POOR) {
            risk.warn(RareEventWarning.UNEVEN_WEIGHTS_AROUND_DESIGN_POINTS.with());
        }
    }
}
