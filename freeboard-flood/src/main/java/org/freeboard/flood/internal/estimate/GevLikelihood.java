package org.freeboard.flood.internal.estimate;

/**
 * The GEV's negative log-likelihood at one point, with its exact first and second derivatives, and a damped Newton
 * search on it. Steps are taken in location / scale, log scale and shape, so the flow's unit plays no part.
 *
 * <p>The likelihood has no bound below a shape of -1, nor at very large shapes, so the estimate is a local maximum
 * between those, and some short records have none.
 */
final class GevLikelihood {
    private static final double LEAST_SHAPE = -1;
    private static final double GREATEST_SHAPE = 4;
    private static final int MOST_STEPS = 300;

    private final double location;
    private final double scale;
    private final double shape;
    private final double[] gradient = new double[3];
    // The upper triangle by rows: location-location, location-scale, location-shape, scale-scale, and so on.
    private final double[] hessian = new double[6];
    private final double cost;

    private GevLikelihood(double[] sorted, double location, double scale, double shape) {
        this.location = location;
        this.scale = scale;
        this.shape = shape;
        boolean allowed = shape > LEAST_SHAPE && shape < GREATEST_SHAPE && edge(sorted, location, scale, shape) > -1;
        cost = allowed ? accumulate(sorted) : Double.POSITIVE_INFINITY;
    }

    static double cost(double[] sorted, Parameters at) {
        return new GevLikelihood(sorted, at.location(), at.scale(), at.shape()).cost;
    }

    /** Searches until Newton's step promises a gain in log-likelihood below the tolerance. */
    static Parameters climb(double[] sorted, Parameters start, double tolerance) {
        double shape = Math.max(-0.9, start.shape());
        double edge = edge(sorted, start.location(), start.scale(), shape);
        double widening = edge < -0.98 ? -edge / 0.9 : 1;
        GevLikelihood here = new GevLikelihood(sorted, start.location(), start.scale() * widening, shape);
        double damping = 0;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(here.cost) && damping < 1e12; count++) {
            double[] step = here.newtonStep(0);
            double gain = -(step[0] * here.gradient[0] + step[1] * here.gradient[1] + step[2] * here.gradient[2]);
            if (gain < tolerance * sorted.length) {
                return Parameters.of(
                        here.location + step[0] * here.scale, here.scale * Math.exp(step[1]), here.shape + step[2]);
            }
            if (damping > 0) {
                step = here.newtonStep(damping * sorted.length);
            }
            GevLikelihood next = new GevLikelihood(
                    sorted, here.location + step[0] * here.scale, here.scale * Math.exp(step[1]), here.shape + step[2]);
            if (next.cost <= here.cost + 1e-13 * (Math.abs(here.cost) + sorted.length)) {
                here = next;
                damping = damping < 0.02 ? 0 : damping / 5;
                if (here.shape < LEAST_SHAPE + 1e-3 || here.shape > GREATEST_SHAPE - 1e-2) {
                    break;
                }
            } else {
                damping = Math.max(0.2, damping * 4);
            }
        }
        return new Parameters(here.location, here.scale, here.shape, false);
    }

    /** Returns the least of shape * z over the sample, which is -1 at the distribution's bound. */
    private static double edge(double[] sorted, double location, double scale, double shape) {
        return shape * (sorted[shape > 0 ? 0 : sorted.length - 1] - location) / scale;
    }

    /** Each value adds log(scale) + (1 + shape) y + exp(-y), where y = log(1 + shape z) / shape. */
    private double accumulate(double[] sorted) {
        double sum = sorted.length * Math.log(scale);
        double perScale = 1 / scale;
        double perShape = 1 / shape;
        for (double x : sorted) {
            double z = (x - location) * perScale;
            double w = shape * z;
            double yZ = 1 / (1 + w);
            double y;
            double yS;
            double ySS;
            if (Math.abs(w) < 1e-3) {
                y = z * (1 - w * (0.5 - w * (1.0 / 3 - w * (0.25 - w * 0.2))));
                yS = z * z * (-0.5 + w * (2.0 / 3 - w * (0.75 - w * 0.8)));
                ySS = z * z * z * (2.0 / 3 - w * (1.5 - w * 2.4));
            } else {
                y = Math.log(1 + w) * perShape;
                yS = (z * yZ - y) * perShape;
                ySS = -(z * z * yZ * yZ + 2 * yS) * perShape;
            }
            double rate = Math.exp(-y);
            double slope = 1 + shape - rate;
            double fZ = slope * yZ;
            double fZZ = (rate - slope * shape) * yZ * yZ;
            double fZS = (1 + rate * yS - slope * z * yZ) * yZ;
            sum += (1 + shape) * y + rate;
            gradient[0] -= fZ;
            gradient[1] += 1 - z * fZ;
            gradient[2] += y + slope * yS;
            hessian[0] += fZZ;
            hessian[1] += z * fZZ + fZ;
            hessian[2] -= fZS;
            hessian[3] += z * (z * fZZ + fZ);
            hessian[4] -= z * fZS;
            hessian[5] += yS * (2 + rate * yS) + slope * ySS;
        }
        return sum;
    }

    /** Solves by Cholesky's method, whose square roots give NaN where the damped Hessian is not positive definite. */
    private double[] newtonStep(double damping) {
        double l00 = Math.sqrt(hessian[0] + damping);
        double l10 = hessian[1] / l00;
        double l20 = hessian[2] / l00;
        double l11 = Math.sqrt(hessian[3] + damping - l10 * l10);
        double l21 = (hessian[4] - l20 * l10) / l11;
        double l22 = Math.sqrt(hessian[5] + damping - l20 * l20 - l21 * l21);
        double a = -gradient[0] / l00;
        double b = (-gradient[1] - l10 * a) / l11;
        double third = (-gradient[2] - l20 * a - l21 * b) / (l22 * l22);
        double second = (b - l21 * third) / l11;
        return new double[] {(a - l10 * second - l20 * third) / l00, second, third};
    }
}
