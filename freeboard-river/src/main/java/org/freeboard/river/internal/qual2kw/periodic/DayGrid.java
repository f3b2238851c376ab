package org.freeboard.river.internal.qual2kw.periodic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The day cut into steps, each with the three nodes of Radau IIA collocation (Hairer and Wanner, Solving Ordinary
 * Differential Equations II, section IV.5). A series has a value at each node, and within a step it is the cubic through
 * those three and the last of the step before. No step crosses a full hour, where the forcing has corners and jumps.
 */
public final class DayGrid {
    static final int STAGES = 3;

    /** The start of a step and its nodes, as shares of its length. */
    private static final double[] POINTS = {0, (4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1};

    private static final double[] WEIGHTS = {(16 - Math.sqrt(6)) / 36, (16 + Math.sqrt(6)) / 36, 1.0 / 9};

    /** {@code POWERS[p][j]} is the coefficient of the power p in the cubic that is 1 at point j and 0 at the others. */
    private static final double[][] POWERS = powers();

    static final double W11 = slope(1, 1);
    static final double W12 = slope(1, 2);
    static final double W13 = slope(1, 3);
    static final double W21 = slope(2, 1);
    static final double W22 = slope(2, 2);
    static final double W23 = slope(2, 3);
    static final double W31 = slope(3, 1);
    static final double W32 = slope(3, 2);
    static final double W33 = slope(3, 3);

    /** The hour of each node. */
    public final double[] hours;

    public final int nodes;

    /** The reciprocal of each step's length in days. */
    final double[] perDay;

    private final double[] edges;
    private final double[] weights;

    private DayGrid(double[] edges) {
        this.edges = edges;
        nodes = STAGES * steps();
        hours = new double[nodes];
        weights = new double[nodes];
        perDay = new double[steps()];
        for (int s = 0; s < steps(); s++) {
            perDay[s] = 24 / length(s);
            for (int j = 0; j < STAGES; j++) {
                hours[STAGES * s + j] = edges[s] + POINTS[j + 1] * length(s);
                weights[STAGES * s + j] = WEIGHTS[j] / perDay[s];
            }
        }
    }

    public static DayGrid hourly() {
        return new DayGrid(IntStream.rangeClosed(0, 24).asDoubleStream().toArray());
    }

    /** Returns a grid in which some steps are cut in two. */
    public DayGrid halving(IntPredicate step) {
        DoubleStream middles = IntStream.range(0, steps()).filter(step).mapToDouble(s -> edges[s] + length(s) / 2);
        return new DayGrid(
                DoubleStream.concat(Arrays.stream(edges), middles).sorted().toArray());
    }

    public int steps() {
        return edges.length - 1;
    }

    /** Returns a step's length in hours. */
    public double length(int step) {
        return edges[step + 1] - edges[step];
    }

    /** Returns the step that ends at or after an hour. */
    public int stepAt(double hour) {
        int found = Arrays.binarySearch(edges, hour);
        return Math.max(0, Math.min(steps() - 1, found >= 0 ? found - 1 : -found - 2));
    }

    public double mean(double[] series) {
        double sum = 0;
        for (int k = 0; k < nodes; k++) {
            sum += weights[k] * series[k];
        }
        return sum;
    }

    /** Returns a series at an hour from 0 to 24. */
    public double at(double[] series, double hour) {
        int s = stepAt(hour);
        double u = (hour - edges[s]) / length(s);
        return power(series, s, 0) + u * (power(series, s, 1) + u * (power(series, s, 2) + u * power(series, s, 3)));
    }

    /** Returns the day's greatest value for a sign of 1, and its least for -1, wherever it lies between the nodes. */
    public double extreme(double[] series, int sign) {
        double best = Double.NEGATIVE_INFINITY;
        for (int s = 0; s < steps(); s++) {
            double start = sign * power(series, s, 0);
            double a = sign * power(series, s, 1);
            double b = sign * power(series, s, 2);
            double c = sign * power(series, s, 3);
            best = Math.max(best, start);
            double discriminant = b * b - 3 * a * c;
            if (discriminant > 0) {
                double root = Math.sqrt(discriminant);
                double u = b > 0 ? -(b + root) / (3 * c) : a / (root - b);
                if (u > 0 && u < 1) {
                    best = Math.max(best, start + u * (a + u * (b + u * c)));
                }
            }
        }
        return sign * best;
    }

    /** Takes a series' rate of change per day off {@code rate}. */
    public void subtractSlope(double[] series, double[] rate) {
        double start = series[nodes - 1];
        for (int s = 0; s < perDay.length; s++) {
            int k = STAGES * s;
            double a = (series[k] - start) * perDay[s];
            double b = (series[k + 1] - start) * perDay[s];
            double c = (series[k + 2] - start) * perDay[s];
            rate[k] -= W11 * a + W12 * b + W13 * c;
            rate[k + 1] -= W21 * a + W22 * b + W23 * c;
            rate[k + 2] -= W31 * a + W32 * b + W33 * c;
            start = series[k + 2];
        }
    }

    private double power(double[] series, int step, int power) {
        int k = STAGES * step;
        double start = series[(k == 0 ? nodes : k) - 1];
        double[] of = POWERS[power];
        return power == 0
                ? start
                : of[1] * (series[k] - start) + of[2] * (series[k + 1] - start) + of[3] * (series[k + 2] - start);
    }

    private static double[][] powers() {
        double[][] powers = new double[STAGES + 1][STAGES + 1];
        for (int j = 0; j <= STAGES; j++) {
            powers[0][j] = 1;
            for (int other = 0; other <= STAGES; other++) {
                for (int p = STAGES; other != j && p >= 0; p--) {
                    powers[p][j] = ((p > 0 ? powers[p - 1][j] : 0) - POINTS[other] * powers[p][j])
                            / (POINTS[j] - POINTS[other]);
                }
            }
        }
        return powers;
    }

    /** Returns the slope at one point of the cubic that is 1 at another. */
    private static double slope(int at, int of) {
        return POWERS[1][of] + POINTS[at] * (2 * POWERS[2][of] + 3 * POINTS[at] * POWERS[3][of]);
    }
}
