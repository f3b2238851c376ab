package org.freeboard.reliability.internal.designpoint;

import org.freeboard.model.Diagnostic;

/** What stopped a search: the clause that {@link DesignPointWarning#NO_DESIGN_POINT} quotes. */
public enum SearchObstacle implements Diagnostic.Kind {
    SEARCH_START_UNDEFINED("the model is undefined where the search starts{0:aside}"),
    SEARCH_PATH_UNDEFINED("the model is undefined on the way to the threshold{0:aside}"),
    SEARCH_WENT_TOO_FAR("the search went beyond any probability that can be computed without reaching the threshold"),
    SEARCH_SLOPE_ZERO("the output does not move when the variables move a little"),
    SEARCH_SLOPE_UNDEFINED("the output's slope is undefined"),
    SEARCH_NOT_CONVERGED("the search did not converge on the limit state"),
    SEARCH_ENDED_ON_FAR_SIDE("the search ended on the far side of a failure region"),
    THRESHOLD_NOT_CROSSED("the output touches the threshold but does not cross it");

    private final String template;

    SearchObstacle(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
