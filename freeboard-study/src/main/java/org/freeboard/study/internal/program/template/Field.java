package org.freeboard.study.internal.program.template;

import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/**
 * A place in a template that takes a variable's or a constant's value.
 *
 * @param source the field as the template has it, such as ${Q:F8.2}
 */
public record Field(String name, FieldFormat format, String source, Location location) {
    public static final String WIDEN =
            "Give the field more columns or fewer decimals, or bound the variable with min and max.";

    /** Leaving out the runs that do not fit would cut off a distribution's tail, so one of them stops the study. */
    public String write(double value) {
        return format.write(value)
                .orElseThrow(() -> new InputException(
                        location,
                        name + " = " + Wording.number(value, 7) + " does not fit the " + format.width() + " columns of "
                                + source,
                        WIDEN));
    }
}
