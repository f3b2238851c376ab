package org.freeboard.river.internal;

/**
 * Ties a column of a model's inputs to one of a river's numbers.
 *
 * @param neutral the input at which the number keeps its value, in proportion to which it is scaled; or NaN where the
 *     input replaces the number
 */
public record Binding(int input, Slot slot, double neutral) {
    public static Binding replacing(int input, Slot slot) {
        return new Binding(input, slot, Double.NaN);
    }

    boolean scales() {
        return !Double.isNaN(neutral);
    }
}
