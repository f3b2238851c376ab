package org.freeboard.flood.internal.estimate;

import org.apache.commons.numbers.arrays.Selection;
import org.freeboard.model.Interval;

/** The limits of a simulated interval. */
public final class Percentiles {
    private Percentiles() {}

    /** Returns the 2.5 % and 97.5 % points, and leaves the values in another order. */
    public static Interval middle(double[] values) {
        int low = Math.max(0, (values.length + 1) / 40 - 1);
        int high = values.length - 1 - low;
        Selection.select(values, new int[] {low, high});
        return new Interval(values[low], values[high]);
    }
}
