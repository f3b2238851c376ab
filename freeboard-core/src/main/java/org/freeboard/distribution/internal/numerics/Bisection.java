package org.freeboard.distribution.internal.numerics;

import java.util.function.DoubleUnaryOperator;

/** Inverts a rising function that may be infinite over part of its range, which defeats interpolating solvers. */
public final class Bisection {
    private static final int HALVINGS = 120;

    private Bisection() {}

    /** Returns where the function reaches the target, or the nearer end if it never does. */
    public static double solve(DoubleUnaryOperator rising, double target, double low, double high) {
        double middle = (low + high) / 2;
        for (int i = 0; i < HALVINGS && low < middle && middle < high; i++) {
            if (rising.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
            middle = (low + high) / 2;
        }
        return middle;
    }
}
