package org.freeboard.river.internal.qual2kw.terms;

import org.freeboard.model.Diagnostic;

/** Why a daily cycle is doubtful, in sentences, or why there is none, as a phrase. */
public enum CycleDiagnostic implements Diagnostic.Kind {
    OXYGEN_RUNS_OUT(
            "Dissolved oxygen falls under 0.5 mg/L for part of the day or all of it in {0:list}{1:aside}. The model has no anaerobic decay in the water, so treat CBOD and nutrients from there on with care."),
    DAILY_TEMPERATURE_OUT_OF_RANGE(
            "The water in {0} reaches {1} {2}. The model has no ice, and its formulas hold from 0 to 40 °C (32 to 104 °F)."),
    PH_OUT_OF_RANGE(
            "The pH in {0} reaches {1}, which few rivers do. Check the alkalinity and pH of the inflows, and the growth of algae."),
    BOTTOM_ALGAE_DIE_OUT(
            "Bottom algae die out in {0:list}{1:aside}: light or nutrients there cannot make up for their losses. If the river has them, check their rates."),
    DAY_NOT_RESOLVED(
            "Something in {0} changes so fast that even the shortest time steps leave an error of about {1:digits2} in {2}. Look for a rate that is far too large."),
    CYCLE_NOT_SETTLED("the daily cycle does not settle in {0}, where {1} keeps changing from day to day"),
    FALL_OUT_OF_RANGE("the water falls {1:digits3} m at {0}, and the formula for a fall holds from 0 to 9 m");

    private final String template;

    CycleDiagnostic(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
