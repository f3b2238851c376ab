package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Repeated;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Linearization;
import org.freeboard.reliability.internal.rare.AdaptiveImportanceSampling;
import org.freeboard.reliability.internal.rare.LaterYears;
import org.freeboard.reliability.internal.rare.RareEventEstimate;
import org.freeboard.reliability.internal.sampling.AutoBudget;
import org.freeboard.reliability.internal.sampling.CrossCheck;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.SamplingDesign;
import org.freeboard.reliability.internal.sampling.SamplingWarning;
import org.freeboard.reliability.internal.sampling.StreamingSample;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Auto}: it spends an {@link AutoBudget} on a plain sample and on the failures too rare for that.
 *
 * <p>The constants are empirical: they were set while the methods were developed on the benchmark problems in
 * docs/validation-methods.md, and no derivation is known.
 */
final class AutoAnalysis {
    /** With fewer failures than this, the pilot says too little about the sample that counting would need. */
    private static final int LEAST_FAILURES_TO_COUNT = 10;

    // With fewer runs left than these, no rare-event method and no check by Latin hypercube is tried.
    private static final int LEAST_FOR_RARE = 100;
    private static final int LEAST_FOR_CHECK = 20;

    // The sample stops a little above the size that the target needs, and grows further than that to save a round.
    private static final double STOPPING_MARGIN = 1.04;
    private static final double GROWTH_MARGIN = 1.12;

    /** The relative difference within which a second-order estimate confirms a counted risk. */
    private static final double AGREEMENT = 0.1;

    /** Above this risk, importance sampling has nothing to gain. */
    private static final double ALWAYS_COUNTED = 0.15;

    /** An interval wider than this gets a warning, whatever the target. */
    private static final double POOR = 0.2;

    /** The factor by which the linearization's sd may differ from the sampled one for its shares to be passed on. */
    private static final double NEARLY_LINEAR = 1.35;

    private final Problem problem;
    private final Settings settings;
    private final String name;
    private final boolean targetIsUsers;
    private final double target;
    private final AutoBudget plan;
    private final StreamingSample sample;
    private final SampleAnswers answers;
    private final EvaluationBudget budget;
    private @Nullable StreamingSample check;

    /** The lives' worth of runs that were made one year at a time. */
    private long livesByYear;

    AutoAnalysis(Problem problem, Settings settings, String name, double precision) {
        this.problem = problem;
        this.settings = settings;
        this.name = name;
        plan = new AutoBudget(problem, settings);
        targetIsUsers = precision > 0;
        target = targetIsUsers ? precision : plan.defaultPrecision();
        sample = new StreamingSample(problem, settings, SamplingDesign.random(settings.seed()), name);
        answers = new SampleAnswers(problem, sample, name);
        budget = new EvaluationBudget(problem, settings, name);
    }

    private long left() {
        return plan.total() - sample.rows() - budget.used() - livesByYear - (check == null ? 0 : check.rows());
    }

    Result result() {
        int failures = problem.failures().size();
        Linearization linearization =
                problem.outputs().isEmpty() || !plan.affordsLinearization() ? null : new Linearization(budget, 0);
        sample.growTo(plan.pilotSize(left()));

        int[] counted = IntStream.range(0, failures).filter(this::isCountable).toArray();
        count(counted, plan.forCounting(counted.length, left()));
        Risk.Builder[] risks = new Risk.Builder[failures];
        long forChecks = plan.forChecks(counted.length, left());
        for (int k : counted) {
            risks[k] = confirmCounted(k, forChecks / counted.length);
        }
        for (int k = 0, waiting = failures - counted.length; k < failures; k++) {
            if (risks[k] == null) {
                int index = k;
                risks[k] = budget.within(left() / waiting--, () -> rare(index));
            }
        }

        List<Moments> moments = new ArrayList<>();
        for (int k = 0; k < problem.outputs().size(); k++) {
            moments.add(withShares(answers.moments(k), linearization));
        }
        return answers.result(Arrays.stream(risks).map(Risk.Builder::build).toList(), moments, plan.total() - left());
    }

    private boolean isCountable(int failure) {
        if (sample.defined(failure) == 0) {
            return true;
        }
        boolean affordable =
                sample.failed(failure) >= LEAST_FAILURES_TO_COUNT && plan.affordsCounting(rowsNeeded(failure));
        return affordable
                || left() < LEAST_FOR_RARE
                || sample.failed(failure) >= ALWAYS_COUNTED * sample.defined(failure);
    }

    private double rowsNeeded(int failure) {
        double failed = sample.failed(failure);
        return failed == 0
                ? 0
                : sample.rows() * Math.pow(StandardNormal.Z95 / target, 2) * (1 / failed - 1 / sample.defined(failure));
    }

    /** Grows the plain sample by at most that many rows, until those failures are known well enough. */
    private void count(int[] failures, long allowance) {
        long most = sample.rows() + allowance;
        while (sample.rows() < most) {
            double needed =
                    Arrays.stream(failures).mapToDouble(this::rowsNeeded).max().orElse(0);
            if (STOPPING_MARGIN * needed <= sample.rows()) {
                return;
            }
            sample.growTo((long) Math.min((double) most, Math.ceil(GROWTH_MARGIN * needed)));
        }
    }

