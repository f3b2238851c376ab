package org.freeboard.flood.internal.estimate;

import org.apache.commons.numbers.arrays.Selection;
import org.freeboard.model.Interval;

/** The limits of a simulated interval. */
public final class Percentiles {
    private Percentiles() {}

    /** Returns the 2.5 % and 97.5 % points, and leaves the values in another order. */
    public static Interval middle(double[] values) {
        return middle(values, 0.95);
    }

    /** Returns the points that leave this share between them, and leaves the values in another order. */
    public static Interval middle(double[] values, double level) {
        int low = Math.max(0, (int) ((values.length + 1) * (1 - level) / 2 + 1e-9) - 1);
        int high = values.length - 1 - low;
        Selection.select(values, new int[] {low, high});
        return new Interval(values[low], values[high]);
    }
}
