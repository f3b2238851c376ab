package org.freeboard.decision;

import java.util.List;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;

/** Doubts about an allowable value. */
enum AllowableWarning implements Diagnostic.Kind {
    TOO_FEW_RUNS_FOR_ALLOWABLE(
            "An allowable value needs at least {0:count} model runs. Raise {option:max-evaluations}."),
    RUNS_USED_UP("The runs allowed were used up. Raise {option:max-evaluations}."),
    IMPOSSIBLE_VALUE("{0}"),
    RANGE_PARTLY_UNKNOWN(
            "No risk could be found at {0:list} ({1:clause}), so nothing is known of that part of the range."
                    + " Narrow it."),
    WHOLE_RANGE_SAFE("Every value from {0:digits4} to {1:digits4} meets the target of {2:digits4}: the highest risk is"
            + " {3}, at {4:digits4}. Any limit lies outside this range, so widen it."),
    NO_VALUE_SAFE("No value from {0:digits4} to {1:digits4} meets the target of {2:digits4}: the lowest risk is"
            + " {3}, at {4:digits4}. Widen the range, vary something else as well, or reduce the uncertainty."),
    RISK_HARDLY_CHANGES("The risk hardly changes over the range. Check that the failure depends on this value."),
    RISK_NEAR_TARGET("That risk is within sampling error of the target."),
    VALUE_UNCONFIRMED("The target is met near {0:digits4}, but sampling could not confirm a value. {1}"),
    TARGET_NOT_REACHED(
            "The search ended without reaching the target, because the risk jumps past it or the runs allowed"
                    + " were used up. The value given is the nearest one found that meets it."),
    VALUE_ROUGHLY_CONFIRMED("Sampling confirms the risk at this value only roughly. Raise {option:max-evaluations}."),
    EVERY_VALUE_MEETS(
            "Every value from {0:digits4} to {1:digits4} meets the standard. Any limit lies outside this range, so widen it."),
    NO_VALUE_MEETS(
            "No value from {0:digits4} to {1:digits4} meets the standard, and {2:digits4} comes nearest. Widen the range, or vary something else as well."),
    OUTPUT_UNCHANGED("The result is the same over the whole range. Check that the failure depends on this value."),
    EDGE_UNFOUND(
            "The limit lies between {0:digits4} and {1:digits4}, and could not be found more closely ({2:clause}). The first is given."),
    MET_ONLY_WITHIN("The limit has more than one side: only the values {0} will do."),
    STANDARDS_CONFLICT("No one value meets every standard: {0:list}. Vary something else as well."),
    OTHER_STANDARD("For '{0}': {1}"),
    RISK_NOT_MONOTONIC("The risk is not monotonic: it both rises and falls over the range, and is lowest ({0}) near"
            + " {1:digits4}.{2}");

    private final String template;

    AllowableWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    static Diagnostic metOnly(List<Interval> safe) {
        return MET_ONLY_WITHIN.with(ranges(safe));
    }

    static String ranges(List<Interval> ranges) {
        return Wording.list(ranges.stream()
                .map(range -> "from " + Wording.number(range.low(), 4) + " to " + Wording.number(range.high(), 4))
                .toList());
    }
}
