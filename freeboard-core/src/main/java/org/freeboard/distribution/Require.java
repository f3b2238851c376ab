package org.freeboard.distribution;

import org.freeboard.internal.Wording;

/** Checks on arguments. */
final class Require {
    private Require() {}

    static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
        }
        return value;
    }

    static double positive(String name, double value) {
        if (!(finite(name, value) > 0)) {
            throw new IllegalArgumentException(name + " must be greater than 0, but is " + text(value));
        }
        return value;
    }

    static void ordered(double min, double max) {
        if (!(min < max)) {
            throw new IllegalArgumentException("min (" + text(min) + ") must be less than max (" + text(max) + ")");
        }
    }

    static double probability(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new IllegalArgumentException("a probability must lie from 0 to 1, but is " + p);
        }
        return p;
    }

    static String text(double value) {
        return Wording.number(value, 6);
    }
}
