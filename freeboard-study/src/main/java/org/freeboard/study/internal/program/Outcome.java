package org.freeboard.study.internal.program;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.freeboard.study.internal.program.output.Remark;

/**
 * What came of one run.
 *
 * @param numbers each output with the digits that were printed; none if the run is undefined
 * @param cause why it is undefined, or empty
 * @param log the end of what an undefined run printed
 * @param repeatable false if the run was ended from outside, so that its inputs are not to blame
 */
public record Outcome(List<BigDecimal> numbers, String cause, String log, boolean repeatable, List<Remark> remarks)
        implements Serializable {
    static Outcome of(List<BigDecimal> numbers) {
        return new Outcome(List.copyOf(numbers), "", "", true, List.of());
    }

    static Outcome undefined(String cause) {
        return new Outcome(List.of(), cause, "", true, List.of());
    }

    boolean isDefined() {
        return cause.isEmpty();
    }

    /** Goes by way of text because {@link BigDecimal#doubleValue} is not always correctly rounded on Java 17. */
    double value(int output) {
        return isDefined() ? Double.parseDouble(numbers.get(output).toString()) : Double.NaN;
    }
}
