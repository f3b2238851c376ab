package org.freeboard.formula.internal;

import java.util.Optional;
import org.freeboard.internal.ColumnMath;

/**
 * The Streeter-Phelps oxygen deficit, D(t) = Kd L0 (e^(-Kd t) - e^(-Ka t)) / (Ka - Kd) + D0 e^(-Ka t), in forms that
 * lose no digits as Ka nears Kd. Arguments come in the order Kd, Ka, L0, D0, then the distance x and the velocity U.
 */
final class OxygenSag {
    /** Where (Ka - Kd) t is nearer zero than this, a series replaces the derivatives' closed forms, which cancel. */
    private static final double SERIES_LIMIT = 0.5;

    /** Likewise for the value, which loses under two digits here. A series that is seldom needed keeps sampling quick. */
    private static final double VALUE_SERIES_LIMIT = 1.0 / 32;

    private static final int SERIES_TERMS = 15;
    private static final double[] MEAN_SERIES = series(1);
    private static final double[] MOMENT_SERIES = series(2);

    private OxygenSag() {}

    static double deficit(double[] x) {
        return isPossible(x[0], x[1], x[2], x[4], x[5]) ? deficitAt(x, x[4] / x[5]) : Double.NaN;
    }

    static boolean isPossible(double kd, double ka, double l0, double distance, double velocity) {
        return kd >= 0 && ka >= 0 && l0 >= 0 && distance >= 0 && velocity > 0;
    }

    /** Returns the deficit from a = Kd t and b = Ka t, given e^-a and e^-b. */
    static double deficitFrom(double a, double b, double decayed, double aerated, double l0, double d0) {
        return a * l0 * meanDecay(b - a, decayed, aerated) + d0 * aerated;
    }

    static Optional<String> deficitFault(double[] x) {
        if (x[4] < 0) {
            return Optional.of("a negative distance in sag_deficit");
        }
        return x[5] <= 0 ? Optional.of("a velocity of zero or less in sag_deficit") : negative(x, "sag_deficit");
    }

    static void deficitPartials(double[] x, double[] d) {
        double t = x[4] / x[5];
        partialsAt(x, t, d);
        // The differential equation itself, dD/dt = Kd L - Ka D, gives the slope along the river.
        double rate = x[0] * x[2] * ColumnMath.exp(-x[0] * t) - x[1] * deficitAt(x, t);
        d[4] = rate / x[5];
        d[5] = -rate * t / x[5];
    }

    /** Returns the largest deficit at or below the outfall. */
    static double criticalDeficit(double[] x) {
        if (!(x[0] >= 0 && x[1] > 0 && x[2] >= 0) || Double.isNaN(x[3])) {
            return Double.NaN;
        }
        double t = criticalTime(x);
        return t == Double.POSITIVE_INFINITY ? 0 : deficitAt(x, t);
    }

    static Optional<String> criticalDeficitFault(double[] x) {
        return x[1] == 0 ? Optional.of("no reaeration in critical_deficit") : negative(x, "critical_deficit");
    }

    /** At a maximum over time, the derivatives are those of the deficit with the time held fixed. */
    static void criticalDeficitPartials(double[] x, double[] d) {
        double t = criticalTime(x);
        if (t == Double.POSITIVE_INFINITY) {
            d[0] = d[1] = d[2] = d[3] = 0;
        } else {
            partialsAt(x, t, d);
        }
    }

    private static Optional<String> negative(double[] x, String function) {
        String what = x[0] < 0 ? "decay rate" : x[1] < 0 ? "reaeration rate" : x[2] < 0 ? "oxygen demand" : "";
        return what.isEmpty() ? Optional.empty() : Optional.of("a negative " + what + " in " + function);
    }

    /** Returns 0 if the river recovers from the outfall on, and infinity if it stays supersaturated for ever. */
    private static double criticalTime(double[] x) {
        double kd = x[0];
        double ka = x[1];
        double demand = kd * x[2];
        if (demand <= ka * x[3]) {
            return 0;
        }
        double gap = ka - kd;
        double lag = x[3] / demand;
        if (demand == 0 || lag * gap >= 1) {
            return Double.POSITIVE_INFINITY;
        }
        double rates = ka < kd / 2 ? Math.log(ka / kd) / gap : logRatio(gap / kd) / kd;
        return Math.max(0, rates - lag * logRatio(-lag * gap));
    }

    private static double logRatio(double z) {
        return z == 0 ? 1 : StrictMath.log1p(z) / z;
    }

    private static double deficitAt(double[] x, double t) {
        double a = x[0] * t;
        double b = x[1] * t;
        return deficitFrom(a, b, ColumnMath.exp(-a), ColumnMath.exp(-b), x[2], x[3]);
    }

    private static void partialsAt(double[] x, double t, double[] d) {
        double a = x[0] * t;
        double b = x[1] * t;
        double decayed = ColumnMath.exp(-a);
        double aerated = ColumnMath.exp(-b);
        double mean = meanDecay(b - a, decayed, aerated);
        double gap = Math.abs(b - a);
        // Minus the derivatives of the mean by the larger of a and b, and by the smaller.
        double byLarger = gap < SERIES_LIMIT
                ? Math.max(decayed, aerated) * sum(MOMENT_SERIES, gap)
                : (mean - Math.min(decayed, aerated)) / gap;
        double bySmaller = mean - byLarger;
        // The second form is the first rearranged, for a decay so much the faster that the first would cancel.
        double byDecay =
                a < b + SERIES_LIMIT ? mean - a * (a > b ? byLarger : bySmaller) : (a * decayed - b * mean) / gap;
        d[0] = t * x[2] * byDecay;
        d[1] = -t * (a * x[2] * (a > b ? bySmaller : byLarger) + x[3] * aerated);
        d[2] = a * mean;
        d[3] = aerated;
    }

    /** Returns (e^-a - e^-b) / (b - a), the mean of e^-s between a and b. */
    private static double meanDecay(double gap, double first, double second) {
        return Math.abs(gap) < VALUE_SERIES_LIMIT
                ? Math.max(first, second) * sum(MEAN_SERIES, Math.abs(gap))
                : (first - second) / gap;
    }

    /** Returns the Taylor coefficients in z of the integral of s^(power - 1) e^(-z s) from 0 to 1. */
    private static double[] series(int power) {
        double[] coefficients = new double[SERIES_TERMS];
        double term = 1;
        for (int n = 0; n < SERIES_TERMS; n++) {
            coefficients[n] = term / (n + power);
            term /= -(n + 1);
        }
        return coefficients;
    }

    private static double sum(double[] coefficients, double z) {
        double sum = 0;
        for (int n = SERIES_TERMS - 1; n >= 0; n--) {
            sum = sum * z + coefficients[n];
        }
        return sum;
    }
}
