package org.freeboard.river.internal;

import static org.freeboard.river.internal.Constituents.CBOD;
import static org.freeboard.river.internal.Constituents.COUNT;

import java.util.Arrays;
import org.freeboard.river.internal.Units.Measure;
import org.jspecify.annotations.Nullable;

/** One thread's working memory for runs of a network. A run allocates nothing. */
final class Simulator {
    /** A solution for runs to start from. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never change.
    record Start(double[] temperature, double[] state) {}

    private enum Fault {
        DRY,
        SHAPE,
        HEAT,
        REACTIONS
    }

    final Network network;
    final Hydraulics hydraulics;
    final Heat heat;
    final Rates rates;
    final Equations equations;
    final Solver solver;

    private final Transport transport;
    private final Warmth warmth;
    private final double[] loss;
    private Fault fault = Fault.REACTIONS;
    private int faultyElement;

    Simulator(Network network) {
        this.network = network;
        hydraulics = new Hydraulics(network);
        transport = new Transport(network, hydraulics);
        heat = new Heat(network, hydraulics, transport);
        warmth = new Warmth(network);
        rates = new Rates(network, hydraulics, heat, warmth);
        equations = new Equations(network, hydraulics, rates);
        solver = new Solver(equations);
        loss = new double[network.elements()];
    }

    /**
     * Finds the flows, temperatures and rates, and returns false if there are none.
     *
     * @param first the first stage whose values differ from those of the last run
     */
    boolean prepare(double[] values, Stage first, @Nullable Start start) {
        if (first.includes(Stage.HYDRAULICS)) {
            faultyElement = hydraulics.routeFlows(values);
            if (faultyElement >= 0) {
                return fail(Fault.DRY);
            }
            faultyElement = hydraulics.shapeChannels(values);
            if (faultyElement >= 0) {
                return fail(Fault.SHAPE);
            }
        }
        if (first.includes(Stage.TEMPERATURE)) {
            if (!heat.solve(values, start == null ? null : start.temperature())) {
                return fail(Fault.HEAT);
            }
            warmth.update(values, heat.temperature);
        }
        rates.update(values);
        return true;
    }

    /** Solves the reacting constituents, and returns whether they converged. */
    boolean react(@Nullable Start start) {
        return solver.solve(start == null ? null : start.state()) || fail(Fault.REACTIONS);
    }

    Start snapshot() {
        return new Start(heat.temperature.clone(), equations.state.clone());
    }

    private boolean fail(Fault cause) {
        fault = cause;
        return false;
    }

    /** Returns a phrase that says why the last run failed. */
    String failure() {
        return switch (fault) {
            case DRY -> "reach " + reachName(faultyElement) + " runs dry";
            case SHAPE -> "the channel of reach " + reachName(faultyElement) + " gives no finite depth and velocity";
            case HEAT -> "the heat balance did not converge";
            case REACTIONS -> whyNoSteadyState();
        };
    }

    private String whyNoSteadyState() {
        for (int i = 0; i < loss.length; i++) {
            if (-rates.elements[i].cbodSettling >= hydraulics.flow[i] + hydraulics.withdrawn[i]) {
                return "the solver did not converge: in reach " + reachName(i)
                        + " a negative cbod_settling adds CBOD faster than the flow removes it";
            }
        }
        return "the solver did not converge";
    }

    private String reachName(int element) {
        return network.reaches().get(network.reachOf(element)).name();
    }

    /** Fills {@code profile} with a quantity of the last run, in the river's own units. */
    void read(Quantity quantity, double[] values, double[] profile) {
        switch (quantity.kind()) {
            case FLOW -> convert(Measure.FLOW, hydraulics.flow, profile);
            case DEPTH -> convert(Measure.LENGTH, hydraulics.depth, profile);
            case VELOCITY -> convert(Measure.VELOCITY, hydraulics.velocity, profile);
            case TEMPERATURE -> convert(Measure.TEMPERATURE, heat.temperature, profile);
            case PASSIVE -> carryPassive(quantity.index(), values, profile);
            case REACTING -> {
                for (int i = 0; i < profile.length; i++) {
                    profile[i] = equations.state[i * COUNT + quantity.index()];
                }
            }
            default -> {
                for (int i = 0; i < profile.length; i++) {
                    profile[i] = derived(quantity.kind(), values, i);
                }
            }
        }
    }

    private void convert(Measure measure, double[] si, double[] profile) {
        for (int i = 0; i < profile.length; i++) {
            profile[i] = network.units().fromSi(measure, si[i]);
        }
    }

    private double derived(Quantity.Kind kind, double[] values, int i) {
        double[] x = equations.state;
        int at = i * COUNT;
        Rates.Local e = rates.elements[i];
        return switch (kind) {
            case BOD5 -> x[at + CBOD] * rates.fiveDayShare(values, network.reachOf(i));
            case TOTAL_N -> Balance.total(x, at, e.reach.nitrogenPerAlgae, true);
            case TOTAL_P -> Balance.total(x, at, e.reach.phosphorusPerAlgae, false);
            case SATURATION -> e.saturation;
            case REAERATION -> e.reaeration / hydraulics.volume[i];
            default -> throw new IllegalArgumentException(kind + " is not derived");
        };
    }

    /** Solves for coliforms (0) or a tracer (from 1), on which nothing else depends. */
    private void carryPassive(int index, double[] values, double[] gain) {
        Arrays.fill(gain, 0);
        double logTheta =
                index == 0 ? 0 : Math.log(network.tracers().get(index - 1).theta());
        for (int i = 0; i < gain.length; i++) {
            int r = network.reachOf(i);
            double volume = hydraulics.volume[i];
            if (index == 0) {
                loss[i] = volume
                        * network.si(values, r, Parameter.COLIFORM_DECAY)
                        * warmth.factor(i, Parameter.COLIFORM_DECAY);
            } else {
                int at = network.layout.tracer(r, index - 1);
                double warmed = logTheta == 0 ? volume : volume * Math.exp(logTheta * (heat.temperature[i] - 20));
                loss[i] = warmed * (values[at] + values[at + 1]);
                gain[i] = warmed * values[at + 2] / (1000 * hydraulics.depth[i]);
            }
        }
        for (int f = 0; f < network.inflows().size(); f++) {
            Inflow inflow = network.inflows().get(f);
            if (!inflow.withdrawal()) {
                double concentration = values[network.layout.inflow(f) + Layout.COLIFORM + index];
                double share = network.siFlow(values, f) * concentration / inflow.elements();
                for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                    gain[i] += share;
                }
            }
        }
        transport.solve(loss, gain);
    }
}
