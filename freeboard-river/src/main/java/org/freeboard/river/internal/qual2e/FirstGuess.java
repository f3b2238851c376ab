package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.AMMONIA;
import static org.freeboard.river.internal.qual2e.Constituents.CBOD;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.DISSOLVED_P;
import static org.freeboard.river.internal.qual2e.Constituents.NITRATE;
import static org.freeboard.river.internal.qual2e.Constituents.NITRITE;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_N;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_P;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

import java.util.Arrays;
import org.freeboard.river.internal.hydraulics.Hydraulics;

/**
 * Carries a run's changes down the river in one cheap march, which leaves the sweeps less to do. Each element reacts
 * once, at the nominal concentrations scaled by what now arrives, with the nominal dispersion and nearly the nominal
 * light. It only chooses where the sweeps start, and with the nominal numbers it gives the nominal solution.
 */
final class FirstGuess {
    /** On random rivers the guess saved sweeps where dispersion is under this share of what an element passes on. */
    private static final double MOST_DISPERSED = 0.2;

    /** Likewise for the largest share of a constituent that reacts in an element. */
    private static final double MOST_REACTED = 0.3;

    /** Whether the river's elements are, on average, short and unmixed enough for the guess. */
    final boolean suits;

    // At the nominal solution: the net gains by dispersion, and what leaves an element for each unit that it gets,
    // or 0 where reactions make most of it.
    private final double[] dispersed;
    private final double[] passing;

    // The response to light is taken as 1 / (clear + shade * algae), which is exact in deep water with linear shading.
    private final double[] clear;
    private final double[] shade;

    /** Takes what it needs from a solution. */
    FirstGuess(MassBalance nominal) {
        int elements = nominal.below.length;
        double[] state = nominal.state;
        Hydraulics hydraulics = nominal.hydraulics;
        dispersed = new double[state.length];
        passing = new double[state.length];
        clear = new double[elements];
        shade = new double[elements];
        double[] arriving = Arrays.copyOf(nominal.loads, state.length);
        double mixed = 0;
        double reacted = 0;
        nominal.balance();
        for (int i = 0; i < elements; i++) {
            double leaving = hydraulics.flow[i] + hydraulics.withdrawn[i];
            for (int j = i * COUNT, next = nominal.blockBelow[i]; j < (i + 1) * COUNT; j++, next++) {
                double flux = hydraulics.exchange[i] * (state[j] - state[next]);
                dispersed[j] -= flux;
                dispersed[next] += flux;
                arriving[next] += hydraulics.flow[i] * state[j];
                double gets = arriving[j] + dispersed[j];
                passing[j] = gets > leaving * state[j] / 2 ? leaving * state[j] / gets : 0;
            }
            arriving[nominal.blockBelow[i] + OXYGEN] += nominal.damOxygen(i);
            double light = nominal.limits.light[i];
            double algae = state[i * COUNT + ALGAE];
            double shaded = light * algae > 0 ? Math.max(0, Math.min(1, -nominal.limits.lightChange[i] / light)) : 0;
            clear[i] = (1 - shaded) / light;
            shade[i] = shaded > 0 ? shaded / (light * algae) : 0;

            Kinetics d = nominal.kinetics[i];
            double fastest = Math.max(
                    Math.max(d.oxygenLossByOxygen, d.nitriteOxidationByNitrite),
                    Math.max(
                            Math.abs(d.growthByAlgae),
                            d.rates.reach.nitrogenPerAlgae * d.growthByNitrogen
                                    + d.rates.reach.phosphorusPerAlgae * d.growthByPhosphorus));
            mixed += hydraulics.exchange[i] / (hydraulics.flow[i] + hydraulics.exchange[i]);
            reacted += fastest / (leaving + fastest);
        }
        suits = mixed < MOST_DISPERSED * elements && reacted < MOST_REACTED * elements;
    }

    /** Moves so many elements from the nominal solution to the guess, and returns the largest change in oxygen as a share. */
    double march(MassBalance run, int elements) {
        System.arraycopy(run.loads, 0, run.step, 0, elements * COUNT);
        double departure = 0;
        for (int i = 0; i < elements; i++) {
            double change = guess(run, i);
            departure = change > departure ? change : departure;
        }
        return departure;
    }

