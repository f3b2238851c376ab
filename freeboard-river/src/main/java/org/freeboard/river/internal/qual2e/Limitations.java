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

    /** An exponent whose power is as good as 0, yet within the range in which a column of them is quick. */
    private static final double DARK = 350;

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
    private final double[][] exponents;

    Limitations(Rates.Local[] rates) {
        this.rates = rates;
        light = new double[rates.length];
        lightChange = new double[rates.length];
        inhibited = new double[rates.length];
        limited = new double[rates.length];
        opticalDepth = new double[rates.length];
        exponents = new double[][] {inhibited, limited, lightChange};
    }

    /** Finds the limits in so many elements at this state. */
    void updateAll(double[] state, int elements) {
        findAllExponents(state, elements);
        for (double[] column : exponents) {
            ColumnMath.exp(column, column, elements);
        }
        findAllOpticalDepths(state, elements);
        ColumnMath.exp(light, light, elements);
        findAllLight(elements);
    }

    // A loop to a method is much the quicker to compile.
    private void findAllExponents(double[] state, int elements) {
        for (int i = 0; i < elements; i++) {
            findExponents(state, i);
        }
    }

    private void findAllOpticalDepths(double[] state, int elements) {
        for (int i = 0; i < elements; i++) {
            findOpticalDepth(state, i);
        }
    }

    private void findAllLight(int elements) {
        for (int i = 0; i < elements; i++) {
            findLight(i);
        }
    }

    /** Finds the same limits in one element. */
    void update(double[] state, int i) {
        findExponents(state, i);
        inhibited[i] = ColumnMath.exp(inhibited[i]);
        limited[i] = ColumnMath.exp(limited[i]);
        lightChange[i] = ColumnMath.exp(lightChange[i]);
        findOpticalDepth(state, i);
        light[i] = ColumnMath.exp(light[i]);
        findLight(i);
    }

    /** Finds the oxygen limits in one element, and takes its response to light as given. */
    void assume(double[] state, int i, double response) {
        Rates.Shared s = rates[i].reach;
        double oxygen = state[i * COUNT + OXYGEN];
        inhibited[i] = ColumnMath.exp(-bounded(s.nitrificationInhibition * oxygen, SATURATED));
        limited[i] = ColumnMath.exp(-bounded(s.oxygenLimitation * oxygen, SATURATED));
        light[i] = response;
        lightChange[i] = 0;
    }

    /** Leaves the logarithms of the two oxygen limits in their places, and that of chlorophyll^(2/3) in {@link #lightChange}. */
    private void findExponents(double[] state, int i) {
        Rates.Shared s = rates[i].reach;
        double oxygen = state[i * COUNT + OXYGEN];
        double algae = state[i * COUNT + ALGAE];
        inhibited[i] = -bounded(s.nitrificationInhibition * oxygen, SATURATED);
        limited[i] = -bounded(s.oxygenLimitation * oxygen, SATURATED);
        lightChange[i] = algae > 0 ? 2.0 / 3 * Math.log(algae) : -DARK;
    }

    /** Leaves the logarithm of the share of the light that reaches the bed in {@link #light}. */
    private void findOpticalDepth(double[] state, int i) {
        Rates.Shared s = rates[i].reach;
        double linear = s.linearShading * state[i * COUNT + ALGAE];
        double nonlinear = s.nonlinearShading * lightChange[i];
        opticalDepth[i] = rates[i].depth * (s.extinction + linear + nonlinear);
        lightChange[i] = rates[i].depth * (linear + 2.0 / 3 * nonlinear);
        light[i] = -bounded(opticalDepth[i], DARK);
    }

    private void findLight(int i) {
        Rates.Shared s = rates[i].reach;
        if (rates[i].growth == 0 || opticalDepth[i] < CLEAR_WATER) {
            light[i] = s.lightFunction.response(s.surfaceLight * Math.sqrt(light[i]));
            lightChange[i] = 0;
            return;
        }
        double atBed = s.surfaceLight * light[i];
        double inverse = 1 / opticalDepth[i];
        light[i] = s.lightFunction.integral(s.surfaceLight, atBed) * inverse;
        lightChange[i] *= (s.lightFunction.response(atBed) - light[i]) * inverse;
    }

    private static double bounded(double value, double most) {
        return value > most ? most : value;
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
