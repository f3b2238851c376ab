package org.freeboard.river.internal.model;

import org.freeboard.model.Diagnostic;

/** What can be wrong with a run of a river, whatever its kinetics. */
enum SimulationDiagnostic implements Diagnostic.Kind {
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
