package org.freeboard.reliability.internal.sampling;

import org.freeboard.model.Diagnostic;

/** Why an integrated risk is doubtful or missing. */
public enum IntegrationWarning implements Diagnostic.Kind {
    VARIABLE_COUNT_UNFIT_FOR_INTEGRATION(
            "Integration takes 1 to {0} variables, and this problem has {1}. Use the method auto."),
    TOO_FEW_RUNS_FOR_INTEGRATION(
            "Integration needs at least {0:count} model runs. Raise {option:max-evaluations}, or use the method "
                    + "auto."),
    NO_FAILURE_ON_LINES(
            "Integration met no failure within {0:number} standard deviations. Failure may be impossible, or confined "
                    + "to a small region. Use the method auto."),
    INTEGRAL_NOT_CONVERGED(
            "The integral has settled only to within {0:percent}. Raise {option:max-evaluations}, or use the "
                    + "method auto.");

    private final String template;

    IntegrationWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
