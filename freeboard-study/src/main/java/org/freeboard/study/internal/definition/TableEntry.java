package org.freeboard.study.internal.definition;

import org.freeboard.formula.internal.Interpolation;
import org.freeboard.study.internal.input.Location;

/**
 * A table that formulas call.
 *
 * @param unit the unit of its y, or an empty string
 * @param source the file that it came from, or an empty string
 */
public record TableEntry(Interpolation function, String unit, String source, Location location) {
    public String name() {
        return function.name();
    }

    /** Returns its points and range in words, with the file that it came from. */
    public String description() {
        return function.description() + (source.isEmpty() ? "" : ", in " + source);
    }
}
