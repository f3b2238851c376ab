package org.freeboard.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;

/** A model whose formulas can be seen, with the outputs of a river or program that they may stand on. */
public interface Transparent {
    /** Returns the base model's outputs that an output is worked out from; none for a formula of the variables alone. */
    List<String> sources(String output);

    /** Returns an output's derivative by one of its sources, given the variables' values and those of its sources. */
    double slope(String output, String source, double[] point, ToDoubleFunction<String> sourceValue);

    /** Returns the model that the formulas stand on, if there is one. */
    Optional<Model> base();

    /** Returns the same formulas on a stand-in for the base model, which has the same outputs in the same order. */
    Model withBase(Model standIn);

    /** Returns a failure as a cut set of one condition, which can be split at each branch of its formula. */
    CutSet cutSet(Failure failure);
}
