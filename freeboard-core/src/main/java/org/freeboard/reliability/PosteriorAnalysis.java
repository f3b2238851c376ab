package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.CalibrationWarning;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.calibration.internal.sampler.TailSampler;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Derivatives;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.Linearization;
import org.freeboard.reliability.internal.sampling.AutoBudget;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.Intervals;
import org.freeboard.reliability.internal.sampling.SamplingDesign;
import org.freeboard.reliability.internal.sampling.SamplingWarning;
import org.freeboard.reliability.internal.sampling.StreamingSample;

/**
 * Risks and moments under a posterior. Moments and common risks are counted on its draws. A risk that those are too
 * few to give precisely comes from the posterior's exact density, by a {@link TailSampler}.
 */
final class PosteriorAnalysis {
    /** The nominal seconds, and the most runs, for the plain sample and for each rare risk. They are policy. */
    private static final double SAMPLE_SECONDS = 2;

    private static final double TAIL_SECONDS = 8;
    private static final long MOST_TAIL_RUNS = 400_000;
    private static final long LEAST_TAIL_RUNS = 1000;

    /** With fewer runs left than this for a failure, its tail is not sampled. */
    private static final long LEAST_FOR_TAIL = 600;

    /** Above this risk, seeking the tail has nothing to gain. */
    private static final double ALWAYS_COUNTED = 0.1;

    /** An interval wider than this gets a warning, whatever the target. */
    private static final double POOR = 0.25;

    private final Problem problem;
    private final Settings settings;
    private final String name;
    private final Posterior posterior;
    private final double target;
    private final double tolerated;
    private final StreamingSample sample;
    private final SampleAnswers answers;
    private long tailRuns;

    PosteriorAnalysis(Problem problem, Settings settings, String name, double precision) {
        this.problem = problem;
        this.settings = settings;
        this.name = name;
        posterior = Posterior.in(problem.inputs()).orElseThrow();
        target = precision > 0 ? precision : new AutoBudget(problem, settings).defaultPrecision();
        tolerated = precision > 0 ? precision : POOR;
        sample = new StreamingSample(problem, settings, SamplingDesign.random(settings.seed()), name);
        answers = new SampleAnswers(problem, sample, name);
    }

    /** Returns whether some of the problem's variables are calibrated. */
    static boolean suits(Problem problem) {
        return Posterior.in(problem.inputs()).isPresent();
    }

    /** Answers for a method that finds only risks. */
    static Result risksOnly(Problem problem, Settings settings, String method) {
        return new PosteriorAnalysis(
                        problem.withOutputs(List.of()).withProfile(List.of(), List.of()), settings, method, 0)
                .result();
    }

    /** Answers for a method that cannot be trusted on a posterior. */
    static Result declined(Problem problem, String method) {
        return Result.of(
                problem.failures().stream()
                        .map(failure -> Risk.builder(failure, method)
                                .warn(CalibrationWarning.NOT_FOR_A_POSTERIOR.with())
                                .build())
                        .toList(),
                List.of(),
                0);
    }

    Result result() {
        long limit = settings.maxEvaluations().orElse(Long.MAX_VALUE);
        int failures = problem.failures().size();
        long rows = Math.min(Budgets.samples(problem, SAMPLE_SECONDS, 500, 100_000), limit);
        sample.growTo(failures == 0 ? rows : Math.min(rows, Math.max(1, limit / 3)));
        long waiting = IntStream.range(0, failures).filter(this::isRare).count();
        if (waiting == 0 || (limit - sample.rows()) / waiting < LEAST_FOR_TAIL) {
            sample.growTo(rows);
        }
        List<Risk> risks = new ArrayList<>();
        for (int k = 0; k < failures; k++) {
            long usual = (long) Math.max(
                    LEAST_TAIL_RUNS,
                    Math.min(MOST_TAIL_RUNS, TAIL_SECONDS / Math.max(Budgets.cost(problem), posterior.cost())));
            long runs = isRare(k) && waiting > 0
                    ? settings.maxEvaluations().isEmpty() ? usual : (limit - sample.rows() - tailRuns) / waiting--
                    : 0;
            risks.add((runs < LEAST_FOR_TAIL ? counted(k) : rare(k, runs)).build());
        }
        List<Moments> moments = new ArrayList<>();
        EvaluationBudget budget = new EvaluationBudget(problem, settings, name);
        boolean sloped = !Budgets.isCostly(problem) && Derivatives.runs(problem, 0) <= limit - sample.rows() - tailRuns;
        Linearization linearization = sloped && !problem.outputs().isEmpty() ? new Linearization(budget, 0) : null;
        for (int k = 0; k < problem.outputs().size(); k++) {
            moments.add(AutoAnalysis.withShares(answers.moments(k), linearization));
        }
        return answers.result(risks, moments, sample.rows() + tailRuns + budget.used());
    }

