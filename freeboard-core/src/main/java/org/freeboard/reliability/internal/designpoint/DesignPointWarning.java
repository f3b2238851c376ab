package org.freeboard.reliability.internal.designpoint;

import org.freeboard.model.Diagnostic;

/** Why an answer that rests on design points is doubtful or missing. */
public enum DesignPointWarning implements Diagnostic.Kind {
    NO_DESIGN_POINT("No design point was found: {0}. The threshold may be out of reach, or the model may have jumps or "
            + "flat stretches. Use the method auto."),
    SEARCH_CUT_SHORT(
            "The limit on model runs ended the search for further design points. Raise {option:max-evaluations}."),
    UNCOUNTED_FAILURE_REGION(
            "The threshold is also crossed away from the design points found, and that is not counted. Use the "
                    + "method auto."),
    OUTPUT_CROSSES_BACK(
            "The output crosses back over the threshold soon after the design point, which this method cannot "
                    + "see. Use the method auto."),
    UNDEFINED_COUNTED_AS_FAILURE(
            "The model is undefined soon after the design point{0:aside}, and this method counts those inputs as "
                    + "failures. The method auto gives the risk with them counted either way."),
    UNDEFINED_COUNTED_AS_SAFE(
            "The model is undefined soon after the design point{0:aside}, and this method counts those inputs as "
                    + "safe. The method auto gives the risk with them counted either way."),
    SECOND_DESIGN_POINT("There is a second design point, at beta {0:number}. With all those found the risk is about "
            + "{1:number}, not {2:number}. Use the method auto."),
    CURVATURE_UNKNOWN("The limit state is too strongly curved, or undefined, around the design point for a flat "
            + "approximation to be checked. Use the method auto."),
    LIMIT_STATE_CURVED(
            "The limit state is curved at the design point. Allowing for that moves the risk from {0:number} to "
                    + "roughly {1:number}. Use the method auto."),
    LIMIT_STATE_HAS_CORNER(
            "The limit state has a corner at the design point. Allowing for that moves the risk from {0:number} "
                    + "to roughly {1:number}. Use the method auto."),
    TOO_MANY_VARIABLES_FOR_SORM("SORM takes at most {0} variables. Use the method auto."),
    CURVATURE_TOO_STRONG(
            "The limit state has a corner, or bends too strongly, at the design point for SORM's formula to hold."
                    + " Use the method auto."),
    CURVATURE_CORRECTION_LARGE(
            "Curvature moves the risk from {0:number} to {1:number}, which is too large a correction to be "
                    + "accurate. Use the method auto."),
    CURVATURE_UNEVEN(
            "The limit state bends differently one standard deviation from the design point, so SORM's correction "
                    + "does not fit it. Use the method auto."),
    FAILURE_REGIONS_OVERLAP(
            "The regions beyond the design points may overlap, which SORM allows for only roughly. Use the method"
                    + " auto.");

    private final String template;

    DesignPointWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
