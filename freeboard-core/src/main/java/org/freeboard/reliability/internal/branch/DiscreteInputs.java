package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.CutSet;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** The states of a problem's discrete variables, as slabs of standard space. */
public final class DiscreteInputs {
    /** A variable with more states than this, as a long record has, is treated as a continuous one with small steps. */
    private static final int MOST_STATES = 32;

    private final JointDistribution inputs;
    private final CutSet failure;

    /** The places of the discrete variables that the failure depends on. */
    public final int[] places;

    /** Those of the places whose states are few enough to be visited one by one. */
    final int[] few;

    DiscreteInputs(JointDistribution inputs, CutSet failure) {
        this.inputs = inputs;
        this.failure = failure;
        places = IntStream.range(0, inputs.size())
                .filter(j -> !states(j).isEmpty() && failure.reads(j))
                .toArray();
        few = Arrays.stream(places).filter(j -> states(j).size() <= MOST_STATES).toArray();
    }

    public static DiscreteInputs of(LimitState state) {
        return new DiscreteInputs(state.problem().inputs(), OpaqueCutSet.of(state));
    }

    public List<Distribution.State> states(int variable) {
        return inputs.variables().get(variable).distribution().states();
    }

    /** Returns whether a variable moves with its own standard normal alone, and no other variable does. */
    public boolean isIndependent(int variable) {
        double[] axis = Vectors.axis(inputs.size(), variable);
        return Arrays.equals(inputs.correlate(axis), axis) && Arrays.equals(inputs.toIndependentGradient(axis), axis);
    }

    /** Returns the risk, 0 or 1, if those values settle it whatever the other variables are. */
    public OptionalDouble settled(Map<Integer, Double> values) {
        Optional<CutSet> rest = given(failure, values);
        if (rest.isEmpty()) {
            return OptionalDouble.of(0);
        }
        return rest.get().next() == CutSet.Branch.NONE && rest.get().smooth().isEmpty()
                ? OptionalDouble.of(1)
                : OptionalDouble.empty();
    }

    static Optional<CutSet> given(CutSet cutSet, Map<Integer, Double> values) {
        Optional<CutSet> rest = Optional.of(cutSet);
        for (Map.Entry<Integer, Double> value : values.entrySet()) {
            rest = rest.flatMap(known -> known.given(value.getKey(), value.getValue()));
        }
        return rest;
    }

    /** Returns the slab of each of a variable's states. */
    List<Slab> slabs(int variable) {
        double[] direction = Vectors.unit(inputs.toIndependentGradient(Vectors.axis(inputs.size(), variable)));
        Distribution distribution = inputs.variables().get(variable).distribution();
        List<Distribution.State> states = states(variable);
        List<Slab> slabs = new ArrayList<>();
        double low = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < states.size(); k++) {
            double value = states.get(k).value();
            double below = distribution.cumulativeProbability(value);
            double high = k == states.size() - 1
                    ? Double.POSITIVE_INFINITY
                    : below < 0.5
                            ? StandardNormal.quantile(below)
                            : StandardNormal.beta(distribution.survivalProbability(value));
            slabs.add(new Slab(direction, low, high));
            low = high;
        }
        return slabs;
    }
}
