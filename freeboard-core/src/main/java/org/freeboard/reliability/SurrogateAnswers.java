package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.Linearization;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.SamplingDesign;
import org.freeboard.reliability.internal.sampling.SamplingWarning;
import org.freeboard.reliability.internal.sampling.StreamingSample;
import org.freeboard.reliability.internal.sampling.Tally;
import org.freeboard.reliability.internal.surrogate.StandIn;
import org.freeboard.reliability.internal.surrogate.SurrogateAnalysis;
import org.freeboard.reliability.internal.surrogate.SurrogateEstimate;
import org.freeboard.reliability.internal.surrogate.SurrogateWarning;

/** Turns a surrogate and its runs into risks and moments. */
final class SurrogateAnswers {
    private static final double USUAL_PRECISION = 0.1;
    private static final long USUAL_RUNS = 1000;

    /** An interval wider than this gets a warning, whatever the target. */
    private static final double POOR = 0.2;

    /** A surrogate whose risk is rougher than this is no guide to design points. */
    private static final double TOO_POOR_FOR_POINTS = 0.5;

    /** Of more failures than this, such as the thresholds of a fine curve, only some get design points. */
    private static final int MOST_SEARCHES = 100;

    private static final int SEARCH_RUNS_PER_VARIABLE = 300;
    private static final int MOMENT_SAMPLES = 20_000;

    /** The runs for a problem that asks only for moments. */
    private static final int MOMENT_RUNS = 300;

    /** Moments get a warning if the surrogate's error exceeds this share of the sd, which hides 6 % of the variance. */
    private static final double ROUGH_MOMENTS = 0.25;

    private final Problem problem;
    private final Settings settings;
    private final String name;
    private final double target;
    private final double poor;
    private final long budget;

    /** Prepares an analysis that aims at that precision, or at the usual one for 0. */
    SurrogateAnswers(Problem problem, Settings settings, String name, double precision) {
        this.problem = problem;
        this.settings = settings;
        this.name = name;
        target = precision > 0 ? precision : USUAL_PRECISION;
        poor = precision > 0 ? precision : POOR;
        budget = settings.maxEvaluations().orElse(USUAL_RUNS);
    }

    Result result() {
        if (budget < SurrogateAnalysis.LEAST_RUNS) {
            return refused(SurrogateWarning.TOO_FEW_RUNS_FOR_SURROGATE.with(SurrogateAnalysis.LEAST_RUNS));
        } else if (problem.inputs().size() == 0 || problem.inputs().size() > SurrogateAnalysis.MOST_VARIABLES) {
            return refused(SurrogateWarning.VARIABLES_UNSUITED_TO_SURROGATE.with(SurrogateAnalysis.MOST_VARIABLES));
        } else if (problem.failures().isEmpty()) {
            int runs = problem.outputs().isEmpty() ? 0 : (int) Math.min(budget, MOMENT_RUNS);
            return Result.of(
                    List.of(),
                    runs == 0 ? List.of() : moments(StandIn.sample(problem, settings, name, runs), runs),
                    runs);
        }
        SurrogateAnalysis analysis = new SurrogateAnalysis(problem, settings, name, budget, target);
        return Result.of(
                IntStream.range(0, problem.failures().size())
                        .mapToObj(k -> risk(analysis, k))
                        .toList(),
                problem.outputs().isEmpty() ? List.of() : moments(analysis.outputs(), analysis.used()),
                analysis.used());
    }

    private Result refused(Diagnostic why) {
        return Result.of(
                problem.failures().stream()
                        .map(failure -> Risk.builder(failure, name).warn(why).build())
                        .toList(),
                problem.outputs().stream()
                        .map(output -> Moments.builder(output, name).warn(why).build())
                        .toList(),
                0);
    }

