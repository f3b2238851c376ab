package org.freeboard.study.internal.permit;

import org.freeboard.model.Diagnostic;

/** Why permit limits are missing or doubtful. */
enum PermitWarning implements Diagnostic.Kind {
    PERMIT_NEEDS_CEILING(
            "There is no monthly average or daily maximum, because the value is a minimum and not a maximum."),
    PERMIT_ON_POSTERIOR(
            "There are no permit limits for {0}, because its spread is what calibration leaves unknown of one"
                    + " value, and not its change from day to day. Give its variable 'lasting: false'."),
    PERMIT_NEEDS_CV("There are no permit limits for {0}, which needs a mean above 0 and a finite sd."),
    PERMIT_HELD_BY_RANGE("The permit limits may be stricter than they need be: they rest on the end of the range, where"
            + " '{0}' is still met. Widen the range.");

    private final String template;

    PermitWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
