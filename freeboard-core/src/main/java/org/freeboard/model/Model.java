package org.freeboard.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Turns a block of input columns into output columns. A model is immutable and shared between threads.
 *
 * <p>A run's outputs depend on that run's inputs alone, to the last bit: not on earlier runs, nor on its place in a
 * block. That is what makes a seed give the same digits on any number of threads.
 */
public interface Model {
    /** Returns the names of the output columns. */
    List<String> outputs();

    /** Returns a new evaluator, which one thread at a time may use. */
    Evaluator newEvaluator();

    /**
     * Returns the nominal seconds that a run takes. It sets block sizes and default budgets, so it must follow from
     * the model's definition and never from a clock.
     */
    default double cost() {
        return 1e-6;
    }

    /** Returns the relative error of an output, which sets finite-difference steps and tolerances. */
    default double noise() {
        return 1e-15;
    }

    /** Returns whether {@link Evaluator#differentiate} works. */
    default boolean hasDerivatives() {
        return false;
    }

    /** Returns a model of one output from a thread-safe function that gives NaN where it is undefined. */
    static Model of(String output, ToDoubleFunction<double[]> function) {
        return new FunctionModel(output, function);
    }
}
