package org.freeboard.calibration.internal;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Status;

/**
 * What observations taught.
 *
 * @param variables one for each of the posterior's, in order
 * @param fits the fitted quantities and then the held-out ones, each in the order first met
 * @param inseparable the pairs that the data tie together, most closely first
 * @param logEvidence the logarithm of the fitted observations' marginal density; NaN where it is not known
 * @param evaluations the model runs that it took
 */
public record Calibration(
        Posterior posterior,
        Route route,
        List<VariableChange> variables,
        List<SeriesFit> fits,
        List<Pair> inseparable,
        double logEvidence,
        long evaluations,
        List<Diagnostic> diagnostics) {

    /** Two variables and their rank correlation in the posterior. */
    public record Pair(String first, String second, double correlation) {}

    public Status status() {
        return diagnostics.isEmpty() ? Status.OK : Status.WARNING;
    }

    /** Returns the independent draws that would give the worst variable's mean as precisely. */
    public long effectiveSamples() {
        return Math.round(posterior.draws().effective());
    }
}
