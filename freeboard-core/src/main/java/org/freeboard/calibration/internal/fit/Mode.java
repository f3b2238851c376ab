package org.freeboard.calibration.internal.fit;

import java.util.stream.IntStream;

/** Where a search for the highest posterior density ended. */
public final class Mode {
    /** The slopes there, or at the last point before it. */
    public final Jacobian jacobian;

    public final Prediction at;

    /** The negative log density, up to a constant. */
    public final double objective;

    /** The lower triangle of the objective's Gauss-Newton curvature. */
    public final double[][] curvature;

    Mode(Jacobian jacobian, Prediction at, double objective, double[][] curvature) {
        this.jacobian = jacobian;
        this.at = at;
        this.objective = objective;
        this.curvature = curvature;
    }

    /** Returns Laplace's estimate of the logarithm of the mass around this mode, up to a constant. */
    public double logMass() {
        return Matrices.cholesky(curvature, 0)
                .map(factor -> -objective
                        - IntStream.range(0, factor.length)
                                .mapToDouble(i -> Math.log(factor[i][i]))
                                .sum())
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the distance to another mode, in the sds that this one's curvature gives. */
    public double distanceTo(Mode other) {
        double[] gap = other.at.u.clone();
        Matrices.add(gap, -1, at.u);
        double sum = 0;
        for (int i = 0; i < gap.length; i++) {
            for (int j = 0; j <= i; j++) {
                sum += (i == j ? 1 : 2) * curvature[i][j] * gap[i] * gap[j];
            }
        }
        return Math.sqrt(Math.max(0, sum));
    }
}
