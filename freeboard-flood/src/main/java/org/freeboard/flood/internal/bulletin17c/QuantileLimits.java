package org.freeboard.flood.internal.bulletin17c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The confidence limits of a fit's quantiles. They are Student's limits, bent to allow for a quantile's standard error
 * rising with the quantile itself: y + s t / (1 - β t). Probabilities are given as standard normal values.
 */
final class QuantileLimits {
    private static final double LARGEST_SKEW = 1.5;
    private static final double LEAST_FREEDOM = 5;
    private static final double LEAST_DIVISOR = 0.5;

    /** The variance of a regional skew that is taken as exact. Cholesky's method needs it to be above zero. */
    private static final double EXACT_SKEW = 1e-10;

    /** PeakFQ's probabilities, over which each limit is made to rise. */
    private static final double[] LADDER = DoubleStream.of(
                    0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.025, 0.04, 0.05, 0.1, 0.2, 0.3, 0.3333, 0.4, 0.4296, 0.5,
                    0.5708, 0.6, 0.7, 0.8, 0.9, 0.95, 0.96, 0.975, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9999, 0.99999,
                    0.999999)
            .map(StandardNormal::quantile)
            .toArray();

    private final SkewError error;
    private final SkewChoice choice;
    private final List<Centre> centres = new ArrayList<>();
    private boolean exact = true;

    private record Spread(double quantile, double sd, double slope, double freedom) {
        double limit(double confidence) {
            double t = NoncentralT.quantile(confidence, freedom);
            return quantile + sd * t / Math.max(LEAST_DIVISOR, 1 - slope * t);
        }
    }

    QuantileLimits(LogMoments fit, SkewError error, SkewChoice choice) {
        this.error = error;
        this.choice = choice;
        double gap = MomentCovariance.SMALLEST_SKEW;
        if (Math.abs(fit.skew()) > gap) {
            centres.add(new Centre(fit, 1));
        } else {
            centres.add(new Centre(fit.withSkew(-gap), (gap - fit.skew()) / (2 * gap)));
            centres.add(new Centre(fit.withSkew(gap), (gap + fit.skew()) / (2 * gap)));
        }
    }

    /** Returns whether every covariance behind the limits had a solution. */
    boolean isExact() {
        return exact;
    }

    /** Returns the logarithm of the flow that a quantile is below with some confidence. */
    double limit(double probability, double confidence) {
        double limit = unadjusted(probability, confidence);
        for (double rung : LADDER) {
            if (rung * probability >= 0 && Math.abs(rung) < Math.abs(probability)) {
                double nearer = unadjusted(rung, confidence);
                limit = probability > 0 ? Math.max(limit, nearer) : Math.min(limit, nearer);
            }
        }
        return limit;
    }

    /** Returns a limit that has not been made to rise with the probability. */
    double unadjusted(double probability, double confidence) {
        double sum = 0;
        for (Centre centre : centres) {
            sum += centre.weight * centre.spread(probability).limit(confidence);
        }
        return sum;
    }

    /** Returns a quantile's standard error. */
    double sd(double probability) {
        return centres.stream()
                .mapToDouble(
                        centre -> centre.weight * centre.spread(probability).sd())
                .sum();
    }

    private EightPoints around(LogMoments fit) {
        LogMoments clipped = fit.withSkew(Math.max(-LARGEST_SKEW, Math.min(LARGEST_SKEW, fit.skew())));
        MomentCovariance.Solution solution = error.covariance().at(clipped);
        exact &= solution.exact();
        double regional = Double.isNaN(choice.regionalError()) ? EXACT_SKEW : choice.regionalError();
        double own = switch (choice.source()) {
            case STATION -> 1;
            case WEIGHTED -> regional / (regional + error.meanSquare(clipped));
            case REGIONAL -> 0;
        };
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(new double[] {fit.sd(), fit.variance(), own});
        RealMatrix covariance = scale.multiply(solution.matrix()).multiply(scale);
        covariance.addToEntry(2, 2, (1 - own) * (1 - own) * regional);
        EightPoints points = new EightPoints(fit, covariance);
        if (!points.isDefined()) {
            // A search that ended at the edge of positive definiteness can be scaled past it by rounding.
            IntStream.range(0, 3).forEach(k -> covariance.multiplyEntry(k, k, 1 + 1e-9));
            points = new EightPoints(fit, covariance);
        }
        if (!points.isDefined()) {
            throw new IllegalArgumentException(
                    "so few of the years are measured that the fit has no confidence limits");
        }
        return points;
    }

    /** A fit, the eight fits around it, and the eight around each of those. */
    private final class Centre {
        private final LogMoments fit;
        private final double weight;
        private final EightPoints outer;
        private final List<EightPoints> inner;
        private final Map<Double, Spread> spreads = new ConcurrentHashMap<>();

        Centre(LogMoments fit, double weight) {
            this.fit = fit;
            this.weight = weight;
            outer = around(fit);
            inner = Arrays.stream(outer.points).map(QuantileLimits.this::around).toList();
        }

        Spread spread(double probability) {
            return spreads.computeIfAbsent(probability, z -> {
                double[] quantiles = outer.each(point -> point.quantile(z));
                double[] errors = inner.stream()
                        .mapToDouble(points -> {
                            double[] own = points.each(point -> point.quantile(z));
                            return Math.sqrt(points.covariance(own, own));
                        })
                        .toArray();
                double variance = outer.covariance(quantiles, quantiles);
                double slope = outer.covariance(quantiles, errors) / variance;
                double unexplained =
                        Math.max(1e-12 * variance, outer.covariance(errors, errors) - slope * slope * variance);
                return new Spread(
                        fit.quantile(z),
                        Math.sqrt(variance),
                        slope,
                        Math.max(LEAST_FREEDOM, variance / 2 / unexplained));
            });
        }
    }
}
