package org.freeboard.reliability;

import java.util.Arrays;
import java.util.List;
import org.freeboard.reliability.LimitState.Probe;

/** A design point in standard space: a place where the limit state is locally nearest to the origin. */
final class Contact extends Plane {
    /** What the model does a little further out. */
    enum Beyond {
        STAYS,
        TURNS_BACK,
        UNDEFINED
    }

    final double[] u;
    final double margin;

    /** The margin's rate of change along the normal. */
    final double slope;

    /** 1 if failure lies beyond the point, and -1 if safety does. */
    final int sign;

    final boolean corner;
    final Beyond beyond;
    final List<Probe> path;

    Contact(
            Probe probe,
            double[] outward,
            double slope,
            double distance,
            int sign,
            boolean corner,
            Beyond beyond,
            List<Probe> path) {
        super(outward, distance);
        this.u = probe.u;
        this.margin = probe.margin;

        this.slope = slope;

        this.sign = sign;
        this.corner = corner;
        this.beyond = beyond;
        this.path = path;
    }

    double beta() {
        return sign * distance + 0.0;
    }

    /** Returns the risk, given the probability of the side away from the origin. */
    double risk(double farSide) {
        return sign > 0 ? farSide : 1 - farSide;
    }

    /** Describes the point. Importance is Der Kiureghian's gamma squared, which allows for correlation. */
    DesignPoint describe(LimitState state) {
        double[] importance = Vectors.unit(state.runs.problem.inputs().toCorrelatedGradient(outward));
        Arrays.setAll(importance, j -> importance[j] * importance[j]);
        return new DesignPoint(beta(), state.named(state.values(u)), state.named(importance));
    }
}
