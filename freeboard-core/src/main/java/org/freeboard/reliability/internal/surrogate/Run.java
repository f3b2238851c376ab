package org.freeboard.reliability.internal.surrogate;

import java.util.Map;
import java.util.Objects;
import org.freeboard.model.Failure;

/**
 * A run of the true model.
 *
 * @param u its place in standard space
 * @param scores its normal scores, and {@code scaled} its values; see {@link Features}
 * @param outputs the watched outputs by name, NaN where they are undefined
 */
@SuppressWarnings("ArrayRecordComponent") // Two runs are meant to differ even at the same inputs.
record Run(double[] u, double[] scores, double[] scaled, Map<String, Double> outputs) {
    double value(String output) {
        return Objects.requireNonNull(outputs.get(output));
    }

    /** Returns a failure's safety margin, which is NaN if the run is undefined. */
    double margin(Failure failure) {
        return failure.side().margin(value(failure.output()), failure.threshold());
    }
}
