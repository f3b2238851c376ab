package org.freeboard.study.internal.run;

import org.freeboard.study.internal.definition.AllowableRequest;
import java.util.List;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.model.Diagnostic;
import org.freeboard.decision.GoverningLimit;
import org.freeboard.model.Failure;
import org.freeboard.decision.AllowableValue;
import org.freeboard.study.internal.permit.Permit;
import java.util.Map;

/**
 * An allowable value in one scenario.
 *
 * @param present the value of each thing that is varied, as the scenario stands
 * @param failures each standard at the allowable value, or as the scenario stands if there is none
 * @param levels what the value is a limit on, at that value
 * @param permits the limits with any fit taken as exact
 * @param recordPermits the limits at the assured value, or else at that of the expected risk
 * @param permitWarnings why permit limits are missing or doubtful
 */
public record Allowed(
        AllowableRequest request,
        Map<String, Double> present,
        List<Failure> failures,
        GoverningLimit limit,
        RecordRunner.CarriedValue carried,
        List<Level> levels,
        List<Permit> permits,
        List<Permit> recordPermits,
        List<Diagnostic> permitWarnings) {
    /** Returns the value that meets every standard. */
    public AllowableValue result() {
        return limit.value();
    }

    /** Returns the governing standard, or the first where they conflict. */
    public Failure failure() {
        return limit.governing().map(this::failure).orElse(failures.get(0));
    }

    public Failure failure(String name) {
        return failures.stream().filter(failure -> failure.name().equals(name)).findFirst().orElseThrow();
    }

    /** Returns what each thing that is varied comes to at a value. */
    public Map<String, Double> settings(double value) {
        return request.settings(present, value);
    }
}
