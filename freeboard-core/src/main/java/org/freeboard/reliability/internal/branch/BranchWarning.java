package org.freeboard.reliability.internal.branch;

import org.freeboard.model.Diagnostic;

/** Why a risk is doubtful or missing where the failure has branches or discrete variables. */
public enum BranchWarning implements Diagnostic.Kind {
    BRANCH_NOT_EXAMINED(
            "The failure has branches (if, min, max, and, or, or a discrete variable) that this method has not examined. With all of them the risk is roughly {0:number}, not {1:number}. Use the method auto."),
    BRANCHES_UNKNOWN(
            "The failure has branches (if, min, max, and, or, or a discrete variable) that this method has not examined, and any of them could change the risk. Use the method auto."),
    BRANCHES_LEFT_OUT(
            "Some branches of the failure could not be visited, so the risk may be higher. Raise {option:max-evaluations}, or state each way to fail as a failure of its own."),
    TOO_MANY_STATES(
            "This method needs slopes, so it takes each state of the discrete variables ({0:list}) in turn, and they have more than {1:count} states that matter. Use the method auto."),
    DISCRETE_VARIABLE_CORRELATED(
            "This method needs slopes, so it takes each state of a discrete variable in turn, and it cannot do that for {0}, which is correlated with another variable. Use the method auto."),
    IN_ONE_STATE("With {0:list}: {1}");

    private final String template;

    BranchWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
