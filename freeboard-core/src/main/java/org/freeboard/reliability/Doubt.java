package org.freeboard.reliability;

import org.freeboard.model.Diagnostic;

/** A warning that is known only by its sentences. */
enum Doubt implements Diagnostic.Kind {
    DOUBT;

    @Override
    public String template() {
        return "{0}";
    }
}
