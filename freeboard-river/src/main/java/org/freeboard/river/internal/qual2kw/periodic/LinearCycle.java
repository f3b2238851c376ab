package org.freeboard.river.internal.qual2kw.periodic;

import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.STAGES;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W11;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W12;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W13;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W21;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W22;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W23;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W31;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W32;
import static org.freeboard.river.internal.qual2kw.periodic.DayGrid.W33;

import java.util.Arrays;

/** Solves dy/dt = gain - loss y for the y that repeats every day, in one element or in several that exchange water. */
final class LinearCycle {
    /** The rate at each node that a step's starting value stands for. */
    private static final double[] FROM_START = {W11 + W12 + W13, W21 + W22 + W23, W31 + W32 + W33};

    /** 1 / (L (1 + L / this)²) is within 0.07 of 1 / (exp(L) - 1) for every positive L, and meets it at both ends. */
    private static final double CLOSURE = 4;

    private final DayGrid grid;
    private final ElementFlows flows;

    /** The share of midnight's value that is left at each node. */
    private final double[] remaining;

    private final double[] days;

    private double[][] inverses = new double[0][];

    LinearCycle(DayGrid grid, ElementFlows flows) {
        this.grid = grid;
        this.flows = flows;
        remaining = new double[grid.nodes];
        days = Arrays.stream(grid.perDay).map(perDay -> 1 / perDay).toArray();
    }

    /** Replaces {@code gain} by the solution in one element: that from an empty start, plus what midnight leaves. */
    void solve(double[] gain, double[] loss) {
        double[] days = this.days;
        double[] remaining = this.remaining;
        double value = 0;
        double left = 1;
        for (int s = 0; s < days.length; s++) {
            int k = STAGES * s;
            double h = days[s];
            double a = W11 + h * loss[k];
            double b = W22 + h * loss[k + 1];
            double c = W33 + h * loss[k + 2];
            double i11 = b * c - W23 * W32;
            double i12 = W13 * W32 - W12 * c;
            double i13 = W12 * W23 - W13 * b;
            double i21 = W23 * W31 - W21 * c;
            double i22 = a * c - W13 * W31;
            double i23 = W13 * W21 - W23 * a;
            double i31 = W21 * W32 - W31 * b;
            double i32 = W12 * W31 - W32 * a;
            double i33 = a * b - W12 * W21;
            double scale = 1 / (a * i11 + W12 * i21 + W13 * i31);
            double v1 = scale * (i11 * (W11 + W12 + W13) + i12 * (W21 + W22 + W23) + i13 * (W31 + W32 + W33));
            double v2 = scale * (i21 * (W11 + W12 + W13) + i22 * (W21 + W22 + W23) + i23 * (W31 + W32 + W33));
            double v3 = scale * (i31 * (W11 + W12 + W13) + i32 * (W21 + W22 + W23) + i33 * (W31 + W32 + W33));
            double g1 = gain[k];
            double g2 = gain[k + 1];
            double g3 = gain[k + 2];
            scale *= h;
            gain[k] = scale * (i11 * g1 + i12 * g2 + i13 * g3) + v1 * value;
            gain[k + 1] = scale * (i21 * g1 + i22 * g2 + i23 * g3) + v2 * value;
            value = scale * (i31 * g1 + i32 * g2 + i33 * g3) + v3 * value;
            gain[k + 2] = value;
            remaining[k] = v1 * left;
            remaining[k + 1] = v2 * left;
            // Numbers near the smallest that a double holds are slow to work with.
            left = Math.abs(left) < 1e-30 ? 0 : v3 * left;
            remaining[k + 2] = left;
        }
        double midnight = value / (1 - left);
        for (int k = 0; k < gain.length; k++) {
            gain[k] += midnight * remaining[k];
        }
    }

    /**
     * Replaces each {@code gain} by the solution in a group. Each step is solved exactly, by elimination down the
     * tree, but midnight only nearly, so the caller repeats this on what is left over.
     *
     * @param next for each member, the member that it flows into; the last has none
     */
    void solve(int[] group, int[] next, double[][] gain, double[][] loss) {
        int count = group.length;
        factor(group, next, loss);
        double[] midnight = new double[count];
        march(group, next, gain, midnight, false);
        double[] meanLoss = new double[count];
        Arrays.setAll(meanLoss, m -> grid.mean(loss[m]));
        double[] carried = midnight.clone();
        steady(group, next, meanLoss, 0, carried);
        steady(group, next, meanLoss, CLOSURE, carried);
        steady(group, next, meanLoss, CLOSURE, carried);
        for (int m = 0; m < count; m++) {
            midnight[m] += CLOSURE * CLOSURE * carried[m];
        }
        march(group, next, gain, midnight, true);
    }