    /** Answers from the plain sample, with design points that show the cause and a second method that checks it. */
    private Risk.Builder confirmCounted(int index, long allowance) {
        Risk.Builder risk = answers.risk(index);
        if (risk.interval == null) {
            return risk;
        }
        Estimate estimate = sample.estimate(index);
        long before = left();
        LimitState state = new LimitState(budget, risk.failure, 0);
        // A life has a design point for every year, and the few that a search finds would mislead.
        double secondOrder = problem.model() instanceof Repeated
                ? Double.NaN
                : budget.within(Math.min(allowance / 2, left()), () -> {
                    MultiStartSearch search = MultiStartSearch.find(state, Budgets.isCheap(problem) ? 0 : 1);
                    if (!search.points().isEmpty()) {
                        RiskAssembly.addSearch(risk, search, state);
                    }
                    double rough = search.roughRisk();
                    FailureWays ways = new FailureWays(state).visit(budget.left());
                    if (!ways.leavesOut(estimate.probability())) {
                        RiskAssembly.addWays(risk, ways, state);
                    }
                    return rough;
                });
        CrossCheck second = Math.abs(secondOrder / estimate.probability() - 1) < AGREEMENT
                ? CrossCheck.Verdict.SECOND_ORDER_AGREES.at(secondOrder)
                : checkByHypercube(index, estimate, allowance / 2);
        if (second.verdict() == CrossCheck.Verdict.LATIN_HYPERCUBE_DISAGREES) {
            risk.warn(SamplingWarning.LATIN_HYPERCUBE_CHECK_DISAGREES.with(second.probability()));
        }
        risk.evaluations += before - left();
        risk.explanation = AutoExplanation.counted(estimate, (long) sample.defined(index), second);
        return warnIfRough(risk, estimate);
    }

    private CrossCheck checkByHypercube(int index, Estimate estimate, long allowance) {
        if (check == null) {
            long rows = Math.min(Math.min(allowance, left()), plan.checkSize(sample.rows()));
            if (rows < LEAST_FOR_CHECK) {
                return CrossCheck.Verdict.NO_RUNS_LEFT.alone();
            }
            Problem failuresOnly = problem.withOutputs(List.of()).withProfile(List.of(), List.of());
            check = new StreamingSample(failuresOnly, settings, SamplingDesign.latin(settings.seed(), rows), name);
            check.growTo(rows);
        }
        if (check.defined(index) == 0) {
            return CrossCheck.Verdict.TOO_FEW_DEFINED_RUNS.alone();
        }
        Estimate second = check.estimate(index);
        return estimate.agreesWith(second)
                ? CrossCheck.Verdict.LATIN_HYPERCUBE_AGREES.at(second.probability())
                : CrossCheck.Verdict.LATIN_HYPERCUBE_DISAGREES.at(second.probability());
    }

    private Risk.Builder rare(int index) {
        long before = left();
        Risk.Builder risk;
        if (problem.model() instanceof Repeated life) {
            long runs = Math.max(1, Math.min(budget.left(), Long.MAX_VALUE / 2 / life.times()) * life.times());
            EvaluationBudget yearly =
                    new EvaluationBudget(life.once(), LaterYears.forOneYear(problem, settings, runs), name);
            LimitState state =
                    new LimitState(yearly, life.yearly(problem.failures().get(index)), 0);
            risk = weighted(index, state, new LaterYears(life, state), life.times());
            livesByYear += (yearly.used() + life.times() - 1) / life.times();
        } else {
            risk = weighted(index, new LimitState(budget, problem.failures().get(index), 0), null, 1);
        }
        risk.evaluations = sample.rows() + before - left();
        return warnIfRough(risk, new Estimate(risk.probability, Objects.requireNonNull(risk.interval), 0));
    }

    private Risk.Builder weighted(int index, LimitState state, @Nullable LaterYears later, int years) {
        AdaptiveImportanceSampling sampling =
                new AdaptiveImportanceSampling(state, sample.estimate(index), sample.rows(), later);
        RareEventEstimate found =
                sampling.estimate(target, plan.mostWeightedRows()).orElse(null);
        if (found == null) {
            return answers.risk(index).explanation(AutoExplanation.NO_RARE_FAILURE);
        }
        Risk.Builder risk = Risk.builder(problem.failures().get(index), name)
                .undefinedRuns(sample.rows() - (long) sample.defined(index));
        RiskAssembly.addTailEstimate(risk, found.estimate(), state);
        if (later == null && found.basis() != RareEventEstimate.Basis.SUBSET_ALONE) {
            if (!sampling.search().points().isEmpty()) {
                RiskAssembly.addSearch(risk, sampling.search(), state);
            }
            RiskAssembly.addWays(risk, sampling.ways(), state);
        }
        found.diagnostics().forEach(risk::warn);
        return risk.explanation(AutoExplanation.rare(found, risk.designPoints.size(), years));
    }

    private Risk.Builder warnIfRough(Risk.Builder risk, Estimate estimate) {
        if (estimate.probability() == 0) {
            return risk.warn(SamplingWarning.NO_FAILURE_FOUND.with(
                    risk.evaluations, estimate.interval().high()));
        }
        if (estimate.precision() > (targetIsUsers ? Math.min(POOR, target) : POOR) && estimate.precision() > target) {
            risk.warn(SamplingWarning.PRECISION_NOT_REACHED.with(estimate.precision(), target));
        }
        return risk;
    }

    /** Adds the linearization's variance shares where the sample bears the linearization out. */
    static Moments withShares(Moments.Builder moments, @Nullable Linearization linearization) {
        if (linearization != null) {
            double ratio = linearization.tangent(moments.output).standardDeviation / moments.standardDeviation;
            if (ratio < NEARLY_LINEAR && ratio > 1 / NEARLY_LINEAR) {
                moments.varianceShare.putAll(linearization.shares(moments.output));
            }
        }
        return moments.build();
    }
}
