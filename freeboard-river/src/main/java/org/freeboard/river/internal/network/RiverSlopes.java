package org.freeboard.river.internal.network;

/**
 * A river's equations, linearised at one solution. Slots are known by their place among the varied ones, and
 * quantities by theirs among the wanted ones.
 */
public interface RiverSlopes {
    /** Fills {@code bySlot} with the derivatives of a quantity's profile, summed with a weight for each element. */
    void gradient(int quantity, double[] weights, double[] bySlot);

    /** Fills {@code profiles[quantity][element]} with their rates of change when the slots change at these rates. */
    void response(double[] ofSlots, double[][] profiles);
}
