package org.freeboard.study.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.GoverningLimit;
import org.freeboard.decision.RiskPoint;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.fitted.RecordedValue;
import org.freeboard.study.internal.permit.AtLimit;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.Permit;

/**
 * An allowable value in one scenario.
 *
 * @param present the value of each thing that is varied, as the scenario stands
 * @param failures each standard at the allowable value, or as the scenario stands if there is none
 * @param moving the names of those whose threshold is itself what is varied, or follows it
 * @param levels what the value is a limit on, at the value with any fit taken as exact
 * @param adoptedLevels the same at the {@link #adopted} value
 * @param permits the limits with any fit taken as exact
 * @param recordPermits the limits at the assured value, or else at that of the expected risk
 * @param permitWarnings why permit limits are missing or doubtful
 * @param atLimit the study at the {@link #adopted} value, or where the risk is lowest if there is none
 */
public record Allowed(
        AllowableRequest request,
        Map<String, Double> present,
        List<Failure> failures,
        Set<String> moving,
        GoverningLimit limit,
        RecordRunner.CarriedValue carried,
        List<Level> levels,
        List<Level> adoptedLevels,
        List<Permit> permits,
        List<Permit> recordPermits,
        List<Diagnostic> permitWarnings,
        AtLimit atLimit) {
    /** Returns the value to act on, which allows for any gauge record, or NaN. */
    public double adopted() {
        return adopted(limit, carried);
    }

    static double adopted(GoverningLimit limit, RecordRunner.CarriedValue carried) {
        return carried.value()
                .map(RecordedValue::adopted)
                .or(() -> limit.value().answer().map(RiskPoint::value))
                .orElse(Double.NaN);
    }

    /** Returns the value that meets every standard. */
    public AllowableValue result() {
        return limit.value();
    }

    /** Returns one standard's own value. */
    public AllowableValue result(Failure standard) {
        return Objects.requireNonNull(limit.standards().get(standard.name()));
    }

    /** Returns the governing standard, or the first where they conflict. */
    public Failure failure() {
        return limit.governing().map(this::failure).orElse(failures.get(0));
    }

    public Failure failure(String name) {
        return failures.stream()
                .filter(failure -> failure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns what each thing that is varied comes to at a value. */
    public Map<String, Double> settings(double value) {
        return request.settings(present, value);
    }
}
