package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

import org.freeboard.internal.ColumnMath;

/**
 * How light and oxygen limit the reactions in each element. These are all the exponentials and logarithms of an
 * iteration, and they are several times faster a column at a time than an element at a time.
 */
final class Limitations {
    /** Beyond this, 1 - exp(-x) is 1 to the last bit. */
    private static final double SATURATED = 40;
    /** Below this optical depth the light at mid-depth is more accurate than the integral's difference. */
    private static final double CLEAR_WATER = 3e-5;

    private static final double DARK = 700;

    /** The depth-averaged response to light. */
    final double[] light;
    /** The algae times the derivative of that response by them. */
    final double[] lightChange;
    /** The share of nitrification that lack of oxygen stops. */
    final double[] inhibited;
    /** The share of the other uses of oxygen that lack of it stops. */
    final double[] limited;

    private final Rates.Local[] rates;
    private final double[] opticalDepth;
    private final double[] exponents;
    private final double[] powers;

    Limitations(Rates.Local[] rates) {
        this.rates = rates;
        light = new double[rates.length];
        lightChange = new double[rates.length];
        inhibited = new double[rates.length];
        limited = new double[rates.length];
        opticalDepth = new double[rates.length];
        exponents = new double[rates.length];
        powers = new double[rates.length];
    }

    /** Finds the limits in some elements at this state. */
    void update(double[] state, int from, int to) {
        findInhibition(state, from, to);
        findLimitation(state, from, to);
        findShading(state, from, to);
        findOpticalDepth(state, from, to);
        findLight(from, to);
    }

    private void findInhibition(double[] state, int from, int to) {
        for (int i = from; i < to; i++) {
            exponents[i - from] =
                    -bounded(rates[i].reach.nitrificationInhibition * state[i * COUNT + OXYGEN], SATURATED);
        }
        exponentiate(inhibited, from, to);
    }

    private void findLimitation(double[] state, int from, int to) {
        for (int i = from; i < to; i++) {
            exponents[i - from] = -bounded(rates[i].reach.oxygenLimitation * state[i * COUNT + OXYGEN], SATURATED);
        }
        exponentiate(limited, from, to);
    }

    /** Leaves chlorophyll^(2/3) in {@link #lightChange}. */
    private void findShading(double[] state, int from, int to) {
        for (int i = from; i < to; i++) {
            double algae = state[i * COUNT + ALGAE];
            exponents[i - from] = algae > 0 ? 2.0 / 3 * Math.log(algae) : -DARK;
        }
        exponentiate(lightChange, from, to);
    }

    /** Leaves the share of the light that reaches the bed in {@link #light}. */
    private void findOpticalDepth(double[] state, int from, int to) {
        for (int i = from; i < to; i++) {
            Rates.Shared s = rates[i].reach;
            double linear = s.linearShading * state[i * COUNT + ALGAE];
            double nonlinear = s.nonlinearShading * lightChange[i];
            opticalDepth[i] = rates[i].depth * (s.extinction + linear + nonlinear);
            lightChange[i] = rates[i].depth * (linear + 2.0 / 3 * nonlinear);
            exponents[i - from] = -bounded(opticalDepth[i], DARK);
        }
        exponentiate(light, from, to);
    }

    private void findLight(int from, int to) {
        for (int i = from; i < to; i++) {
            Rates.Shared s = rates[i].reach;
            if (rates[i].growth == 0 || opticalDepth[i] < CLEAR_WATER) {
                light[i] = s.lightFunction.response(s.surfaceLight * Math.sqrt(light[i]));
                lightChange[i] = 0;
                continue;
            }
            double atBed = s.surfaceLight * light[i];
            double inverse = 1 / opticalDepth[i];
            light[i] = s.lightFunction.integral(s.surfaceLight, atBed) * inverse;
            lightChange[i] *= (s.lightFunction.response(atBed) - light[i]) * inverse;
        }
    }

    private static double bounded(double value, double most) {
        return value > most ? most : value;
    }

    private void exponentiate(double[] target, int from, int to) {
        ColumnMath.exp(exponents, powers, to - from);
        System.arraycopy(powers, 0, target, from, to - from);
    }

    /** Returns whether algae in an element's clear water would grow faster with less light. */
    boolean shadeHelps(int i) {
        Rates.Shared s = rates[i].reach;
        if (s.lightFunction != LightFunction.STEELE
                || rates[i].growth == 0
                || s.linearShading + s.nonlinearShading == 0) {
            return false;
        }
        double clear = Math.max(CLEAR_WATER, rates[i].depth * s.extinction);
        double atBed = s.surfaceLight * Math.exp(-clear);
        return s.lightFunction.response(atBed) * clear > s.lightFunction.integral(s.surfaceLight, atBed);
    }
}
