package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steady state of the reacting constituents, by the cheapest of four ways that converges: sweeps from a
 * nearby solution, Newton's method from there, Newton's method from a march downstream without dispersion, and steps
 * through time until nothing changes.
 */
final class SteadyStateSolver {
    /** The relative error that is left. */
    static final double TOLERANCE = 1e-10;

    private static final int MOST_NEWTON_STEPS = 60;
    private static final int MOST_TIME_STEPS = 600;

    final Sweeps sweeps;

    private final MassBalance massBalance;
    private final BlockElimination elimination;
    private final int elements;
    private final double[] arriving;
    private final double[] earlier;
    private int iterations;

    SteadyStateSolver(MassBalance massBalance) {
        this.massBalance = massBalance;
        sweeps = new Sweeps(massBalance);
        elimination = new BlockElimination(massBalance);
        elements = massBalance.below.length;
        arriving = new double[massBalance.state.length];
        earlier = new double[massBalance.state.length];
    }

    /** Solves the equations, from a nearby solution if there is one, and returns whether they converged. */
    boolean solve(Qual2eSimulator.@Nullable Start start) {
        iterations = 0;
        if (start != null) {
            double[] nearby = start.state();
            boolean swept = sweeps.solve(start);
            iterations = sweeps.count();
            if (swept) {
                return true;
            }
            System.arraycopy(nearby, 0, massBalance.state, 0, nearby.length);
            if (newton(0, elements, 0, 15, TOLERANCE)) {
                return true;
            }
        }
        march();
        return settle(0, elements);
    }

    /** Returns how often the last solution evaluated the whole river. */
    int iterations() {
        return iterations;
    }

    /** Solves the elements one by one without dispersion, each from the water that arrives in it. */
    private void march() {
        Hydraulics hydraulics = massBalance.hydraulics;
        System.arraycopy(massBalance.loads, 0, arriving, 0, massBalance.loads.length);
        for (int i = 0; i < elements; i++) {
            for (int j = i * COUNT; j < (i + 1) * COUNT; j++) {
                massBalance.state[j] = arriving[j] / (hydraulics.flow[i] + hydraulics.withdrawn[i]);
            }
            // An element that has no steady state by itself may have one with dispersion, so a failure is not final.
            settle(i, i + 1);
            int next = massBalance.below[i] * COUNT;
            if (next >= 0) {
                for (int k = 0; k < COUNT; k++) {
                    arriving[next + k] += hydraulics.flow[i] * massBalance.state[i * COUNT + k];
                }
                arriving[next + OXYGEN] += massBalance.damOxygen(i);
            }
        }
    }

    /** Solves one element or all, by Newton's method or else by implicit time steps that grow until it works. */
    private boolean settle(int from, int to) {
        copy(massBalance.state, earlier, from, to);
        if (newton(from, to, 0, MOST_NEWTON_STEPS, TOLERANCE)) {
            return true;
        }
        double days = 0.1;
        for (int attempt = 0; attempt < MOST_TIME_STEPS && days > 1e-12; attempt++) {
            copy(earlier, massBalance.state, from, to);
            if (!newton(from, to, 1 / days, 20, 1e-4)) {
                days /= 4;
                continue;
            }
            copy(massBalance.state, earlier, from, to);
            days = Math.min(2 * days, 1e6);
            if ((days > 100 || attempt % 8 == 7) && newton(from, to, 0, 20, TOLERANCE)) {
                return true;
            }
        }
        copy(earlier, massBalance.state, from, to);
        return false;
    }

    private boolean newton(int from, int to, double inertia, int most, double tolerance) {
        boolean whole = to - from == elements;
        boolean cautious = false;
        boolean seeded = false;
        for (int iteration = 0; iteration < (seeded ? most + MOST_NEWTON_STEPS : most); iteration++) {
            if (whole) {
                iterations++;
                massBalance.balance();
            } else {
                massBalance.balanceAlone(from, arriving);
            }
            if (inertia > 0) {
                for (int j = from * COUNT; j < to * COUNT; j++) {
                    massBalance.step[j] -=
                            inertia * massBalance.hydraulics.volume[j / COUNT] * (massBalance.state[j] - earlier[j]);
                }
            }
            if (!elimination.solve(from, to, whole ? 1 : 0, inertia, cautious)) {
                if (cautious) {
                    return false;
                }
                cautious = true;
                continue;
            }
            double change = massBalance.advance(from, to);
            if (change < tolerance && cautious && inertia == 0 && !seeded && massBalance.seedBlooms(from, to)) {
                seeded = true;
            } else if (!(change >= tolerance)) {
                return change < tolerance;
            }
        }
        return false;
    }

    private static void copy(double[] source, double[] target, int from, int to) {
        System.arraycopy(source, from * COUNT, target, from * COUNT, (to - from) * COUNT);
    }
}
