package org.freeboard.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.freeboard.distribution.internal.numerics.Require;
import org.freeboard.internal.StandardNormal;

/** A distribution on a list of values. Each tail is summed from its own end, so a rare state keeps its digits. */
final class Discrete implements Distribution {
    /** Probabilities typed to six places, such as three times 0.333333, add up to 1 this closely. */
    private static final double ROUNDING = 1e-5;

    /** A probability this close to a step is on it, whatever the rounding of the sums. */
    private static final double ON_STEP = 1e-12;

    private final List<State> states;
    private final boolean observed;
    private final double[] values;

    /** The probability of the states before k, and that of k and those after it. */
    private final double[] before;

    private final double[] onward;

    /** State k takes the standard normals up to {@code edges[k]}. The last state takes the rest. */
    private final double[] edges;

    private final double mean;
    private final double sd;

    /** Takes values in rising order, which may repeat, with weights that need not add up to 1. */
    private Discrete(List<State> weighted, boolean observed) {
        List<State> merged = new ArrayList<>();
        for (State state : weighted) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).value() == state.value()) {
                merged.set(last, new State(state.value(), merged.get(last).probability() + state.probability()));
            } else if (state.probability() > 0) {
                merged.add(new State(Require.finite("each value", state.value()) + 0.0, state.probability()));
            }
        }
        double total = merged.stream().mapToDouble(State::probability).sum();
        int count = merged.size();
        this.observed = observed;
        states = merged.stream()
                .map(state -> new State(state.value() + 0.0, state.probability() / total))
                .toList();
        values = states.stream().mapToDouble(State::value).toArray();
        before = new double[count + 1];
        onward = new double[count + 1];
        for (int k = 0; k < count; k++) {
            before[k + 1] = before[k] + merged.get(k).probability();
            onward[count - 1 - k] =
                    onward[count - k] + merged.get(count - 1 - k).probability();
        }
        Arrays.setAll(before, k -> k == count ? 1 : Math.min(1, before[k] / total));
        Arrays.setAll(onward, k -> k == 0 ? 1 : Math.min(1, onward[k] / total));
        edges = new double[count - 1];
        Arrays.setAll(edges, k -> normal(before[k + 1], onward[k + 1]));
        mean = states.stream()
                .mapToDouble(state -> state.probability() * state.value())
                .sum();
        sd = spread(states, mean);
        Require.finite("the sd of the values", sd);
    }

    static Discrete of(double[] values, double[] probabilities) {
        Require.that(values.length > 0, "there are no values; give at least one");
        Require.that(
                values.length == probabilities.length,
                "there are " + values.length + " values and " + probabilities.length
                        + " probabilities; give one probability for each value");
        List<State> states = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            if (!(probabilities[k] >= 0 && probabilities[k] <= 1)) {
                throw new IllegalArgumentException("a probability is " + Require.text(probabilities[k])
                        + "; give each from 0 to 1, or as a percentage with its % sign");
            }
            states.add(new State(Require.finite("each value", values[k]), probabilities[k]));
        }
        double total = Arrays.stream(probabilities).sum();
        Require.that(
                Math.abs(total - 1) <= ROUNDING,
                "the probabilities add up to " + Require.text(total) + "; make them add up to 1");
        states.sort(Comparator.comparingDouble(State::value));
        return new Discrete(states, false);
    }

    static Discrete ofObservations(double[] values) {
        Require.that(values.length > 0, "there are no values; give at least one");
        double[] sorted = Arrays.stream(values).sorted().toArray();
        List<State> counted = new ArrayList<>();
        int start = 0;
        for (int k = 1; k <= sorted.length; k++) {
            if (k == sorted.length || sorted[k] != sorted[start]) {
                counted.add(new State(sorted[start], k - start));
                start = k;
            }
        }
        return new Discrete(counted, true);
    }

    private static double spread(List<State> states, double mean) {
        double sum = states.stream()
                .mapToDouble(state -> state.probability() * (state.value() - mean) * (state.value() - mean))
                .sum();
        return Math.sqrt(sum);
    }

    private static double normal(double below, double above) {
        return below < above ? StandardNormal.quantile(below) : StandardNormal.beta(above);
    }

    /** Returns the first position below {@code end} at which a test that stays true holds, or else {@code end}. */
    private static int first(int end, IntPredicate holds) {
        int low = 0;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Override
    public List<State> states() {
        return states;
    }

    @Override
    public double cumulativeProbability(double x) {
        return Double.isNaN(x) ? x : before[first(values.length, k -> values[k] > x)];
    }

    @Override
    public double survivalProbability(double x) {
        return Double.isNaN(x) ? x : onward[first(values.length, k -> values[k] > x)];
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        double least = Require.probability(p) * (1 - ON_STEP);
        return values[p == 1 ? edges.length : first(edges.length, k -> before[k + 1] >= least)];
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        double most = Require.probability(p) * (1 + ON_STEP);
        return values[first(edges.length, k -> onward[k + 1] <= most)];
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return sd;
    }

    @Override
    public double fromStandardNormal(double u) {
        if (Double.isNaN(u)) {
            return u;
        }
        int found = Arrays.binarySearch(edges, u + 0.0);
        return values[found < 0 ? -found - 1 : found];
    }

    @Override
    public double toStandardNormal(double x) {
        if (Double.isNaN(x)) {
            return x;
        }
        int from = first(values.length, k -> values[k] >= x);
        int to = first(values.length, k -> values[k] > x);
        return normal((before[from] + before[to]) / 2, (onward[from] + onward[to]) / 2);
    }

    /** Returns the distribution of the values from min to max, both included. */
    Discrete within(double min, double max) {
        Require.ordered(min, max);
        List<State> kept = states.stream()
                .filter(state -> min <= state.value() && state.value() <= max)
                .toList();
        Require.that(!kept.isEmpty(), "min and max leave none of the values; check them and their units");
        return new Discrete(kept, observed);
    }

    /** Returns the distribution of a rising function of the values. */
    Discrete map(DoubleUnaryOperator rising) {
        return new Discrete(
                states.stream()
                        .map(state -> new State(rising.applyAsDouble(state.value()), state.probability()))
                        .toList(),
                observed);
    }

    /** Observations measure something, so they can be moved and stretched. A gate half jammed is no state at all. */
    Discrete withMoments(double newMean, double newSd) {
        Require.that(
                observed,
                "a discrete variable has only its listed values, so its mean and sd cannot be changed;"
                        + " set it to one of them, or give it other values and probabilities");
        Require.that(sd > 0, "the values are all the same, so they have no spread to change");
        double stretch = Require.positive("sd", newSd) / sd;
        double offset = Require.finite("mean", newMean) - stretch * mean;
        // Where the cv is kept the offset is only rounding, which would push a value of zero below zero.
        double kept = Math.abs(offset) < ON_STEP * Math.abs(newMean) ? 0 : offset;
        return map(value -> kept + stretch * value);
    }
}