    private double guess(MassBalance run, int i) {
        double leaving = run.hydraulics.flow[i] + run.hydraulics.withdrawn[i];
        double nominal = run.state[i * COUNT + OXYGEN];
        scale(run.state, run.step, i * COUNT, leaving);
        double algae = run.state[i * COUNT + ALGAE];
        run.limits.assume(run.state, i, 1 / (clear[i] + shade[i] * algae));
        run.kinetics[i].react(run.state, run.step);
        correct(run, i, leaving);
        double oxygen = run.state[i * COUNT + OXYGEN];
        return Math.abs(oxygen - nominal) / (oxygen + MassBalance.TRACE);
    }

    /** Loops as short as nine are slow, so this one is written out. */
    private void scale(double[] state, double[] gain, int at, double leaving) {
        double perFlow = 1 / leaving;
        scale(state, gain, at, leaving, perFlow);
        scale(state, gain, at + 1, leaving, perFlow);
        scale(state, gain, at + 2, leaving, perFlow);
        scale(state, gain, at + 3, leaving, perFlow);
        scale(state, gain, at + 4, leaving, perFlow);
        scale(state, gain, at + 5, leaving, perFlow);
        scale(state, gain, at + 6, leaving, perFlow);
        scale(state, gain, at + 7, leaving, perFlow);
        scale(state, gain, at + 8, leaving, perFlow);
    }

    private void scale(double[] state, double[] gain, int j, double leaving, double perFlow) {
        double gets = gain[j] + dispersed[j];
        double scaled = passing[j] * perFlow * gets;
        state[j] = scaled > 0 ? scaled : state[j];
        gain[j] = gets - leaving * state[j];
    }

    /** Takes one step of Newton's method for each constituent by itself, and passes the water on. */
    private static void correct(MassBalance run, int i, double leaving) {
        Kinetics d = run.kinetics[i];
        Rates.Local e = d.rates;
        double[] state = run.state;
        double[] gain = run.step;
        double flow = run.hydraulics.flow[i];
        int at = i * COUNT;
        int next = run.blockBelow[i];
        double uptake = e.reach.nitrogenPerAlgae * d.growthByNitrogen;
        double forAmmonia = d.ammoniaOxidationByAmmonia + d.uptakeByAmmonia + d.ammoniaShare * uptake;
        double forNitrate = (1 - d.ammoniaShare) * uptake - d.uptakeByNitrate;
        double forPhosphorus = e.reach.phosphorusPerAlgae * d.growthByPhosphorus;
        gain[next + ALGAE] += flow * correct(state, gain, at + ALGAE, leaving + e.algalLoss - d.growthByAlgae);
        gain[next + ORGANIC_N] += flow * correct(state, gain, at + ORGANIC_N, leaving + e.organicNLoss);
        gain[next + AMMONIA] += flow * correct(state, gain, at + AMMONIA, leaving + forAmmonia);
        gain[next + NITRITE] += flow * correct(state, gain, at + NITRITE, leaving + d.nitriteOxidationByNitrite);
        gain[next + NITRATE] += flow * correct(state, gain, at + NITRATE, leaving + forNitrate);
        gain[next + ORGANIC_P] += flow * correct(state, gain, at + ORGANIC_P, leaving + e.organicPLoss);
        gain[next + DISSOLVED_P] += flow * correct(state, gain, at + DISSOLVED_P, leaving + forPhosphorus);
        gain[next + CBOD] += flow * correct(state, gain, at + CBOD, leaving + d.decayByCbod + e.cbodSettling);
        gain[next + OXYGEN] += flow * correct(state, gain, at + OXYGEN, leaving + d.oxygenLossByOxygen);
        gain[next + OXYGEN] += run.damOxygen(i);
    }

    private static double correct(double[] state, double[] gain, int j, double pivot) {
        double corrected = state[j] + gain[j] / pivot;
        state[j] = corrected > 0 ? corrected : 0.1 * state[j];
        return state[j];
    }
}
