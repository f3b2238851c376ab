package org.freeboard.flood.internal.estimate;

/**
 * An estimate. Every estimator here follows a change of origin and unit exactly, which the intervals rely on.
 *
 * @param shape zero in a family that has none
 * @param found false if the estimator has no solution, and these are the values at which its search stopped
 */
public record Parameters(double location, double scale, double shape, boolean found) {
    static Parameters of(double location, double scale, double shape) {
        return new Parameters(location, scale, shape, scale > 0 && Double.isFinite(location + scale + shape));
    }
}
