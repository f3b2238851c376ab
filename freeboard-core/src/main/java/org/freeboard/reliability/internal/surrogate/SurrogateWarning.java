package org.freeboard.reliability.internal.surrogate;

import org.freeboard.model.Diagnostic;

/** Why an answer that rests on a surrogate is doubtful or missing. */
public enum SurrogateWarning implements Diagnostic.Kind {
    SURROGATE_CONTRADICTED(
            "A run contradicted the surrogate where it was sure, and alone moves the risk by {0:percent} of"
                    + " its value, so there may be a way to fail that is not yet mapped. Raise {option:max-evaluations}."
                    + " If the model prints each way to fail separately, read each as an output."),
    SURROGATE_UNCONFIRMED(
            "Some runs crossed the threshold, but none of those that tested the surrogate did, so the risk is"
                    + " known only from the few runs at random inputs. Raise {option:max-evaluations}."),
    TOO_LITTLE_EXPLORED(
            "The runs were too few to rule out a separate way to fail with a risk of up to {0:number}. Raise"
                    + " {option:max-evaluations}."),
    NO_RUN_FAILED("None of {0:count} runs failed, though many sought failure far out, so it may be impossible. They"
            + " prove only that the risk is below {1:number}, but a way to fail that grows worse outwards would"
            + " very probably have been met if its risk were above {2:number}. Check that the threshold is"
            + " within the output's reach."),
    EVERY_RUN_FAILED("All {0:count} runs failed, though many sought safety far out. Check the threshold and its side."),
    TOO_FEW_RUNS_FOR_SURROGATE(
            "A surrogate needs at least {0:count} model runs. Raise {option:max-evaluations}, or use afosm."),
    VARIABLES_UNSUITED_TO_SURROGATE(
            "A surrogate takes from 1 to {0:count} variables. Use the method auto, or make constants of the"
                    + " variables that matter least."),
    SURROGATE_MOMENTS_IN_TAIL(
            "The mean and sd of {0} rest on a surrogate's rare extreme values. Use its percentiles instead."),
    SURROGATE_VALUE_UNTESTED(
            "The risk at this value comes from the surrogate alone, since the runs that tested it were made at {0:digits4}. Narrow the range to the values near this one."),
    SURROGATE_MOMENTS_ROUGH(
            "The figures for {0} come from a surrogate that misses runs at random inputs by {1:percent} of"
                    + " the sd. For surer ones, use the method monte-carlo.");

    private final String template;

    SurrogateWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
