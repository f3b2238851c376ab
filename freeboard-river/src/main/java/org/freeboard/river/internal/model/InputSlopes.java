package org.freeboard.river.internal.model;

import java.util.Arrays;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterValue;

/** How the varied slots change with a model's inputs at one point. */
final class InputSlopes {
    /** The share of a number by which it is stepped. Curvature and rounding then each cost under a millionth. */
    private static final double STEP = 1e-6;

    /** For each varied slot, a small change that leaves it possible. */
    final double[] steps;

    private final InputBinding[] bindings;
    private final int[] places;

    /** The derivative of each binding's slot by its input. */
    private final double[] slopes;

    /** Follows the bindings in order, given the place of each one's slot among so many varied ones. */
    InputSlopes(Network network, InputBinding[] bindings, int[] places, int varied, double[] point) {
        this.bindings = bindings;
        this.places = places;
        slopes = new double[bindings.length];
        steps = new double[varied];
        double[] values = new double[varied];
        for (int b = 0; b < bindings.length; b++) {
            values[places[b]] = network.value(bindings[b].slot());
        }
        for (int b = 0; b < bindings.length; b++) {
            InputBinding binding = bindings[b];
            slopes[b] = binding.scales() ? values[places[b]] / binding.neutral() : 1;
            values[places[b]] = slopes[b] * point[binding.input()];
            steps[places[b]] = step(network, binding.slot(), values[places[b]]);
        }
        double[] laterFactors = new double[varied];
        Arrays.fill(laterFactors, 1);
        for (int b = bindings.length - 1; b >= 0; b--) {
            InputBinding binding = bindings[b];
            slopes[b] *= laterFactors[places[b]];
            laterFactors[places[b]] *= binding.scales() ? point[binding.input()] / binding.neutral() : 0;
        }
    }

    /** A number that may be zero takes its scale from the river's own, so that its step is not lost in rounding. */
    private static double step(Network network, ParameterValue slot, double value) {
        double own = Math.abs(network.value(slot));
        double step = STEP * (slot.domain().low() > 0 ? value : Math.max(Math.abs(value), own > 0 ? own : 1));
        return slot.domain().contains(value + step, network.units()) ? step : -step;
    }

    /** Adds to a gradient by the inputs one by the slots. */
    void add(double[] bySlot, double[] byInput) {
        for (int b = 0; b < bindings.length; b++) {
            byInput[bindings[b].input()] += slopes[b] * bySlot[places[b]];
        }
    }

    /** Returns the derivative of each slot by one input. */
    double[] by(int input) {
        double[] ofSlots = new double[steps.length];
        for (int b = 0; b < bindings.length; b++) {
            ofSlots[places[b]] += bindings[b].input() == input ? slopes[b] : 0;
        }
        return ofSlots;
    }
}
