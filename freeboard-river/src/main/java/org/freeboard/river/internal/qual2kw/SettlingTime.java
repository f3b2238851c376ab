package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_DEATH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_GROWTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BIOFILM_RESPIRATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_COVER;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_DEATH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_EXCRETION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_GROWTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_RESPIRATION;

import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/** Estimates how long a river takes to forget its starting values, from its slowest parts. */
final class SettlingTime {
    /** After this many time constants a twentieth of the start is left. */
    private static final double TIME_CONSTANTS = 3;

    /** In 1/d, for plants that lose nothing. */
    private static final double SLOWEST = 0.01;

    private SettlingTime() {}

    /** Returns the days to the end of the first one that is about settled. */
    static double days(Network network) {
        RunValues run = new RunValues(network);
        RiverChannels channels = new RiverChannels(run);
        if (channels.update().isPresent()) {
            return 0;
        }
        double[] travel = new double[network.elements()];
        double[] variance = new double[travel.length];
        double longest = 0;
        for (int i = 0; i < travel.length; i++) {
            double stay =
                    channels.volume[i] / (RiverChannels.DAY * (channels.routed.flow[i] + channels.routed.withdrawn[i]));
            travel[i] += stay;
            variance[i] += stay * stay;
            longest =
                    Math.max(longest, travel[i] + Math.max(2 * Math.sqrt(variance[i]), onBed(run, network.reachOf(i))));
            int below = network.below[i];
            if (below >= 0 && travel[i] > travel[below]) {
                travel[below] = travel[i];
                variance[below] = variance[i];
            }
        }
        return 1 + longest;
    }

    private static double onBed(RunValues run, int r) {
        double slowest = Double.POSITIVE_INFINITY;
        if (run.get(r, BOTTOM_ALGAE_GROWTH) > 0 && run.get(r, BOTTOM_ALGAE_COVER) > 0.001) {
            slowest = run.get(r, BOTTOM_ALGAE_DEATH)
                    + Math.min(run.get(r, BOTTOM_ALGAE_RESPIRATION), run.get(r, BOTTOM_ALGAE_EXCRETION));
        }
        if (run.options(r).hyporheic == CycleOptions.Hyporheic.LEVEL_2 && run.get(r, BIOFILM_GROWTH) > 0) {
            slowest = Math.min(slowest, run.get(r, BIOFILM_RESPIRATION) + run.get(r, BIOFILM_DEATH));
        }
        // The rates are those at 20 °C, and most rivers are cooler.
        return TIME_CONSTANTS / Math.max(SLOWEST, 0.75 * slowest);
    }
}
