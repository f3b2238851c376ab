package org.freeboard.reliability.internal.rare;

import java.util.Arrays;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** A normal density on standard space with its own spread along a few orthonormal axes, and one for all the rest. */
public final class Gaussian implements Proposal {
    private final double[] mean;
    private final double[][] axes;
    private final double[] sds;
    private final double rest;
    private final double logScale;

    Gaussian(double[] mean, double[][] axes, double[] sds, double rest) {
        this.mean = mean;
        this.axes = axes;
        this.sds = sds;
        this.rest = rest;
        logScale = Arrays.stream(sds).map(Math::log).sum() + (mean.length - sds.length) * Math.log(rest);
    }

    public static Gaussian round(double[] mean, double sd) {
        return new Gaussian(mean, new double[0][], new double[0], sd);
    }

    /** Returns a copy broad enough that the standard normal's weights against it have a finite variance. */
    Gaussian broadened() {
        return new Gaussian(
                mean, axes, Arrays.stream(sds).map(sd -> Math.max(1, 1.2 * sd)).toArray(), Math.max(0.8, rest));
    }

    @Override
    public double over(double[] point, double standard) {
        return Math.exp(logDensity(point) - standard);
    }

    @Override
    public double[] from(double uniform, double[] normals) {
        double[] point = Vectors.plus(mean, rest, normals);
        for (int k = 0; k < axes.length; k++) {
            double extra = (sds[k] - rest) * Vectors.dot(axes[k], normals);
            for (int j = 0; j < point.length; j++) {
                point[j] += extra * axes[k][j];
            }
        }
        return point;
    }

    /** Returns the logarithm of the density, without the constant that all normal densities share. */
    double logDensity(double[] point) {
        double[] offset = Vectors.plus(point, -1, mean);
        double remaining = Vectors.dot(offset, offset);
        double square = 0;
        for (int k = 0; k < axes.length; k++) {
            double along = Vectors.dot(axes[k], offset);
            remaining -= along * along;
            square += along * along / (sds[k] * sds[k]);
        }
        return -(square + remaining / (rest * rest)) / 2 - logScale;
    }
}
