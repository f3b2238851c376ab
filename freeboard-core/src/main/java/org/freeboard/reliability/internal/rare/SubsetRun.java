package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.Intervals;

/**
 * One run of subset simulation (Au and Beck 2001): a population that moves down the margin a tenth at a time, by
 * Markov chains with the adaptive conditional sampling of Papaioannou and others (2015).
 *
 * <p>The variance follows from how the final failures descend from the first, independent, population (Chan and Lai
 * 2013), so it includes the correlation within chains and between levels.
 */
public final class SubsetRun {
    private static final double KEPT = 0.1;
    private static final double ACCEPTANCE = 0.44;
    private static final int MOST_LEVELS = 30;

    private final List<double[]> failures = new ArrayList<>();
    private double probability = 1;
    private double relativeVariance;
    private double families;
    private double undefined;
    private final LimitState state;
    private final Draws draws;
    private final int size;
    private double[][] points;
    private double[] margins;
    private int[] ancestors;
    private long row;
    private double stride = 0.6;

    private SubsetRun(LimitState state, Draws draws, int size) {
        this.state = state;
        this.draws = draws;
        this.size = size;
        points = new double[size][];
        Arrays.setAll(points, i -> draws.normals(i, state.size()));
        row = size;
        margins = state.margins(points);
        ancestors = IntStream.range(0, size).toArray();
        undefined = (double) Arrays.stream(margins).filter(Double::isNaN).count() / size;
    }

    /** Runs with that many points a level, until failure is reached, progress stops or the runs give out. */
    public static SubsetRun run(LimitState state, Draws draws, int size) {
        SubsetRun run = new SubsetRun(state, draws, size);
        run.descend();
        return run;
    }

    /** Returns the most points a level that fit in memory. */
    public static int largest(LimitState state) {
        return Math.max(1000, Math.min(20_000, 2_000_000 / (state.size() + 1)));
    }

    /** Returns the failing points of the last population; none if it never reached failure. */
    public List<double[]> failures() {
        return failures;
    }

    /** Returns the risk with undefined runs counted as safe, or without failures the probability of the last level. */
    public double probability() {
        return probability;
    }

    public double relativeVariance() {
        return relativeVariance;
    }

    /** Returns about how many independent lines of descent the failures stand for. */
    public double families() {
        return families;
    }

    /** Returns the fraction of the first population that was undefined. */
    public double undefined() {
        return undefined;
    }

    private void descend() {
        double independent = 0;
        for (int level = 0; level < MOST_LEVELS && state.budget().left() >= size; level++) {
            double bound = nextBound();
            if (!(bound > 0)) {
                break;
            }
            int[] seeds =
                    IntStream.range(0, size).filter(i -> margins[i] < bound).toArray();
            if (seeds.length == size) {
                break;
            }
            probability *= (double) seeds.length / size;
            independent += 1.0 / seeds.length - 1.0 / size;
            grow(seeds, bound);
        }
        double[] descendants = new double[size];
        for (int i = 0; i < size; i++) {
            if (margins[i] < 0) {
                failures.add(points[i]);
                descendants[ancestors[i]]++;
            }
        }
        if (!failures.isEmpty()) {
            double count = failures.size();
            probability *= count / size;
            families = count * count / Vectors.dot(descendants, descendants);
            relativeVariance = Math.max(1 / families - 1.0 / size, independent + 1 / count - 1.0 / size);
        }
    }

    /** Returns the margin that about a tenth of the population is strictly below; NaN if none is defined. */
    private double nextBound() {
        double[] sorted = margins.clone();
        Arrays.sort(sorted);
        double bound = sorted[(int) (KEPT * size)];
        if (Double.isNaN(bound)) {
            return sorted[0] >= 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return bound > sorted[0] || bound < 0 ? bound : Math.nextUp(bound);
    }

    /** Runs a chain from each seed, all in step so that their runs form batches, until the population is whole. */
    private void grow(int[] seeds, double bound) {
        int chains = seeds.length;
        double[][] nextPoints = new double[size][];
        double[] nextMargins = new double[size];
        int[] nextAncestors = new int[size];
        // The last step may not reach every chain, so those it does reach are chosen at random.
        int turn = (int) (chains * draws.uniform(state.size(), row));
        for (int i = 0; i < chains; i++) {
            int seed = seeds[(i + turn) % chains];
            nextPoints[i] = points[seed];
            nextMargins[i] = margins[seed];
            nextAncestors[i] = ancestors[seed];
        }
        for (int first = chains, step = 1; first < size; first += chains, step++) {
            double[][] proposals = new double[Math.min(chains, size - first)][];
            double memory = Math.sqrt(1 - stride * stride);
            for (int i = 0; i < proposals.length; i++) {
                proposals[i] = Vectors.plus(
                        Vectors.times(memory, nextPoints[first - chains + i]),
                        stride,
                        draws.normals(row++, state.size()));
            }
            double[] tried = state.margins(proposals);
            double accepted = 0;
            for (int i = 0; i < proposals.length; i++) {
                int previous = first - chains + i;
                boolean moves = tried[i] < bound;
                accepted += moves ? 1 : 0;
                nextPoints[first + i] = moves ? proposals[i] : nextPoints[previous];
                nextMargins[first + i] = moves ? tried[i] : nextMargins[previous];
                nextAncestors[first + i] = nextAncestors[previous];
            }
            stride = Math.min(
                    1, stride * Math.exp((accepted - ACCEPTANCE * proposals.length) / chains / Math.sqrt(step)));
        }
        points = nextPoints;
        margins = nextMargins;
        ancestors = nextAncestors;
    }

    /** Returns the risk among the defined runs. There must be a failure. */
    public Estimate estimate() {
        return estimate(probability, relativeVariance, families, undefined);
    }

    public static Estimate estimate(double probability, double relativeVariance, double families, double undefined) {
        double risk = Math.min(1, probability / (1 - undefined));
        return new Estimate(risk, Intervals.logarithmic(risk, Math.sqrt(relativeVariance), families), undefined);
    }
}
