package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.CBOD;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;

import java.util.Arrays;
import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.hydraulics.HydraulicsDiagnostic;
import org.freeboard.river.internal.hydraulics.Transport;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.network.Units.Measure;
import org.jspecify.annotations.Nullable;

/** One thread's working memory for runs of a network. A run allocates nothing. */
public final class Qual2eSimulator {
    /** The relative error that a solution may have. */
    public static final double TOLERANCE = SteadyStateSolver.TOLERANCE;

    /** A solution for runs to start from, with a way to carry their changes into it where that suits the river. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never change.
    public record Start(
            double[] temperature, double[] state, @Nullable FirstGuess guess) {}

    private enum Fault {
        DRY,
        SHAPE,
        HEAT,
        REACTIONS
    }

    final Network network;
    final Hydraulics hydraulics;
    final HeatBalance heat;
    final TemperatureCorrection correction;
    final Rates rates;
    final MassBalance massBalance;
    final SteadyStateSolver solver;

    private final Transport transport;

    private final double[] loss;
    private Fault fault = Fault.REACTIONS;
    private int faultyElement;

    public Qual2eSimulator(Network network) {
        this.network = network;
        hydraulics = new Hydraulics(network);
        transport = new Transport(network, hydraulics);
        heat = new HeatBalance(network, hydraulics, transport);
        correction = new TemperatureCorrection(network);
        rates = new Rates(network, hydraulics, heat, correction);
        massBalance = new MassBalance(network, hydraulics, rates);
        solver = new SteadyStateSolver(massBalance);
        loss = new double[network.elements()];
    }

    /**
     * Finds the flows, temperatures and rates, and returns false if there are none.
     *
     * @param first the first stage whose values differ from those of the last run
     */
    public boolean prepare(double[] values, SolutionStage first, @Nullable Start start) {
        if (first.includes(SolutionStage.HYDRAULICS)) {
            faultyElement = hydraulics.routeFlows(values);
            if (faultyElement >= 0) {
                return fail(Fault.DRY);
            }
            faultyElement = hydraulics.shapeChannels(values);
            if (faultyElement >= 0) {
                return fail(Fault.SHAPE);
            }
        }
        if (first.includes(SolutionStage.TEMPERATURE)) {
            if (!heat.solve(values, start == null ? null : start.temperature())) {
                return fail(Fault.HEAT);
            }
            correction.update(values, heat.temperature, network.reaches().size());
        }
        rates.update(values, network.reaches().size());
        return true;
    }

    /** Solves the reacting constituents, and returns whether they converged. */
    public boolean react(@Nullable Start start) {
        return solver.solve(start) || fail(Fault.REACTIONS);
    }

    public Start snapshot() {
        FirstGuess guess = new FirstGuess(massBalance);
        return new Start(heat.temperature.clone(), massBalance.state.clone(), guess.suits ? guess : null);
    }

    /** Returns the solution as a start for the same river with each element cut into parts. */
    Start snapshotCutInto(int parts) {
        double[] temperature = new double[parts * network.elements()];
        double[] state = new double[(temperature.length + 1) * COUNT];
        for (int i = 0; i < temperature.length; i++) {
            temperature[i] = heat.temperature[i / parts];
            System.arraycopy(massBalance.state, i / parts * COUNT, state, i * COUNT, COUNT);
        }
        return new Start(temperature, state, null);
    }

    private boolean fail(Fault cause) {
        fault = cause;
        return false;
    }

    /** Returns the budgets of water, nitrogen and phosphorus in the last run. */
    public List<MassBudget> budgets() {
        return MassBudgets.of(this);
    }

    /** Returns the doubts about the last run. */
    public List<Diagnostic> doubts(List<String> anoxicReaches) {
        return new ValidityChecks(this).find(anoxicReaches);
    }

    /** Returns why the last run failed. */
    public Diagnostic failure() {
        return switch (fault) {
            case DRY -> HydraulicsDiagnostic.DRY_REACH.with(reachName(faultyElement));
            case SHAPE -> HydraulicsDiagnostic.NO_FINITE_DEPTH.with(reachName(faultyElement));
            case HEAT -> Qual2eDiagnostic.HEAT_BALANCE_NOT_CONVERGED.with();
            case REACTIONS -> whyNoSteadyState();
        };
    }

    private Diagnostic whyNoSteadyState() {
        for (int i = 0; i < loss.length; i++) {
            if (-rates.elements[i].cbodSettling >= hydraulics.flow[i] + hydraulics.withdrawn[i]) {
                return Qual2eDiagnostic.CBOD_GROWS_WITHOUT_LIMIT.with(reachName(i));
            }
        }
        return Qual2eDiagnostic.NO_STEADY_STATE.with();
    }

    private String reachName(int element) {
        return network.reaches().get(network.reachOf(element)).name();
    }

    /** Fills {@code profile} with a quantity of the last run, in the river's own units. */
    public void read(Quantity quantity, double[] values, double[] profile) {
        switch (quantity.kind()) {
            case FLOW -> convert(Measure.FLOW, hydraulics.flow, profile);
            case DEPTH -> convert(Measure.LENGTH, hydraulics.depth, profile);
            case VELOCITY -> convert(Measure.VELOCITY, hydraulics.velocity, profile);
            case TEMPERATURE -> convert(Measure.TEMPERATURE, heat.temperature, profile);
            case PASSIVE -> carryPassive(quantity.index(), values, profile);
            case REACTING -> {
                for (int i = 0; i < profile.length; i++) {
                    profile[i] = massBalance.state[i * COUNT + quantity.index()];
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
        double[] x = massBalance.state;
        int at = i * COUNT;
        Rates.Local e = rates.elements[i];
        return switch (kind) {
            case BOD5 -> x[at + CBOD] * rates.fiveDayShare(values, network.reachOf(i));
            case TOTAL_N -> MassBudgets.total(x, at, e.reach.nitrogenPerAlgae, true);
            case TOTAL_P -> MassBudgets.total(x, at, e.reach.phosphorusPerAlgae, false);
            case SATURATION -> e.saturation;
            case REAERATION -> e.reaeration / hydraulics.volume[i];
            default -> throw new IllegalArgumentException(kind + " is not derived");
        };
    }

    /** Solves for coliforms (0) or a tracer (from 1), on which nothing else depends. */
    private void carryPassive(int index, double[] values, double[] profile) {
        passiveTerms(index, values, loss, profile);
        transport.solve(loss, profile);
    }

    /** Finds what each element gains of a passive substance, and what it loses for each unit that it holds. */
    void passiveTerms(int index, double[] values, double[] loss, double[] gain) {
        Arrays.fill(gain, 0);
        double logTheta =
                index == 0 ? 0 : Math.log(network.tracers().get(index - 1).theta());
        for (int i = 0; i < gain.length; i++) {
            int r = network.reachOf(i);
            double volume = hydraulics.volume[i];
            if (index == 0) {
                loss[i] = volume
                        * network.si(values, r, Qual2eParameter.COLIFORM_DECAY)
                        * correction.factor(i, Qual2eParameter.COLIFORM_DECAY);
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
                double concentration = values[network.layout.inflow(f) + Constituents.COLIFORM + index];
                double share = network.siFlow(values, f) * concentration / inflow.elements();
                for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                    gain[i] += share;
                }
            }
        }
    }
}
