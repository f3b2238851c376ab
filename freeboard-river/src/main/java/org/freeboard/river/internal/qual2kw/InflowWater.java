package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.qual2kw.terms.CycleState.ALKALINITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARRIED;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CONDUCTIVITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.INFLOW_KEYS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.TEMPERATURE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.reactions.WaterChemistry;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.RunValues;
import org.freeboard.river.internal.qual2kw.terms.SlotWatch;

/** What an inflow carries at each node of the day. It gives its pH, but waters mix by their inorganic carbon. */
final class InflowWater {
    /** The factors for the water's quality and the kind of weir at a fall that gives none, as in QUAL2Kw. */
    static final double DAM_A = 1.25;

    static final double DAM_B = 0.9;

    final double[][] state;

    private final RunValues run;
    private final int inflow;
    private final double[] hours;
    private final WaterChemistry chemistry;
    private final SlotWatch[] watches = new SlotWatch[CARRIED];

    InflowWater(RunValues run, int inflow, DayGrid grid) {
        this.run = run;
        this.inflow = inflow;
        hours = grid.hours;
        state = new double[HYDROGEN + 1][grid.nodes];
        chemistry = new WaterChemistry(state[TEMPERATURE]);
        Arrays.setAll(watches, v -> new SlotWatch(run.network, IntStream.of(run.network.layout.inflow(inflow) + v)));
    }

    void update() {
        boolean warmth = false;
        boolean acidity = false;
        for (int v = 0; v < CARRIED; v++) {
            if (watches[v].changed(run.values)) {
                ValidRange possible = ValidRange.ofInflow(run.network.engine(), INFLOW_KEYS.get(v));
                double[] series = state[v == CARBON ? HYDROGEN : v];
                run.throughTheDay(
                        run.network.layout.inflow(inflow) + v,
                        possible,
                        v != TEMPERATURE && v != CARBON,
                        hours,
                        series);
                if (v == CARBON) {
                    Arrays.setAll(series, k -> WaterChemistry.tenTo(-series[k]));
                }
                warmth |= v == TEMPERATURE || v == CONDUCTIVITY;
                acidity |= v == ALKALINITY || v == CARBON;
            }
        }
        if (warmth) {
            chemistry.update(state[CONDUCTIVITY]);
        }
        if (warmth || acidity) {
            Arrays.setAll(state[CARBON], k -> chemistry.carbon(k, state[ALKALINITY][k], state[HYDROGEN][k]));
        }
    }

    /** Returns a variable as it reaches the river, in {@code scratch} if a fall changes it. */
    double[] arriving(int variable, RiverChannels channels, double[] scratch) {
        if (channels.inflowFall[inflow] == 0 || (variable != OXYGEN && variable != CARBON)) {
            return state[variable];
        }
        Inflow headwater = run.network.inflows().get(inflow);
        double own = channels.ofHeadwater(inflow, Parameter.ELEVATION);
        double elevation = Double.isNaN(own) ? channels.elevation[headwater.first()] : own;
        chemistry.afterFall(
                state,
                channels.inflowFall[inflow],
                DAM_A * DAM_B,
                elevation,
                run.get(headwater.reach(), CycleParameter.CO2_PRESSURE),
                variable,
                scratch);
        return scratch;
    }
}
