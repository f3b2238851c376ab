package org.freeboard.decision;

import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds where a smooth function that has been tabulated passes through zero. */
final class Roots {
    private static final double ACCURACY = 1e-9;

    private Roots() {}

    /**
     * Returns the root nearest a value among those where the function rises (or falls), or NaN if there is none.
     *
     * @param zero the size of the function that counts as zero
     */
    static double nearest(
            SortedMap<Double, Double> table, DoubleUnaryOperator function, boolean rising, double near, double zero) {
        double from = Double.NaN;
        double to = Double.NaN;
        Map.Entry<Double, Double> previous = null;
        for (Map.Entry<Double, Double> entry : table.entrySet()) {
            if (Double.isNaN(entry.getValue())) {
                continue;
            }
            if (previous != null && (previous.getValue() <= 0) == rising && (entry.getValue() > 0) == rising) {
                double distance = Math.abs((previous.getKey() + entry.getKey()) / 2 - near);
                if (Double.isNaN(from) || distance < Math.abs((from + to) / 2 - near)) {
                    from = previous.getKey();
                    to = entry.getKey();
                }
            }
            previous = entry;
        }
        if (Double.isNaN(from)) {
            return Double.NaN;
        }
        try {
            return new BrentSolver(ACCURACY, ACCURACY * (to - from), zero).findRoot(defined(table, function), from, to);
        } catch (IllegalArgumentException undefined) {
            return Double.NaN;
        }
    }

    private static DoubleUnaryOperator defined(SortedMap<Double, Double> table, DoubleUnaryOperator function) {
        return x -> {
            Double known = table.get(x);
            double y = known != null ? known : function.applyAsDouble(x);
            if (Double.isNaN(y)) {
                throw new IllegalArgumentException("undefined inside the bracket");
            }
            return y;
        };
    }
}
