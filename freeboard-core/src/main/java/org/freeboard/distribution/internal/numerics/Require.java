package org.freeboard.distribution.internal.numerics;

import org.freeboard.internal.Wording;

/** Checks on arguments. */
public final class Require {
    private Require() {}

    public static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (!(finite(name, value) > 0)) {
            throw new IllegalArgumentException(name + " must be greater than 0, but is " + text(value));
        }
        return value;
    }

    public static void ordered(double min, double max) {
        if (!(min < max)) {
            throw new IllegalArgumentException("min (" + text(min) + ") must be less than max (" + text(max) + ")");
        }
    }

    public static double probability(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new IllegalArgumentException("a probability must lie from 0 to 1, but is " + p);
        }
        return p;
    }

    public static String text(double value) {
        return Wording.number(value, 6);
    }
}
