package org.freeboard.reliability.internal.designpoint;

import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** A plane in standard space that stands for a stretch of the limit state. */
public class Hyperplane {
    private static final double SAME_DIRECTION = 0.85;

    /** The unit normal that points away from the origin's side. */
    public final double[] outward;

    public final double distance;

    Hyperplane(double[] outward, double distance) {
        this.outward = outward;
        this.distance = distance;
    }

    /** Returns whether a point lies beyond the plane, or nearly. */
    final boolean explains(double[] u) {
        return Vectors.dot(outward, u) > 0.95 * distance - 0.05;
    }

    /** Returns whether another plane lies in about the same direction. */
    final boolean isAlike(Hyperplane other) {
        return Vectors.dot(other.outward, outward) > SAME_DIRECTION;
    }

    /** Returns about how much probability lies beyond this plane and beyond none of the others. */
    final double adds(List<? extends Hyperplane> others) {
        double probability = StandardNormal.tail(distance);
        for (Hyperplane other : others) {
            double cosine = Vectors.dot(outward, other.outward);
            double gap = other.distance - cosine * StandardNormal.meanBeyond(distance);
            probability *= StandardNormal.tail(-gap / Math.sqrt(Math.max(1e-12, 1 - cosine * cosine)));
        }
        return probability;
    }
}
