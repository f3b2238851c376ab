package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.reliability.internal.limitstate.MarginPoint;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Kelley's cutting planes for the nearest point of a limit state that has corners, as when the place of a river's
 * minimum moves. Rackwitz's iteration knows one tangent plane at a time; this keeps several and finds the nearest point
 * that is beyond them all.
 */
final class CuttingPlanes {
    private static final int MOST = 20;
    private static final double SAME_DIRECTION = Math.cos(Math.toRadians(8));

    private final int sign;
    private final List<MarginPoint> planes = new ArrayList<>();
    private double[][] normals = {};
    private double[] weights = {};

    CuttingPlanes(int sign) {
        this.sign = sign;
    }

    void add(MarginPoint probe) {
        if (planes.size() == MOST) {
            int idle = 0;
            while (idle < weights.length && weights[idle] > 0) {
                idle++;
            }
            planes.remove(idle < weights.length ? idle : 0);
        }
        planes.add(probe);
    }

    /** Returns the nearest point beyond every plane; it is very far away if there is none. */
    double[] nearest(MarginPoint current) {
        int count = planes.size();
        normals = new double[count][];
        double[] distances = new double[count];
        for (int k = 0; k < count; k++) {
            MarginPoint plane = planes.get(k);
            double slope = Vectors.norm(plane.gradient);
            double[] offset = Vectors.plus(current.u, -1, plane.u);
            // A plane that overstates the margin here is not a support; Kiwiel's rule moves it back until it is.
            double error = Math.abs(current.margin - plane.margin - Vectors.dot(plane.gradient, offset));
            normals[k] = Vectors.times(-sign / slope, plane.gradient);
            distances[k] = Vectors.dot(normals[k], current.u) + (sign * current.margin - error) / slope;
        }
        weights = solve(distances);
        double[] nearest = new double[current.u.length];
        for (int k = 0; k < count; k++) {
            nearest = Vectors.plus(nearest, weights[k], normals[k]);
        }
        return nearest;
    }

    /** Hildreth's coordinate ascent on the dual problem. */
    private double[] solve(double[] distances) {
        int count = distances.length;
        double[][] cosines = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                cosines[a][b] = Vectors.dot(normals[a], normals[b]);
            }
        }
        double[] dual = new double[count];
        double moved = 1;
        for (int sweep = 0; sweep < 2000 && moved > 1e-9; sweep++) {
            moved = 0;
            for (int k = count - 1; k >= 0; k--) {
                double next = Math.max(0, dual[k] + distances[k] - Vectors.dot(cosines[k], dual));
                moved = Math.max(moved, Math.abs(next - dual[k]));
                dual[k] = next;
            }
        }
        return dual;
    }

    /** Returns the blend of the planes' gradients that points along the last nearest point. */
    double[] gradient() {
        double[] sum = new double[normals[0].length];
        double total = 0;
        for (int k = 0; k < normals.length; k++) {
            double share = weights[k] / Vectors.norm(planes.get(k).gradient);
            sum = Vectors.plus(sum, share, planes.get(k).gradient);
            total += share;
        }
        return total > 0 ? Vectors.times(1 / total, sum) : planes.get(planes.size() - 1).gradient;
    }

    /** Returns whether planes of clearly different directions meet at the last nearest point. */
    boolean isCorner() {
        for (int a = 0; a < normals.length; a++) {
            for (int b = 0; b < a; b++) {
                if (weights[a] > 0 && weights[b] > 0 && Vectors.dot(normals[a], normals[b]) < SAME_DIRECTION) {
                    return true;
                }
            }
        }
        return false;
    }
}
