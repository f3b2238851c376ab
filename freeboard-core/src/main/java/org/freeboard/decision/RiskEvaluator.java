package org.freeboard.decision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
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
import org.freeboard.reliability.internal.surrogate.SurrogateAnalysis;
import org.freeboard.reliability.internal.surrogate.SurrogateCurve;
import org.freeboard.reliability.internal.surrogate.SurrogateEstimate;
import org.freeboard.sensitivity.internal.RandomRuns;
import org.jspecify.annotations.Nullable;

/**
 * Measures the risk at a value, roughly or finely, within a budget of runs. A target that is common enough is counted
 * by Monte Carlo on the same random numbers at every value, so that sampling error does not roughen the curve.
 */
final class RiskEvaluator {
    private static final long LEAST_BUDGET = 2000;

    // With a surrogate: the least and the usual runs, and those of them that are kept for the model at its means.
    private static final long LEAST_SURROGATE_BUDGET = 100;
    private static final long USUAL_SURROGATE_BUDGET = 400;
    private static final int DETERMINISTIC_RUNS = 25;

    /** The budget in fine samples, and in rough ones. */
    private static final int FINE_SAMPLES = 8;

    private static final int ROUGH_SAMPLES = 80;
    private static final long MOST_ROUGH = 20_000;

    private final DoubleFunction<Problem> problems;
    private final double target;
    private final Settings settings;
    private final Method rareFine;
    private final Method rareRough;
    private final Allowable question;
    private final Map<Double, Double> deterministic = new HashMap<>();
    private @Nullable SurrogateCurve surrogate;
    private long budget;
    private boolean cheap;
    private long used;
    private List<Diagnostic> obstacle = List.of();

    RiskEvaluator(Allowable question, Settings settings) {
        this.problems = question.problems;
        this.target = question.target;
        this.settings = settings;
        this.question = question;
        rareFine = question.rareMethod == null ? Auto.of() : question.rareMethod;
        rareRough = question.rareMethod == null ? Auto.of().withPrecision(0.15) : question.rareMethod;
    }

    /** Returns whether the value is a possible one. The first that is sets the budget. */
    boolean accepts(double value) {
        return problemAt(value).isPresent();
    }

    /** Returns the fewest runs with which a search can be made. */
    long leastBudget() {
        return suitsSurrogate() ? LEAST_SURROGATE_BUDGET : LEAST_BUDGET;
    }

    private boolean suitsSurrogate() {
        Settings enough = settings.withMaxEvaluations(
                Math.max(LEAST_SURROGATE_BUDGET, settings.maxEvaluations().orElse(0)));
        return question.rareMethod == null
                && problemAt(question.low)
                        .or(() -> problemAt(question.high))
                        .or(() -> problemAt((question.low + question.high) / 2))
                        .filter(problem -> SurrogateAnalysis.suits(problem, enough))
                        .isPresent();
    }

    /** Fits a surrogate over the range if the model is slow, after which every reading comes from that. */
    void prepare(double low, double high) {
        if (suitsSurrogate() && accepts(low)) {
            budget = settings.maxEvaluations().orElse(USUAL_SURROGATE_BUDGET);
            surrogate = new SurrogateCurve(
                    this::problemAt, new Interval(low, high), target, staged(), (int) budget - DETERMINISTIC_RUNS);
            used += surrogate.used();
        }
    }

    /** Returns a sentence on the surrogate, if there is one. */
    Optional<String> surrogateExplanation() {
        return Optional.ofNullable(surrogate).map(SurrogateCurve::explanation);
    }

    boolean isCheap() {
        return cheap;
    }

    long used() {
        return used;
    }

    /** Returns whether another fine sample is within the user's limit, if there is one. */
    boolean affordsFine() {
        return surrogate != null || left() >= budget / FINE_SAMPLES;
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

    private Optional<SampledRisk> predict(SurrogateCurve curve, double value) {
        if (value < question.low || value > question.high || !accepts(value)) {
            return Optional.empty();
        }
        SurrogateEstimate found = curve.at(value);
        obstacle = found.diagnostics();
        return found.estimate()
                .map(risk ->
                        new SampledRisk(value, risk.probability(), risk.interval(), target, true, found.diagnostics()));
    }

    private Optional<SampledRisk> read(double value, boolean fine) {
        if (surrogate != null) {
            return predict(surrogate, value);
        }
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
                .filter(problem -> surrogate == null)
                .flatMap(problem -> run(Afosm.of().withStarts(1), problem, budget / ROUGH_SAMPLES))
                .map(risk -> risk.probability().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** Returns how far the output is into failure with every variable at its mean, or NaN. */
    double deterministicExcess(double value) {
        return deterministic.computeIfAbsent(value, this::runAtMeans);
    }

    private double runAtMeans(double value) {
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
