package org.freeboard.sensitivity;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;

/**
 * The variables in named sets that are independent of each other.
 *
 * @param joined the names of the sets that had to be made by joining correlated ones
 */
record Partition(Map<String, BitSet> sets, List<String> joined) {
    static final Partition NONE = new Partition(Map.of(), List.of());

    /** Puts variables with the same label in a set, and then joins the sets that a correlation or a posterior links. */
    static Partition of(JointDistribution inputs, Function<Variable, String> label) {
        List<Variable> variables = inputs.variables();
        Map<String, BitSet> byLabel = new HashMap<>();
        Map<String, Integer> positions = new HashMap<>();
        BitSet[] setOf = new BitSet[variables.size()];
        for (int j = 0; j < setOf.length; j++) {
            setOf[j] = byLabel.computeIfAbsent(label.apply(variables.get(j)), name -> new BitSet());
            setOf[j].set(j);
            positions.put(variables.get(j).name(), j);
        }
        for (Correlation correlation : inputs.correlations()) {
            BitSet first = setOf[Objects.requireNonNull(positions.get(correlation.first()))];
            BitSet second = setOf[Objects.requireNonNull(positions.get(correlation.second()))];
            if (correlation.value() != 0) {
                first.or(second);
                second.stream().forEach(j -> setOf[j] = first);
            }
        }
        BitSet calibrated = new BitSet();
        Posterior.places(inputs).stream().forEach(j -> calibrated.or(setOf[j]));
        calibrated.stream().forEach(j -> setOf[j] = calibrated);
        Map<String, BitSet> sets = new LinkedHashMap<>();
        for (int j = 0; j < setOf.length; j++) {
            if (setOf[j].nextSetBit(0) == j) {
                List<String> labels = setOf[j].stream()
                        .mapToObj(k -> label.apply(variables.get(k)))
                        .distinct()
                        .toList();
                sets.put(String.join(" + ", labels), setOf[j]);
            }
        }
        return new Partition(
                sets,
                sets.keySet().stream()
                        .filter(name -> !byLabel.containsKey(name))
                        .toList());
    }
}
