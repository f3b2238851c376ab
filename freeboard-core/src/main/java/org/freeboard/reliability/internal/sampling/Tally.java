package org.freeboard.reliability.internal.sampling;

/** The count, mean, sums of squared and cubed deviations and range of a column's defined values, merged by Chan's formulas. */
public final class Tally {
    /** The numbers that {@link #write} stores. */
    static final int SIZE = 6;

    private double count;
    private double mean;
    private double squares;
    private double cubes;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** Adds the values and returns true, or adds nothing and returns false if one is not finite. */
    public boolean addAll(double[] values, int size) {
        double shift = values[0];
        double sum = 0;
        double sumOfSquares = 0;
        double sumOfCubes = 0;
        double low = min;
        double high = max;
        for (int i = 0; i < size; i++) {
            double value = values[i];
            double deviation = value - shift;
            sum += deviation;
            sumOfSquares += deviation * deviation;
            sumOfCubes += deviation * deviation * deviation;
            if (value < low) {
                low = value;
            }
            if (value > high) {
                high = value;
            }
        }
        if (!Double.isFinite(sum)) {
            return false;
        }
        double offset = sum / size;
        double centredCubes = sumOfCubes - offset * (3 * sumOfSquares - 2 * sum * offset);
        merge(size, shift + offset, Math.max(0, sumOfSquares - sum * sum / size), centredCubes, low, high);
        return true;
    }

    public void add(double value) {
        merge(1, value, 0, 0, value, value);
    }

    /** Adds the tally that {@link #write} stored. */
    void merge(double[] data, int at) {
        merge(data[at], data[at + 1], data[at + 2], data[at + 3], data[at + 4], data[at + 5]);
    }

    private void merge(
            double otherCount, double otherMean, double otherSquares, double otherCubes, double low, double high) {
        if (otherCount == 0) {
            return;
        }
        double total = count + otherCount;
        double gap = otherMean - mean;
        cubes += otherCubes
                + gap * (count * otherCount / total) * gap * (gap * (count - otherCount) / total)
                + 3 * gap * (count * otherSquares - otherCount * squares) / total;
        squares += otherSquares + gap * (count * otherCount / total) * gap;
        mean += gap * (otherCount / total);
        count = total;
        min = Math.min(min, low);
        max = Math.max(max, high);
    }

    void write(double[] data, int at) {
        data[at] = count;
        data[at + 1] = mean;
        data[at + 2] = squares;
        data[at + 3] = cubes;
        data[at + 4] = min;
        data[at + 5] = max;
    }

    public double count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double standardDeviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** Returns the share of the variance that comes from the one most extreme value. */
    public double shareOfExtreme() {
        double reach = Math.max(max - mean, mean - min);
        return squares == 0 ? 0 : reach * reach / squares;
    }

    /** Returns the skew of the mean: the values' own skew over the root of their count. It lies from -1 to 1. */
    double skewOfMean() {
        double skew = squares == 0 ? 0 : cubes / squares / Math.sqrt(squares);
        // Cubes overflow long before squares do, and then one value dwarfs the rest.
        return Double.isFinite(skew) ? skew : Math.signum((max - mean) - (mean - min));
    }
}
