package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.Wording;
import org.freeboard.sensitivity.internal.Slopes;

/** The measures that come from slopes at the means. Both add up over a group. */
final class LocalMeasures {
    /** A value this small beside its sd is zero but for rounding. */
    private static final double ZERO = 1e-12;

    private LocalMeasures() {}

    static Ranking rank(Measure measure, JointDistribution inputs, Slopes slopes, String output, int index) {
        Ranking.Builder ranking = new Ranking.Builder(output, measure.label(), slopes.evaluations());
        Optional<String> obstacle = slopes.obstacle(index);
        if (obstacle.isPresent()) {
            return ranking.warn(obstacle.get() + " A measure that samples, such as sobol, needs no slopes.")
                    .build();
        }
        double[] effects = slopes.effects(index);
        double variance = slopes.variance(effects);
        if (variance == 0) {
            return ranking.warn(output + " does not move when the variables move a little from their means."
                            + " Unless it is meant to be constant, use sobol.")
                    .build();
        }
        boolean normalized = measure == Measure.NORMALIZED;
        if (normalized && Math.abs(slopes.value(index)) <= ZERO * Math.sqrt(variance)) {
            return ranking.warn(output + " is 0 at the variables' means, so it has no relative change."
                            + " Use variance-share.")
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
            ranking.warn("A mean of 0 gives " + Wording.list(hidden) + " a normalised sensitivity of 0 however much "
                    + output + " depends on it. Use variance-share.");
        }
        return ranking.build();
    }
}
