package org.freeboard.river.internal.hydraulics;

import org.freeboard.model.Diagnostic;

/** Why a river has no flow to carry anything, as a phrase. The argument is the name of a reach. */
public enum HydraulicsDiagnostic implements Diagnostic.Kind {
    DRY_REACH("reach {0} runs dry"),
    NO_FINITE_DEPTH("the channel of reach {0} gives no finite depth and velocity");

    private final String template;

    HydraulicsDiagnostic(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
