package org.freeboard.reliability.internal.designpoint;

import java.util.Arrays;
import java.util.List;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.reliability.internal.limitstate.MarginPoint;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** A design point in standard space: a place where the limit state is locally nearest to the origin. */
public final class StandardDesignPoint extends Hyperplane {
    /** What the model does a little further out. */
    enum Beyond {
        STAYS,
        TURNS_BACK,
        UNDEFINED
    }

    public final double[] u;
    public final double margin;

    /** The margin's rate of change along the normal. */
    final double slope;

    /** 1 if failure lies beyond the point, and -1 if safety does. */
    public final int sign;

    public final boolean corner;
    final Beyond beyond;
    final List<MarginPoint> path;

    StandardDesignPoint(
            MarginPoint probe,
            double[] outward,
            double slope,
            double distance,
            int sign,
            boolean corner,
            Beyond beyond,
            List<MarginPoint> path) {
        super(outward, distance);
        this.u = probe.u;
        this.margin = probe.margin;
        this.slope = slope;
        this.sign = sign;
        this.corner = corner;
        this.beyond = beyond;
        this.path = path;
    }

    public double beta() {
        return sign * distance + 0.0;
    }

    /** Returns the risk, given the probability of the side away from the origin. */
    public double risk(double farSide) {
        return sign > 0 ? farSide : 1 - farSide;
    }

    /** Returns each variable's importance: Der Kiureghian's gamma squared, which allows for correlation. */
    public double[] importance(JointDistribution inputs) {
        double[] importance = Vectors.unit(inputs.toCorrelatedGradient(outward));
        Arrays.setAll(importance, j -> importance[j] * importance[j]);
        return importance;
    }
}
