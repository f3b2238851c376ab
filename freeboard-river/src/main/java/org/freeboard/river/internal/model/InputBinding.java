package org.freeboard.river.internal.model;

import org.freeboard.river.internal.network.ParameterValue;

/**
 * Ties a column of a model's inputs to one of a river's numbers.
 *
 * @param neutral the input at which the number keeps its value, in proportion to which it is scaled; or NaN where the
 *     input replaces the number
 */
public record InputBinding(int input, ParameterValue slot, double neutral) {
    public static InputBinding replacing(int input, ParameterValue slot) {
        return new InputBinding(input, slot, Double.NaN);
    }

    boolean scales() {
        return !Double.isNaN(neutral);
    }
}