    private Risk risk(SurrogateAnalysis analysis, int index) {
        Failure failure = problem.failures().get(index);
        SurrogateEstimate found = analysis.estimates().get(index);
        Risk.Builder risk =
                Risk.builder(failure, name).evaluations(analysis.used()).undefinedRuns(found.undefinedRuns());
        found.diagnostics().forEach(risk::warn);
        found.estimate().ifPresent(estimate -> RiskAssembly.addEstimate(risk, estimate));
        Estimate estimate =
                found.estimate().filter(any -> found.confirming() > 0).orElse(null);
        if (estimate == null) {
            return risk.build();
        }
        if (estimate.precision() > poor) {
            risk.warn(SamplingWarning.PRECISION_NOT_REACHED.with(estimate.precision(), target));
        }
        if (estimate.precision() <= TOO_POOR_FOR_POINTS
                && index % (1 + problem.failures().size() / MOST_SEARCHES) == 0) {
            long runs = SEARCH_RUNS_PER_VARIABLE * (problem.inputs().size() + 5L);
            risk.designPoints(Afosm.of()
                    .analyze(
                            analysis.surrogate().withFailures(List.of(failure)),
                            StandIn.settings(settings).withMaxEvaluations(runs))
                    .risk()
                    .designPoints());
        }
        return risk.explanation("A surrogate was fitted to " + Wording.count(analysis.used() - found.confirming())
                        + " runs. " + Wording.count(found.confirming())
                        + " fresh runs tested and corrected it, and gave the risk to within "
                        + Wording.percent(estimate.precision())
                        + " of its value. The runs cannot rule out a separate way to fail with a risk below about "
                        + Wording.number(found.ruledOut(), 1) + ", nor a narrow pocket of failure.")
                .build();
    }

    private List<Moments> moments(StandIn standIn, long runs) {
        Settings local = StandIn.settings(settings);
        Problem predicted = standIn.problem();
        StreamingSample sample =
                new StreamingSample(predicted, local, SamplingDesign.latin(local.seed(), MOMENT_SAMPLES), name);
        sample.growTo(predicted.outputs().isEmpty() ? 0 : MOMENT_SAMPLES);
        Linearization linearization = predicted.outputs().isEmpty()
                ? null
                : new Linearization(new EvaluationBudget(predicted, local, name), 0);
        List<Moments> all = new ArrayList<>();
        for (String output : problem.outputs()) {
            Moments.Builder moments = Moments.builder(output, name).evaluations(runs);
            StandIn.Check check = standIn.checks().get(output);
            if (check == null || linearization == null || sample.tally(output).count() < 2) {
                all.add(moments.warn(SamplingWarning.TOO_FEW_DEFINED_RUNS.with(output))
                        .build());
                continue;
            }
            describe(moments, sample, predicted.outputs().indexOf(output), check, standIn.runs());
            all.add(AutoAnalysis.withShares(moments, linearization));
        }
        return all;
    }

    private static void describe(
            Moments.Builder moments, StreamingSample sample, int index, StandIn.Check check, int plain) {
        Tally tally = sample.tally(moments.output);
        moments.mean = tally.mean();
        moments.standardDeviation = tally.standardDeviation();
        moments.percentiles.putAll(sample.histogram(index).percentiles(tally));
        moments.histogram = sample.histogram(index).bars(tally).stream()
                .map(bar -> new Bin(bar.low(), bar.high(), bar.fraction()))
                .toList();
        double reach = Math.abs(check.mean()) + 2 * check.rms() / Math.sqrt(plain - check.undefined());
        moments.meanInterval = sample.mean(index)
                .interval()
                .map(own -> new Interval(own.low() - reach, own.high() + reach))
                .orElse(null);
        moments.undefinedRuns = check.undefined();
        if (check.undefined() > 0) {
            moments.warn(SamplingWarning.UNDEFINED_RUNS_IN_MOMENTS.with(
                    check.undefined(), plain, check.undefined() == 1 ? "was" : "were", "", moments.output));
        }
        double sd = Math.max(check.sd(), 1e-9 * Math.abs(moments.mean));
        if (check.rms() > ROUGH_MOMENTS * sd && sd > 0) {
            moments.warn(SurrogateWarning.SURROGATE_MOMENTS_ROUGH.with(moments.output, check.rms() / sd));
        } else if (!Double.isFinite(moments.standardDeviation) || tally.shareOfExtreme() > 0.2) {
            moments.warn(SurrogateWarning.SURROGATE_MOMENTS_IN_TAIL.with(moments.output));
        }
    }
}
