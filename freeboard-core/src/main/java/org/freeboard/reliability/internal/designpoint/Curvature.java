package org.freeboard.reliability.internal.designpoint;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Hohenbichler and Rackwitz's (1988) correction for a curved limit state: the probability beyond the tangent plane is
 * multiplied by det(I + &psi;K)<sup>-1/2</sup>, for the curvature matrix K and &psi; = &phi;(&beta;)/&Phi;(-&beta;).
 */
public final class Curvature {
    /** Nearer than this to a sphere about the origin, the correction grows without bound. */
    private static final double LEAST_PIVOT = 0.05;

    // Where a slow model has many variables, those of least slope are tried in groups. A group that changes the risk by
    // under about a quarter of a percent is taken as one direction.
    private static final int GROUP = 12;
    private static final int LEAST_FOR_GROUPS = 4 * GROUP;
    private static final double FLAT = 0.005;

    private Curvature() {}

    /** Returns the factor from the curvature at the point itself, or NaN where the formula does not hold. */
    public static double local(LimitState state, StandardDesignPoint point) {
        double step = Math.min(
                1, Math.max(0.02, Math.pow(1e4 * state.problem().model().noise(), 0.25)));
        return factor(state, point, step, true);
    }

    /**
     * Returns the factor from the bending over one standard deviation, which is where the probability lies, or NaN.
     * Twisting between pairs of directions is left out where it would take many runs.
     */
    public static double rough(LimitState state, StandardDesignPoint point) {
        int mostForPairs = Budgets.isCostly(state.problem()) ? 4 : 12;
        return factor(state, point, 1, state.size() <= mostForPairs || isQuick(state));
    }

    /** Returns whether a whole curvature matrix takes no noticeable time. */
    public static boolean isQuick(LimitState state) {
        return Budgets.isCheap(state.problem()) && state.size() <= 25;
    }

    private static double factor(LimitState state, StandardDesignPoint point, double step, boolean pairs) {
        int count = state.size() - 1;
        IntFunction<double[]> tangent = Vectors.tangents(point.outward);
        double scale = StandardNormal.meanBeyond(point.distance) * point.sign / (point.slope * step * step);
        double[] bends = pairs || count < LEAST_FOR_GROUPS || Budgets.isCheap(state.problem())
                ? bends(state, point, step, count, tangent)
                : bendsByGroups(state, point, step, scale, tangent);
        double[][] cholesky = new double[count][];
        double logarithm = 0;
        for (int a = 0; a < count; a++) {
            double pivot = 1 + scale * bends[a];
            if (pairs) {
                double[] first = tangent.apply(a);
                double[] joint = bends(state, point, step, a, b -> Vectors.plus(first, 1, tangent.apply(b)));
                double[] row = new double[a + 1];
                for (int b = 0; b < a; b++) {
                    row[b] = (scale * (joint[b] - bends[a] - bends[b]) / 2 - Vectors.dot(cholesky[b], row))
                            / cholesky[b][b];
                    pivot -= row[b] * row[b];
                }
                row[a] = Math.sqrt(pivot);
                cholesky[a] = row;
            }
            if (!(pivot > LEAST_PIVOT)) {
                return Double.NaN;
            }
            logarithm += Math.log(pivot);
        }
        return Math.exp(-logarithm / 2);
    }

    /**
     * Returns the bend along each tangent. A step along a group's tangents at once, with random signs, bends by the sum
     * of theirs on average. A flat group shares that bend out, and any other is measured tangent by tangent.
     */
    private static double[] bendsByGroups(
            LimitState state, StandardDesignPoint point, double step, double scale, IntFunction<double[]> tangent) {
        // Each variable but the steepest has a tangent that lies nearly along it.
        int[] variables = Vectors.byMagnitude(point.outward);
        int[] order = Arrays.stream(variables)
                .skip(1)
                .map(j -> j < variables[0] ? j : j - 1)
                .toArray();
        double[] signs = state.draws("curvature").normals(0, order.length);
        int groups = order.length / GROUP - 1;
        int first = order.length - groups * GROUP;
        double[] together = bends(state, point, step, groups, g -> {
            double[] sum = new double[state.size()];
            for (int k = first + g * GROUP; k < first + (g + 1) * GROUP; k++) {
                sum = Vectors.plus(sum, Math.copySign(1, signs[k]), tangent.apply(order[k]));
            }
            return sum;
        });
        double[] bends = new double[order.length];
        for (int k = first; k < order.length; k++) {
            bends[order[k]] = together[(k - first) / GROUP] / GROUP;
        }
        int[] singly = IntStream.range(0, order.length)
                .filter(k -> k < first || !(Math.abs(scale * together[(k - first) / GROUP]) < FLAT))
                .map(k -> order[k])
                .toArray();
        double[] own = bends(state, point, step, singly.length, k -> tangent.apply(singly[k]));
        for (int k = 0; k < singly.length; k++) {
            bends[singly[k]] = own[k];
        }
        return bends;
    }

    /** Returns the margin's second difference along each direction. */
    private static double[] bends(
            LimitState state, StandardDesignPoint point, double step, int count, IntFunction<double[]> direction) {
        double[] margins =
                state.margins(2 * count, i -> Vectors.plus(point.u, i % 2 == 0 ? step : -step, direction.apply(i / 2)));
        double[] bends = new double[count];
        Arrays.setAll(bends, k -> margins[2 * k] + margins[2 * k + 1] - 2 * point.margin);
        return bends;
    }
}
