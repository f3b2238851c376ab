package org.freeboard.study.internal.fitted;

import org.freeboard.model.Diagnostic;

/** Why what a record leaves unknown is missing from an answer, or is only rough. */
public enum CarryWarning implements Diagnostic.Kind {
    RECORD_FIT_RESHAPED("The fit of {0:list} is taken as exact here, because its spread was changed or calibrated."),
    RECORD_TOO_COSTLY(
            "The fit of {0:list} is taken as exact: allowing for its uncertainty would take about {1:count} more"
                    + " model runs, which is more than this model or {option:max-evaluations} allows. To see how much it"
                    + " matters, scale the flow in scenarios."),
    RECORD_RISKS_UNFOUND("The fit of {0:list} is taken as exact, because no risk could be found under some of the fits"
            + " that the record allows."),
    RECORD_FIGURES_ROUGH("The expected risk and the true risk's interval are rough, because they rest on only {0}"
            + " {0:setting|settings} of {1}."),
    RECORD_VALUE_UNFOUND("No value was found at which {0}, in the range or near it. Widen the range."),
    RECORD_VALUE_OUT_OF_RANGE(
            "Once the record's uncertainty is allowed for, {0} only outside the range that was given."),
    RECORD_NOT_MONOTONIC(
            "The value takes the fit as exact, because the risk both rises and falls over the range. Narrow"
                    + " the range to one side."),
    RECORD_STANDARDS_CONFLICT(
            "The value takes the fit as exact. Once the record's uncertainty is allowed for, no value meets every standard."),
    ASSURANCE_UNUSED("'assurance' changes nothing, because no uncertainty of a gauge record reaches this failure.");

    private final String template;

    CarryWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
