package org.freeboard.reliability.internal.limitstate;

import org.freeboard.model.Diagnostic;

/** What any method may have to say of its budget of model runs. */
public enum BudgetWarning implements Diagnostic.Kind {
    RUN_LIMIT_REACHED(
            "The limit on model runs was reached before the method had finished. Raise {option:max-evaluations}.");

    private final String template;

    BudgetWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
