package org.freeboard.decision;

import org.freeboard.model.Diagnostic;

/** Doubts about key sources and sampling plans. */
enum PlanWarning implements Diagnostic.Kind {
    TOO_FEW_RUNS_FOR_SD("Only {0} runs gave a value of {1}, too few to find its sd. Check the model, or raise"
            + " {option:max-evaluations}."),
    NO_SHORT_LIST("No short list of variables reproduces {0}: the best gives an sd of {1:number} against {2:number}"
            + " with all of them. Rank them with the sensitivity measure sobol."),
    PLAN_NEEDS_SLOPES("{0} A sampling plan needs slopes, so compare the measurements as scenarios instead."),
    PLAN_UNTESTED("Too few runs are allowed to test the plan by sampling. Raise {option:max-evaluations}."),
    CORRELATION_OUT_OF_REACH("With the smaller uncertainties, {0}."),
    PLAN_SEARCH_INEXACT("The measurements have too many combinations to try them all, so a slightly better plan may"
            + " exist. Leave out those that remove little."),
    NO_MEASUREMENT_HELPS(
            "No measurement within the budget makes {0} any surer. Raise the budget, or offer measurements of"
                    + " its key variables."),
    PLAN_FROM_SLOPES_ALONE(
            "There were too few runs to try each measurement, so the plan rests on slopes. They give {0} an sd of {1:number} where sampling finds {2:number}, and may miss a variable that matters. Offer fewer measurements, or raise {option:max-evaluations}."),
    PLAN_FAR_FROM_LINEAR("The plan was expected to leave {0:percent} of the sd of {1}, but sampling"
            + " finds {2:percent}. The model is far from linear, so another plan may do better; try some as"
            + " scenarios.");

    private final String template;

    PlanWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
