package org.freeboard.reliability.internal.limitstate;

import java.util.List;
import org.freeboard.model.Diagnostic;

/** An output's mean and sd by {@link Linearization}. Where one is NaN, the diagnostics say why. */
public record FirstOrderMoments(
        double mean, double standardDeviation, long evaluations, long undefinedRuns, List<Diagnostic> diagnostics) {}
