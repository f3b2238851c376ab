package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** One way to fail, to first order: an intersection of slabs, and its design point. */
public final class FailureWay {
    /** The slabs, the least likely first. */
    public final List<Slab> slabs;

    public final double[] u;
    public final double probability;

    /** The values of the discrete variables that this way needs, by their places. */
    public final Map<Integer, Double> states;

    FailureWay(List<Slab> slabs, int size, Map<Integer, Double> states) {
        this.slabs = Slab.merged(slabs);
        this.u = Slab.nearest(this.slabs, size);
        this.probability = Slab.probability(this.slabs);
        this.states = states;
    }

    public double distance() {
        return Vectors.norm(u);
    }

    /** Returns the probability of this way and another together. */
    double with(FailureWay other) {
        List<Slab> both = new ArrayList<>(slabs);
        both.addAll(other.slabs);
        return Slab.probability(both);
    }
}
