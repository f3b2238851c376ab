package org.freeboard.model.internal;

import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/**
 * A model that runs another once for each year of a life, and fails if any year does. The years are alike, and
 * independent given the variables that last.
 */
public interface Repeated {
    /** Returns the problem of one year. */
    Problem once();

    /** Returns the failure in one year that a failure of the life stands for. */
    Failure yearly(Failure failure);

    /** Returns the places, among that problem's inputs, of the standard normals that are drawn anew each year. */
    int[] renewed();

    /** Returns the number of years. */
    int times();
}
