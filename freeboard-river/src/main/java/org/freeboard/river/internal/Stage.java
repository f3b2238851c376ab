package org.freeboard.river.internal;

/** The parts of a run, in order. A run may start at the first one that its variables touch. */
enum Stage {
    HYDRAULICS,
    TEMPERATURE,
    REACTIONS;

    boolean includes(Stage other) {
        return compareTo(other) <= 0;
    }
}
