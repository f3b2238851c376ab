package org.freeboard.distribution;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.distribution.internal.numerics.NormalGrid;
import org.freeboard.distribution.internal.numerics.Staircase;

/**
 * Relates the correlation r of two standard normals to the Pearson correlation of the variables made from them.
 * Normals and lognormals have closed forms. Otherwise Mehler's formula gives the covariance as the power series
 * &sum; a_k b_k r^k, where a and b are the variables' coefficients in orthonormal Hermite polynomials.
 * Those of a discrete variable are exact sums over its steps.
 */
final class Nataf {
    private static final int TERMS = 100;

    private final IdentityHashMap<Distribution, Expansion> expansions = new IdentityHashMap<>();

    private final IdentityHashMap<Distribution, Staircase> staircases = new IdentityHashMap<>();
    private final IdentityHashMap<Distribution, Distribution> ranks = new IdentityHashMap<>();
    private final Distribution evenRanks = Distributions.uniform(0, 1);

    private static final class Expansion {
        final NormalGrid grid;
        final double[] coefficients = new double[TERMS + 1];

        Expansion(Distribution distribution) {
            grid = new NormalGrid(distribution::fromStandardNormal);
            for (int i = -grid.steps(); i <= grid.steps(); i++) {
                double previous = 0;
                double hermite = NormalGrid.rootWeight(i);
                for (int k = 1; k <= TERMS; k++) {
                    double next = (NormalGrid.u(i) * hermite - Math.sqrt(k - 1) * previous) / Math.sqrt(k);
                    previous = hermite;
                    hermite = next;
                    coefficients[k] += grid.weighted(i) * hermite;
                }
            }
        }
    }

    /** Returns the Pearson correlation as a rising function of r, for two distributions of finite variance. */
    DoubleUnaryOperator pearson(Distribution a, Distribution b) {
        if (a instanceof Lognormal x && b instanceof Lognormal y) {
            return r -> Math.expm1(r * x.logSd() * y.logSd()) / (cv(x) * cv(y));
        }
        if (a instanceof Normal && b instanceof Lognormal y) {
            return r -> r * y.logSd() / cv(y);
        }
        if (a instanceof Lognormal && b instanceof Normal) {
            return pearson(b, a);
        }
        if (a instanceof Normal && b instanceof Normal) {
            return r -> r;
        }
        double scale = a.standardDeviation() * b.standardDeviation();
        if (a.states().isEmpty() && b.states().isEmpty()) {
            Expansion x = expansion(a);
            Expansion y = expansion(b);
            return mehler(
                    x.coefficients, y.coefficients, x.grid.covariance(y.grid, 1), x.grid.covariance(y.grid, -1), scale);
        }
        if (a.states().isEmpty()) {
            return pearson(b, a);
        }
        Staircase x = staircase(a);
        if (b.states().isEmpty()) {
            // The continuous variable's coefficients die away, so the series needs no terms to close it.
            double[] series = Arrays.copyOf(x.coefficients(), TERMS + 1);
            Arrays.setAll(series, k -> series[k] * expansion(b).coefficients[k]);
            return polynomial(series, scale);
        }
        Staircase y = staircase(b);
        return mehler(x.coefficients(), y.coefficients(), x.covariance(y, 1), x.covariance(y, -1), scale);
    }

    /** Returns the Spearman correlation as a rising function of r. Tied values share the middle of their ranks. */
    DoubleUnaryOperator spearman(Distribution a, Distribution b) {
        return pearson(ranks.computeIfAbsent(a, this::ranks), ranks.computeIfAbsent(b, this::ranks));
    }

    private Distribution ranks(Distribution distribution) {
        List<Distribution.State> states = distribution.states();
        double[] probabilities =
                states.stream().mapToDouble(Distribution.State::probability).toArray();
        double[] middles = new double[states.size()];
        double below = 0;
        for (int k = 0; k < middles.length; k++) {
            middles[k] = below + probabilities[k] / 2;
            below += probabilities[k];
        }
        return states.isEmpty() ? evenRanks : Distributions.discrete(middles, probabilities);
    }

    private Expansion expansion(Distribution continuous) {
        return expansions.computeIfAbsent(continuous, Expansion::new);
    }

    private Staircase staircase(Distribution discrete) {
        return staircases.computeIfAbsent(
                discrete,
                unused -> new Staircase(
                        discrete.states().stream()
                                .mapToDouble(Distribution.State::value)
                                .toArray(),
                        discrete.states().stream()
                                .mapToDouble(Distribution.State::probability)
                                .toArray(),
                        discrete.mean(),
                        TERMS));
    }

    private static double cv(Distribution distribution) {
        return distribution.standardDeviation() / distribution.mean();
    }

    /** Two last terms stand for all that are left out, and make the series exact at r = 1 and r = -1. */
    private static DoubleUnaryOperator mehler(double[] a, double[] b, double together, double against, double scale) {
        int terms = (Math.min(a.length, b.length) - 1) / 2 * 2;
        double[] series = new double[terms + 3];
        series[terms + 1] = (together - against) / 2;
        series[terms + 2] = (together + against) / 2;
        for (int k = 1; k <= terms; k++) {
            series[k] = a[k] * b[k];
            series[terms + 2 - k % 2] -= series[k];
        }
        return polynomial(series, scale);
    }

    private static DoubleUnaryOperator polynomial(double[] series, double scale) {
        return r -> {
            double sum = 0;
            for (int k = series.length - 1; k >= 0; k--) {
                sum = sum * r + series[k];
            }
            return sum / scale;
        };
    }
}
