package org.freeboard.reliability.internal.surrogate;

import java.util.List;
import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.sampling.Estimate;

/**
 * A failure's risk from a surrogate and the runs that confirmed it.
 *
 * @param estimate the risk, or nothing if too few runs were defined
 * @param confirming the runs that tested the finished surrogate, or 0 if the risk could only be counted
 * @param ruledOut the risk of a separate, flat-sided way to fail that the runs would very probably have met
 */
public record SurrogateEstimate(
        Optional<Estimate> estimate,
        int confirming,

        double ruledOut,
        long undefinedRuns,
        List<Diagnostic> diagnostics) {}
