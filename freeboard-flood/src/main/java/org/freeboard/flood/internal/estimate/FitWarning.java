package org.freeboard.flood.internal.estimate;

import org.freeboard.model.Diagnostic;

/** Doubts about one fit, or about what was asked of the fits. */
public enum FitWarning implements Diagnostic.Kind {
    BOUND_BELOW_RECORD(
            "It allows no value as high as the largest on record, {0:digits6}, so its rare values are too low."),
    POOR_FIT("It follows the record poorly (Anderson-Darling test, p = {0:digits2})."),
    TAIL_WITHOUT_VARIANCE(
            "Its shape of {0:digits2} gives a tail so heavy that it has no variance, so its rare values may"
                    + " be far too high."),
    BOUND_BELOW_CAPACITY(
            "It allows no value above {0:digits4}, so it gives a larger capacity no risk at all; no record can"
                    + " show that."),
    DESIGN_LIFE_UNUSED("{option:design-life} changes nothing without {option:capacity} or {option:target-risk}."),
    LOG_PEARSON_LEFT_OUT(
            "Log-Pearson III is left out, because it is fitted by moments only. Add {option:estimator} mom."),
    EMA_FITS_ONLY_PEARSON(
            "Only log-Pearson III is fitted, because ema suits no other distribution. Add {option:estimator} pwm."),
    MISPRINTED_COEFFICIENTS(
            "The sd for pwm uses the misprinted coefficients of Heo and others (2006), which understate it."
                    + " Use it only to compare with their tables."),
    FIRST_ORDER_SD_POOR("The first-order sd is poor for short records, and can even pass 0.5, which no probability's sd"
            + " can. Judge by the interval, or add {option:simulate} 10000."),
    SIMULATED_SD_BETTER("The first-order sd is poor for short records, and can even pass 0.5, which no probability's sd"
            + " can. Judge by the interval or the simulated sd.");

    private final String template;

    FitWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
