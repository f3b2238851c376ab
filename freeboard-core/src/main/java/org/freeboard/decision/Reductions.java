package org.freeboard.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.sensitivity.internal.Slopes;

/** What sets of measurements do to the variables and to an output's first-order variance. */
final class Reductions {
    /** A factor of 0 leaves this much of the sd, because a distribution must have some. */
    private static final double LEAST_FACTOR = 1e-4;

    private final JointDistribution inputs;
    private final Slopes slopes;
    private final double[] effects;
    private final Map<String, Integer> positions = new HashMap<>();

    /** For each measurement, the distributions that it leaves, by variable. */
    private final List<Map<Integer, Distribution>> changes = new ArrayList<>();

    Reductions(JointDistribution inputs, Slopes slopes, List<Measurement> measurements) {
        this.inputs = inputs;
        this.slopes = slopes;
        effects = slopes.effects(0);
        for (int j = 0; j < inputs.size(); j++) {
            positions.put(inputs.variables().get(j).name(), j);
        }
        for (Measurement measurement : measurements) {
            Map<Integer, Distribution> after = new TreeMap<>();
            measurement.factors().forEach((name, factor) -> {
                Distribution before = inputs.variables().get(position(name)).distribution();
                after.put(position(name), Distributions.withSdTimes(before, Math.max(LEAST_FACTOR, factor)));
            });
            changes.add(after);
        }
    }

    private int position(String variable) {
        Integer position = positions.get(variable);
        if (position == null) {
            throw new IllegalArgumentException("there is no variable named " + variable);
        }
        return position;
    }

    private Map<Integer, Distribution> after(BitSet measurements) {
        Map<Integer, Distribution> best = new TreeMap<>();
        measurements.stream()
                .forEach(m -> changes.get(m)
                        .forEach((j, left) ->
                                best.merge(j, left, (a, b) -> a.standardDeviation() <= b.standardDeviation() ? a : b)));
        return best;
    }

    /** Returns the first-order variance once these measurements are made. */
    double variance(BitSet measurements) {
        double[] left = effects.clone();
        after(measurements)
                .forEach((j, distribution) -> left[j] = slopes.slope(0, j) * distribution.standardDeviation());
        return slopes.variance(left);
    }

    JointDistribution inputs(BitSet measurements) {
        List<Variable> variables = new ArrayList<>(inputs.variables());
        after(measurements)
                .forEach((j, distribution) -> variables.set(j, variables.get(j).withDistribution(distribution)));
        return JointDistribution.of(variables, inputs.correlations());
    }

    /** Returns the measurements in families. Effects add up between families, but not within one. */
    List<BitSet> families() {
        int count = changes.size();
        int[] parents = new int[count + inputs.size()];
        Arrays.setAll(parents, node -> node);
        for (int m = 0; m < count; m++) {
            for (int j : changes.get(m).keySet()) {
                parents[root(parents, count + j)] = root(parents, m);
            }
        }
        for (Correlation correlation : inputs.correlations()) {
            parents[root(parents, count + position(correlation.first()))] =
                    root(parents, count + position(correlation.second()));
        }
        Map<Integer, BitSet> families = new TreeMap<>();
        for (int m = 0; m < count; m++) {
            families.computeIfAbsent(root(parents, m), root -> new BitSet()).set(m);
        }
        return List.copyOf(families.values());
    }

    private static int root(int[] parents, int node) {
        int root = node;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }
}
