package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.branch.WideSweep;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.sampling.AutoBudget;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The search for a rare failure's regions, by methods that go wrong in different ways: a visit to each branch, the
 * search for design points, subset simulation, and subset simulation with rare switches made common. Where runs are too
 * few for subset simulation, a {@link WideSweep} stands in for it.
 *
 * <p>The constants are empirical: they were set while the methods were developed on the benchmark problems in
 * docs/validation-methods.md, and no derivation is known.
 */
final class Exploration {
    /** With fewer runs than this, there is no subset simulation and the mixture is not refined. */
    private static final int LEAST_TO_ADAPT = 2500;

    // Each stage may take one part in so many of the runs allowed.
    private static final int SEARCH_PARTS = 8;
    private static final int DIFFERENCING_SEARCH_PARTS = 3;
    private static final int CURVATURE_PARTS = 16;
    private static final int ROUND_PARTS = 16;

    // The visit to the branches, the sweep and the switches may take one part in so many of the runs then left.
    private static final int BRANCH_PARTS = 4;
    private static final int SPARING_BRANCH_PARTS = 2;
    private static final int SWEEP_PARTS = 2;
    private static final int SWITCH_PARTS = 3;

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

    final FailureWays ways;
    final MultiStartSearch search;
    final SwitchSampler switches;

    /** The risk by the search's design points, to second order, or NaN. */
    final double secondOrder;

    /** The subset simulation, if there was one and it met failure. */
    final @Nullable SubsetRun subset;

    /** Whether runs that owe nothing to the design points have looked for other regions, and left none unexplained. */
    final boolean swept;

    private final LimitState state;
    private final EvaluationBudget budget;
    private final long allowance;
    private final boolean adapts;

    /** Explores, within the runs that are left. The pilot is a plain sample's estimate of the risk. */
    Exploration(LimitState state, Estimate pilot) {
        this.state = state;
        budget = state.budget();
        adapts = budget.left() >= LEAST_TO_ADAPT;
        ways = new FailureWays(state).visit(budget.left() / (adapts ? BRANCH_PARTS : SPARING_BRANCH_PARTS));
        allowance = budget.left();
        search = budget.within(
                adapts || ways.list().isEmpty() ? runsForSearch() : 0, () -> MultiStartSearch.find(state, 0));
        secondOrder = budget.within(allowance / CURVATURE_PARTS, search::roughRisk);
        double guess = pilot.probability() > 0
                ? pilot.probability()
                : secondOrder > 0 && secondOrder < pilot.interval().high() ? secondOrder : BLIND_GUESS;
        SubsetRun run = adapts
                ? budget.within(AutoBudget.percent(SUBSET_MOST_PERCENT, allowance), () -> simulateSubsets(guess))
                : null;
        subset = run == null || run.failures().isEmpty() ? null : run;
        switches = new SwitchSampler(state, adapts ? ways.rareSwitches() : List.of());
        if (switches.size() > 0) {
            budget.within(budget.left() / SWITCH_PARTS, () -> {
                switches.explore(subset);
                return switches;
            });
        }
        swept = adapts || budget.within(budget.left() / SWEEP_PARTS, this::sweep);
    }

    private long runsForSearch() {
        long byDifferences =
                Math.min(allowance / DIFFERENCING_SEARCH_PARTS, SEARCH_GRADIENTS * state.size() + SEARCH_OTHER_RUNS);
        return Math.max(allowance / SEARCH_PARTS, state.isExact() ? 0 : byDifferences);
    }

    private SubsetRun simulateSubsets(double guess) {
        double perLevel = allowance * SUBSET_SHARE / Math.min(MOST_PLANNED_LEVELS, 1 - Math.log10(guess));
        int size =
                (int) Math.max(LEAST_PER_LEVEL, Math.min(perLevel, Math.min(MOST_PER_LEVEL, SubsetRun.largest(state))));
        return SubsetRun.run(state, state.draws("auto-subset"), size);
    }

    private boolean sweep() {
        List<double[]> points = new ArrayList<>();
        ways.list().forEach(way -> points.add(way.u));
        search.points().forEach(point -> points.add(point.u));
        points.removeIf(point -> Vectors.norm(point) == 0);
        double risk = search.points().isEmpty() ? ways.probability() : search.firstOrder();
        return !points.isEmpty() && risk > 0 && WideSweep.run(state, ways, points, risk);
    }

    /** Returns the risks that the design points give: by the search, by the ways to fail, or by both where they add. */
    double[] approximations() {
        if (ways.list().isEmpty()) {
            return new double[] {secondOrder};
        }
        return adapts
                ? new double[] {ways.probability(), secondOrder}
                : new double[] {ways.probability() + (search.points().isEmpty() ? 0 : secondOrder)};
    }

    /** Returns whether a branch that could add much to that risk was neither visited nor sampled. */
    boolean mayHaveMissed(double risk) {
        return ways.mayHide(risk)
                && (switches.size() == 0
                        || switches.size() < ways.rareSwitches().size());
    }

    /** Returns the density to take the final sample from. */
    Mixture mixture() {
        CrossEntropyAdaptation plain = new CrossEntropyAdaptation(state, search, subset);
        if (!adapts) {
            return plain.unrefined(ways);
        }
        long perRound = Math.min(allowance / ROUND_PARTS, budget.left() / 4);
        return ways.isBranched()
                ? BranchAdaptation.refined(state, ways, search.planes(), switches, plain, perRound)
                : plain.refined(perRound);
    }
}
