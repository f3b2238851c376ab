package org.freeboard.river.internal.qual2e;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.RiverSlopes;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.slopes.ElementTerms;
import org.freeboard.river.internal.slopes.LinearRiver;
import org.freeboard.river.internal.slopes.SlotGroup;
import org.freeboard.river.internal.slopes.TreeElimination;
import org.jspecify.annotations.Nullable;

/**
 * Linearises a steady river at its solution, without solving it again. The derivatives of the balances by their own
 * unknowns are the solver's. Those by everything else are differences of each element's terms with the solution held,
 * so that no formula is written twice, and one pass serves a coefficient in every reach.
 */
final class SteadySlopes {
    // Steps whose curvature is about a millionth of their effect: in flows as a share, and in temperatures in °C.
    private static final double FLOW_STEP = 1e-6;
    private static final double TEMPERATURE_STEP = 1e-5;

    private final Qual2eSimulator run;
    private final int[] varied;
    private final List<SlotGroup> groups;
    private final HeldSolution held;
    private final LinearRiver linear;
    private final ElementTerms before;
    private final ElementTerms after;

    /** The elements, from the first, that can be felt where the slopes are wanted. */
    private int elements;

    // The stages that the slots act through and the outputs rest on.
    private final SolutionStage firstStage;
    private final boolean flowsVary;
    private final @Nullable TreeElimination heat;
    private final @Nullable TreeElimination reacting;
    private final Map<Quantity, TreeElimination> passive = new LinkedHashMap<>();

    SteadySlopes(Qual2eSimulator run, List<Quantity> wanted, int[] varied, SolutionStage firstStage) {
        this.run = run;
        this.firstStage = firstStage;
        this.varied = varied;
        Network network = run.network;
        elements = network.elements();
        groups = SlotGroup.of(network, varied);
        held = new HeldSolution(run, wanted);
        before = new ElementTerms(elements * held.width);
        after = new ElementTerms(elements * held.width);
        linear = new LinearRiver(network.below, held.width, HeldSolution.OUTPUTS, varied.length);
        flowsVary = IntStream.of(varied)
                .anyMatch(slot -> network.layout.inflowKey(slot).equals("flow"));
        if (flowsVary) {
            double[] all = new double[elements];
            Arrays.fill(all, 1);
            linear.addStage(HeldSolution.FLOW, 1).factor(all, new double[elements], new double[elements], elements);
        }
        boolean heatVaries = network.heatBalance() && firstStage.includes(SolutionStage.TEMPERATURE);
        heat = heatVaries ? linear.addStage(HeldSolution.HEAT, 1) : null;
        reacting = wanted.stream().anyMatch(Quantity::reacts)
                ? linear.addStage(HeldSolution.REACTING, Constituents.COUNT)
                : null;
        for (int q = 0; q < wanted.size(); q++) {
            if (wanted.get(q).kind() == Quantity.Kind.PASSIVE) {
                passive.put(wanted.get(q), linear.addStage(HeldSolution.OUTPUTS + q, 1));
            }
        }
    }

    /** Each pass leaves its own stage and the later ones disturbed, so the passes go from the last stage to the first. */
    RiverSlopes at(double[] values, double[] steps, int read) {
        elements = run.hydraulics.feltIn(read);
        linear.clear(elements);
        held.hold(values, elements);
        held.evaluate(values, firstStage, before);
        after.copy(before);
        factor(values);
        if (reacting != null) {
            stepConstituents(values);
        }
        stepSlots(SolutionStage.REACTIONS, values, steps);
        if (heat != null) {
            stepUnknowns(held.temperature, HeldSolution.HEAT, SolutionStage.TEMPERATURE, t -> TEMPERATURE_STEP, values);
        }
        stepSlots(SolutionStage.TEMPERATURE, values, steps);
        if (flowsVary) {
            stepUnknowns(held.flow, HeldSolution.FLOW, SolutionStage.HYDRAULICS, q -> FLOW_STEP * q, values);
        }
        stepSlots(SolutionStage.HYDRAULICS, values, steps);
        return linear;
    }

    private void factor(double[] values) {
        if (heat != null) {
            System.arraycopy(run.heat.loss, 0, heat.blocks, 0, elements);
            factor(heat);
        }
        if (reacting != null) {
            Arrays.fill(reacting.blocks, 0);
            for (int i = 0; i < elements; i++) {
                run.massBalance.kinetics[i].addLossDerivatives(
                        reacting.blocks, i * Constituents.COUNT * Constituents.COUNT);
                reacting.kept[i * Constituents.COUNT + Constituents.OXYGEN] = run.rates.elements[i].deficitKept;
            }
            factor(reacting);
        }
        passive.forEach((quantity, stage) -> {
            run.passiveTerms(quantity.index(), values, stage.blocks, new double[stage.blocks.length]);
            factor(stage);
        });
    }

    private void factor(TreeElimination stage) {
        stage.factor(run.hydraulics.flow, run.hydraulics.withdrawn, run.hydraulics.exchange, elements);
    }

    /** The outputs are linear in the constituents, so a step of 1 serves. */
    private void stepConstituents(double[] values) {
        double[] state = run.massBalance.state;
        double[] solution = state.clone();
        for (int k = 0; k < Constituents.COUNT; k++) {
            raise(state, k);
            held.outputs(values, after);
            System.arraycopy(solution, 0, state, 0, state.length);
            setConstituent(k);
        }
    }

    // A hot loop in a method of its own keeps the compiler off the method that calls the whole river's terms.
    private void raise(double[] state, int constituent) {
        for (int j = constituent; j < elements * Constituents.COUNT; j += Constituents.COUNT) {
            state[j]++;
        }
    }

    private void setConstituent(int constituent) {
        for (int i = 0; i < elements; i++) {
            linear.setUnknown(i, HeldSolution.REACTING + constituent, HeldSolution.OUTPUTS, 1, before, after);
        }
    }

    private void stepUnknowns(
            double[] unknowns, int field, SolutionStage stage, DoubleUnaryOperator step, double[] values) {
        double[] solution = unknowns.clone();
        Arrays.setAll(unknowns, i -> solution[i] + step.applyAsDouble(solution[i]));
        held.evaluate(values, stage, after);
        for (int i = 0; i < elements; i++) {
            linear.setUnknown(i, field, field + 1, unknowns[i] - solution[i], before, after);
        }
        System.arraycopy(solution, 0, unknowns, 0, unknowns.length);
    }

    private void stepSlots(SolutionStage stage, double[] values, double[] steps) {
        for (SlotGroup group : groups) {
            if (group.stage == stage) {
                double[] moved = values.clone();
                group.readers.keySet().forEach(s -> moved[varied[s]] += steps[s]);
                held.evaluate(moved, stage, after);
                group.readers.forEach((s, readers) ->
                        linear.setSlot(s, readers, moved[varied[s]] - values[varied[s]], before, after));
            }
        }
    }
}
