package org.freeboard.river.internal.qual2kw;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.periodic.PeriodicSolver;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.terms.CycleDiagnostic;
import org.freeboard.river.internal.qual2kw.terms.CycleState;
import org.freeboard.river.internal.qual2kw.terms.SlotWatch;
import org.jspecify.annotations.Nullable;

/** Solves a river's daily cycle on one grid, and keeps the heat budget for as long as nothing changes it. */
final class CycleSimulator {
    final CycleRiver river;

    private final PeriodicSolver solver;
    private final SlotWatch heatInputs;
    private int[][] groups = new int[0][];
    private boolean heated;
    private @Nullable Diagnostic failure;

    /** Creates a simulator whose runs differ only in these slots. */
    CycleSimulator(Network network, DayGrid grid, int[] varied) {
        river = new CycleRiver(network, grid);
        solver = new PeriodicSolver(grid, river.channels.flows, river.state());
        heatInputs = new SlotWatch(network, IntStream.of(varied).filter(slot -> changesHeat(network, slot)));
    }

    private static boolean changesHeat(Network network, int slot) {
        for (Map.Entry<Integer, DailyPattern.Placed> daily : network.patterns().entrySet()) {
            if (slot == daily.getValue().amplitudeSlot()
                    || slot == daily.getValue().amplitudeSlot() + 1) {
                return changesHeat(network, daily.getKey());
            }
        }
        int reach = IntStream.range(0, network.reaches().size())
                .filter(r -> slot == network.layout.slot(r, Parameter.DAM_HEIGHT))
                .findAny()
                .orElse(-1);
        return reach >= 0
                || network.layout.stage(slot) != SolutionStage.REACTIONS
                || network.layout.inflowKey(slot).equals("conductivity");
    }

    /**
     * Solves the parts up to the last one wanted, and returns whether they settled.
     *
     * @param start a solution on the same grid, by element, variable and node
     */
    boolean solve(double[] values, CycleEquations.Part last, double @Nullable [][][] start) {
        river.run.values = values;
        river.updateInflows();
        if (heatInputs.changed(values) || !heated) {
            heated = heat(start);
            if (!heated) {
                return false;
            }
        }
        for (CycleElement element : river.elements) {
            river.reactions.prepare(element);
        }
        for (CycleEquations.Part part : CycleEquations.Part.values()) {
            if (part != CycleEquations.Part.HEAT && part.compareTo(last) <= 0 && !settle(part, start)) {
                return false;
            }
        }
        return true;
    }

    private boolean heat(double @Nullable [][][] start) {
        failure = river.channels.update().orElse(null);
        if (failure != null) {
            return false;
        }
        groups = river.channels.flows.groups();
        river.updateWeather();
        if (!settle(CycleEquations.Part.HEAT, start)) {
            return false;
        }
        for (CycleElement element : river.elements) {
            element.water.update(element.state[CycleState.CONDUCTIVITY]);
            element.pore.update(element.state[CycleState.PORE + CycleState.CONDUCTIVITY]);
        }
        return true;
    }

    private boolean settle(CycleEquations.Part part, double @Nullable [][][] start) {
        CycleEquations equations = new CycleEquations(river, part);
        boolean warm = start != null && equations.startFrom(start);
        for (int[] group : groups) {
            if (warm && group.length == 1) {
                equations.followUpstream(group[0], Objects.requireNonNull(start));
            }
            if (!solver.solve(equations, group, warm)) {
                failure = CycleDiagnostic.CYCLE_NOT_SETTLED.with(
                        river.network.place(solver.worstElement()), CycleQuantities.nameOf(solver.worstVariable()));
                return false;
            }
        }
        return true;
    }

    Diagnostic failure() {
        return Objects.requireNonNull(failure);
    }
}
