package org.freeboard.model.internal;

import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;

/** A model that is solved by iteration, and can stop early where its runs are only counted and averaged. */
public interface Sampled extends Model {
    /**
     * Returns an evaluator whose errors are negligible beside a sample's own, but may be above {@link #noise}. Its runs
     * too depend on their inputs alone. They must not be used for differences over small steps.
     */
    Evaluator newSampler();

    /** Returns the quickest evaluator of any model that suits a random sample. */
    static Evaluator samplerOf(Model model) {
        return model instanceof Sampled sampled ? sampled.newSampler() : model.newEvaluator();
    }
}
