package org.freeboard.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.decision.Plan.Candidate;
import org.freeboard.distribution.CorrelationException;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.sensitivity.internal.SensitivityWarning;
import org.freeboard.sensitivity.internal.Slopes;

/**
 * Chooses the measurements that remove the most of an output's variance within a budget, and samples the
 * output's sd and the problem's risks before and after them. Instances are immutable.
 */
public final class SamplingPlan {
    /** Measurements that together add less than this share of the plan's gain are not worth their cost. */
    private static final double NEGLIGIBLE = 0.002;

    /** The most by which the sampled and promised ratios of sd after to sd before may differ with no warning. */
    private static final double AGREEMENT = 0.12;

    private static final int MOST_SAMPLED_ALONE = 8;

    private final String output;
    private final List<Measurement> measurements;
    private final double budget;

    private SamplingPlan(String output, List<Measurement> measurements, double budget) {
        this.output = output;
        this.measurements = List.copyOf(measurements);
        this.budget = budget;
    }

    /** Returns the choice among measurements, with no limit on cost. */
    public static SamplingPlan of(String output, List<Measurement> measurements) {
        if (measurements.isEmpty()) {
            throw new IllegalArgumentException("a sampling plan needs measurements to choose from");
        }
        return new SamplingPlan(output, measurements, Double.POSITIVE_INFINITY);
    }

    /** Returns the plan whose measurements each halve the sd of one of the output's key variables, at a cost of 1. */
    public static SamplingPlan halving(String output) {
        return new SamplingPlan(output, List.of(), Double.POSITIVE_INFINITY);
    }

    public SamplingPlan withBudget(double budget) {
        if (!(budget >= 0)) {
            throw new IllegalArgumentException("the budget must not be negative");
        }
        return new SamplingPlan(output, measurements, budget);
    }

    public Plan analyze(Problem whole, Settings settings) {
        Problem problem = Subproblems.to(whole, List.of(output), whole.failures());
        Plan.Builder plan = new Plan.Builder(output);
        Slopes slopes = new Slopes(problem, settings, "sampling plan", List.of(output), 0);
        plan.evaluations = slopes.evaluations();
        if (slopes.obstacle(0).isPresent()) {
            plan.warnings.add(
                    PlanWarning.PLAN_NEEDS_SLOPES.with(slopes.obstacle(0).get()));
            return plan.build();
        }
        List<Measurement> offered = measurements.isEmpty() ? halvings(problem, slopes, settings, plan) : measurements;
        Reductions reductions = new Reductions(problem.inputs(), slopes, offered);
        long most = settings.maxEvaluations().orElse(Long.MAX_VALUE);
        try {
            Gains gains =
                    new Gains(problem, settings, slopes, reductions, offered.size(), (most - plan.evaluations) / 2);
            if (!(gains.total() > 0)) {
                plan.evaluations += gains.evaluations();
                plan.warnings.add(PlanWarning.PLAN_NEEDS_SLOPES.with(SensitivityWarning.ALL_SLOPES_ZERO.with(output)));
                return plan.build();
            }
            BitSet chosen = choose(offered, gains, plan);
            double promised = Math.sqrt(Math.max(0, 1 - gains.of(chosen) / gains.total()));
            plan.evaluations += gains.evaluations();
            plan.sdBefore = Math.sqrt(reductions.variance(new BitSet()));
            plan.sdAfter = Math.sqrt(reductions.variance(chosen));
            int alone = measurements.isEmpty() ? Math.min(MOST_SAMPLED_ALONE, offered.size()) : 0;
            long runs = (most - plan.evaluations) / (2 + alone);
            if (runs < 40) {
                plan.warnings.add(PlanWarning.PLAN_UNTESTED.with());
                return plan.build();
            }
            for (int m : ranked(offered, gains)) {
                BitSet only = Reductions.only(m);
                Outlook outlook = plan.candidates.size() < alone
                        ? sample(problem.withInputs(reductions.inputs(only)), settings, runs, plan)
                        : null;
                plan.candidates.add(
                        new Candidate(offered.get(m), gains.of(only) / gains.total(), chosen.get(m), outlook));
            }
            plan.before = sample(problem, settings, runs, plan);
            plan.after = chosen.isEmpty()
                    ? plan.before
                    : sample(problem.withInputs(reductions.inputs(chosen)), settings, runs, plan);
            compare(plan.before, plan.after, promised, gains.isSampled(), plan);
        } catch (CorrelationException e) {
            plan.warnings.add(PlanWarning.CORRELATION_OUT_OF_REACH.with(String.valueOf(e.getMessage())));
        }
        return plan.build();
    }

