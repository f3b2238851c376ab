package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.rare.Mixture;
import org.freeboard.reliability.internal.rare.SamplingDensity;

/**
 * Points of the region where a cheap margin is negative, in proportion to their probability, and a rough value of that
 * probability. Subset simulation finds the region with every variable's spread widened, so that a gentle slope
 * elsewhere cannot hide it. Sequential Monte Carlo then narrows the spread to its true value.
 *
 * <p>The constants are empirical. The points only guide the sampling, so a poor set cannot bias an answer.
 */
final class Particles {
    private static final double LEVEL_SHARE = 0.2;
    private static final int MOST_LEVELS = 14;
    private static final int MOST_NARROWINGS = 60;
    private static final int MOVES = 3;
    private static final double ACCEPTED_SHARE = 0.35;

    private final Function<List<double[]>, double[]> margin;
    private final Draws draws;
    private final int size;
    private final int count;
    private List<double[]> points = new ArrayList<>();
    private double[] margins;
    private double spread;
    private double level = Double.POSITIVE_INFINITY;
    private double stride = 0.6;
    private double logProbability;
    private long row;

    Particles(Function<List<double[]>, double[]> margin, int size, int count, boolean widened, Draws draws) {
        this.margin = margin;
        this.draws = draws;
        this.size = size;
        this.count = count;
        spread = widened ? 1 + Math.min(1.5, 4 / Math.sqrt(size)) : 1;
        for (int i = 0; i < count; i++) {
            points.add(Vectors.times(spread, draws.normals(row++, size)));
        }
        margins = margin.apply(points);
        descend();
        for (int k = 0; k < MOST_NARROWINGS && spread > 1; k++) {
            narrow();
        }
        move();
    }

    /** Returns whether the region was met. If not, the points are those of the lowest margins found. */
    boolean reached() {
        return level <= 0;
    }

    /** Returns the region's probability, to within a factor of about two. */
    double probability() {
        return reached() ? Math.min(1, Math.exp(logProbability)) : 0;
    }

    Mixture mixture() {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return SamplingDensity.fit(points, weights, 0.5);
    }

    private void descend() {
        for (int k = 0; k < MOST_LEVELS && level > 0; k++) {
            double[] sorted = margins.clone();
            Arrays.sort(sorted);
            double next = Math.max(0, sorted[(int) (LEVEL_SHARE * count)]);
            if (!(sorted[0] < next)) {
                return;
            }
            level = next;
            resample(Arrays.stream(margins).map(value -> value < next ? 1 : 0).toArray());
            move();
        }
    }

    /** Narrows the spread as far as leaves the points worth half their number. */
    private void narrow() {
        double[] squares = points.stream().mapToDouble(u -> Vectors.dot(u, u)).toArray();
        double least = Arrays.stream(squares).min().orElse(0);
        double precision = 1 / (spread * spread);
        double rise = 1 - precision;
        double[] weights = new double[count];
        boolean last = true;
        for (; ; rise *= 0.7) {
            double by = rise;
            Arrays.setAll(weights, i -> Math.exp(-by * (squares[i] - least) / 2));
            double sum = Arrays.stream(weights).sum();
            if (sum * sum >= count / 2.0 * Vectors.dot(weights, weights)) {
                break;
            }
            last = false;
        }
        logProbability += size / 2.0 * Math.log((precision + rise) / precision) - rise * least / 2;
        spread = last ? 1 : 1 / Math.sqrt(precision + rise);
        resample(weights);
        move();
    }

    private void resample(double[] weights) {
        double step = Arrays.stream(weights).sum() / count;
        logProbability += Math.log(step);
        List<double[]> kept = new ArrayList<>();
        double[] theirs = new double[count];
        double reach = -step * draws.uniform(0, row++);
        for (int i = 0; i < count; i++) {
            for (reach += weights[i]; reach > 0 && kept.size() < count; reach -= step) {
                theirs[kept.size()] = margins[i];
                kept.add(points.get(i));
            }
        }
        for (int i = kept.size(); i < count; i++) {
            theirs[i] = theirs[0];
            kept.add(kept.get(0));
        }
        points = kept;
        margins = theirs;
    }

    /** Conditional sampling (Papaioannou and others 2015), whose steps leave the normal density as it is. */
    private void move() {
        for (int move = 0; move < MOVES; move++) {
            List<double[]> tried = new ArrayList<>();
            double kept = Math.sqrt(1 - stride * stride);
            for (double[] point : points) {
                double[] next = draws.normals(row++, size);
                for (int j = 0; j < size; j++) {
                    next[j] = kept * point[j] + stride * spread * next[j];
                }
                tried.add(next);
            }
            double[] found = margin.apply(tried);
            double accepted = 0;
            for (int i = 0; i < count; i++) {
                if (found[i] < level) {
                    points.set(i, tried.get(i));
                    margins[i] = found[i];
                    accepted++;
                }
            }
            stride = Math.min(1, stride * Math.exp(1.5 * (accepted / count - ACCEPTED_SHARE)));
        }
    }
}
