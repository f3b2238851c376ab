package org.freeboard.calibration.internal.fit;

import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;

/**
 * The negative logarithm of the priors' density, up to a constant, at a point of standard normal space. A mode depends
 * on the coordinates in which the density is measured: those normals, or the variables' own units.
 */
public final class PriorPenalty {
    /** The step, in sds, by which a prior's log density is differentiated twice. */
    private static final double STEP = 1e-4;

    private final JointDistribution prior;

    /** The variables whose density is measured in their own units. A discrete variable has none. */
    private final int[] own;

    private PriorPenalty(JointDistribution prior, int[] own) {
        this.prior = prior;
        this.own = own;
    }

    public static PriorPenalty standard(JointDistribution prior) {
        return new PriorPenalty(prior, new int[0]);
    }

    public static PriorPenalty inOwnUnits(JointDistribution prior) {
        return new PriorPenalty(
                prior,
                IntStream.range(0, prior.size())
                        .filter(j ->
                                prior.variables().get(j).distribution().states().isEmpty())
                        .toArray());
    }

    private double logDensity(int variable, double z) {
        Distribution distribution = prior.variables().get(variable).distribution();
        return Math.log(distribution.density(distribution.fromStandardNormal(z)));
    }

    /** Returns the penalty; infinite where the density is 0 or has no bound. */
    public double at(double[] u) {
        double sum = Matrices.dot(u, u) / 2;
        double[] z = prior.correlate(u);
        for (int j : own) {
            sum -= z[j] * z[j] / 2 + logDensity(j, z[j]);
        }
        return Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
    }

    /** Adds the penalty's gradient, and the lower triangle of its curvature. */
    void addDerivatives(double[] u, double[] gradient, double[][] curvature) {
        for (int j = 0; j < u.length; j++) {
            gradient[j] += u[j];
            curvature[j][j] += 1;
        }
        double[] z = prior.correlate(u);
        for (int j : own) {
            double above = logDensity(j, z[j] + STEP);
            double below = logDensity(j, z[j] - STEP);
            double slope = (below - above) / (2 * STEP);
            double bend = (2 * logDensity(j, z[j]) - above - below) / (STEP * STEP);
            if (Double.isFinite(slope) && Double.isFinite(bend)) {
                double[] unit = new double[u.length];
                unit[j] = 1;
                double[] direction = prior.toIndependentGradient(unit);
                Matrices.add(gradient, slope - z[j], direction);
                Matrices.addOuter(curvature, Math.max(0, bend) - 1, direction);
            }
        }
    }
}
