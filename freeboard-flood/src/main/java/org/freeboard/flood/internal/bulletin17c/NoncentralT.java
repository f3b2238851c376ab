package org.freeboard.flood.internal.bulletin17c;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.freeboard.internal.StandardNormal;

/** The noncentral t distribution, as the Bulletin's published results compute it. */
final class NoncentralT {
    /**
     * Above this many degrees of freedom PeakFQ takes the normal approximation of Abramowitz and Stegun (26.7.10). The
     * exact function would give Orestimba Creek 38 low outliers, where the Bulletin has 30.
     */
    private static final double EXACT_UP_TO = 20;

    /** Beyond this noncentrality the series' first term underflows. */
    private static final double GREATEST_SHIFT = 37;

    private static final int MOST_TERMS = 2_000;

    private NoncentralT() {}

    static double below(double t, double freedom, double shift) {
        if (freedom > EXACT_UP_TO || Math.abs(shift) > GREATEST_SHIFT) {
            return StandardNormal.below((t * (1 - 1 / (4 * freedom)) - shift) / Math.sqrt(1 + t * t / (2 * freedom)));
        }
        return t < 0 ? 1 - series(-t, freedom, -shift) : series(t, freedom, shift);
    }

    /** Lenth's (1989) series of incomplete beta functions with Poisson weights, for t of at least 0. */
    private static double series(double t, double freedom, double shift) {
        double x = t * t / (t * t + freedom);
        double b = freedom / 2;
        double poissonMean = shift * shift / 2;
        double oddWeight = Math.exp(-poissonMean) / 2;
        double evenWeight = Math.sqrt(2 / Math.PI) * oddWeight * shift;
        double weightLeft = 0.5 - oddWeight;
        double power = Math.pow(freedom / (t * t + freedom), b);
        double odd = RegularizedBeta.value(x, 0.5, b);
        double even = 1 - power;
        double oddStep = 2 * power * Math.sqrt(x) * Math.exp(-LogBeta.value(0.5, b));
        double evenStep = b * x * power;
        double sum = oddWeight * odd + evenWeight * even;
        for (int k = 1; k < MOST_TERMS && weightLeft * odd > 1e-10; k++) {
            double a = k + 0.5;
            odd -= oddStep;
            even -= evenStep;
            oddStep *= x * (a + b - 1) / a;
            evenStep *= x * (a + b - 0.5) / (a + 0.5);
            oddWeight *= poissonMean / k;
            evenWeight *= poissonMean / a;
            weightLeft -= oddWeight;
            sum += oddWeight * odd + evenWeight * even;
        }
        return Math.min(1, sum + StandardNormal.tail(shift));
    }

    /**
     * Returns the central t that has the same probability as a standard normal value. Up to 20 degrees of freedom it is
     * the series 26.7.5 of Abramowitz and Stegun, which at 5 degrees is within 0.02 % for a 95 % interval.
     */
    static double quantile(double z, double freedom) {
        double s = z * z;
        if (freedom > EXACT_UP_TO) {
            double shrink = 1 - 1 / (4 * freedom);
            return z / Math.sqrt(shrink * shrink - s / (2 * freedom));
        }
        double first = (s + 1) / 4;
        double second = (3 + s * (16 + 5 * s)) / 96;
        double third = (-15 + s * (17 + s * (19 + 3 * s))) / 384;
        double fourth = (-945 + s * (-1920 + s * (1482 + s * (776 + 79 * s)))) / 92160;
        return z * (1 + (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom);
    }
}
