package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.sampling.AutoBudget;
import org.freeboard.reliability.internal.sampling.CrossCheck;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What the method auto does for a failure too rare for plain sampling.
 *
 * <p>Three methods that go wrong in different ways explore for the failure regions: the search for design points,
 * subset simulation, and sampling with a widened spread. {@link CrossEntropyAdaptation} fits a mixture of normals to
 * what they find. Fresh runs from that mixture alone then give the answer, which is unbiased however well the fit went.
 *
 * <p>A constant that names no source is empirical: it was set while the methods were developed on the benchmark
 * problems in docs/methods.md, and no derivation is known.
 */
public final class AdaptiveImportanceSampling {
    /** With fewer runs than this, only the search for design points explores. */
    private static final int LEAST_TO_ADAPT = 2500;

    // Each stage may take one part in so many of the runs allowed.
    private static final int SEARCH_PARTS = 8;
    private static final int DIFFERENCING_SEARCH_PARTS = 3;
    private static final int CURVATURE_PARTS = 16;
    private static final int ROUND_PARTS = 16;

    // What a search by finite differences is taken to need: so many gradients, and so many runs besides.
    private static final long SEARCH_GRADIENTS = 20;
    private static final long SEARCH_OTHER_RUNS = 40;

    // The shares of the runs that subset simulation is sized for, and that it may take if the risk is smaller than
    // guessed.
    private static final double SUBSET_SHARE = 0.25;
    private static final int SUBSET_MOST_PERCENT = 40;

    // Its size: the risk guessed when nothing hints at one, the most levels planned for, and the bounds on a level.
    private static final double BLIND_GUESS = 1e-7;
    private static final int MOST_PLANNED_LEVELS = 10;
    private static final int LEAST_PER_LEVEL = 100;
    private static final int MOST_PER_LEVEL = 3000;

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

    /** The factor within which a second-order estimate counts as support. */
    private static final double ROUGHLY = 2;

    private final LimitState state;
    private final EvaluationBudget budget;
    private final Estimate pilot;
    private final long pilotRows;
    private final long allowance;
    private final MultiStartSearch search;
    private final double secondOrder;
    private final CrossEntropyAdaptation adaptation;
    private final @Nullable Estimate subset;

    /** Explores, within the runs that are left. The pilot is a plain sample's estimate of the same risk. */
    public AdaptiveImportanceSampling(LimitState state, Estimate pilot, long pilotRows) {
        this.state = state;
        this.pilot = pilot;
        this.pilotRows = pilotRows;
        budget = state.budget();
        allowance = budget.left();
        search = budget.within(runsForSearch(), () -> MultiStartSearch.find(state, 0));
        secondOrder = budget.within(allowance / CURVATURE_PARTS, search::roughRisk);
        SubsetRun run = allowance < LEAST_TO_ADAPT ? null : budget.within(runsForSubset(), this::simulateSubsets);
        SubsetRun reached = run == null || run.failures().isEmpty() ? null : run;
        subset = reached == null ? null : reached.estimate();
        adaptation = new CrossEntropyAdaptation(state, search, reached);
    }

    private long runsForSearch() {
        long byDifferences =
                Math.min(allowance / DIFFERENCING_SEARCH_PARTS, SEARCH_GRADIENTS * state.size() + SEARCH_OTHER_RUNS);
        return Math.max(allowance / SEARCH_PARTS, state.isExact() ? 0 : byDifferences);
    }

    private long runsForSubset() {
        return AutoBudget.percent(SUBSET_MOST_PERCENT, allowance);
    }

    private SubsetRun simulateSubsets() {
        double guess = pilot.probability() > 0
                ? pilot.probability()
                : secondOrder > 0 && secondOrder < pilot.interval().high() ? secondOrder : BLIND_GUESS;
        double perLevel = allowance * SUBSET_SHARE / Math.min(MOST_PLANNED_LEVELS, 1 - Math.log10(guess));
        int size =
                (int) Math.max(LEAST_PER_LEVEL, Math.min(perLevel, Math.min(MOST_PER_LEVEL, SubsetRun.largest(state))));
        return SubsetRun.run(state, state.draws("auto-subset"), size);
    }

    /** Returns the search for design points that guided the sampling. */
    public MultiStartSearch search() {
        return search;
    }

    /** Samples until the target precision is met or the runs give out. Returns nothing if no run failed. */
    public Optional<RareEventEstimate> estimate(double target, long mostSamples) {
        WeightedSample sample = sample(target, mostSamples);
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
        CrossCheck check = crossCheck(estimate);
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
        Mixture mixture =
                allowance < LEAST_TO_ADAPT ? adaptation.unrefined() : adaptation.refined(allowance / ROUND_PARTS);
        WeightedSample sample = new WeightedSample(state, mixture, state.draws("auto-final"), false);
        long most = Math.min(mostSamples, budget.left());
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

    private CrossCheck crossCheck(Estimate estimate) {
        if (!estimate.agreesWith(pilot)) {
            return CrossCheck.Verdict.MONTE_CARLO_DISAGREES.at(pilot.probability());
        }
        if (subset != null && estimate.agreesWith(subset) && subset.precision() < VAGUE) {
            return CrossCheck.Verdict.SUBSET_AGREES.at(subset.probability());
        }
        if (pilot.probability() * pilotRows >= PILOT_FAILURES_NEEDED) {
            return CrossCheck.Verdict.MONTE_CARLO_AGREES.at(pilot.probability());
        }
        if (secondOrder < ROUGHLY * estimate.probability() && estimate.probability() < ROUGHLY * secondOrder) {
            return CrossCheck.Verdict.SECOND_ORDER_SUPPORTS.at(secondOrder);
        }
        if (subset != null && !estimate.agreesWith(subset)) {
            return CrossCheck.Verdict.SUBSET_DISAGREES.at(subset.probability());
        }
        return CrossCheck.Verdict.UNCONFIRMED.alone();
    }
}
