package org.freeboard.distribution;

import org.freeboard.distribution.internal.numerics.Require;

/** The distribution of location + scale * Y. A negative scale mirrors Y. */
final class Shifted extends Continuous {
    private final Distribution base;
    private final double location;
    private final double scale;
    private final boolean anchored;

    private Shifted(Distribution base, double location, double scale, boolean anchored) {
        this.base = base;
        this.location = Require.finite("location", location);
        this.scale = Require.finite("scale", scale);
        this.anchored = anchored;
        Require.that(scale != 0, "scale must not be 0");
    }

    /** Returns a distribution that keeps its shape when its moments are changed. */
    static Shifted of(Distribution base, double location, double scale) {
        return new Shifted(base, location, scale, false);
    }

    /** Returns a distribution that keeps its bounds, and changes its shape, when its moments are changed. */
    static Shifted anchored(Distribution base, double location, double scale) {
        return new Shifted(base, location, scale, true);
    }

    static Shifted toMoments(Distribution base, double mean, double sd) {
        Require.that(
                Double.isFinite(base.standardDeviation()),
                "this distribution's tail is so heavy that it has no sd to set");
        double scale = Require.positive("sd", sd) / base.standardDeviation();
        return of(base, Require.finite("mean", mean) - scale * base.mean(), scale);
    }

    private double reduce(double x) {
        return (x - location) / scale;
    }

    @Override
    public double cumulativeProbability(double x) {
        return scale > 0 ? base.cumulativeProbability(reduce(x)) : base.survivalProbability(reduce(x));
    }

    @Override
    public double survivalProbability(double x) {
        return scale > 0 ? base.survivalProbability(reduce(x)) : base.cumulativeProbability(reduce(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return location
                + scale * (scale > 0 ? base.inverseCumulativeProbability(p) : base.inverseSurvivalProbability(p));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return location
                + scale * (scale > 0 ? base.inverseSurvivalProbability(p) : base.inverseCumulativeProbability(p));
    }

    @Override
    public double fromStandardNormal(double u) {
        return finite(location + scale * base.fromStandardNormal(scale > 0 ? u : -u));
    }

    @Override
    public double density(double x) {
        return base.density(reduce(x)) / Math.abs(scale);
    }

    @Override
    public double mean() {
        return location + scale * base.mean();
    }

    @Override
    public double standardDeviation() {
        return Math.abs(scale) * base.standardDeviation();
    }

    @Override
    Distribution withMoments(double mean, double sd) {
        return anchored
                ? anchored(Distributions.withMoments(base, reduce(mean), sd / Math.abs(scale)), location, scale)
                : super.withMoments(mean, sd);
    }
}
