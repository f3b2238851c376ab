package org.freeboard.distribution;

import org.freeboard.internal.StandardNormal;

/**
 * A Pearson III of mean 0 and sd 1 with a slight skew, where the gamma function's shape is so large that its argument
 * has few digits to spare. The Cornish-Fisher series to the fourth power of the skew is exact to rounding there.
 */
final class NearlyNormal extends NormalImage {
    static final double LARGEST_SKEW = 2e-3;

    private static final int NEWTON_STEPS = 5;
    private static final double FAR = 50;

    /** The coefficients of 1, u, ..., u^5. */
    private final double[] series;

    NearlyNormal(double skew) {
        double first = skew / 6;
        double second = skew * skew / 144;
        double third = -skew * skew * skew / 6480;
        double fourth = skew * skew * skew * skew / 622080;
        series = new double[] {
            -first - 16 * third,
            1 - 7 * second - 433 * fourth,
            first + 7 * third,
            second + 256 * fourth,
            3 * third,
            9 * fourth
        };
    }

    @Override
    public double fromStandardNormal(double u) {
        double near = Math.max(-FAR, Math.min(FAR, u));
        double x = 0;
        for (int k = series.length - 1; k >= 0; k--) {
            x = x * near + series[k];
        }
        return x + (u - near);
    }

    private double slope(double u) {
        double slope = 0;
        for (int k = series.length - 1; k >= 1; k--) {
            slope = slope * u + k * series[k];
        }
        return Math.abs(u) > FAR ? 1 : slope;
    }

    @Override
    public double toStandardNormal(double x) {
        double u = x;
        for (int step = 0; step < NEWTON_STEPS && Double.isFinite(u); step++) {
            u -= (fromStandardNormal(u) - x) / slope(u);
        }
        return u;
    }

    @Override
    public double density(double x) {
        double u = toStandardNormal(x);
        return StandardNormal.density(u) / slope(u);
    }

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double standardDeviation() {
        return 1;
    }
}