    private List<Measurement> halvings(Problem problem, Slopes slopes, Settings settings, Plan.Builder plan) {
        long left = settings.maxEvaluations().orElse(Long.MAX_VALUE) - slopes.evaluations();
        KeyVariables keys = KeySources.of()
                .analyze(problem, settings.withMaxEvaluations(Math.max(1, left / 2)))
                .get(0);
        plan.evaluations += keys.evaluations();
        return keys.variables().stream()
                .map(name -> Measurement.of(name, 1, Map.of(name, 0.5)))
                .toList();
    }

    private BitSet choose(List<Measurement> offered, Gains gains, Plan.Builder plan) {
        BitSet chosen = new BitSet();
        chosen.set(0, offered.size());
        if (measurements.isEmpty() && Double.isInfinite(budget)) {
            return chosen;
        }
        double[] costs = offered.stream().mapToDouble(Measurement::cost).toArray();
        Knapsack knapsack = new Knapsack(costs, budget, gains::of);
        if (Arrays.stream(costs).sum() > budget) {
            chosen = knapsack.choose(gains.families());
        }
        double tolerated = (1 - NEGLIGIBLE) * gains.of(chosen);
        List<Integer> order = ranked(offered, gains);
        for (int k = order.size() - 1; k >= 0; k--) {
            if (chosen.get(order.get(k))) {
                chosen.clear(order.get(k));
                chosen.set(order.get(k), gains.of(chosen) < tolerated);
            }
        }
        if (!knapsack.isExact()) {
            plan.warnings.add(PlanWarning.PLAN_SEARCH_INEXACT.with());
        }
        if (chosen.isEmpty()) {
            plan.warnings.add(PlanWarning.NO_MEASUREMENT_HELPS.with(output));
        }
        return chosen;
    }

    private static List<Integer> ranked(List<Measurement> offered, Gains gains) {
        double[] worth = IntStream.range(0, offered.size())
                .mapToDouble(m -> gains.of(Reductions.only(m)) / offered.get(m).cost())
                .toArray();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, worth.length).boxed().toList());
        order.sort(Comparator.comparingDouble(m -> -worth[m]));
        return order;
    }

    private static Outlook sample(Problem problem, Settings settings, long runs, Plan.Builder plan) {
        Outlook outlook = new Outlook(problem, settings, runs);
        plan.evaluations += outlook.evaluations();
        return outlook;
    }

    private void compare(Outlook before, Outlook after, double promised, boolean checked, Plan.Builder plan) {
        Stream.of(before, after)
                .flatMap(outlook -> Stream.concat(
                        outlook.moments().diagnostics().stream(),
                        outlook.risks().stream().flatMap(risk -> risk.diagnostics().stream())))
                .distinct()
                .forEach(plan.warnings::add);

        double sampled = after.sd() / before.sd();
        if (Math.abs(sampled - promised) > AGREEMENT) {
            plan.warnings.add(PlanWarning.PLAN_FAR_FROM_LINEAR.with(promised, output, sampled));
        } else if (!checked && Math.abs(plan.sdBefore / before.sd() - 1) > AGREEMENT) {
            plan.warnings.add(PlanWarning.PLAN_FROM_SLOPES_ALONE.with(output, plan.sdBefore, before.sd()));
        }
    }
}
