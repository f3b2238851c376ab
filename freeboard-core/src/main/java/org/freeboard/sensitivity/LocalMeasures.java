package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Diagnostic;
import org.freeboard.sensitivity.internal.SensitivityWarning;
import org.freeboard.sensitivity.internal.Slopes;

/** The measures that come from slopes at the means. Both add up over a group. */
final class LocalMeasures {
    /** A value this small beside its sd is zero but for rounding. */
    private static final double ZERO = 1e-12;

    private LocalMeasures() {}

    static Ranking rank(Measure measure, JointDistribution inputs, Slopes slopes, String output, int index) {
        Ranking.Builder ranking = new Ranking.Builder(output, measure.label(), slopes.evaluations());
        Optional<Diagnostic> obstacle = slopes.obstacle(index);
        if (obstacle.isPresent()) {
            return ranking.warn(SensitivityWarning.MEASURE_NEEDS_SLOPES.with(obstacle.get()))
                    .build();
        }
        double[] effects = slopes.effects(index);
        double variance = slopes.variance(effects);
        if (variance == 0) {
            return ranking.warn(SensitivityWarning.MEASURE_FINDS_NO_SLOPE.with(
                            SensitivityWarning.ALL_SLOPES_ZERO.with(output)))
                    .build();
        }
        boolean normalized = measure == Measure.NORMALIZED;
        if (normalized && Math.abs(slopes.value(index)) <= ZERO * Math.sqrt(variance)) {
            return ranking.warn(SensitivityWarning.OUTPUT_ZERO_AT_MEANS.with(output))
                    .build();
        }
        double[] parts = slopes.parts(effects);
        List<String> hidden = new ArrayList<>();
        for (int j = 0; j < effects.length; j++) {
            Variable variable = inputs.variables().get(j);
            double mean = variable.distribution().mean();
            double value = normalized ? slopes.slope(index, j) * mean / slopes.value(index) : parts[j] / variance;
            ranking.values.put(variable.name(), value + 0.0);
            ranking.groupValues.merge(variable.group(), value + 0.0, Double::sum);
            if (effects[j] != 0
                    && Math.abs(mean) <= ZERO * variable.distribution().standardDeviation()) {
                hidden.add(variable.name());
            }
        }
        if (ranking.groupValues.size() == effects.length) {
            ranking.groupValues.clear();
        }
        if (normalized && !hidden.isEmpty()) {
            ranking.warn(SensitivityWarning.ZERO_MEAN_HIDES_VARIABLE.with(hidden, output));
        }
        return ranking.build();
    }
}
