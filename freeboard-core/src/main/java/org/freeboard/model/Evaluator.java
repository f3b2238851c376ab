package org.freeboard.model;

import java.util.Optional;

/** One thread's working copy of a {@link Model}. */
public interface Evaluator {
    /** The most runs in one call of {@link #evaluate}. */
    int MAX_BLOCK = 512;

    /**
     * Runs the model {@code count} times. An output that is undefined or physically impossible is NaN.
     *
     * @param inputs {@code inputs[variable][run]}, which must not be changed
     * @param outputs {@code outputs[output][run]}, to be filled
     * @param count the number of runs, at most {@link #MAX_BLOCK}
     */
    void evaluate(double[][] inputs, double[][] outputs, int count);

    /**
     * Makes one run with exact derivatives, where {@link Model#hasDerivatives} says so.
     *
     * @param point a value for each variable
     * @param values receives each output
     * @param derivatives receives {@code derivatives[output][variable]}
     */
    default void differentiate(double[] point, double[] values, double[][] derivatives) {
        throw new UnsupportedOperationException("this model has no exact derivatives");
    }

    /** Returns a phrase, such as "reach upper runs dry", that says why the run at this point is undefined. */
    default Optional<String> whyUndefined(double[] point) {
        return Optional.empty();
    }
}
