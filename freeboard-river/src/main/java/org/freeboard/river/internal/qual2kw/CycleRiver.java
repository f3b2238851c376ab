package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.qual2kw.periodic.DailyEquations;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.periodic.PeriodicSolver;
import org.freeboard.river.internal.qual2kw.physics.HeatExchange;
import org.freeboard.river.internal.qual2kw.physics.ReachWeather;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.reactions.ElementReactions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.RunValues;
import org.jspecify.annotations.Nullable;

/** One thread's copy of a river on one grid of the day: its channels, weather, inflows and elements. */
final class CycleRiver {
    final Network network;
    final DayGrid grid;
    final RunValues run;
    final RiverChannels channels;
    final HeatExchange heat;
    final ElementReactions reactions;
    final CycleElement[] elements;
    final @Nullable InflowWater[] inflows;

    private final ReachWeather[] weather;

    /** For each element, the elements that flow into it, and the inflows that enter it. */
    private final List<List<Integer>> above = new ArrayList<>();

    private final List<List<Integer>> entering = new ArrayList<>();
    private final double[] scratch;

    CycleRiver(Network network, DayGrid grid) {
        this.network = network;
        this.grid = grid;
        run = new RunValues(network);
        channels = new RiverChannels(run);
        heat = new HeatExchange(run, channels);
        reactions = new ElementReactions(run, channels, grid);
        scratch = new double[grid.nodes];
        weather = new ReachWeather[network.reaches().size()];
        Arrays.setAll(weather, r -> new ReachWeather(run, r, grid));
        elements = new CycleElement[network.elements()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = new CycleElement(i, grid.nodes, run.hasPoreWater(), weather[network.reachOf(i)]);
            above.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (int i = 0; i < elements.length - 1; i++) {
            above.get(network.below[i]).add(i);
        }
        inflows = new InflowWater[network.inflows().size()];
        for (int f = 0; f < inflows.length; f++) {
            Inflow inflow = network.inflows().get(f);
            if (!inflow.withdrawal()) {
                inflows[f] = new InflowWater(run, f, grid);
                for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                    entering.get(i).add(f);
                }
            }
        }
    }

    double[][][] state() {
        return Stream.of(elements).map(element -> element.state).toArray(double[][][]::new);
    }

    void updateInflows() {
        for (InflowWater inflow : inflows) {
            if (inflow != null) {
                inflow.update();
            }
        }
    }

    void updateWeather() {
        for (ReachWeather own : weather) {
            own.update();
        }
        for (CycleElement element : elements) {
            element.weather.sunlight(channels.elevation[element.index], element.sunlight);
        }
    }

    /** Returns whether any inflow carries a variable. */
    boolean receives(int variable) {
        for (InflowWater inflow : inflows) {
            if (inflow != null && Arrays.stream(inflow.state[variable]).anyMatch(amount -> amount > 0)) {
                return true;
            }
        }
        return false;
    }

    /** Does what {@link DailyEquations#supply} describes. */
    void supply(int element, int variable, double[] supply) {
        Arrays.fill(supply, 0);
        for (int f : entering.get(element)) {
            double flow =
                    network.inflows().get(f).part(network.siFlow(run.values, f), element) + channels.inflowExchange[f];
            double[] carried = Objects.requireNonNull(inflows[f]).arriving(variable, channels, scratch);
            PeriodicSolver.add(RiverChannels.DAY * flow / channels.volume[element], carried, supply);
        }
        for (int upper : above.get(element)) {
            if (channels.flows.upward[upper] == 0) {
                PeriodicSolver.add(channels.flows.downward[upper], leaving(upper, variable), supply);
            }
        }
    }

    private double[] leaving(int i, int variable) {
        if (channels.fall[i] == 0 || (variable != OXYGEN && variable != CARBON)) {
            return elements[i].state[variable];
        }
        int r = network.reachOf(i);
        double a = run.si(r, Parameter.DAM_A);
        double b = run.si(r, Parameter.DAM_B);
        double factor = (Double.isNaN(a) ? InflowWater.DAM_A : a) * (Double.isNaN(b) ? InflowWater.DAM_B : b);
        elements[i].water.afterFall(
                elements[i].state,
                channels.fall[i],
                factor,
                channels.elevation[i],
                run.get(r, CycleParameter.CO2_PRESSURE),
                variable,
                scratch);
        return scratch;
    }
}
