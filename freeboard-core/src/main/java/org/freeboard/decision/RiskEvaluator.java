package org.freeboard.decision;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.Afosm;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.reliability.Result;
import org.freeboard.reliability.Risk;
import org.freeboard.sensitivity.internal.RandomRuns;

/**
 * Measures the risk at a value, roughly or finely, within a budget of runs. A target that is common enough is counted
 * by Monte Carlo on the same random numbers at every value, so that sampling error does not roughen the curve.
 */
final class RiskEvaluator {
    static final long LEAST_BUDGET = 2000;

    /** The budget in fine samples, and in rough ones. */
    private static final int FINE_SAMPLES = 8;

    private static final int ROUGH_SAMPLES = 80;
    private static final long MOST_ROUGH = 20_000;

    private final DoubleFunction<Problem> problems;
    private final double target;
    private final Settings settings;
    private final Method rareFine;
    private final Method rareRough;
    private long budget;
    private boolean cheap;
    private long used;
    private List<Diagnostic> obstacle = List.of();

    RiskEvaluator(Allowable question, Settings settings) {
        this.problems = question.problems;
        this.target = question.target;
        this.settings = settings;
        rareFine = question.rareMethod == null ? Auto.of() : question.rareMethod;
        rareRough = question.rareMethod == null ? Auto.of().withPrecision(0.15) : question.rareMethod;
    }

    /** Returns whether the value is a possible one. The first that is sets the budget. */
    boolean accepts(double value) {
        return problemAt(value).isPresent();
    }

    boolean isCheap() {
        return cheap;
    }

    long used() {
        return used;
    }

    /** Returns whether another fine sample is within the user's limit, if there is one. */
    boolean affordsFine() {
        return left() >= budget / FINE_SAMPLES;
    }

    /** Returns why the last reading that failed did so. */
    List<Diagnostic> obstacle() {
        return obstacle;
    }

    private long left() {
        return settings.maxEvaluations().orElse(Long.MAX_VALUE) - used;
    }

    private Optional<Problem> problemAt(double value) {
        Problem problem;
        try {
            problem = problems.apply(value);
        } catch (IllegalArgumentException e) {
            obstacle = List.of(AllowableWarning.IMPOSSIBLE_VALUE.with(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
        if (problem.failures().isEmpty()) {
            throw new IllegalArgumentException("the problem has no failure");
        }
        if (budget == 0) {
            cheap = Budgets.isCheap(problem);
            double seconds = cheap ? 10 : 40;
            budget = settings.maxEvaluations()
                    .orElse(FINE_SAMPLES * Budgets.samples(problem, seconds / FINE_SAMPLES, 500, 1_000_000));
        }
        return Optional.of(Subproblems.to(problem, List.of(), problem.failures().subList(0, 1)));
    }

    Optional<SampledRisk> rough(double value) {
        return read(value, false);
    }

    Optional<SampledRisk> fine(double value) {
        return read(value, true);
    }

    private Optional<SampledRisk> read(double value, boolean fine) {
        return problemAt(value).flatMap(problem -> {
            long runs = fine ? budget / FINE_SAMPLES : Math.min(MOST_ROUGH, budget / ROUGH_SAMPLES);
            double expected = (double) budget / FINE_SAMPLES * Math.min(target, 1 - target);
            Optional<Risk> risk = expected >= (cheap ? 4000 : 200)
                    ? run(MonteCarlo.of().withSamples(runs), Subproblems.forCounting(problem), runs)
                    : run(fine ? rareFine : rareRough, problem, runs);
            if (risk.isEmpty() || risk.get().interval().isEmpty()) {
                obstacle = risk.map(Risk::diagnostics).orElse(List.of(AllowableWarning.RUNS_USED_UP.with()));
                return Optional.empty();
            }
            return Optional.of(new SampledRisk(
                    value,
                    risk.get().probability().orElseThrow(),
                    risk.get().interval().orElseThrow(),
                    target,
                    fine,
                    risk.get().diagnostics()));
        });
    }

    /** Returns AFOSM's risk, or NaN. */
    double firstOrder(double value) {
        return problemAt(value)
                .flatMap(problem -> run(Afosm.of().withStarts(1), problem, budget / ROUGH_SAMPLES))
                .map(risk -> risk.probability().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** Returns how far the output is into failure with every variable at its mean, or NaN. */
    double deterministicExcess(double value) {
        return problemAt(value)
                .filter(problem -> left() > 0)
                .map(problem -> {
                    Failure failure = problem.failures().get(0);
                    double[] means = new double[problem.inputs().size()];
                    Arrays.setAll(means, j -> RandomRuns.centre(problem, j));
                    used++;
                    double[][] output = new Batch(problem, staged(), "")
                            .run(new double[][] {means}, new int[] {problem.column(failure.output())});
                    return -failure.side().margin(output[0][0], failure.threshold());
                })
                .orElse(Double.NaN);
    }

    private Optional<Risk> run(Method method, Problem problem, long most) {
        if (left() < most) {
            return Optional.empty();
        }
        Result result = method.analyze(problem, staged().withMaxEvaluations(most));
        used += result.evaluations();
        return Optional.of(result.risk());
    }

    /** Returns settings that report the progress of the whole search. */
    private Settings staged() {
        return settings.withProgress((stage, done, total) ->
                settings.progress().update("allowable", used + done, Math.max(budget, used + total)));
    }
}
