package org.freeboard.river.internal;

/**
 * What is fixed about a reach. Its numbers are in the network's values.
 *
 * @param first the index of its first element in the whole river
 * @param downstream the index of the reach it enters, or -1 at the outlet
 */
public record Reach(
        String name,
        int first,
        int elements,
        int downstream,
        boolean trapezoid,
        boolean dam,
        Reaeration reaeration,
        LightFunction lightFunction,
        NutrientLimitation nutrientLimitation) {

    /** Returns the index after its last element. */
    public int end() {
        return first + elements;
    }
}
