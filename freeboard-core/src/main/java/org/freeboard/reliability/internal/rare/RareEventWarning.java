package org.freeboard.reliability.internal.rare;

import org.freeboard.model.Diagnostic;

/** Why a risk from importance sampling or subset simulation is doubtful or missing. */
public enum RareEventWarning implements Diagnostic.Kind {
    NO_FAILURE_NEAR_DESIGN_POINT("No run failed, even around the design point. Use the method auto."),
    UNEVEN_WEIGHTS_AROUND_DESIGN_POINTS(
            "The answer rests on a few runs, so the risk and its interval may both be far off: much "
                    + "of the failure region lies away from the design points, or the samples are too few. Use the "
                    + "method auto."),
    UNEVEN_WEIGHTS("The answer rests on a few runs, so the risk and its interval may both be far off. Raise "
            + "{option:max-evaluations}."),
    IMPORTANCE_SAMPLING_GIVES_LESS(
            "Importance sampling gives only {0:number}, so it has probably missed part of the failure region, and"
                    + " no second method confirms this risk. Raise {option:max-evaluations}, or repeat the study with "
                    + "another seed."),
    ONLY_SUBSET_FOUND_FAILURE(
            "Only subset simulation met the failure region, so no second method confirms this risk. Raise "
                    + "{option:max-evaluations}."),
    RISK_UNCONFIRMED("No second method could confirm this risk closely. Raise {option:max-evaluations}, or repeat the "
            + "study with another seed."),
    MONTE_CARLO_CHECK_DISAGREES(
            "The check by plain Monte Carlo gives {0:number}, which is further from the answer than "
                    + "chance allows, so one of the two has missed part of the failure region. Raise "
                    + "{option:max-evaluations}, or repeat the study with another seed."),
    SUBSET_CHECK_DISAGREES("The check by subset simulation gives {0:number}, which is further from the answer than "
            + "chance allows, so one of the two has missed part of the failure region. Raise "
            + "{option:max-evaluations}, or repeat the study with another seed."),
    NO_FAILURE_IN_LEVELS(
            "Subset simulation went down to a risk of {0:number} and met no failure. Failure may be impossible,"
                    + " the output may give no sign of nearing it, or the limit on runs may be too low. Use the method"
                    + " auto."),
    FEW_INDEPENDENT_CHAINS(
            "The failures found are variations on only a few runs, so the risk and its interval are both rough. Use "
                    + "more samples, or the method auto."),
    DESIGN_POINTS_SUGGEST_MORE(
            "The design points suggest a risk near {0:number}, so subset simulation may have missed a way to "
                    + "fail. Use the method auto."),
    CHAINS_MAY_MISS_REGION(
            "The threshold is also crossed away from the design points, as at a jump, and subset simulation may have "
                    + "missed that. Use the method auto.");

    private final String template;

    RareEventWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
