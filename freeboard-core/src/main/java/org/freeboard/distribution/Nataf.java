package org.freeboard.distribution;

import java.util.IdentityHashMap;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.distribution.internal.numerics.NormalGrid;

/**
 * Relates the correlation r of two standard normals to the Pearson correlation of the variables made from them.
 * Normals and lognormals have closed forms. Otherwise Mehler's formula gives the covariance as the power series
 * &sum; a_k b_k r^k, where a and b are the variables' coefficients in orthonormal Hermite polynomials.
 */
final class Nataf {
    private static final int TERMS = 100;

    private final IdentityHashMap<Distribution, Expansion> expansions = new IdentityHashMap<>();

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
        return mehler(
                expansions.computeIfAbsent(a, Expansion::new),
                expansions.computeIfAbsent(b, Expansion::new),
                a.standardDeviation() * b.standardDeviation());
    }

    private static double cv(Distribution distribution) {
        return distribution.standardDeviation() / distribution.mean();
    }

    /** Two last terms stand for all that are left out, and make the series exact at r = 1 and r = -1. */
    private static DoubleUnaryOperator mehler(Expansion a, Expansion b, double scale) {
        double[] series = new double[TERMS + 3];
        double together = a.grid.covariance(b.grid, 1);
        double against = a.grid.covariance(b.grid, -1);
        series[TERMS + 1] = (together - against) / 2;
        series[TERMS + 2] = (together + against) / 2;
        for (int k = 1; k <= TERMS; k++) {
            series[k] = a.coefficients[k] * b.coefficients[k];
            series[TERMS + 2 - k % 2] -= series[k];
        }
        return r -> {
            double sum = 0;
            for (int k = series.length - 1; k >= 0; k--) {
                sum = sum * r + series[k];
            }
            return sum / scale;
        };
    }
}
