package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.branch.BranchWarning;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.sampling.CrossCheck;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What the method auto does for a failure too rare for plain sampling.
 *
 * <p>An {@link Exploration} looks for the failure regions, and a mixture of densities is fitted to what it finds. Fresh
 * runs from that mixture alone then give the answer, which is unbiased however well the fit went.
 *
 * <p>A constant that names no source is empirical: it was set while the methods were developed on the benchmark
 * problems in docs/validation-methods.md, and no derivation is known.
 */
public final class AdaptiveImportanceSampling {

    // The final sample's first size. It then grows by at least a share, and to a margin over what the target needs.
    private static final int LEAST_FIRST_ROWS = 300;
    private static final int MOST_FIRST_ROWS = 4000;
    private static final double LEAST_GROWTH = 0.25;
    private static final double GROWTH_MARGIN = 1.2;

    // The counts from which the pilot's share of undefined runs is used, and its failures can confirm a risk.
    private static final int PILOT_UNDEFINED_NEEDED = 10;
    private static final int PILOT_FAILURES_NEEDED = 5;

    /** Subset simulation confirms nothing once its interval's half-width is this many times its risk. */
    private static final double VAGUE = 2;

    /** The factor within which a rough estimate counts as support. */
    private static final double ROUGHLY = 2;

    private final LimitState state;
    private final EvaluationBudget budget;
    private final Estimate pilot;
    private final long pilotRows;
    private final @Nullable LaterYears later;
    private final Exploration explored;

    /**
     * Explores, within the runs that are left.
     *
     * @param pilot a plain sample's estimate of the same risk
     * @param later the rest of a life, if the limit state is that of its first year
     */
    public AdaptiveImportanceSampling(LimitState state, Estimate pilot, long pilotRows, @Nullable LaterYears later) {
        this.state = state;
        this.pilot = pilot;
        this.pilotRows = pilotRows;
        this.later = later;
        budget = state.budget();
        explored = new Exploration(state, pilot);
    }

    /** Returns the search for design points that guided the sampling. */
    public MultiStartSearch search() {
        return explored.search;
    }

    /** Returns the ways to fail that guided the sampling. */
    public FailureWays ways() {
        return explored.ways;
    }

    /** Samples until the target precision is met or the runs give out. Returns nothing if no run failed. */
    public Optional<RareEventEstimate> estimate(double target, long mostSamples) {
        WeightedSample sample = sample(target, mostSamples);
        Estimate subset =
                explored.subset == null ? null : explored.subset.estimate().times(sample.lifeFactor());
        if (sample.failed.mean() == 0) {
            return Optional.ofNullable(subset)
                    .map(alone -> bySubset(
                            alone,
                            RareEventEstimate.Basis.SUBSET_ALONE,
                            RareEventWarning.ONLY_SUBSET_FOUND_FAILURE.with()));
        }
        Estimate estimate = estimate(sample);
        // Both methods err low by missing a region, so where they differ beyond chance the higher is believed.
        if (subset != null && subset.probability() > estimate.probability() && !estimate.agreesWith(subset)) {
            Diagnostic doubt = RareEventWarning.IMPORTANCE_SAMPLING_GIVES_LESS.with(estimate.probability());
            return Optional.of(bySubset(subset, RareEventEstimate.Basis.SUBSET_HIGHER, doubt));
        }
        List<Diagnostic> doubts = new ArrayList<>();
        if (sample.failed.isDegenerate()) {
            doubts.add(RareEventWarning.UNEVEN_WEIGHTS.with());
        }
        if (explored.mayHaveMissed(estimate.probability() / sample.lifeFactor())) {
            doubts.add(BranchWarning.BRANCHES_LEFT_OUT.with());
        }
        CrossCheck check = crossCheck(estimate, subset, sample.lifeFactor());
        switch (check.verdict()) {
            case MONTE_CARLO_DISAGREES ->
                doubts.add(RareEventWarning.MONTE_CARLO_CHECK_DISAGREES.with(check.probability()));
            case SUBSET_DISAGREES -> doubts.add(RareEventWarning.SUBSET_CHECK_DISAGREES.with(check.probability()));
            case UNCONFIRMED -> doubts.add(RareEventWarning.RISK_UNCONFIRMED.with());
            default -> {}
        }
        return Optional.of(new RareEventEstimate(estimate, RareEventEstimate.Basis.IMPORTANCE_SAMPLING, check, doubts));
    }

