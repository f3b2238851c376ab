package org.freeboard.river.internal.model;

import org.freeboard.model.Diagnostic;

/** What can be wrong with a run of a river, whatever its kinetics. */
enum SimulationDiagnostic implements Diagnostic.Kind {
    COARSE_ELEMENTS(
            "The river's elements are too long: with {0} times as many, the lowest oxygen moves from {1} to {2} mg/L. Give each reach {3} times as many elements, and keep each source at its distance."),
    /** The argument is the diagnostic that says why. */
    RIVER_NOT_SOLVED("The river has no result: {0}. Check the rates and flows, or try more elements.");

    private final String template;

    SimulationDiagnostic(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
