package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import org.freeboard.internal.ColumnMath;

/**
 * The scale on which an output is fitted: asinh((y - centre) / width), shifted and stretched to unit variance. It is
 * straight for a large width, and a logarithm for a centre beyond the data, so it tames heavy tails on either side.
 */
record Warp(double centre, double width, double mean, double sd) {
    static Warp of(double centre, double width, double[] values) {
        double[] bent =
                Arrays.stream(values).map(y -> asinh((y - centre) / width)).toArray();
        double mean = Arrays.stream(bent).average().orElse(0);
        double sd = Math.sqrt(
                Arrays.stream(bent).map(t -> (t - mean) * (t - mean)).average().orElse(0));
        return new Warp(centre, width, mean, sd > 1e-12 ? sd : 1);
    }

    /** Returns a scale that is as good as straight. */
    static Warp straight(double centre, double sd) {
        return new Warp(centre, 100 * sd, 0, 0.01);
    }

    double apply(double value) {
        return (asinh((value - centre) / width) - mean) / sd;
    }

    double invert(double warped) {
        double growth = ColumnMath.exp(Math.max(-200, Math.min(200, mean + sd * warped)));
        return centre + width * (growth - 1 / growth) / 2;
    }

    double logSlope(double value) {
        double t = (value - centre) / width;
        return -Math.log(sd * width * (Math.abs(t) > 1e8 ? Math.abs(t) : Math.sqrt(1 + t * t)));
    }

    private static double asinh(double t) {
        double size = Math.abs(t);
        return Math.copySign(size > 1e8 ? Math.log(2 * size) : Math.log(size + Math.sqrt(1 + t * t)), t);
    }
}
