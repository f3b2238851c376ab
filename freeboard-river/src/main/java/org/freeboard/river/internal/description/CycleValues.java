package org.freeboard.river.internal.description;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Puts the numbers of a river with a daily cycle into their slots, with their defaults and daily patterns. */
final class CycleValues {
    /** What an inflow has where it gives none, as QUAL2Kw's sources do. */
    private static final Map<String, Double> DEFAULTS = Map.of("alkalinity", 100.0, "ph", 7.0);

    final Map<Integer, DailyPattern.Placed> patterns = new HashMap<>();

    private final RiverDescription description;
    private final ValueLayout layout;
    private final double[] values;

    CycleValues(RiverDescription description, ValueLayout layout, double[] values) {
        this.description = description;
        this.layout = layout;
        this.values = values;
    }

    void fillReach(int r, BitSet computed) {
        ReachPart reach = description.reaches.get(r);
        Map<ReachParameter, Double> given = DescriptionChecks.merged(description, reach);
        Arrays.fill(values, layout.reach(r), layout.reach(r + 1), Double.NaN);
        for (ReachParameter parameter : description.engine.parameters()) {
            int slot = layout.slot(r, parameter);
            boolean formula = (parameter == Parameter.REAERATION || parameter == Parameter.DISPERSION)
                    && !given.containsKey(parameter);
            computed.set(slot, formula);
            if (parameter != Parameter.TEMPERATURE || !CycleChecks.computesTemperature(description)) {
                values[slot] = formula ? 1 : given.getOrDefault(parameter, parameter.standard());
                place(slot, patternOf(reach, parameter));
            }
        }
    }

    private @Nullable DailyPattern patternOf(ReachPart reach, ReachParameter parameter) {
        return (reach.values.containsKey(parameter) ? reach : description.common).patterns.get(parameter);
    }

    void fillInflow(int f, Inflow inflow, InflowPart part) {
        int start = layout.inflow(f);
        Arrays.fill(values, start, layout.inflow(f + 1), Double.NaN);
        for (int k = 0; k < layout.inflowKeys.size(); k++) {
            String key = layout.inflowKeys.get(k);
            if (k == layout.flow || !inflow.withdrawal()) {
                values[start + k] =
                        part.values.getOrDefault(key, k > layout.flow ? Double.NaN : DEFAULTS.getOrDefault(key, 0.0));
                place(start + k, part.patterns.get(key));
            }
        }
        if (!inflow.withdrawal() && !part.values.containsKey("temperature")) {
            ReachPart reach = description.reaches.get(inflow.reach());
            values[start + layout.temperature] =
                    DescriptionChecks.merged(description, reach).getOrDefault(Parameter.TEMPERATURE, Double.NaN);
            place(start + layout.temperature, patternOf(reach, Parameter.TEMPERATURE));
        }
    }

    private void place(int slot, @Nullable DailyPattern pattern) {
        if (pattern != null && pattern.amplitude() > 0) {
            patterns.put(slot, new DailyPattern.Placed(pattern, layout.size() + 2 * patterns.size()));
        }
    }

    /** Returns the values, followed by the amplitude and the peak's hour of each pattern. */
    double[] withPatterns() {
        double[] all = Arrays.copyOf(values, layout.size() + 2 * patterns.size());
        for (DailyPattern.Placed placed : patterns.values()) {
            all[placed.amplitudeSlot()] = placed.pattern().amplitude();
            all[placed.amplitudeSlot() + 1] = placed.pattern().peakHour();
        }
        return all;
    }
}
