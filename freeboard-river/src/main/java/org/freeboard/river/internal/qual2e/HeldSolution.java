package org.freeboard.river.internal.qual2e;

import java.util.Arrays;
import java.util.List;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.slopes.ElementTerms;

/** Evaluates the terms of a steady river's equations, with the unknowns held rather than solved for. */
final class HeldSolution {
    // An element's fields. That of a passive substance is both an unknown and an output.
    static final int FLOW = 0;
    static final int HEAT = 1;
    static final int REACTING = 2;
    static final int OUTPUTS = REACTING + Constituents.COUNT;

    final int width;
    final double[] flow;
    final double[] temperature;

    private final Qual2eSimulator run;
    private final Network network;
    private final Hydraulics hydraulics;
    private final List<Quantity> wanted;
    private final boolean reacts;
    private final double[][] profiles;
    private final double[] loss;
    private final double[] gain;

    // How much of the river, from its start, has its terms found.
    private int reaches;
    private int elements;

    HeldSolution(Qual2eSimulator run, List<Quantity> wanted) {
        this.run = run;
        this.wanted = wanted;
        network = run.network;
        hydraulics = run.hydraulics;
        reacts = wanted.stream().anyMatch(Quantity::reacts);
        width = OUTPUTS + wanted.size();
        flow = new double[network.elements()];
        temperature = new double[flow.length];
        profiles = new double[wanted.size()][flow.length];
        loss = new double[flow.length];
        gain = new double[flow.length];
    }

    /**
     * Takes the unknowns from the run's solution, and will evaluate so many elements. The reacting constituents stay where they are.
     */
    void hold(double[] values, int count) {
        elements = count;
        reaches = network.reachOf(count - 1) + 1;
        System.arraycopy(hydraulics.flow, 0, flow, 0, flow.length);
        System.arraycopy(run.heat.temperature, 0, temperature, 0, flow.length);
        for (int q = 0; q < profiles.length; q++) {
            run.read(wanted.get(q), values, profiles[q]);
        }
    }

    /** Finds the terms of the stages from the first on, and leaves the rest. */
    void evaluate(double[] values, SolutionStage first, ElementTerms terms) {
        if (first.includes(SolutionStage.HYDRAULICS)) {
            hydraulics.routeFlows(values);
            System.arraycopy(flow, 0, hydraulics.flow, 0, flow.length);
            hydraulics.shapeChannels(values);
        }
        if (first.includes(SolutionStage.TEMPERATURE)) {
            run.heat.hold(values, temperature, reaches);
            run.correction.update(values, run.heat.temperature, reaches);
        }
        run.rates.update(values, reaches);
        if (first.includes(SolutionStage.HYDRAULICS)) {
            water(values, terms);
        }
        if (first.includes(SolutionStage.TEMPERATURE) && network.heatBalance()) {
            heat(terms);
        }
        if (reacts) {
            reactions(terms);
        }
        outputs(values, terms);
    }

    private void water(double[] values, ElementTerms terms) {
        Arrays.fill(gain, 0);
        for (int f = 0; f < network.inflows().size(); f++) {
            Inflow inflow = network.inflows().get(f);
            for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                gain[i] += inflow.part(network.siFlow(values, f), i);
            }
        }
        for (int i = 0; i < elements; i++) {
            terms.gained[i * width + FLOW] = gain[i];
        }
    }

    private void heat(ElementTerms terms) {
        for (int i = 0; i < elements; i++) {
            gain[i] = run.heat.netGain(i);
        }
        carry(HEAT, gain, temperature, 1, 0, terms);
    }

    // A loop to a method is much the quicker to compile.
    private void reactions(ElementTerms terms) {
        MassBalance balance = run.massBalance;
        balance.startBalance(elements);
        react(balance);
        for (int k = 0; k < Constituents.COUNT; k++) {
            carry(REACTING + k, balance.step, balance.state, Constituents.COUNT, k, terms);
        }
        aerateAtDams(terms);
    }

    private void react(MassBalance balance) {
        for (int i = 0; i < elements; i++) {
            balance.kinetics[i].react(balance.state, balance.step);
        }
    }

    private void aerateAtDams(ElementTerms terms) {
        for (int i = 0; i < elements; i++) {
            double atDam = run.massBalance.damOxygen(i);
            terms.gained[i * width + REACTING + Constituents.OXYGEN] += atDam;
            terms.passed[i * width + REACTING + Constituents.OXYGEN] += atDam;
        }
    }

    /** Finds the terms of the outputs' fields alone. */
    void outputs(double[] values, ElementTerms terms) {
        for (int q = 0; q < profiles.length; q++) {
            Quantity quantity = wanted.get(q);
            int field = OUTPUTS + q;
            double[] profile = profiles[q];
            if (quantity.kind() == Quantity.Kind.PASSIVE) {
                run.passiveTerms(quantity.index(), values, loss, gain);
                for (int i = 0; i < elements; i++) {
                    gain[i] -= loss[i] * profile[i];
                }
                carry(field, gain, profile, 1, 0, terms);
            } else {
                run.read(quantity, values, gain);
                for (int i = 0; i < elements; i++) {
                    terms.gained[i * width + field] = gain[i];
                }
            }
        }
    }

    /** Sets the terms of a substance whose gains and concentrations are every {@code stride}th from {@code k}. */
    private void carry(int field, double[] gains, double[] all, int stride, int k, ElementTerms terms) {
        for (int i = 0; i < elements; i++) {
            double here = all[i * stride + k];
            double next = network.below[i] < 0 ? here : all[network.below[i] * stride + k];
            terms.gained[i * width + field] = gains[i * stride + k] - hydraulics.withdrawn[i] * here;
            terms.passed[i * width + field] = flow[i] * here + hydraulics.exchange[i] * (here - next);
        }
    }
}