    /** Inverts each member's 3 by 3 block in each step, with the members above it eliminated. */
    private void factor(int[] group, int[] next, double[][] loss) {
        if (inverses.length < group.length) {
            inverses = new double[group.length][9 * grid.steps()];
        }
        for (int m = 0; m < group.length; m++) {
            Arrays.fill(inverses[m], 0);
        }
        for (int m = 0; m < group.length; m++) {
            double[] z = inverses[m];
            for (int s = 0, at = 0; at < z.length; s++, at += 9) {
                double p = grid.perDay[s];
                double a11 = z[at] + p * W11 + loss[m][STAGES * s];
                double a12 = z[at + 1] + p * W12;
                double a13 = z[at + 2] + p * W13;
                double a21 = z[at + 3] + p * W21;
                double a22 = z[at + 4] + p * W22 + loss[m][STAGES * s + 1];
                double a23 = z[at + 5] + p * W23;
                double a31 = z[at + 6] + p * W31;
                double a32 = z[at + 7] + p * W32;
                double a33 = z[at + 8] + p * W33 + loss[m][STAGES * s + 2];
                double scale = 1
                        / (a11 * (a22 * a33 - a23 * a32)
                                + a12 * (a23 * a31 - a21 * a33)
                                + a13 * (a21 * a32 - a22 * a31));
                z[at] = scale * (a22 * a33 - a23 * a32);
                z[at + 1] = scale * (a13 * a32 - a12 * a33);
                z[at + 2] = scale * (a12 * a23 - a13 * a22);
                z[at + 3] = scale * (a23 * a31 - a21 * a33);
                z[at + 4] = scale * (a11 * a33 - a13 * a31);
                z[at + 5] = scale * (a13 * a21 - a11 * a23);
                z[at + 6] = scale * (a21 * a32 - a22 * a31);
                z[at + 7] = scale * (a12 * a31 - a11 * a32);
                z[at + 8] = scale * (a11 * a22 - a12 * a21);
            }
            if (next[m] >= 0) {
                double[] lower = inverses[next[m]];
                double loop = flows.downward[group[m]] * flows.upward[group[m]];
                for (int j = 0; j < z.length; j++) {
                    lower[j] -= loop * z[j];
                }
            }
        }
    }

    /** Steps from {@code value} through the day, and leaves its end there. */
    private void march(int[] group, int[] next, double[][] gain, double[] value, boolean keep) {
        double[] y = new double[STAGES * group.length];
        for (int s = 0; s < grid.steps(); s++) {
            for (int m = 0; m < group.length; m++) {
                for (int j = 0; j < STAGES; j++) {
                    y[STAGES * m + j] = gain[m][STAGES * s + j] + grid.perDay[s] * FROM_START[j] * value[m];
                }
            }
            for (int m = 0; next[m] >= 0; m++) {
                double[] z = inverses[m];
                int own = STAGES * m;
                for (int j = 0, at = 9 * s; j < STAGES; j++, at += STAGES) {
                    y[STAGES * next[m] + j] += flows.downward[group[m]]
                            * (z[at] * y[own] + z[at + 1] * y[own + 1] + z[at + 2] * y[own + 2]);
                }
            }
            for (int m = group.length - 1; m >= 0; m--) {
                double[] z = inverses[m];
                int own = STAGES * m;
                int lower = next[m] < 0 ? own : STAGES * next[m];
                double back = flows.upward[group[m]];
                double y1 = y[own] + back * y[lower];
                double y2 = y[own + 1] + back * y[lower + 1];
                double y3 = y[own + 2] + back * y[lower + 2];
                for (int j = 0, at = 9 * s; j < STAGES; j++, at += STAGES) {
                    y[own + j] = z[at] * y1 + z[at + 1] * y2 + z[at + 2] * y3;
                }
                value[m] = y[own + 2];
                if (keep) {
                    System.arraycopy(y, own, gain[m], STAGES * s, STAGES);
                }
            }
        }
    }

    /** Replaces a constant gain by the steady state under the day's mean loss plus {@code extra}. */
    private void steady(int[] group, int[] next, double[] meanLoss, double extra, double[] gain) {
        double[] pivot = meanLoss.clone();
        for (int m = 0; m < group.length; m++) {
            pivot[m] += extra;
            if (next[m] >= 0) {
                double passed = flows.downward[group[m]] / pivot[m];
                pivot[next[m]] -= passed * flows.upward[group[m]];
                gain[next[m]] += passed * gain[m];
            }
        }
        for (int m = group.length - 1; m >= 0; m--) {
            gain[m] = (gain[m] + (next[m] < 0 ? 0 : flows.upward[group[m]] * gain[next[m]])) / pivot[m];
        }
    }
}
