package org.freeboard.model.internal;

/**
 * A condition with no branch in it. It holds where {@code sign} times the quantity is negative.
 *
 * @param quantity shared, as the same object, by every condition on it
 * @param sign 1 or -1
 */
public record SmoothCondition(Operand quantity, int sign) {
    /** A function of the variables and of the base model's outputs. One thread at a time may use it. */
    public interface Operand {
        /** Returns the model's columns that it reads, all of them outputs of the base model. */
        int[] columns();

        /** Returns whether it reads a variable directly, and not through those columns. */
        boolean reads(int variable);

        /**
         * Returns its value, or NaN.
         *
         * @param values the variables' values and then those of the {@link #columns}
         * @param slopes receives the derivative by each of the values
         */
        double at(double[] values, double[] slopes);
    }
}
