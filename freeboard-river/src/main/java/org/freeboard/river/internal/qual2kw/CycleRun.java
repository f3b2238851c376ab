package org.freeboard.river.internal.qual2kw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.RiverRun;
import org.jspecify.annotations.Nullable;

/** Runs of a river's daily cycle, on the grid of its nominal cycle and starting from that. */
final class CycleRun implements RiverRun {
    private final Supplier<NominalCycle> nominal;
    private final CycleEquations.Part last;

    /** The slots that differ between runs, or null for the nominal run itself. */
    private final int @Nullable [] varied;

    private @Nullable CycleSimulator simulator;
    private double @Nullable [][][] start;

    CycleRun(Supplier<NominalCycle> nominal, CycleEquations.Part last, int @Nullable [] varied) {
        this.nominal = nominal;
        this.last = last;
        this.varied = varied;
    }

    @Override
    public boolean solve(double[] values) {
        NominalCycle cycle = nominal.get();
        if (varied == null) {
            simulator = cycle.simulator;
            return cycle.solved;
        }
        if (simulator == null) {
            CycleRiver known = cycle.simulator.river;
            simulator = new CycleSimulator(known.network, known.grid, varied);
            start = cycle.solved ? known.state() : null;
        }
        return simulator.solve(values, last, start);
    }

    private CycleRiver river() {
        return Objects.requireNonNull(simulator).river;
    }

    @Override
    public Diagnostic failure() {
        return Objects.requireNonNull(simulator).failure();
    }

    @Override
    public void read(Quantity quantity, double[] values, double[] profile) {
        for (int i = 0; i < profile.length; i++) {
            profile[i] = CycleQuantities.read(river(), quantity, i);
        }
    }

    @Override
    public double[] throughTheDay(Quantity quantity, int element, double[] hours) {
        double[] series = CycleQuantities.series(river(), quantity, element);
        return Arrays.stream(hours)
                .map(hour -> CycleQuantities.present(
                        river(), quantity, series, river().grid.at(series, hour)))
                .toArray();
    }

    @Override
    public List<MassBudget> budgets() {
        return new CycleBudgets(river()).all();
    }

    @Override
    public List<Diagnostic> doubts(List<String> anoxicReaches) {
        List<Diagnostic> doubts = new ArrayList<>(new CycleDoubts(river()).find(anoxicReaches));
        nominal.get().doubt.ifPresent(doubts::add);
        return doubts;
    }
}
