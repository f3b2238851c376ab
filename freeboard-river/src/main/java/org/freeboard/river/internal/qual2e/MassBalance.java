package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

import java.util.Arrays;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.Network;

/** The mass balances of the reacting constituents, and the state at which they are being solved. */
final class MassBalance {
    /** Changes are measured against the concentration plus this, so that traces need not converge to ten digits. */
    static final double TRACE = 1e-6;

    final int[] below;
    /** Where the block of the element below starts. A spare block at the end receives what leaves the river. */
    final int[] blockBelow;

    final Hydraulics hydraulics;
    final Kinetics[] kinetics;
    final Limitations limits;
    final double[] loads;
    /** The concentrations, a block for each element. */
    final double[] state;
    /** First each balance's net gain, which a linear solver then turns into a correction to the state. */
    final double[] step;

    MassBalance(Network network, Hydraulics hydraulics, Rates rates) {
        this.below = network.below;
        this.hydraulics = hydraulics;
        this.loads = rates.loads;
        kinetics = new Kinetics[below.length];
        limits = new Limitations(rates.elements);
        Arrays.setAll(kinetics, i -> new Kinetics(rates.elements[i], limits, i));
        blockBelow = Arrays.stream(below)
                .map(next -> (next < 0 ? below.length : next) * COUNT)
                .toArray();
        state = new double[(below.length + 1) * COUNT];
        step = new double[state.length];
    }

    /** Finds the net gains of the whole river. */
    void balance() {
        startBalance(below.length);
        for (int i = 0; i < below.length; i++) {
            balance(i);
        }
    }

    /** Makes ready for {@link #balance(int)} of each of so many elements in turn. */
    void startBalance(int elements) {
        System.arraycopy(loads, 0, step, 0, loads.length);
        Arrays.fill(step, loads.length, step.length, 0);
        limits.updateAll(state, elements);
    }

    /** Completes an element's net gains, once those of the elements above have been found. */
    void balance(int i) {
        kinetics[i].react(state, step);
        carry(i);
    }

    /** Finds the net gains of one element without dispersion, given all that arrives in it. */
    void balanceAlone(int i, double[] arriving) {
        double leaving = hydraulics.flow[i] + hydraulics.withdrawn[i];
        for (int j = i * COUNT; j < (i + 1) * COUNT; j++) {
            step[j] = arriving[j] - leaving * state[j];
        }
        limits.update(state, i);
        kinetics[i].react(state, step);
    }

    /** Moves what leaves an element to the one below. Loops as short as nine are slow, so this one is written out. */
    private void carry(int i) {
        double flow = hydraulics.flow[i];
        double withdrawn = hydraulics.withdrawn[i];
        double exchange = hydraulics.exchange[i];
        int at = i * COUNT;
        int next = blockBelow[i];
        step[next + OXYGEN] += damOxygen(i);
        move(at, next, flow, withdrawn, exchange);
        move(at + 1, next + 1, flow, withdrawn, exchange);
        move(at + 2, next + 2, flow, withdrawn, exchange);
        move(at + 3, next + 3, flow, withdrawn, exchange);
        move(at + 4, next + 4, flow, withdrawn, exchange);
        move(at + 5, next + 5, flow, withdrawn, exchange);
        move(at + 6, next + 6, flow, withdrawn, exchange);
        move(at + 7, next + 7, flow, withdrawn, exchange);
        move(at + 8, next + 8, flow, withdrawn, exchange);
    }

    /** As a flux, it loses no digits to strong dispersion. */
    private void move(int from, int to, double flow, double withdrawn, double exchange) {
        double here = state[from];
        double flux = flow * here + exchange * (here - state[to]);
        step[from] -= flux + withdrawn * here;
        step[to] += flux;
    }

    /** Returns the oxygen that an element's outflow gains at a dam. */
    double damOxygen(int i) {
        Rates.Local rates = kinetics[i].rates;
        return hydraulics.flow[i] * (1 - rates.deficitKept) * (rates.saturation - state[i * COUNT + OXYGEN]);
    }

    /**
     * Raises algae that are still multiplying, but are too few for that to count as a change, to where it counts.
     * Returns whether there were any: however few they are, they end as a bloom.
     */
    boolean seedBlooms(int from, int to) {
        boolean found = false;
        for (int i = from; i < to; i++) {
            int j = i * COUNT + Constituents.ALGAE;
            if (state[j] > 0 && state[j] < TRACE && step[j] > 1e-3 * state[j]) {
                state[j] = TRACE;
                found = true;
            }
        }
        return found;
    }

    /**
     * Applies the correction to some elements, and returns its largest relative size. A concentration that would
     * become negative falls to a tenth instead.
     */
    double advance(int from, int to) {
        double largest = 0;
        double sum = 0;
        for (int j = from * COUNT; j < to * COUNT; j++) {
            double change = Math.abs(step[j]);
            double next = state[j] + step[j];
            sum += change;
            if (!(next > 0)) {
                next = 0.1 * state[j];
            }
            if (change > largest * (next + TRACE)) {
                largest = change / (next + TRACE);
            }
            state[j] = next;
        }
        return Double.isFinite(sum) ? largest : Double.NaN;
    }
}
