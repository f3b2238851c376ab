package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Require;
import org.freeboard.internal.StandardNormal;

/** The normal distribution. */
final class Normal extends NormalImage {
    private final double mean;
    private final double sd;

    Normal(double mean, double sd) {
        this.mean = Require.finite("mean", mean);
        this.sd = Require.positive("sd", sd);
    }

    @Override
    public double fromStandardNormal(double u) {
        return mean + sd * u;
    }

    @Override
    public void fromStandardNormal(double[] column, int count) {
        double centre = mean;
        double spread = sd;
        for (int i = 0; i < count; i++) {
            column[i] = centre + spread * column[i];
        }
    }

    @Override
    public double toStandardNormal(double x) {
        return (x - mean) / sd;
    }

    @Override
    public double density(double x) {
        return StandardNormal.density(toStandardNormal(x)) / sd;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return sd;
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return new Normal(mean, sd);
    }
}
