package org.freeboard.river.internal.qual2kw.periodic;

import java.util.Arrays;
import java.util.List;
import org.freeboard.river.internal.qual2kw.terms.CycleState;

/**
 * Finds the day that repeats itself, group by group down the river, by waveform relaxation. Each pass takes what the
 * equations leave over at every node of the day, and corrects each variable by the periodic solution of its own linear
 * part. So the slowest variable closes its cycle as soon as the fastest, and no days are stepped through.
 */
public final class PeriodicSolver {
    /** A pass that changes nothing by more than this share of its size is the last. */
    public static final double TOLERANCE = 1e-6;

    /** One pass leaves at least this share of an amount, so none becomes negative. What lives on the bed may at most double. */
    private static final double LEAST_SHARE = 0.05;

    /** Mixing the last passes may move an amount by at most this factor. */
    private static final double FURTHEST_MIX = 3;

    /** Mixing helps only near the solution: from a change this small, and while some pass in so many is the best yet. */
    private static final double NEAR = 0.5;

    private static final int PATIENCE = 12;

    /**
     * One try at a group.
     *
     * @param drag an extra loss in 1/d that pulls toward the last pass. Each pass is then like a step of 1 / drag days
     *     of the river's own way to its cycle, which is slow but sure
     * @param caution the last pass's change times this, up to 1, is how far a sink counts as proportional to what it
     *     takes from (Patankar's rule). Its true slope is quicker, but overshoots where something runs out
     */
    private record Attempt(double drag, double caution, int passes) {}

    private static final List<Attempt> ATTEMPTS =
            List.of(new Attempt(0, 2, 60), new Attempt(0.5, 100, 300), new Attempt(5, 1e4, 1500));

    private final DayGrid grid;
    private final ElementFlows flows;
    private final double[][][] state;
    private final LinearCycle linear;
    private final AndersonMixer mixer = new AndersonMixer();

    /** By member of the group, variable and node. */
    private final double[][][] supply;

    private final double[][][] rate;
    private final double[][][] loss;
    private final double[][] scale;
    private double[] mixed = new double[0];

    private int[] group = new int[0];
    private int[] next = new int[0];
    private int[] variables = new int[0];
    private int worstElement;
    private int worstVariable;

    /** Creates a solver that works on {@code state[element][variable][node]}. */
    public PeriodicSolver(DayGrid grid, ElementFlows flows, double[][][] state) {
        this.grid = grid;
        this.flows = flows;
        this.state = state;
        linear = new LinearCycle(grid, flows);
        supply = new double[state.length][0][];
        rate = new double[state.length][0][];
        loss = new double[state.length][0][];
        scale = new double[state.length][CycleState.COUNT];
    }

