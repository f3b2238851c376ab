package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.SampledMean;
import org.freeboard.reliability.internal.sampling.SamplingWarning;
import org.freeboard.reliability.internal.sampling.StreamingHistogram;
import org.freeboard.reliability.internal.sampling.StreamingSample;
import org.freeboard.reliability.internal.sampling.Tally;

/** Turns a sample into risks and moments, with the warnings that its counts call for. */
final class SampleAnswers {
    private static final int TOO_FEW_FAILURES = 10;

    private final Problem problem;
    private final StreamingSample sample;
    private final String method;
    private final Map<String, String> reasons = new HashMap<>();

    SampleAnswers(Problem problem, StreamingSample sample, String method) {
        this.problem = problem;
        this.sample = sample;
        this.method = method;
    }

    /** Returns the whole result of a method that does nothing but sample. */
    Result result() {
        List<Risk> risks = new ArrayList<>();
        for (int k = 0; k < problem.failures().size(); k++) {
            Risk.Builder risk = risk(k);

            if (risk.interval != null && sample.failed(k) == 0) {
                risk.warn(SamplingWarning.NO_FAILED_RUNS.with(risk.interval.high()));
            } else if (risk.interval != null && sample.failed(k) < TOO_FEW_FAILURES) {
                risk.warn(SamplingWarning.FEW_FAILED_RUNS.with((long) sample.failed(k)));
            }
            risks.add(risk.build());
        }
        List<Moments> moments = new ArrayList<>();
        for (int k = 0; k < problem.outputs().size(); k++) {
            moments.add(moments(k).build());
        }
        return result(risks, moments, sample.rows());
    }

    /** Returns a result with these risks and moments, and the sample's profile. */
    Result result(List<Risk> risks, List<Moments> moments, long evaluations) {
        List<Risk> profileRisks = new ArrayList<>();
        for (int k = problem.failures().size(); k < sample.failures().size(); k++) {
            profileRisks.add(counted(k, false).build());
        }
        List<Moments> profileMoments = new ArrayList<>();
        for (String output : problem.profileOutputs()) {
            profileMoments.add(tallied(output).build());
        }
        return new Result(risks, moments, profileRisks, profileMoments, evaluations);
    }

    Risk.Builder risk(int index) {
        Risk.Builder risk = counted(index, true);
        Posterior.in(problem.inputs()).flatMap(Posterior::doubt).ifPresent(risk::warn);
        risk.convergence = sample.checkpoints(index).stream()
                .map(at -> new Checkpoint(at.rows(), at.probability(), at.interval()))
                .toList();
        return risk;
    }

    private Risk.Builder counted(int index, boolean withReason) {
        Failure failure = sample.failures().get(index);
        Risk.Builder risk = Risk.builder(failure, method);
        risk.evaluations = sample.rows();
        risk.undefinedRuns = sample.rows() - (long) sample.defined(index);
        String reason = withReason && risk.undefinedRuns > 0 ? reason(failure.output()) : "";
        if (risk.undefinedRuns == sample.rows()) {
            return risk.warn(undefined(SamplingWarning.ALL_RUNS_UNDEFINED, risk.undefinedRuns, reason));
        }
        Estimate estimate = sample.estimate(index);
        if (risk.undefinedRuns > 0) {
            Interval bounds = estimate.eitherWay();
            risk.warn(undefined(
                    SamplingWarning.UNDEFINED_RUNS_IN_RISK, risk.undefinedRuns, reason, bounds.low(), bounds.high()));
        }
        return RiskAssembly.addEstimate(risk, estimate);
    }

    Moments.Builder moments(int index) {
        String output = problem.outputs().get(index);
        Moments.Builder moments = tallied(output);
        Tally tally = sample.tally(output);
        if (moments.undefinedRuns > 0) {
            moments.warn(undefined(
                    SamplingWarning.UNDEFINED_RUNS_IN_MOMENTS, moments.undefinedRuns, reason(output), output));
        }
        if (tally.count() < 2) {
            return moments.warn(SamplingWarning.TOO_FEW_DEFINED_RUNS.with(output));
        }
        StreamingHistogram histogram = sample.histogram(index);
        moments.percentiles.putAll(histogram.percentiles(tally));
        moments.histogram = histogram.bars(tally).stream()
                .map(bar -> new Bin(bar.low(), bar.high(), bar.fraction()))
                .toList();
        Posterior.in(problem.inputs()).flatMap(Posterior::doubt).ifPresent(moments::warn);
        SampledMean mean = sample.mean(index);
        moments.meanInterval = mean.interval().orElse(null);
        if (!Double.isFinite(moments.standardDeviation) || (tally.count() >= 500 && tally.shareOfExtreme() > 0.2)) {
            moments.warn(SamplingWarning.EXTREME_RUNS_DOMINATE.with(output, tally.min(), tally.max()));
        } else {
            mean.doubt(problem.inputs()).ifPresent(moments::warn);
        }
        return moments;
    }

    private Moments.Builder tallied(String output) {
        Tally tally = sample.tally(output);
        Moments.Builder moments = Moments.builder(output, method);
        moments.evaluations = sample.rows();
        moments.undefinedRuns = sample.rows() - (long) tally.count();
        if (tally.count() > 0) {
            moments.mean = tally.mean();
            moments.standardDeviation = tally.standardDeviation();
        }
        return moments;
    }

    /** Returns a diagnostic whose template starts with the count of undefined runs and their reason. */
    private Diagnostic undefined(SamplingWarning kind, long count, String reason, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of(count, sample.rows(), count == 1 ? "was" : "were", reason));
        arguments.addAll(List.of(more));
        return kind.with(arguments.toArray());
    }

    private String reason(String output) {
        return reasons.computeIfAbsent(
                output,
                name -> problem.model()
                        .newEvaluator()
                        .whyUndefined(sample.firstUndefined(name))
                        .map(why -> "the first: " + why)
                        .orElse(""));
    }
}
