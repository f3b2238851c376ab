package org.freeboard.flood.internal.bulletin17c;

import org.freeboard.model.Diagnostic;

/** Doubts about the numbers of one Bulletin 17C fit. */
public enum EmaDoubt implements Diagnostic.Kind {
    LIMITS_NOT_EXACT("Its confidence limits are rough: for a record this short or this censored, the equations for the"
            + " covariance of the moments have no solution. PeakFQ gives such limits too, with no warning."),
    SKEW_AT_LIMIT("Its skew was stopped at -1.41, the least that the method allows. Look for low floods that belong"
            + " under {option:low-outlier-threshold}, or give {option:regional-skew}."),
    REGIONAL_SKEW_EXACT(
            "Its limits take the regional skew as exact, and so are too narrow. Give" + " {option:regional-skew-mse}.");

    private final String template;

    EmaDoubt(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
