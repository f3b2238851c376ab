package org.freeboard.study.internal.life;

import java.util.List;
import org.freeboard.model.Problem;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/** Turns failure in one year into failure in any year of a design life. */
public final class DesignLife {
    private DesignLife() {}

    /**
     * Returns the problem whose failures, in the same order and with the same names, happen in any of that many years.
     *
     * @param oneYear the failures that have this design life, and no outputs
     * @param annual the names of the variables that are drawn anew each year; at least one
     * @throws InputException if there is no such problem
     */
    public static Problem problem(Problem oneYear, List<String> annual, int years) {
        if (years == 1) {
            return oneYear;
        }
        throw new InputException(Location.NONE, "this build cannot analyse a design life", "");
    }
}
