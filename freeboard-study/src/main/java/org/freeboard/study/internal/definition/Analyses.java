package org.freeboard.study.internal.definition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.sensitivity.Measure;
import org.freeboard.sensitivity.Sensitivity;

/**
 * The sensitivity measures and decisions that a study asks for: one component for each section of the file.
 *
 * @param scenarios the named variants, in the study's order
 */
public record Analyses(
        List<Sensitivity> sensitivity,
        Map<String, Variant> scenarios,
        Optional<KeySourceRequest> keySources,
        List<PlanRequest> plans,
        List<AllowableRequest> allowable) {
    public static final Analyses NONE = new Analyses(List.of(), Map.of(), Optional.empty(), List.of(), List.of());

    /** Returns whether the study asks for none. */
    public boolean isEmpty() {
        return sensitivity.isEmpty()
                && scenarios.isEmpty()
                && keySources.isEmpty()
                && plans.isEmpty()
                && allowable.isEmpty();
    }

    /** Returns whether a run's number of samples changes any of them. */
    public boolean usesSamples() {
        return sensitivity.stream().map(Sensitivity::measure).anyMatch(Analyses::hasSamples) || keySources.isPresent();
    }

    /** Returns whether a measure is found from samples, rather than from slopes. */
    public static boolean hasSamples(Measure measure) {
        return measure != Measure.NORMALIZED && measure != Measure.VARIANCE_SHARE;
    }
}
