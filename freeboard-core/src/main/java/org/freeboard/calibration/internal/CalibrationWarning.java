package org.freeboard.calibration.internal;

import org.freeboard.model.Diagnostic;

/** Doubts about a calibration and the answers that rest on it, and the reasons why there may be none. */
public enum CalibrationWarning implements Diagnostic.Kind {
    NO_RUN_FITS("The model gave no usable prediction of the observations in {0:count} runs{1:aside}. Check the"
            + " formulas under observations, and that the priors allow values at which the model works."),
    TOO_FEW_RUNS_TO_CALIBRATE("This calibration needs at least {0:count} model runs. Raise {option:max-evaluations}."),
    POPULATIONS_DISAGREE(
            "Two independent searches of the posterior disagree about {0:list}, so part of it may have been"
                    + " missed. Narrow the priors to what is physically possible, or fix a variable that the data cannot"
                    + " tell from another."),
    FEW_EFFECTIVE_DRAWS("The posterior was hard to sample, and its draws are worth at most {0:count} independent ones."
            + " Raise {option:max-evaluations}, narrow the priors, or calibrate fewer variables."),
    ANOTHER_FIT("The data are fitted about as well with {0} near {1:number} as near {2:number}, and only the"
            + " second was sampled. Narrow the prior of {0} to the one that is physically right."),
    APPROXIMATE_POSTERIOR("The posterior is approximate, because a polynomial fitted to {0:count} runs stood in for the"
            + " model. On {1:count} runs held back it erred by {2:number} in the log-likelihood, so a mean may"
            + " be off by that share of its sd."),
    POOR_SURFACE("The posterior may be far off. A polynomial fitted to {0:count} runs stood in for the model, and"
            + " on {1:count} runs held back it erred by {2:number} in the log-likelihood. Raise"
            + " {option:max-evaluations}, narrow the priors, or calibrate fewer variables."),
    SURFACE_MISSES_TAIL(
            "The model also fits the data far from the best fit, where the polynomial used in its place does not, so"
                    + " the posterior is too narrow. Narrow the priors to what is physically possible, or add observations."),
    SURFACE_COVERS_UNDEFINED_RUNS(
            "The model is undefined at {0:count} of {1:count} draws of the posterior, which the polynomial used in"
                    + " its place cannot see. Bound the variables with min and max to keep them possible."),
    DATA_CONTRADICT_PRIOR("The data put {0} near {1:number}, far outside its prior, which has 90 % from {2:number} to"
            + " {3:number}. The answer is a compromise that neither supports. Check the units, the model and"
            + " that prior."),
    VARIABLE_AT_BOUND("The data push {0} against its bound of {1:number}. If it can really go beyond, widen its prior;"
            + " if not, the model may lack a process that it is standing in for."),
    MODEL_MISSES_DATA("The model misses the observations of {0} by {1:digits2} times what their error allows, and only"
            + " {2:count} of {3:count} are within their 95 % intervals. The posterior is therefore too narrow."
            + " Look for a wrong reading or a missing process, or make the error's sd a variable."),
    RESIDUALS_FOLLOW_PATTERN(
            "The model is above the observations of {0} for long stretches and below them for others, so"
                    + " their errors are not independent and the posterior is too narrow. Look for a missing process, or"
                    + " thin out readings that are close together."),
    HELD_OUT_MISSED("The held-out observations of {0} are missed by {1:digits2} times what the calibration expects,"
            + " and {2:count} of {3:count} are within their 95 % intervals. Predictions are less sure than they"
            + " look. Look for what differs at that place or time."),
    HELD_OUT_UNDEFINED(
            "The model gives no value for the held-out observations of {0}, so they test nothing. Check their"
                    + " formula and conditions."),
    FROM_APPROXIMATE_POSTERIOR("This rests on an approximate posterior, whose error is not in the interval."),
    FROM_DOUBTFUL_POSTERIOR("This rests on a posterior that may be wrong. See the calibration's warnings."),
    NOT_FOR_A_POSTERIOR("This method needs the variables' own smooth distributions, which a calibrated study does not"
            + " have, and a normal in the posterior's place can be wrong by many powers of ten. Use auto."),
    FIRST_ORDER_ON_POSTERIOR(
            "This uses only the posterior's means and covariances, and not its shape. Trust auto instead."),
    ROUGH_ON_POSTERIOR("The risk is known only to within {0:percent} of itself. Raise {option:max-evaluations}."),
    DRAWS_DISAGREE_WITH_TAIL(
            "Counting on the posterior's draws gives {0:number}, so one of the two has missed part of the posterior. Compare other seeds."),
    TAIL_NOT_REACHED("No failure was found, though the search went out to a probability of about {0:number}. The risk"
            + " is probably smaller than that."),
    TAIL_ESTIMATES_DISAGREE("Subset simulation gives {0:number}, so importance sampling may have missed a way to fail."
            + " Compare other seeds.");

    private final String template;

    CalibrationWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
