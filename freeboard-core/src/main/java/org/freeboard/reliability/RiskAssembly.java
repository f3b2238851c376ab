package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.reliability.internal.branch.FailureWay;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.BudgetWarning;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.sampling.Estimate;

/** Writes what the numerical code found into the public results. */
final class RiskAssembly {
    // A way to fail is shown if it has this fraction of the likeliest one's risk, up to so many.
    private static final double LEAST_WAY_SHOWN = 0.01;
    private static final int MOST_WAYS_SHOWN = 50;

    /** The search's steps are kept where they led this near to the first design point's beta. */
    private static final double SAME_BETA = 0.01;

    private RiskAssembly() {}

    /** Answers each failure in turn, sharing what is left of the budget equally among those to come. A posterior has no smooth limit state in standard space, so it is declined. */
    static Result eachFailure(
            EvaluationBudget budget, String method, double step, BiConsumer<LimitState, Risk.Builder> answer) {
        if (PosteriorAnalysis.suits(budget.problem())) {
            return PosteriorAnalysis.declined(budget.problem(), method);
        }
        List<Risk> risks = new ArrayList<>();
        List<Failure> failures = budget.problem().failures();
        for (int k = 0; k < failures.size(); k++) {
            long before = budget.used();
            Risk.Builder risk = Risk.builder(failures.get(k), method);
            LimitState state = new LimitState(budget, failures.get(k), step);
            risks.add(budget.within(budget.left() / (failures.size() - k), () -> {
                try {
                    answer.accept(state, risk);
                } catch (EvaluationBudget.Exhausted e) {
                    risk.warn(BudgetWarning.RUN_LIMIT_REACHED.with());
                }
                return risk.evaluations(budget.used() - before)
                        .undefinedRuns(state.undefinedRuns())
                        .build();
            }));
        }
        return Result.of(risks, List.of(), budget.used());
    }

    /** Adds the design points that matter, and the steps that led to the nearest. */
    static void addSearch(Risk.Builder risk, MultiStartSearch search, LimitState state) {
        risk.designPoints = search.pointsThatMatter().stream()
                .map(point -> new DesignPoint(
                        point.beta(),
                        state.named(state.values(point.u)),
                        state.named(point.importance(state.problem().inputs()))))
                .toList();
        risk.iterations = search.path().stream()
                .map(step ->
                        new Iteration(search.signedDistance(step.u), step.margin, state.named(state.values(step.u))))
                .toList();
    }

    /**
     * Adds the design points of the ways to fail that matter. They replace the search's where the failure has branches,
     * which the search cannot see.
     */
    static void addWays(Risk.Builder risk, FailureWays ways, LimitState state) {
        List<FailureWay> all = ways.list();
        if (all.isEmpty() || all.stream().anyMatch(way -> way.distance() == 0)) {
            return;
        }
        List<DesignPoint> points = new ArrayList<>(ways.isBranched() ? List.of() : risk.designPoints);
        for (FailureWay way : all.subList(0, Math.min(MOST_WAYS_SHOWN, all.size()))) {
            if (way.probability
                    >= LEAST_WAY_SHOWN * Math.max(all.get(0).probability, ways.isBranched() ? 0 : risk.probability)) {
                double[] values = state.values(way.u);
                way.states.forEach((variable, value) -> values[variable] = value);
                double[] importance = Vectors.unit(state.problem().inputs().toCorrelatedGradient(way.u));
                Arrays.setAll(importance, j -> importance[j] * importance[j]);
                points.add(new DesignPoint(way.distance(), state.named(values), state.named(importance)));
            }
        }
        points.sort(Comparator.comparingDouble(DesignPoint::beta));
        if (risk.designPoints.isEmpty()
                || Math.abs(risk.designPoints.get(0).beta() - points.get(0).beta()) > SAME_BETA) {
            risk.iterations = List.of();
        }
        risk.designPoints = points;
    }

    static Risk.Builder addEstimate(Risk.Builder risk, Estimate estimate) {
        risk.probability = estimate.probability();
        risk.beta = StandardNormal.beta(estimate.probability());
        risk.interval = estimate.interval();
        if (estimate.undefined() > 0) {
            risk.undefinedBounds = estimate.eitherWay();
        }
        return risk;
    }

    /** Adds the estimate of a method that seeks out the tails, and the undefined runs that it met. */
    static Risk.Builder addTailEstimate(Risk.Builder risk, Estimate estimate, LimitState state) {
        risk.undefinedRuns += state.undefinedRuns();
        estimate.undefinedRegion(state).ifPresent(risk::warn);
        return addEstimate(risk, estimate);
    }
}
