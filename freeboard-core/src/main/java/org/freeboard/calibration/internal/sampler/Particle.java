package org.freeboard.calibration.internal.sampler;

/** A point of a {@link Target}. Nothing in it is ever changed. */
public final class Particle {
    /** The point in the target's coordinates. */
    public final double[] v;

    /** The logarithm of the target's density over the standard normal's; negative infinity where it is 0. */
    public final double potential;

    /** The point in the priors' standard normal space. */
    public final double[] u;

    /** The safety margin of a failure, where one is being followed. */
    final double margin;

    Particle(double[] v, double potential, double[] u, double margin) {
        this.v = v;
        this.potential = potential;
        this.u = u;
        this.margin = margin;
    }

    boolean isPossible() {
        return potential > Double.NEGATIVE_INFINITY;
    }

    Particle withMargin(double value) {
        return new Particle(v, potential, u, value);
    }

    Particle impossible() {
        return new Particle(v, Double.NEGATIVE_INFINITY, u, margin);
    }
}
