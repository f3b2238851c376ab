package org.freeboard.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One output's sampled distribution in bounded memory: the first runs exactly, and any later ones in bins that those
 * first runs laid out.
 */
public final class StreamingHistogram {
    private static final int[] PERCENTILES = {1, 5, 10, 25, 50, 75, 90, 95, 99};

    private static final int SPARE_BINS = 64;

    /** The bins are laid out to hold far less than this share of the runs each. */
    private static final double CROWDED = 0.01;

    private double[] kept = new double[0];
    private int size;
    private @Nullable BinScale scale;
    /** The counts from the bin {@link #firstBin} on. Few outputs use more than a sixth of the bins. */
    private long[] bins = new long[0];

    private int firstBin;

    /** Keeps the defined values among {@code count} from {@code at}, or counts them if the bins are laid out. */
    void keep(double[] data, int at, int count) {
        if (scale != null) {
            for (int i = at; i < at + count; i++) {
                if (Double.isFinite(data[i])) {
                    add(scale.binOf(data[i]), 1);
                }
            }
            return;
        }
        if (size + count > kept.length) {
            kept = Arrays.copyOf(kept, 2 * (size + count));
        }
        for (int i = at; i < at + count; i++) {
            if (Double.isFinite(data[i])) {
                kept[size++] = data[i];
            }
        }
    }

    /** Ends the keeping of values, and returns the bins for later ones. */
    BinScale scale() {
        if (scale == null) {
            Arrays.sort(kept, 0, size);
            kept = Arrays.copyOf(kept, size);
            scale = BinScale.of(kept);
            if (size > 0) {
                firstBin = scale.binOf(kept[0]);
                bins = new long[scale.binOf(kept[size - 1]) + 1 - firstBin];
            }
            for (double value : kept) {
                add(scale.binOf(value), 1);
            }
        }
        return scale;
    }

    /** Adds the number of bins and then the (bin, count) pairs that start {@code at}, and returns where they end. */
    int addBins(double[] data, int at) {
        int end = at + 1 + 2 * (int) data[at];
        for (int pair = at + 1; pair < end; pair += 2) {
            add((int) data[pair], (long) data[pair + 1]);
        }
        return end;
    }

    public void add(int bin, long count) {
        if (bin < firstBin || bin >= firstBin + bins.length) {
            int first = bins.length == 0 || bin < firstBin ? bin - SPARE_BINS : firstBin;
            long[] wider = new long[Math.max(bin + SPARE_BINS, bins.length == 0 ? 0 : firstBin + bins.length) - first];
            System.arraycopy(bins, 0, wider, bins.length == 0 ? 0 : firstBin - first, bins.length);
            bins = wider;
            firstBin = first;
        }
        bins[bin - firstBin] += count;
    }

    private double count(int bin) {
        return bin < firstBin || bin >= firstBin + bins.length ? 0 : (double) bins[bin - firstBin];
    }

    /** Returns the percentiles of the values, which the tally has also seen. */
    public Map<Integer, Double> percentiles(Tally tally) {
        Map<Integer, Double> percentiles = new LinkedHashMap<>();
        for (int percentile : PERCENTILES) {
            percentiles.put(percentile, quantile(percentile / 100.0, scale(), tally));
        }
        return percentiles;
    }

    /** Returns adjoining bars from the lowest value to the highest. */
    public List<HistogramBar> bars(Tally tally) {
        BinScale layout = scale();
        double low = quantile(0.001, layout, tally);
        double high = quantile(0.999, layout, tally);
        if (!(high > low)) {
            return List.of(new HistogramBar(tally.min(), tally.max(), 1));
        }
        int bars = (int) Math.max(5, Math.min(60, 2 * StrictMath.cbrt(tally.count())));
        double[] edges = new double[bars + 1];
        Arrays.setAll(edges, i -> low + (high - low) * i / bars);
        edges[0] = tally.min();
        edges[bars] = tally.max();
        double[] below = countsBelow(edges, layout, tally);
        List<HistogramBar> histogram = new ArrayList<>();
        for (int i = 0; i < bars; i++) {
            histogram.add(new HistogramBar(edges[i], edges[i + 1], (below[i + 1] - below[i]) / tally.count()));
        }
        return histogram;
    }

    private double quantile(double p, BinScale layout, Tally tally) {
        if (size == tally.count()) {
            double rank = p * (size - 1);
            int index = (int) rank;
            return kept[index] + (rank - index) * (kept[Math.min(size - 1, index + 1)] - kept[index]);
        }
        double rest = p * tally.count();
        int bin = firstBin;
        while (rest > count(bin) && bin < firstBin + bins.length - 1) {
            rest -= count(bin++);
        }
        // A value that many runs share, such as a floor of zero, is not smeared over its bin, and nor are values that
        // crowd together more closely than the bins can tell.
        int near = (int) (p * (size - 1));
        boolean crowded = count(bin) > CROWDED * tally.count();
        if (near + 1 < size && (crowded || kept[near] == kept[near + 1]) && layout.binOf(kept[near]) == bin) {
            return kept[near];
        }
        double low = Math.max(tally.min(), layout.edge(bin));
        double high = Math.min(tally.max(), layout.edge(bin + 1));
        return low + (high - low) * rest / count(bin);
    }

    private double[] countsBelow(double[] edges, BinScale layout, Tally tally) {
        double[] below = new double[edges.length];
        int bin = firstBin;
        double passed = 0;
        for (int i = 1; i < edges.length - 1; i++) {
            for (int holder = layout.binOf(edges[i]); bin < holder; bin++) {
                passed += count(bin);
            }
            double low = Math.max(tally.min(), layout.edge(bin));
            double high = Math.min(tally.max(), layout.edge(bin + 1));
            below[i] =
                    passed + (high > low ? count(bin) * Math.max(0, Math.min(1, (edges[i] - low) / (high - low))) : 0);
        }
        below[edges.length - 1] = tally.count();
        return below;
    }
}
