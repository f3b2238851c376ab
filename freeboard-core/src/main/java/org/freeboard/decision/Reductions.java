package org.freeboard.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.sensitivity.internal.Columns;
import org.freeboard.sensitivity.internal.Slopes;

/** What sets of measurements do to the variables and to an output's first-order variance. */
final class Reductions {
    /** A factor of 0 leaves this much of the sd, because a distribution must have some. */
    private static final double LEAST_FACTOR = 1e-4;

    private final JointDistribution inputs;
    private final double variance;

    /** The linearised output's covariance with each variable, in units of that variable's sd. */
    private final double[] covariances;

    private final Map<Integer, double[]> pearson = new HashMap<>();
    private final Map<Integer, double[]> normal = new HashMap<>();

    /** For each variable, one that stands for all those that correlations tie it to. */
    private final int[] cluster;

    private final BitSet correlated = new BitSet();
    private final Map<String, Integer> positions = new HashMap<>();

    /** For each measurement, the distributions that it leaves, by variable. */
    private final List<Map<Integer, Distribution>> changes = new ArrayList<>();

    Reductions(JointDistribution inputs, Slopes slopes, List<Measurement> measurements) {
        this.inputs = inputs;
        variance = slopes.variance(slopes.effects(0));
        covariances = inputs.pearsonTimes(slopes.effects(0));
        for (int j = 0; j < inputs.size(); j++) {
            positions.put(inputs.variables().get(j).name(), j);
        }
        cluster = IntStream.range(0, inputs.size()).toArray();
        for (Correlation correlation : inputs.correlations()) {
            correlated.set(position(correlation.first()));
            correlated.set(position(correlation.second()));
            cluster[root(cluster, position(correlation.first()))] = root(cluster, position(correlation.second()));
        }
        BitSet calibrated = Posterior.places(inputs);
        correlated.or(calibrated);
        calibrated.stream().forEach(j -> cluster[j] = calibrated.nextSetBit(0));
        Arrays.setAll(cluster, j -> root(cluster, j));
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

    /** Returns the factor that the best of these measurements puts on the sd of each variable that they concern. */
    SortedMap<Integer, Double> factors(BitSet measurements) {
        SortedMap<Integer, Double> factors = new TreeMap<>();
        after(measurements).forEach((j, left) -> {
            double factor = left.standardDeviation()
                    / inputs.variables().get(j).distribution().standardDeviation();
            if (factor < 1) {
                factors.put(j, factor);
            }
        });
        return factors;
    }

    /** Returns the first-order variance once these measurements are made. */
    double variance(BitSet measurements) {
        SortedMap<Integer, Double> tied = new TreeMap<>();
        double removed = 0;
        for (Map.Entry<Integer, Double> factor : factors(measurements).entrySet()) {
            int j = factor.getKey();
            if (correlated.get(j)) {
                tied.put(j, factor.getValue());
            } else {
                removed += covariances[j] * covariances[j] * (1 - factor.getValue() * factor.getValue());
            }
        }
        double[] explained = new Conditioning(tied, j -> pearson.computeIfAbsent(j, k -> inputs.pearsonTimes(unit(k))))
                .explained(covariances);
        return Math.max(0, variance - removed - Columns.dot(explained, explained));
    }

    /** Returns the variables as these measurements leave them, with their means where they were. */
    JointDistribution inputs(BitSet measurements) {
        List<Variable> variables = new ArrayList<>(inputs.variables());
        after(measurements)
                .forEach((j, distribution) -> variables.set(j, variables.get(j).withDistribution(distribution)));
        SortedMap<Integer, Double> tied = factors(measurements);
        Map<Integer, Distribution> calibrated = Posterior.measured(inputs, tied);
        calibrated.forEach(
                (j, distribution) -> variables.set(j, variables.get(j).withDistribution(distribution)));
        tied.keySet().removeIf(j -> !correlated.get(j) || calibrated.containsKey(j));
        Set<Integer> touched = tied.keySet().stream().map(j -> cluster[j]).collect(Collectors.toSet());
        List<Correlation> correlations = new ArrayList<>(inputs.correlations());
        correlations.removeIf(pair -> touched.contains(cluster[position(pair.first())]));
        // The update is made on the variables' standard normals, where it always leaves a possible distribution.
        Conditioning update = new Conditioning(tied, this::normalCorrelations);
        int[] members =
                correlated.stream().filter(j -> touched.contains(cluster[j])).toArray();
        double[][] explained = new double[members.length][];
        double[] left = new double[members.length];
        for (int a = 0; a < members.length; a++) {
            double[] before = normalCorrelations(members[a]);
            explained[a] = update.explained(before);
            left[a] = Math.sqrt(Math.max(0, 1 - Columns.dot(explained[a], explained[a])));
            Variable variable = inputs.variables().get(members[a]);
            if (variable.distribution().states().isEmpty()) {
                variables.set(
                        members[a],
                        variable.withDistribution(Distributions.withSdTimes(variable.distribution(), left[a])));
            }
            for (int b = 0; b < a; b++) {
                double after = (before[members[b]] - Columns.dot(explained[a], explained[b])) / (left[a] * left[b]);
                if (after != 0) {
                    correlations.add(Correlation.spearman(
                            variable.name(),
                            variables.get(members[b]).name(),
                            6 / Math.PI * StrictMath.asin(after / 2)));
                }
            }
        }
        return JointDistribution.of(variables, correlations);
    }

    private double[] normalCorrelations(int variable) {
        return normal.computeIfAbsent(variable, j -> inputs.correlate(inputs.toIndependentGradient(unit(j))));
    }

    private double[] unit(int variable) {
        double[] unit = new double[inputs.size()];
        unit[variable] = 1;
        return unit;
    }

    static BitSet only(int measurement) {
        BitSet set = new BitSet();
        set.set(measurement);
        return set;
    }

    /** Returns the measurements in families. Effects add up between families, but not within one. */
    List<BitSet> families() {
        int count = changes.size();
        int[] parents = new int[count + inputs.size()];
        Arrays.setAll(parents, node -> node);
        for (int m = 0; m < count; m++) {
            for (int j : changes.get(m).keySet()) {
                parents[root(parents, count + cluster[j])] = root(parents, m);
            }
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
