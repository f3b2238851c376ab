package org.freeboard.formula.internal;

import org.freeboard.internal.Wording;

/** A table of points as a function, joined by straight lines. Instances are immutable. */
public final class Interpolation {
    /** What the function is beyond its first and last points. */
    public enum Outside {
        UNDEFINED,
        HOLD,
        EXTEND
    }

    private final String name;
    private final double[] x;
    private final double[] y;
    private final double[] slopes;
    private final Outside outside;

    /**
     * Creates a table whose x rises or falls all the way.
     *
     * @throws IllegalArgumentException with "cause; remedy" if the name or the points make no function
     */
    public Interpolation(String name, double[] x, double[] y, Outside outside) {
        if (!FormulaSet.isName(name) || name.contains(".") || name.contains("[")) {
            throw new IllegalArgumentException(
                    "a table cannot have that name; start with a letter, and use only letters, digits and _");
        }
        if (Functions.names().contains(name)) {
            throw new IllegalArgumentException(name + " is the name of a function already; rename the table");
        }
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "x has " + x.length + " numbers and y has " + y.length + "; give one y for each x");
        }
        if (x.length < 2) {
            throw new IllegalArgumentException("a line needs two points; give at least two");
        }
        int broken = firstOutOfOrder(x);
        if (broken >= 0) {
            throw new IllegalArgumentException(
                    x[broken] == x[broken - 1]
                            ? "x is " + text(x[broken])
                                    + " twice; give each x once, and for a step use two that are close"
                            : "x is out of order, with " + text(x[broken]) + " after " + text(x[broken - 1])
                                    + "; sort the points by x");
        }
        this.name = name;
        this.outside = outside;
        this.x = inOrder(x, x[0] < x[1]);
        this.y = inOrder(y, x[0] < x[1]);
        slopes = new double[x.length - 1];
        for (int k = 0; k < slopes.length; k++) {
            double run = this.x[k + 1] - this.x[k];
            slopes[k] = (this.y[k + 1] - this.y[k]) / run;
            if (!Double.isFinite(slopes[k]) || !Double.isFinite(run)) {
                throw new IllegalArgumentException(
                        "the line from x = " + text(this.x[k]) + " has no finite slope; check the numbers there");
            }
        }
    }

    /** Returns the position of the first x that repeats or turns back, or -1. */
    public static int firstOutOfOrder(double[] x) {
        for (int k = 1; k < x.length; k++) {
            if (x[0] <= x[x.length - 1] ? x[k] <= x[k - 1] : x[k] >= x[k - 1]) {
                return k;
            }
        }
        return -1;
    }

    private static double[] inOrder(double[] values, boolean rising) {
        double[] ordered = new double[values.length];
        for (int k = 0; k < ordered.length; k++) {
            ordered[k] = values[rising ? k : ordered.length - 1 - k];
        }
        return ordered;
    }

    private static String text(double value) {
        return Wording.number(value, 10);
    }

    public String name() {
        return name;
    }

    /** Returns the table in words, such as "3 points from 0 to 2000, held beyond them". */
    public String description() {
        return Wording.count(x.length) + " points from " + text(x[0]) + " to " + text(x[slopes.length]) + ", "
                + switch (outside) {
                    case UNDEFINED -> "undefined";
                    case HOLD -> "held level";
                    case EXTEND -> "extended straight";
                }
                + " beyond them";
    }

    /** Returns the last point at or before {@code at}, or the first if there is none. */
    private int pointBefore(double at) {
        int low = 0;
        for (int span = x.length; span > 1; span -= span >>> 1) {
            int middle = low + (span >>> 1);
            low = x[middle] <= at ? middle : low;
        }
        return low;
    }

    private boolean isBeyond(double at) {
        return at < x[0] || at > x[slopes.length];
    }

    /** Returns the value, which at each of the table's own x is exactly its y. */
    double value(double at) {
        int k = pointBefore(at);
        if (outside != Outside.EXTEND && isBeyond(at)) {
            return outside == Outside.HOLD ? y[k] : Double.NaN;
        }
        return y[k] + slopes[Math.min(k, slopes.length - 1)] * (at - x[k]);
    }

    /** Returns the slope. At a point it is that of the line to the right, and at the last point that to the left. */
    double slope(double at) {
        return outside == Outside.HOLD && isBeyond(at) ? 0 : slopes[Math.min(pointBefore(at), slopes.length - 1)];
    }

    /** Says why the value is not finite. */
    String fault(double at) {
        if (outside != Outside.UNDEFINED) {
            return "a number too large to hold";
        }
        return (at < x[0]
                        ? "a value below " + text(x[0]) + ", the start"
                        : "a value above " + text(x[slopes.length]) + ", the end")
                + " of the table '" + name + "' (add points, or give it 'outside: hold' or 'outside: extend')";
    }
}