    private boolean isRare(int failure) {
        if (sample.defined(failure) == 0) {
            return false;
        }
        Estimate estimate = sample.estimate(failure);
        return estimate.probability() < ALWAYS_COUNTED && estimate.precision() > target;
    }

    private Risk.Builder counted(int index) {
        Risk.Builder risk = answers.risk(index);
        if (risk.interval == null) {
            return risk;
        }
        risk.explanation = "Counted in " + Wording.count(sample.rows()) + " runs on draws of the posterior.";
        Estimate estimate = sample.estimate(index);
        return estimate.probability() == 0
                ? risk.warn(SamplingWarning.NO_FAILURE_FOUND.with(
                        sample.rows(), estimate.interval().high()))
                : warnIfRough(risk, estimate);
    }

    private Risk.Builder rare(int index, long runs) {
        Failure failure = problem.failures().get(index);
        Estimate pilot = sample.estimate(index);
        long before = sample.rows() + tailRuns;
        Settings staged = settings.withProgress((stage, done, total) ->
                settings.progress().update(stage, before + done, before + Math.max(runs, total)));
        TailSampler.Tail tail = posterior
                .tail(problem, failure, staged, name)
                .estimate(pilot.probability(), target / StandardNormal.Z95, runs);
        tailRuns += tail.runs();
        double probability = Math.min(1, tail.probability() / (1 - pilot.undefined()));
        Estimate estimate = new Estimate(
                probability,
                Intervals.logarithmic(probability, tail.error(), tail.degreesOfFreedom()),
                pilot.undefined());
        if (!(estimate.precision() < pilot.precision())) {
            Risk.Builder risk = counted(index).evaluations(sample.rows() + tail.runs());
            boolean deeper = pilot.probability() == 0
                    && tail.byLevels() < pilot.interval().high();
            return deeper ? risk.warn(CalibrationWarning.TAIL_NOT_REACHED.with(tail.byLevels())) : risk;
        }
        Risk.Builder risk = RiskAssembly.addEstimate(Risk.builder(failure, name), estimate)
                .evaluations(sample.rows() + tail.runs())
                .undefinedRuns(sample.rows() - (long) sample.defined(index))
                .explanation(
                        tail.weighed()
                                ? "Found by importance sampling of the priors times the likelihood. Subset simulation from the posterior's draws gives "
                                        + Wording.number(tail.byLevels()) + "."
                                : "Found by subset simulation from the posterior's draws.");
        if (pilot.undefined() > 0) {
            risk.warn(SamplingWarning.UNDEFINED_REGION.with(
                    pilot.undefined(),
                    "",
                    estimate.eitherWay().low(),
                    estimate.eitherWay().high()));
        }
        if (!tail.agreed()) {
            risk.warn(CalibrationWarning.TAIL_ESTIMATES_DISAGREE.with(tail.byLevels()));
        } else if (!estimate.agreesWith(pilot)) {
            risk.warn(CalibrationWarning.DRAWS_DISAGREE_WITH_TAIL.with(pilot.probability()));
        }
        posterior.doubt().ifPresent(risk::warn);
        return warnIfRough(risk, estimate);
    }

    private Risk.Builder warnIfRough(Risk.Builder risk, Estimate estimate) {
        return estimate.precision() > tolerated
                ? risk.warn(CalibrationWarning.ROUGH_ON_POSTERIOR.with(estimate.precision()))
                : risk;
    }
}
