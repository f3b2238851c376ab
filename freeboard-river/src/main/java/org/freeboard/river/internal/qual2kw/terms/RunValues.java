package org.freeboard.river.internal.qual2kw.terms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.ValidRange;

/** The numbers of the run in hand. */
public final class RunValues {
    public final Network network;

    /** Every slot's value, in the river's own units. */
    public double[] values;

    private final CycleOptions[] options;

    public RunValues(Network network) {
        this.network = network;
        values = network.values;
        Map<Map<String, String>, CycleOptions> distinct = new HashMap<>();
        options = network.reaches().stream()
                .map(reach -> distinct.computeIfAbsent(reach.choices(), CycleOptions::new))
                .toArray(CycleOptions[]::new);
    }

    public CycleOptions options(int reach) {
        return options[reach];
    }

    public boolean hasPoreWater() {
        return options[0].hyporheic != CycleOptions.Hyporheic.NONE;
    }

    /** Returns a number that is the same in both systems of units. */
    public double get(int reach, CycleParameter parameter) {
        return values[network.layout.reach(reach) + parameter.index()];
    }

    public double si(int reach, ReachParameter parameter) {
        return network.si(values, reach, parameter);
    }

    public double theta(ReachParameter rate) {
        return values[network.layout.theta(rate)];
    }

    /**
     * Fills {@code series} with a slot's number at these hours, in SI units and kept within what is possible.
     *
     * @param proportional whether the daily swing grows in step with the mean, as that of a concentration does
     */
    public void throughTheDay(int slot, ValidRange possible, boolean proportional, double[] hours, double[] series) {
        DailyPattern.Placed placed = network.patterns().get(slot);
        if (placed == null) {
            Arrays.fill(series, network.units().toSi(possible.measure(), values[slot]));
            return;
        }
        DailyPattern pattern = placed.pattern();
        double stretch = values[placed.amplitudeSlot()] / pattern.amplitude();
        if (proportional && pattern.mean() > 0) {
            stretch *= values[slot] / pattern.mean();
        }
        double shift = values[slot] - stretch * pattern.mean();
        double peak = values[placed.amplitudeSlot() + 1];
        for (int k = 0; k < series.length; k++) {
            double si = network.units().toSi(possible.measure(), shift + stretch * pattern.at(hours[k], peak));
            series[k] = Math.max(possible.low(), Math.min(possible.high(), si));
        }
    }
}
