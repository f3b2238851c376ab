package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/** Turns a sample into risks and moments, with the warnings that its counts call for. */
final class SampleAnswers {
    private static final int TOO_FEW_FAILURES = 10;

    private final Problem problem;
    private final Sample sample;
    private final String method;
    private final Map<String, String> reasons = new HashMap<>();

    SampleAnswers(Problem problem, Sample sample, String method) {
        this.problem = problem;
        this.sample = sample;
        this.method = method;
    }

    /** Returns the whole result of a method that does nothing but sample. */
    Result result() {
        List<Risk> risks = new ArrayList<>();
        for (int k = 0; k < problem.failures().size(); k++) {
            Risk.Builder risk = risk(k);
            String advice = " Use more samples, or the method auto, which is made for rare failures.";
            if (risk.interval != null && sample.failed(k) == 0) {
                risk.warn("No run failed, which shows only that the risk is below "
                        + Wording.number(risk.interval.high()) + "." + advice);
            } else if (risk.interval != null && sample.failed(k) < TOO_FEW_FAILURES) {
                risk.warn("Only " + (long) sample.failed(k) + " of the runs failed, so the risk is known only roughly."
                        + advice);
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
        for (int k = problem.failures().size(); k < sample.layout.failures.size(); k++) {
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
        risk.convergence = sample.checkpoints(index);
        return risk;
    }

    private Risk.Builder counted(int index, boolean withReason) {
        Failure failure = sample.layout.failures.get(index);
        Risk.Builder risk = new Risk.Builder(failure, method);
        risk.evaluations = sample.rows();
        risk.undefinedRuns = sample.rows() - (long) sample.defined(index);
        String undefined = risk.undefinedRuns == 0
                ? ""
                : undefined(risk.undefinedRuns, withReason ? reason(failure.output()) : "");
        if (risk.undefinedRuns == sample.rows()) {
            return risk.warn(undefined + " Check the model at the variables' means.");
        }
        Estimate estimate = sample.estimate(index);
        estimate.into(risk);
        return risk.undefinedRuns == 0 ? risk : risk.warn(undefined + " " + estimate.eitherWay());
    }

    Moments.Builder moments(int index) {
        String output = problem.outputs().get(index);
        Moments.Builder moments = tallied(output);
        Tally tally = sample.tally(output);
        if (moments.undefinedRuns > 0) {
            moments.warnings.add(undefined(moments.undefinedRuns, reason(output)) + " The figures for " + output
                    + " leave them out.");
        }
        if (tally.count < 2) {
            moments.warnings.add(
                    "Fewer than two runs gave " + output + " a value. Use more samples, or check the model.");
            return moments;
        }
        sample.spread(index).describe(tally, moments);
        if (!Double.isFinite(moments.standardDeviation) || (tally.count >= 500 && tally.shareOfExtreme() > 0.2)) {
            moments.warnings.add("A few extreme runs dominate the mean and sd of " + output + ", which ranges from "
                    + Wording.number(tally.min) + " to " + Wording.number(tally.max)
                    + ". Use its percentiles instead, and check whether a variable can come near or cross zero.");
        }
        return moments;
    }

    private Moments.Builder tallied(String output) {
        Tally tally = sample.tally(output);
        Moments.Builder moments = new Moments.Builder(output, method);
        moments.evaluations = sample.rows();
        moments.undefinedRuns = sample.rows() - (long) tally.count;
        if (tally.count > 0) {
            moments.mean = tally.mean;
            moments.standardDeviation = tally.standardDeviation();
        }
        return moments;
    }

    private String undefined(long runs, String reason) {
        return Wording.count(runs) + " of " + Wording.count(sample.rows()) + " runs " + (runs == 1 ? "was" : "were")
                + " undefined or physically impossible" + reason + ".";
    }

    private String reason(String output) {
        return reasons.computeIfAbsent(
                output,
                name -> problem.model()
                        .newEvaluator()
                        .whyUndefined(sample.firstUndefined(name))
                        .map(why -> " (the first: " + why + ")")
                        .orElse(""));
    }
}
