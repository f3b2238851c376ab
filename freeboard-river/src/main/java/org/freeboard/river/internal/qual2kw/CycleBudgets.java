package org.freeboard.river.internal.qual2kw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.river.internal.qual2kw.physics.HeatExchange;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.reactions.ElementReactions;
import org.freeboard.river.internal.qual2kw.terms.CycleState;

/** The day's budgets of water, heat, nitrogen and phosphorus. What the bed and its plants store is the same a day later. */
final class CycleBudgets {
    private static final double KILOGRAMS_A_DAY = 86.4;

    private final CycleRiver river;
    private final Network network;

    CycleBudgets(CycleRiver river) {
        this.river = river;
        network = river.network;
    }

    /** What the water brings and takes, as m³/s times a concentration. */
    private record Carried(double inflow, double withdrawn, double outflow) {}

    List<MassBudget> all() {
        List<ElementReactions.NutrientGains> gains =
                Stream.of(river.elements).map(river.reactions::gains).toList();
        List<MassBudget> budgets = new ArrayList<>();
        budgets.add(budget(
                "water",
                network.units().label(Measure.FLOW),
                network.units().fromSi(Measure.FLOW, 1),
                carried((r, state) -> 1),
                0,
                0,
                0));
        budgets.add(budget(
                "nitrogen",
                "kg/d",
                KILOGRAMS_A_DAY,
                carried((r, state) -> total(r, true, state)),
                overRiver(i -> gains.get(i).nitrogenFromBed()),
                overRiver(i -> gains.get(i).converted()),
                overRiver(i -> gains.get(i).nitrogenSettled())));
        budgets.add(budget(
                "phosphorus",
                "kg/d",
                KILOGRAMS_A_DAY,
                carried((r, state) -> total(r, false, state)),
                overRiver(i -> gains.get(i).phosphorusFromBed()),
                0,
                overRiver(i -> gains.get(i).phosphorusSettled())));
        if (network.heatBalance()) {
            budgets.add(budget(
                    "heat",
                    "MW",
                    HeatExchange.CALORIE,
                    carried((r, state) -> river.grid.mean(state[CycleState.TEMPERATURE])),
                    0,
                    overRiver(this::warming),
                    0));
        }
        return budgets;
    }

    private static MassBudget budget(
            String substance,
            String unit,
            double factor,
            Carried carried,
            double fromBed,
            double converted,
            double settled) {
        return new MassBudget(
                substance,
                unit,
                factor * carried.inflow(),
                factor * fromBed,
                factor * converted,
                factor * settled,
                factor * carried.withdrawn(),
                factor * carried.outflow());
    }

    private double total(int reach, boolean nitrogen, double[][] state) {
        return CycleQuantities.total(river, reach, nitrogen, v -> river.grid.mean(state[v]));
    }

    private double warming(int i) {
        CycleElement element = river.elements[i];
        double[] rate = new double[river.grid.nodes];
        river.heat.atSurface(
                i,
                element.weather,
                element.sunlight,
                element.state[CycleState.TEMPERATURE],
                rate,
                new double[rate.length]);
        return river.grid.mean(rate);
    }

    private double overRiver(IntToDoubleFunction perDay) {
        return IntStream.range(0, river.elements.length)
                .mapToDouble(i -> perDay.applyAsDouble(i) * river.channels.volume[i] / RiverChannels.DAY)
                .sum();
    }

    /** What dispersion exchanges with a headwater counts as inflow, and with the water beyond the outlet as outflow. */
    private Carried carried(ToDoubleBiFunction<Integer, double[][]> mean) {
        double[] own = Stream.of(river.elements)
                .mapToDouble(e -> mean.applyAsDouble(network.reachOf(e.index), e.state))
                .toArray();
        double inflow = 0;
        double outflow = river.channels.routed.flow[own.length - 1] * own[own.length - 1];
        for (int f = 0; f < river.inflows.length; f++) {
            InflowWater water = river.inflows[f];
            if (water != null) {
                Inflow source = network.inflows().get(f);
                double brought = mean.applyAsDouble(source.reach(), water.state);
                double exchanged = river.channels.inflowExchange[f] * (brought - own[source.first()]);
                inflow += network.siFlow(river.run.values, f) * brought
                        + (source.kind() == Inflow.Kind.BOUNDARY ? 0 : exchanged);
                outflow -= source.kind() == Inflow.Kind.BOUNDARY ? exchanged : 0;
            }
        }
        return new Carried(
                inflow,
                IntStream.range(0, own.length)
                        .mapToDouble(i -> river.channels.routed.withdrawn[i] * own[i])
                        .sum(),
                outflow);
    }
}