    /**
     * Solves a group whose upstream elements are solved, and returns whether it settled.
     *
     * @param warm whether the state holds a solution to start from
     */
    public boolean solve(DailyEquations equations, int[] members, boolean warm) {
        variables = equations.variables();
        enter(equations, members);
        if (variables.length == 0 || (warm && relax(equations, ATTEMPTS.get(0)))) {
            return true;
        }
        for (Attempt attempt : ATTEMPTS) {
            startFromMixing(equations);
            if (relax(equations, attempt)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the element that changed most in the last pass. */
    public int worstElement() {
        return worstElement;
    }

    public int worstVariable() {
        return worstVariable;
    }

    private void enter(DailyEquations equations, int[] members) {
        group = members;
        next = new int[group.length];
        for (int m = 0; m < group.length; m++) {
            next[m] = m == group.length - 1 ? -1 : Arrays.binarySearch(group, flows.below[group[m]]);
            if (rate[m].length == 0) {
                supply[m] = new double[CycleState.CARRIED][grid.nodes];
                rate[m] = like(state[group[m]]);
                loss[m] = like(state[group[m]]);
            }
            for (int v : variables) {
                if (v < CycleState.CARRIED) {
                    equations.supply(group[m], v, supply[m][v]);
                }
            }
        }
        int size = group.length * variables.length * grid.nodes;
        if (mixed.length < size) {
            mixed = new double[size];
        }
    }

    private static double[][] like(double[][] series) {
        return Arrays.stream(series).map(one -> new double[one.length]).toArray(double[][]::new);
    }

    /** Sets the state to what the inflows would give if nothing reacted. */
    private void startFromMixing(DailyEquations equations) {
        for (int v : variables) {
            if (v >= CycleState.CARRIED) {
                continue;
            }
            for (int m = 0; m < group.length; m++) {
                System.arraycopy(supply[m][v], 0, rate[m][v], 0, grid.nodes);
                Arrays.fill(loss[m][v], flows.flushing[group[m]]);
            }
            correct(v);
            for (int m = 0; m < group.length; m++) {
                for (int k = 0; k < grid.nodes; k++) {
                    state[group[m]][v][k] = CycleState.isSigned(v) ? rate[m][v][k] : Math.max(0, rate[m][v][k]);
                }
            }
        }
        for (int element : group) {
            equations.guess(element);
        }
    }

    private boolean relax(DailyEquations equations, Attempt attempt) {
        int size = group.length * variables.length * grid.nodes;
        boolean fresh = true;
        double best = Double.POSITIVE_INFINITY;
        int sinceBest = 0;
        double change = attempt.drag() > 0 ? 1 : 0;
        for (int pass = 0; pass < attempt.passes(); pass++) {
            findCorrections(equations, attempt.drag(), Math.min(1, attempt.caution() * change));
            if (measure(fresh) || fresh) {
                mixer.restart(size);
                best = Double.POSITIVE_INFINITY;
            }
            double[] result = mixer.result();
            change = applyCorrections(result, mixer.change());
            if (Double.isNaN(change)) {
                return false;
            }
            if (change * (1 + attempt.drag()) < TOLERANCE) {
                adopt(result, result);
                return true;
            }
            sinceBest = change < best ? 0 : sinceBest + 1;
            fresh = change > 10 * best || sinceBest > PATIENCE;
            best = Math.min(best, change);
            if (fresh || change > NEAR) {
                fresh = true;
                adopt(result, result);
            } else {
                mixer.mix(mixed);
                adopt(mixed, result);
            }
        }
        return false;
    }

    /** Leaves each variable's correction in {@link #rate}. */
    private void findCorrections(DailyEquations equations, double drag, double caution) {
        for (int m = 0; m < group.length; m++) {
            for (int v : variables) {
                Arrays.fill(rate[m][v], 0);
                Arrays.fill(loss[m][v], 0);
            }
            equations.react(group[m], rate[m], loss[m]);
            for (int v : variables) {
                if (caution > 0.01 && CycleState.canRunOut(v)) {
                    steepen(state[group[m]][v], rate[m][v], caution, loss[m][v]);
                }
            }
        }
        for (int v : variables) {
            for (int m = 0; m < group.length; m++) {
                int i = group[m];
                double flushing = v < CycleState.CARRIED ? flows.flushing[i] : 0;
                if (v < CycleState.CARRIED) {
                    carry(supply[m][v], flushing, state[i][v], rate[m][v]);
                    if (next[m] >= 0) {
                        add(flows.upward[i], state[flows.below[i]][v], rate[m][v]);
                        add(flows.downward[i], state[i][v], rate[next[m]][v]);
                    }
                }
                double[] own = loss[m][v];
                double more = flushing + drag;
                for (int k = 0; k < own.length; k++) {
                    own[k] += more;
                }
                grid.subtractSlope(state[i][v], rate[m][v]);
            }
            correct(v);
        }
    }

    private static void steepen(double[] amount, double[] rate, double caution, double[] loss) {
        for (int k = 0; k < loss.length; k++) {
            if (-rate[k] > loss[k] * amount[k]) {
                loss[k] += caution * (-rate[k] / (amount[k] + 1e-9) - loss[k]);
            }
        }
    }

    private static void carry(double[] supply, double flushing, double[] amount, double[] rate) {
        for (int k = 0; k < rate.length; k++) {
            rate[k] += supply[k] - flushing * amount[k];
        }
    }

    /** Adds a multiple of one series to another. */
    public static void add(double factor, double[] series, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * series[k];
        }
    }

    private void correct(int v) {
        if (group.length == 1 || v >= CycleState.CARRIED) {
            for (int m = 0; m < group.length; m++) {
                linear.solve(rate[m][v], loss[m][v]);
            }
            return;
        }
        double[][] gains = new double[group.length][];
        double[][] losses = new double[group.length][];
        for (int m = 0; m < group.length; m++) {
            gains[m] = rate[m][v];
            losses[m] = loss[m][v];
        }
        linear.solve(group, next, gains, losses);
    }

    /** Takes each variable's size as its scale if asked to, or if one has moved far; returns whether it did. */
    private boolean measure(boolean anew) {
        for (int m = 0; m < group.length; m++) {
            for (int v : variables) {
                double size = Math.abs(sampledMean(state[group[m]][v])) + CycleState.negligible(v);
                if (anew) {
                    scale[m][v] = size;
                } else if (size > 4 * scale[m][v] || 4 * size < scale[m][v]) {
                    return measure(true);
                }
            }
        }
        return anew;
    }

    /** A dozen nodes give a series' size well enough. */
    private static double sampledMean(double[] series) {
        double sum = 0;
        for (int k = 0; k < 12; k++) {
            sum += series[k * series.length / 12];
        }
        return sum / 12;
    }

    /** Writes the corrected state and its scaled change, and returns the largest change in one variable. */
    private double applyCorrections(double[] result, double[] change) {
        double largest = 0;
        int at = 0;
        for (int m = 0; m < group.length; m++) {
            for (int v : variables) {
                double[] old = state[group[m]][v];
                double[] step = rate[m][v];
                double weight = 1 / scale[m][v];
                boolean signed = CycleState.isSigned(v);
                double squares = 0;
                for (int k = 0; k < old.length; k++, at++) {
                    double least = (LEAST_SHARE - 1) * old[k];
                    double most =
                            v >= CycleState.BOTTOM_ALGAE ? old[k] + CycleState.negligible(v) : Double.POSITIVE_INFINITY;
                    double taken = step[k] < least && !signed ? least : step[k] > most ? most : step[k];
                    result[at] = old[k] + taken;
                    change[at] = weight * taken;
                    squares += change[at] * change[at];
                }
                if (!(squares <= largest) && !Double.isNaN(largest)) {
                    largest = squares;
                    worstElement = group[m];
                    worstVariable = v;
                }
            }
        }
        return Math.sqrt(largest / grid.nodes);
    }

    private void adopt(double[] wanted, double[] plain) {
        int at = 0;
        for (int element : group) {
            for (int v : variables) {
                double[] series = state[element][v];
                boolean signed = CycleState.isSigned(v);
                for (int k = 0; k < series.length; k++, at++) {
                    double least = plain[at] * (1 / FURTHEST_MIX);
                    double most = plain[at] * FURTHEST_MIX;
                    series[k] =
                            signed ? wanted[at] : wanted[at] < least ? least : wanted[at] > most ? most : wanted[at];
                }
            }
        }
    }
}
