package org.freeboard.reliability.internal.rare;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.sampling.Estimate;
import org.freeboard.reliability.internal.sampling.Intervals;
import org.jspecify.annotations.Nullable;

/** Independent runs drawn from a mixture and weighted back to the standard normal: importance sampling proper. */
public final class WeightedSample {
    /** With fewer failures of equal worth than this, the weights say too little about their own variance. */
    private static final double FEW = 25;

    public final WeightSums failed = new WeightSums();
    public final WeightSums safe = new WeightSums();
    private final WeightSums undefined = new WeightSums();
    private final LimitState state;
    private final Mixture mixture;
    private final Draws draws;
    private final boolean weighSafe;
    private final WeightSums firstYear = new WeightSums();
    private @Nullable LaterYears later;
    private long rows;

    /** Creates an empty sample. Weighing the safe runs too costs time, and serves a risk over one half. */
    public WeightedSample(LimitState state, Mixture mixture, Draws draws, boolean weighSafe) {
        this.state = state;
        this.mixture = mixture;
        this.draws = draws;
        this.weighSafe = weighSafe;
    }

    /** Makes each run, before there are any, the first year of a life. */
    void follow(LaterYears years) {
        later = years;
    }

    /** Returns the risk of a life over that of its first year, which is 1 where there are no later years. */
    double lifeFactor() {
        return later == null ? 1 : firstYear.mean() > 0 ? failed.mean() / firstYear.mean() : later.years();
    }

    /** Makes more runs, and hands on the points that fail. */
    public void add(long more, Consumer<double[]> failures) {
        addWeighted(more, (point, weight) -> failures.accept(point));
    }

    /** Makes more runs, and hands on the points that fail with their weights. */
    void addWeighted(long more, ObjDoubleConsumer<double[]> failures) {
        for (long end = rows + more; rows < end; ) {
            double[][] points = new double[(int) Math.min(state.chunk(), end - rows)][];
            Arrays.setAll(
                    points,
                    i -> mixture.from(draws.uniform(state.size(), rows + i), draws.normals(rows + i, state.size())));
            double[] margins = state.margins(points);
            double[] factors = later == null ? null : later.factors(points, margins, rows);
            for (int i = 0; i < points.length; i++) {
                double factor = factors == null ? 1 : factors[i];
                if (margins[i] < 0) {
                    double weight = mixture.weight(points[i]);
                    firstYear.add(weight);
                    failed.add(factor * weight);
                    failures.accept(points[i], weight);
                } else if (Double.isNaN(margins[i])) {
                    undefined.add(factor * mixture.weight(points[i]));
                } else if (weighSafe) {
                    safe.add(mixture.weight(points[i]));
                }
            }
            rows += points.length;
        }
    }

    long rows() {
        return rows;
    }

    /** Returns the probability of the failed or the safe side among the defined runs. That side must have a run. */
    public Estimate estimate(WeightSums side) {
        double missing = Math.min(0.999, undefined.mean());
        return estimate(side, missing, missing == 0 ? 0 : missing * undefined.relativeError());
    }

    /** Returns the same, given a better estimate of the probability that a run is undefined, and its error. */
    public Estimate estimate(WeightSums side, double missing, double missingError) {
        double probability = Math.min(1, side.mean() / (1 - missing));
        double error = Math.hypot(side.relativeError(), missingError / (1 - missing));
        return new Estimate(probability, Intervals.logarithmic(probability, error, side.degreesOfFreedom()), missing);
    }

    /** Sums of the powers of one kind of run's weights, in units of the largest so that none underflows. */
    public final class WeightSums {
        private double unit;
        private double first;
        private double second;
        private double fourth;

        private void add(double weight) {
            if (weight > unit) {
                double ratio = unit / weight;
                first *= ratio;
                second *= ratio * ratio;
                fourth *= ratio * ratio * ratio * ratio;
                unit = weight;
            }
            double scaled = weight > 0 ? weight / unit : 0;
            first += scaled;
            second += scaled * scaled;
            fourth += scaled * scaled * scaled * scaled;
        }

        public double mean() {
            return rows == 0 ? 0 : unit * first / rows;
        }

        /** Returns whether a few heavy weights carry the estimate, so that its interval cannot be trusted. */
        public boolean isDegenerate() {
            return first * first < FEW * second || first < 10;
        }

        private double relativeError() {
            return Math.sqrt(Math.max(0, second / (first * first) - 1.0 / rows) * rows / Math.max(1, rows - 1));
        }

        /** Satterthwaite's count of the terms that the variance rests on, with a floor for the lone largest weight. */
        private double degreesOfFreedom() {
            return 2 + 2 * second * second / fourth;
        }
    }
}
