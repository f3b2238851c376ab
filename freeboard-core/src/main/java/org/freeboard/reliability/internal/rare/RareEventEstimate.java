package org.freeboard.reliability.internal.rare;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.sampling.CrossCheck;
import org.freeboard.reliability.internal.sampling.Estimate;

/** What {@link AdaptiveImportanceSampling} found, which method gave it, and the doubts about it. */
public record RareEventEstimate(Estimate estimate, Basis basis, CrossCheck check, List<Diagnostic> diagnostics) {
    /** The method that gave the estimate. */
    public enum Basis {
        IMPORTANCE_SAMPLING,
        /** Importance sampling gave far less. */
        SUBSET_HIGHER,
        /** Importance sampling met no failure. */
        SUBSET_ALONE
    }
}
