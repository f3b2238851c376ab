package org.freeboard.river.internal.network;

/** The parts of a run, in order. A run may start at the first one that its variables touch. */
public enum SolutionStage {
    HYDRAULICS,
    TEMPERATURE,
    REACTIONS;

    public boolean includes(SolutionStage other) {
        return compareTo(other) <= 0;
    }
}