    private WeightedSample sample(double target, long mostSamples) {
        WeightedSample sample = new WeightedSample(state, explored.mixture(), state.draws("auto-final"), false);
        if (later != null) {
            sample.follow(later);
        }
        long most = Math.min(mostSamples, budget.left() / (later == null ? 1 : later.years()));
        sample.add(Math.min(most, Math.max(LEAST_FIRST_ROWS, Math.min(most / 2, MOST_FIRST_ROWS))), point -> {});
        while (sample.rows() < most && sample.failed.mean() > 0) {
            double shortfall = Math.pow(estimate(sample).precision() / target, 2);
            if (shortfall <= 1 && !sample.failed.isDegenerate()) {
                break;
            }
            double more = sample.rows() * Math.max(LEAST_GROWTH, GROWTH_MARGIN * shortfall - 1);
            sample.add((long) Math.min((double) (most - sample.rows()), more), point -> {});
        }
        return sample;
    }

    private Estimate estimate(WeightedSample sample) {
        double missing = pilot.undefined();
        if (missing * pilotRows < PILOT_UNDEFINED_NEEDED) {
            return sample.estimate(sample.failed);
        }
        return sample.estimate(sample.failed, missing, Math.sqrt(missing * (1 - missing) / pilotRows));
    }

    private static RareEventEstimate bySubset(Estimate estimate, RareEventEstimate.Basis basis, Diagnostic doubt) {
        return new RareEventEstimate(estimate, basis, CrossCheck.Verdict.UNCONFIRMED.alone(), List.of(doubt));
    }

    private CrossCheck crossCheck(Estimate estimate, @Nullable Estimate subset, double lifeFactor) {
        if (!estimate.agreesWith(pilot)) {
            return CrossCheck.Verdict.MONTE_CARLO_DISAGREES.at(pilot.probability());
        }
        // Subset simulation cannot see branches, and there its wide interval would pass for agreement.
        if (subset != null
                && estimate.agreesWith(subset)
                && subset.precision() < VAGUE
                && (!explored.ways.isBranched() || isNear(subset.probability(), estimate))) {
            return CrossCheck.Verdict.SUBSET_AGREES.at(subset.probability());
        }
        if (pilot.probability() * pilotRows >= PILOT_FAILURES_NEEDED) {
            return CrossCheck.Verdict.MONTE_CARLO_AGREES.at(pilot.probability());
        }
        double switched = lifeFactor * explored.switches.probability();
        if (isNear(switched, estimate)) {
            return CrossCheck.Verdict.SWITCHED_SUBSETS_SUPPORT.at(switched);
        }
        // The design points aimed the sample, so they cannot show that it missed nothing. Only the wide runs can.
        for (double approximation : explored.approximations()) {
            if (explored.swept && isNear(lifeFactor * approximation, estimate)) {
                return CrossCheck.Verdict.NO_OTHER_REGION.at(lifeFactor * approximation);
            }
        }
        if (subset != null && !estimate.agreesWith(subset)) {
            return CrossCheck.Verdict.SUBSET_DISAGREES.at(subset.probability());
        } else if (subset != null && subset.precision() < VAGUE) {
            return CrossCheck.Verdict.SUBSET_AGREES.at(subset.probability());
        }
        return CrossCheck.Verdict.UNCONFIRMED.alone();
    }

    private static boolean isNear(double rough, Estimate estimate) {
        return rough < ROUGHLY * estimate.probability() && estimate.probability() < ROUGHLY * rough;
    }
}
