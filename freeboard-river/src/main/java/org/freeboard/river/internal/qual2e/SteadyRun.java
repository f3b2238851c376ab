package org.freeboard.river.internal.qual2e;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.SolutionStage;
import org.jspecify.annotations.Nullable;

/** Runs a steady river, repeating only the stages that a study's variables touch. */
class SteadyRun implements RiverRun {
    final Qual2eSimulator simulator;
    private final boolean reacts;
    private final SolutionStage firstStage;
    private final Qual2eSimulator.@Nullable Start start;

    /** Whether the stages before the first that variables touch have been done. */
    private boolean prepared;

    SteadyRun(Network network, boolean reacts, SolutionStage firstStage, Qual2eSimulator.@Nullable Start start) {
        simulator = new Qual2eSimulator(network);
        this.reacts = reacts;
        this.firstStage = firstStage;
        this.start = start;
    }

    @Override
    public boolean solve(double[] values) {
        if (!simulator.prepare(values, prepared ? firstStage : SolutionStage.HYDRAULICS, start)) {
            return false;
        }
        prepared = true;
        return !reacts || simulator.react(start);
    }

    @Override
    public RiverRun on(Network refined) {
        int parts = refined.elements() / simulator.network.elements();
        return new SteadyRun(refined, reacts, SolutionStage.HYDRAULICS, simulator.snapshotCutInto(parts));
    }

    @Override
    public Diagnostic failure() {
        return simulator.failure();
    }

    @Override
    public void read(Quantity quantity, double[] values, double[] profile) {
        simulator.read(quantity, values, profile);
    }

    @Override
    public List<MassBudget> budgets() {
        return simulator.budgets();
    }

    @Override
    public List<Diagnostic> doubts(List<String> anoxicReaches) {
        return simulator.doubts(anoxicReaches);
    }
}
