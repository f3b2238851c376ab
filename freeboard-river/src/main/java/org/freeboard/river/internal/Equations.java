package org.freeboard.river.internal;

import static org.freeboard.river.internal.Constituents.COUNT;
import static org.freeboard.river.internal.Constituents.OXYGEN;

import java.util.Arrays;

/** The mass balances of the reacting constituents, and the state at which they are being solved. */
final class Equations {
    /** Changes are measured against the concentration plus this, so that traces need not converge to ten digits. */
    private static final double TRACE = 1e-6;

    final int[] below;
    final Hydraulics hydraulics;
    final Kinetics[] kinetics;
    final double[] loads;
    /** The concentrations, a block for each element. */
    final double[] state;
    /** First each balance's net gain, which a linear solver then turns into a correction to the state. */
    final double[] step;

    Equations(Network network, Hydraulics hydraulics, Rates rates) {
        this.below = network.below;
        this.hydraulics = hydraulics;
        this.loads = rates.loads;
        kinetics = new Kinetics[below.length];
        Arrays.setAll(kinetics, i -> new Kinetics(rates.elements[i]));
        state = new double[below.length * COUNT];
        step = new double[state.length];
    }

    /** Finds the net gains of the whole river. */
    void balance() {
        System.arraycopy(loads, 0, step, 0, step.length);
        for (int i = 0; i < below.length; i++) {
            kinetics[i].react(state, step, i * COUNT);
            carry(i);
        }
    }

    /** Finds the net gains of one element without dispersion, given all that arrives in it. */
    void balanceAlone(int i, double[] arriving) {
        double leaving = hydraulics.flow[i] + hydraulics.withdrawn[i];
        for (int j = i * COUNT; j < (i + 1) * COUNT; j++) {
            step[j] = arriving[j] - leaving * state[j];
        }
        kinetics[i].react(state, step, i * COUNT);
    }

    /** Moves what leaves an element to the one below. As a flux, it loses no digits to strong dispersion. */
    private void carry(int i) {
        double flow = hydraulics.flow[i];
        double withdrawn = hydraulics.withdrawn[i];
        double exchange = hydraulics.exchange[i];
        int at = i * COUNT;
        if (below[i] < 0) {
            for (int k = 0; k < COUNT; k++) {
                step[at + k] -= (flow + withdrawn) * state[at + k];
            }
            return;
        }
        int next = below[i] * COUNT;
        for (int k = 0; k < COUNT; k++) {
            double here = state[at + k];
            double flux = flow * here + exchange * (here - state[next + k]);
            step[at + k] -= flux + withdrawn * here;
            step[next + k] += flux;
        }
        step[next + OXYGEN] += damOxygen(i);
    }

    /** Returns the oxygen that an element's outflow gains at a dam. */
    double damOxygen(int i) {
        Rates.Local rates = kinetics[i].rates;
        return hydraulics.flow[i] * (1 - rates.deficitKept) * (rates.saturation - state[i * COUNT + OXYGEN]);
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
