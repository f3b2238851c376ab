package org.freeboard.river.internal.qual2e;

import org.freeboard.model.Diagnostic;

/** Why a steady state is doubtful, in sentences, or why there is none, as a phrase. */
enum Qual2eDiagnostic implements Diagnostic.Kind {
    ANOXIC_REACHES("{0} {1} {2} anoxic, with dissolved oxygen under 0.5 mg/L. The model has no denitrification or"
            + " anaerobic decay, so treat nitrogen and CBOD from there on with care."),
    TEMPERATURE_OUT_OF_RANGE(
            "The water in {0} is at {1} {2}. The model has no ice, and its formulas hold from 0 to 40 °C"
                    + " (32 to 104 °F)."),
    ELEMENTS_TOO_LONG("Algae more than double within {0}, so the bloom depends on the length of the elements. Try more"
            + " elements."),
    SEVERAL_STEADY_STATES("By Steele's function the light in {0} is so strong that shade helps the algae, and then the"
            + " river can have more than one steady state. Check light_constant, which for this function is the best"
            + " light for growth."),
    HEAT_BALANCE_NOT_CONVERGED("the heat balance did not converge"),
    NO_STEADY_STATE("the solver did not converge"),
    CBOD_GROWS_WITHOUT_LIMIT("the solver did not converge: in reach {0} a negative cbod_settling adds CBOD faster than"
            + " the flow removes it");

    private final String template;

    Qual2eDiagnostic(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
