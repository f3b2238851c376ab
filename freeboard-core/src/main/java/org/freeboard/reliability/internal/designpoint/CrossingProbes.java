package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Single runs that look for crossings of the limit state away from the nearest design point: on the way to it,
 * opposite it, at both ends of each axis and in random directions, all a little beyond where a crossing could matter.
 */
final class CrossingProbes {
    private static final int ON_THE_LINE = 4;
    private static final int RANDOM = 32;
    private static final int BISECTIONS = 6;

    private final LimitState state;
    private final Draws draws;
    private final double radius;
    private final double[] target;
    private final double[] heading;
    private final int sign;

    /** Creates probes around the nearest design point, if there is one. The sign is that of the origin's margin. */
    CrossingProbes(LimitState state, @Nullable StandardDesignPoint nearest, int sign) {
        this.state = state;
        this.sign = sign;
        // The stream's name is part of what a seed means, so it must not change.
        draws = state.draws("scouts");
        radius = nearest == null
                ? 5
                : Math.min(
                        LimitState.FARTHEST, 1.15 * StandardNormal.beta(0.05 * StandardNormal.tail(nearest.distance)));
        heading = nearest == null ? direction(0) : nearest.outward;
        target = nearest == null ? Vectors.times(radius, heading) : nearest.u;
    }

    /** Runs the probes and returns those that crossed the limit state, the deepest first. */
    List<double[]> crossed() {
        int count =
                ON_THE_LINE + 2 * state.size() + (Budgets.isCostly(state.problem()) || state.size() == 1 ? 0 : RANDOM);
        double[] margins = state.margins(count, this::position);
        List<Integer> crossed = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            if (sign * margins[index] < 0) {
                crossed.add(index);
            }
        }
        crossed.sort((a, b) -> Double.compare(sign * margins[a], sign * margins[b]));
        List<double[]> positions = new ArrayList<>();
        crossed.subList(0, Math.min(crossed.size(), state.chunk())).forEach(index -> positions.add(position(index)));
        return positions;
    }

    private double[] position(int index) {
        if (index < ON_THE_LINE) {
            return index == 0 ? Vectors.times(-radius, heading) : Vectors.times((double) index / ON_THE_LINE, target);
        }
        int end = index - ON_THE_LINE;
        if (end < 2 * state.size()) {
            return Vectors.times(end % 2 == 0 ? radius : -radius, Vectors.axis(state.size(), end / 2));
        }
        return Vectors.times(radius, direction(end - 2 * state.size()));
    }

    /** Returns a random unit vector, the same for the same index. */
    double[] direction(int index) {
        return Vectors.unit(draws.normals(index, state.size()));
    }

    /** Returns a plane through the place where the way from the origin to a probe crosses the limit state. */
    Hyperplane crossingTowards(double[] probe) {
        double low = 0;
        double high = 1;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            if (sign * state.margin(Vectors.times(middle, probe)) < 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return new Hyperplane(Vectors.unit(probe), high * Vectors.norm(probe));
    }
}
