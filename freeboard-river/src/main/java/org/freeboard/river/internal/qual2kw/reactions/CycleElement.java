package org.freeboard.river.internal.qual2kw.reactions;

import java.util.Arrays;
import org.freeboard.river.internal.qual2kw.physics.ReachWeather;
import org.freeboard.river.internal.qual2kw.terms.CycleState;

/** One element's day. */
public final class CycleElement {
    public final int index;

    /** By {@link CycleState}'s places, and then by node. Those of the pore water are empty if there is none. */
    public final double[][] state;

    /** What enters the water, in langleys a day. */
    public final double[] sunlight;

    public final ReachWeather weather;
    public final WaterChemistry water;
    public final WaterChemistry pore;
    public final AirExchange air;

    public CycleElement(int index, int nodes, boolean hasPoreWater, ReachWeather weather) {
        this.index = index;
        this.weather = weather;
        state = new double[CycleState.COUNT][];
        Arrays.setAll(
                state,
                v -> new double[hasPoreWater || v <= CycleState.PORE || v >= CycleState.BOTTOM_ALGAE ? nodes : 0]);
        sunlight = new double[nodes];
        water = new WaterChemistry(state[CycleState.TEMPERATURE]);
        pore = new WaterChemistry(hasPoreWater ? state[CycleState.PORE + CycleState.TEMPERATURE] : new double[0]);
        air = new AirExchange(nodes);
    }
}
