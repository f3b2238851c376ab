package org.freeboard.reliability.internal.sampling;

import java.io.Serializable;

/**
 * Bins that are finest where the values are densest and widen by 0.4 % each away from there, so that a fixed number
 * of them gives percentiles of any distribution. A bin's index is read off the bits of a double.
 */
record BinScale(double centre, double unit) implements Serializable {
    private static final int BITS = 8;
    private static final int SHIFT = 52 - BITS;
    private static final int HALF = 48 << BITS;
    private static final long ONE = Double.doubleToRawLongBits(1) >>> SHIFT;

    /** The most units that the first runs may span, which is a sixteenth of the bins' reach. */
    private static final double WIDEST_SPAN = 0x1p44;

    /** The number of bins. */
    static final int BINS = 2 * HALF;

    /** Centres the bins on the narrowest hundredth of a sorted sample. */
    static BinScale of(double[] sorted) {
        int window = Math.max(1, sorted.length / 100);
        double centre = sorted.length == 0 ? 0 : sorted[0];
        double unit = Double.POSITIVE_INFINITY;
        for (int i = 0; i + window < sorted.length; i += window) {
            double width = sorted[i + window] - sorted[i];
            if (width > 0 && width < unit) {
                unit = width;
                centre = sorted[i];
            }
        }
        // A fragility curve crowds most runs within 1e-50 of zero, and the bins must still reach the rest.
        int far = sorted.length / 1000;
        double span = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - far] - sorted[far];
        return new BinScale(
                centre,
                Double.isFinite(unit)
                        ? Math.max(unit, Math.min(span, Double.MAX_VALUE) / WIDEST_SPAN)
                        : 1e-6 * Math.max(Math.abs(centre), 1e-6));
    }

    /** Counts finite values into their bins. */
    void count(double[] values, int size, int[] bins) {
        double perUnit = 1 / unit;
        for (int i = 0; i < size; i++) {
            bins[bin((values[i] - centre) * perUnit)]++;
        }
    }

    int binOf(double value) {
        return bin((value - centre) * (1 / unit));
    }

    private static int bin(double scaled) {
        int away = Math.min(HALF - 1, (int) ((Double.doubleToRawLongBits(Math.abs(scaled) + 1) >>> SHIFT) - ONE));
        int negative = (int) (Double.doubleToRawLongBits(scaled) >> 63);
        return HALF + (away ^ negative);
    }

    /** Returns a bin's lower edge; the outermost bins are open. */
    double edge(int bin) {
        if (bin == 0 || bin == BINS) {
            return bin == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double away = Double.longBitsToDouble((Math.abs(bin - HALF) + ONE) << SHIFT) - 1;
        return centre + (bin < HALF ? -away : away) * unit;
    }
}
