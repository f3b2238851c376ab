package org.freeboard.flood.internal.bulletin17c;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.freeboard.internal.StandardNormal;

/**
 * Pearson III with mean 0 and variance 1. With shape α = 4 / skew², y = α + 2z / skew is a gamma variable. It builds no
 * table, since the method visits thousands of skews once each.
 */
record StandardPearson(double skew) {
    /** Below this skew the Wilson-Hilferty transformation is right to about 1e-8, and the gamma functions are slow. */
    private static final double NEARLY_NORMAL = 1e-3;

    /** From this shape on, Stirling's series is exact to rounding, and the plain logarithms would cancel. */
    private static final double STIRLING_SHAPE = 100;

    /** A slice narrower than this is a point: its probability would be lost to rounding. */
    private static final double NARROWEST = 1e-6;

    private static final int MOST_STEPS = 100;

    /** A slice's probability, and the mean of each power of z within it, from the power 0. */
    static final class Slice {
        final double probability;
        final double[] moments;

        private Slice(double probability, double[] moments) {
            this.probability = probability;
            this.moments = moments;
        }
    }

    double below(double z) {
        return new StandardPearson(-skew).above(-z);
    }

    double above(double z) {
        double u = skew * z / 2;
        if (Double.isInfinite(z) || u <= -1) {
            return z < 0 ? 1 : 0;
        }
        if (Math.abs(skew) < NEARLY_NORMAL) {
            return StandardNormal.tail(skew == 0 ? z : 6 / skew * Math.expm1(Math.log1p(u) / 3) + skew / 6);
        }
        double shape = 4 / (skew * skew);
        return skew > 0
                ? RegularizedGamma.Q.value(shape, shape * (1 + u))
                : RegularizedGamma.P.value(shape, shape * (1 + u));
    }

    /** Returns the density times 1 + skew z / 2, which is 0 at and beyond the bound. */
    private double kernel(double z) {
        double u = skew * z / 2;
        if (Double.isInfinite(z) || u <= -1) {
            return 0;
        }
        if (Math.abs(skew) < 1e-7) {
            return StandardNormal.density(z);
        }
        double shape = 4 / (skew * skew);
        double stirling = shape >= STIRLING_SHAPE
                ? 0.5 * Math.log(2 * Math.PI) + 1 / (12 * shape) - 1 / (360 * shape * shape * shape)
                : LogGamma.value(shape) + shape - (shape - 0.5) * Math.log(shape);
        return Math.exp(shape * (Math.log1p(u) - u) - stirling);
    }

    /**
     * Returns the slice from a to b, by M(k+1) = [a^k h(a) - b^k h(b)] / P + k (M(k-1) + skew M(k) / 2), where h is the
     * kernel. A slice with no probability is put at its end nearer the mean.
     */
    Slice slice(double a, double b, int order) {
        double probability = a > 0 ? above(a) - above(b) : below(b) - below(a);
        double[] moments = new double[order + 1];
        moments[0] = 1;
        boolean point = probability < 1e-290 || b - a < NARROWEST;
        double atA = kernel(a);
        double atB = kernel(b);
        for (int k = 0; k < order; k++) {
            moments[k + 1] = point
                    ? moments[k] * (a > 0 ? a : b)
                    : (atA - atB) / probability + (k == 0 ? 0 : k * (moments[k - 1] + skew * moments[k] / 2));
            atA = atA == 0 ? 0 : atA * a;
            atB = atB == 0 ? 0 : atB * b;
        }
        return new Slice(Math.max(0, probability), moments);
    }

    /** Returns the frequency factor K: the value with the same probability as this standard normal one. */
    double factor(double normal) {
        if (normal < 0) {
            return -new StandardPearson(-skew).factor(-normal);
        }
        double root = skew * (normal - skew / 6) / 6;
        double z = skew == 0 ? normal : 2 / skew * root * (3 + root * (3 + root));
        if (Math.abs(skew) < NEARLY_NORMAL) {
            return z;
        }
        double wanted = StandardNormal.tail(normal);
        double bound = -2 / skew;
        // The median lies within 1 of the mean, and Chebyshev's inequality limits the other side.
        double low = skew > 0 ? Math.max(bound, -1) : -1;
        double high = skew > 0 ? 1 / Math.sqrt(wanted) : bound;
        for (int step = 0; step < MOST_STEPS && high - low > 1e-12; step++) {
            z = z > low && z < high ? z : low + Math.min((high - low) / 2, 1 + Math.abs(low));
            double tail = above(z);
            if (tail > wanted) {
                low = z;
            } else {
                high = z;
            }
            double change = Math.log(tail / wanted) * tail * (1 + skew * z / 2) / kernel(z);
            z += change;
            if (Math.abs(change) < 1e-7 && z >= low && z <= high) {
                return z;
            }
        }
        return low;
    }
}
