package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.Intervals;
import org.freeboard.reliability.internal.sampling.SamplingWarning;

/** Turns what the confirming runs found into a risk with its interval and its doubts. */
final class Verdict {
    /** One run that the surrogate got plainly wrong may move the risk by this share of it without a warning. */
    private static final double SURPRISING = 0.15;

    /** A warning is due if the runs cannot rule out a way to fail that is this many times as likely as those found. */
    private static final double UNEXPLORED = 3;

    /** Undefined inputs that are less likely than this share of the risk cannot change it much. */
    private static final double NEGLIGIBLE = 0.01;

    private Verdict() {}

    static SurrogateEstimate of(Learner learner, Site site, RareSide target, Confirmation.Finding finding) {
        List<Run> defined =
                learner.runs.stream().filter(run -> !target.isUndefined(run)).toList();
        double plain = learner.plain.size();
        double plainDefined =
                learner.plain.stream().filter(run -> !target.isUndefined(run)).count();
        if (plainDefined == 0) {
            return allUndefined(learner, site, target.failure());
        }
        // Only the runs at random inputs can weigh a large undefined region, and only the others a small one.
        double common = 1 - plainDefined / plain;
        double undefined = Math.min(0.99, common > 0 ? common : finding.undefined());
        double probability = Math.min(1, finding.probability() / (1 - undefined));
        double ruledOut = learner.exploration.ruledOut(defined);
        List<Diagnostic> doubts = new ArrayList<>();
        Interval interval;
        boolean confirmed = probability > 0 && defined.stream().anyMatch(target::isHit);
        if (confirmed) {
            double error = Math.hypot(finding.error() / finding.probability(), Math.sqrt(common / plainDefined));
            interval = Intervals.logarithmic(probability, error, finding.freedom());
            if (finding.surprise() > SURPRISING) {
                doubts.add(SurrogateWarning.SURROGATE_CONTRADICTED.with(finding.surprise()));
            } else if (ruledOut > UNEXPLORED * probability && !target.bySafety()) {
                doubts.add(SurrogateWarning.TOO_LITTLE_EXPLORED.with(ruledOut));
            }
        } else {
            double hits = learner.plain.stream().filter(target::isHit).count();
            probability = hits / plainDefined;
            interval = Intervals.binomial(hits, plainDefined);
            doubts.add(
                    defined.stream().anyMatch(target::isHit)
                            ? SurrogateWarning.SURROGATE_UNCONFIRMED.with()
                            : target.bySafety()
                                    ? SurrogateWarning.EVERY_RUN_FAILED.with(defined.size())
                                    : SurrogateWarning.NO_RUN_FAILED.with(defined.size(), interval.high(), ruledOut));
        }
        Estimate estimate = target.bySafety()
                ? new Estimate(1 - probability, new Interval(1 - interval.high(), 1 - interval.low()), undefined)
                : new Estimate(probability, interval, undefined);
        if (undefined > NEGLIGIBLE * estimate.probability()) {
            doubts.add(SamplingWarning.UNDEFINED_REGION.with(
                    undefined,
                    reason(learner, site, target.failure()),
                    estimate.eitherWay().low(),
                    estimate.eitherWay().high()));
        }
        return new SurrogateEstimate(
                Optional.of(estimate),
                confirmed ? finding.runs() : 0,
                ruledOut,
                learner.runs.size() - defined.size(),
                doubts);
    }

    static SurrogateEstimate allUndefined(Learner learner, Site site, Failure failure) {
        long count = learner.runs.stream()
                .filter(run -> Double.isNaN(run.margin(failure)))
                .count();
        Diagnostic why = SamplingWarning.ALL_RUNS_UNDEFINED.with(
                count, learner.runs.size(), count == 1 ? "was" : "were", reason(learner, site, failure));
        return new SurrogateEstimate(Optional.empty(), 0, Double.NaN, count, List.of(why));
    }

    private static String reason(Learner learner, Site site, Failure failure) {
        return learner.runs.stream()
                .filter(run -> Double.isNaN(run.margin(failure)))
                .findFirst()
                .map(site::whyUndefined)
                .orElse("");
    }
}
