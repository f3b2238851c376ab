package org.freeboard.river.internal.hydraulics;

import org.freeboard.river.internal.network.Network;

/** Solves the steady balance of one substance with linear losses, by elimination down the tree. */
public final class Transport {
    private final int[] below;
    private final Hydraulics hydraulics;

    public Transport(Network network, Hydraulics hydraulics) {
        this.below = network.below;
        this.hydraulics = hydraulics;
    }

    /**
     * Solves the balance in which each element gains {@code gain} and loses {@code loss} times its concentration,
     * besides what the water carries. No subtraction occurs, so no digits are lost however strong the dispersion.
     *
     * @param loss in m³/s; overwritten
     * @param gain in m³/s times a concentration; receives the concentrations
     */
    public void solve(double[] loss, double[] gain) {
        double[] flow = hydraulics.flow;
        double[] exchange = hydraulics.exchange;
        for (int i = 0; i < below.length; i++) {
            double lost = loss[i] + hydraulics.withdrawn[i];
            double pivot = 1 / (lost + flow[i] + exchange[i]);
            gain[i] *= pivot;
            loss[i] = exchange[i] * pivot;
            if (below[i] >= 0) {
                gain[below[i]] += (flow[i] + exchange[i]) * gain[i];
                loss[below[i]] += loss[i] * lost;
            }
        }
        for (int i = below.length - 2; i >= 0; i--) {
            gain[i] += loss[i] * gain[below[i]];
        }
    }
}
