package org.freeboard.reliability.internal.limitstate;

import org.freeboard.model.Diagnostic;

/** Why MFOSM's answer is doubtful or missing. */
public enum LinearizationWarning implements Diagnostic.Kind {
    VARIABLE_WITHOUT_MOMENTS(
            "MFOSM needs every variable's mean and sd, and the tail of {0} is too heavy to have both. Give it a "
                    + "max, or use the method auto."),
    TOO_FEW_RUNS_FOR_MFOSM("MFOSM needs {0:count} model runs. Raise {option:max-evaluations}."),
    UNDEFINED_AT_MEANS(
            "The model is undefined at the variables' means{0:aside}. Check the model, or use a sampling method."),
    SLOPE_UNDEFINED_AT_MEANS("The slope of {0} is undefined at the variables' means. Use a sampling method."),
    FLAT_AT_MEANS("The output {0} does not move when the variables move a little from their means, so MFOSM sees no "
            + "uncertainty in it. Unless it is meant to be constant, use a sampling method or a larger step."),
    OUTPUT_NOT_POSITIVE(
            "A {0} output needs a positive mean and threshold, but they are {1:number} and {2:number}. Compare a "
                    + "positive output with a number, or use output_distribution: normal."),
    UNDEFINED_AT_EXPECTED_FAILURE(
            "The model is undefined where MFOSM expects failure to begin{0:aside}, so its risk may be far off. "
                    + "Use the method auto."),
    LINEARIZATION_UNDERSTATES_RISK(
            "A test run shows that MFOSM's straight line and assumed output distribution do not hold as far as "
                    + "this threshold; the true risk is likely higher. Use the method auto."),
    LINEARIZATION_OVERSTATES_RISK(
            "A test run shows that MFOSM's straight line and assumed output distribution do not hold as far as "
                    + "this threshold; the true risk is likely lower. Use the method auto."),
    OTHER_PLACES_ADD_RISK(
            "This risk and the variance shares follow only the place that is worst at the means, and the limit can "
                    + "also be broken elsewhere. With every place, MFOSM's straight lines give roughly {0:number} "
                    + "against {1:number}. Use the method auto.");

    private final String template;

    LinearizationWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
