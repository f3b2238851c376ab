package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.NormalGrid;
import org.freeboard.distribution.internal.numerics.QuantileTable;
import org.freeboard.distribution.internal.numerics.Require;
import org.jspecify.annotations.Nullable;

/** A distribution confined to a range. Probabilities are measured from the nearer tail, so a far range is exact. */
final class Truncated extends Continuous {
    private static final double LEAST_MASS = 1e-280;

    /** A probability this small beside its tail's would lose digits as a difference, and comes from the density. */
    private static final double SLIVER = 1e-3;

    private static final double GAUSS_NODE = Math.sqrt(0.6);
    private static final int NEWTON_STEPS = 3;

    private final Distribution base;
    private final double min;
    private final double max;
    private final double belowMin;
    private final double aboveMax;
    private final double mass;
    private final QuantileTable table = new QuantileTable(super::fromStandardNormal);
    private @Nullable MeanAndSd moments;

    private record MeanAndSd(double mean, double sd) {}

    Truncated(Distribution base, double min, double max) {
        Require.ordered(min, max);
        this.base = base;
        this.min = min;
        this.max = max;
        belowMin = base.cumulativeProbability(min);
        aboveMax = base.survivalProbability(max);
        mass = between(min, max);
        Require.that(mass >= LEAST_MASS, "min and max leave none of the distribution; check them and their units");
    }

    Distribution base() {
        return base;
    }

    Truncated withBase(Distribution other) {
        return new Truncated(other, min, max);
    }

    /** Returns the untruncated probability of lying from a to b. */
    private double between(double a, double b) {
        double belowB = base.cumulativeProbability(b);
        double aboveA = base.survivalProbability(a);
        double difference =
                belowB < aboveA ? belowB - base.cumulativeProbability(a) : aboveA - base.survivalProbability(b);
        if (difference >= SLIVER * Math.min(belowB, aboveA) || !evenDensity(a, b)) {
            return difference;
        }
        double half = (b - a) / 2;
        double middle = a + half;
        double outer = base.density(middle - GAUSS_NODE * half) + base.density(middle + GAUSS_NODE * half);
        return half * (5 * outer + 8 * base.density(middle)) / 9;
    }

    private boolean evenDensity(double a, double b) {
        return Math.abs(base.density(a) / base.density(b) - 1) < 0.02;
    }

    @Override
    public double cumulativeProbability(double x) {
        return x <= min ? 0 : x >= max ? 1 : Math.min(1, between(min, x) / mass);
    }

    @Override
    public double survivalProbability(double x) {
        return x <= min ? 1 : x >= max ? 0 : Math.min(1, between(x, max) / mass);
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return quantile(Require.probability(p), 1 - p);
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return quantile(1 - Require.probability(p), p);
    }

    private double quantile(double p, double q) {
        double below = belowMin + p * mass;
        double above = aboveMax + q * mass;
        boolean lower = p < q;
        double inside = (lower ? p : q) * mass;
        double tail = Math.min(below, above);
        if (inside < SLIVER * tail) {
            double bound = lower ? min : max;
            double sign = lower ? 1 : -1;
            double x = bound + sign * inside / base.density(bound);
            if (evenDensity(bound, x)) {
                for (int step = 0; step < NEWTON_STEPS; step++) {
                    x += sign * (inside - (lower ? between(min, x) : between(x, max))) / base.density(x);
                }
                return x;
            }
        }
        if (p > 0 && q > 0) {
            tail = Math.max(tail, Double.MIN_NORMAL);
        }
        double x = below < above ? base.inverseCumulativeProbability(tail) : base.inverseSurvivalProbability(tail);
        return Math.max(min, Math.min(max, x));
    }

    @Override
    public double fromStandardNormal(double u) {
        return table.value(u);
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : base.density(x) / mass;
    }

    @Override
    public double mean() {
        return keepsHeavyTail(base.mean()) ? base.mean() : moments().mean();
    }

    @Override
    public double standardDeviation() {
        return keepsHeavyTail(base.standardDeviation())
                ? Double.POSITIVE_INFINITY
                : moments().sd();
    }

    /** Only upper tails are heavy enough to have no moments. */
    private boolean keepsHeavyTail(double baseMoment) {
        return Double.isInfinite(baseMoment) && max == Double.POSITIVE_INFINITY;
    }

    private MeanAndSd moments() {
        MeanAndSd known = moments;
        if (known == null) {
            NormalGrid grid = new NormalGrid(this::fromStandardNormal);
            known = new MeanAndSd(grid.mean(), grid.standardDeviation());
            moments = known;
        }
        return known;
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return withBase(Distributions.withMoments(base, mean, sd));
    }
}
