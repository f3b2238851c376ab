package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.MarginPoint;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One search for a nearest point of the limit state: Rackwitz's iteration with a line search, and {@link CuttingPlanes}
 * where that zigzags across a corner.
 *
 * <p>Lengths are in standard deviations and angles in radians. A constant that names no source is empirical: it was set
 * while the methods were developed on the benchmark problems in docs/validation-methods.md, and no derivation is known.
 */
final class RackwitzSearch {
    // Limits on effort.
    private static final int MAX_ITERATIONS = 100;
    private static final int MAX_CUTS = 60;
    private static final int MAX_TRIALS = 20;
    private static final int MAX_REFUSALS = 5;
    private static final int MAX_HALVINGS = 8;
    private static final int SETBACKS_BEFORE_CUTS = 6;
    private static final double LONGEST_STEP = 4;

    // How near the limit state a converged point lies. The model's noise may widen that, up to the last.
    private static final double GAP = 1e-6;
    private static final double GAP_AT_CORNER = 1e-4;
    private static final double ROUGH_GAP = 0.03;
    private static final double MOST_NOISE_GAP = 0.02;

    // The angle left between a converged point and its gradient. An angle a moves beta by only about beta a^2 / 2.
    private static final double ANGLE = 1e-4;
    private static final double LATE_ANGLE = 2e-3;
    private static final int LATE_ITERATION = 20;
    private static final double ROUGH_ANGLE = 0.05;
    private static final double GRADIENT_ERRORS_ALLOWED = 10;

    /** The weight of the squared distance from the limit state in the merit function. */
    private static final double PENALTY = 10;

    // The share of the expected fall in merit that a step must achieve. The smaller is customary in Armijo's rule.
    private static final double SUFFICIENT_FALL = 0.2;
    private static final double SUFFICIENT_FALL_IF_CAPPED = 1e-4;

    // Bounds on the factor by which a refused step shrinks. The lower is the customary safeguard in backtracking.
    private static final double LEAST_BACKTRACK = 0.1;
    private static final double MOST_BACKTRACK = 0.6;

    // Cutting planes: the steps that they start from, the step off a corner, and the steps that end them.
    private static final int FIRST_PLANES = 4;
    private static final double SIDESTEP = 0.01;
    private static final double CONVERGED_CUT = 5 * SIDESTEP;
    private static final double DIVERGED_CUT = 10 * LimitState.FARTHEST;

    // The run that confirms a crossing lies several times the point's own error beyond it, within these bounds.
    private static final double ERRORS_BEYOND = 4;
    private static final double LEAST_BEYOND = 0.005;
    private static final double MOST_BEYOND = 0.25;

    /** How far beta may have the wrong sign by rounding, where the origin is on the limit state. */
    private static final double SIGN_TOLERANCE = 1e-3;

    /** A search that comes this near a known design point would only find it again. */
    private static final double SAME_POINT = 0.25;

    /** The points visited, in order. */
    final List<MarginPoint> path = new ArrayList<>();

    /** Why the search found nothing; null when it found a point or met a known one. */
    @Nullable
    Diagnostic obstacle;

    private final LimitState state;
    private final List<StandardDesignPoint> known;
    private final boolean rough;
    private int setbacks;

    /** Creates a search. A rough one stops when beta is known to about 0.01, which saves half of the gradients. */
    RackwitzSearch(LimitState state, List<StandardDesignPoint> known, boolean rough) {
        this.rough = rough;
        this.state = state;
        this.known = known;
    }

    /**
     * Searches from a start.
     *
     * @param sign 1 if the origin is safe, -1 if it fails, 0 if it is undefined
     */
    @Nullable
    StandardDesignPoint from(MarginPoint start, int sign) {
        MarginPoint probe = start;
        for (int iteration = 0; iteration < MAX_ITERATIONS && setbacks < SETBACKS_BEFORE_CUTS; iteration++) {
            probe = visit(probe);
            if (probe == null) {
                return null;
            }
            double slope = Vectors.norm(probe.gradient);
            double along = Vectors.dot(probe.gradient, probe.u) / slope;
            double aside = Vectors.norm(Vectors.plus(probe.u, -along / slope, probe.gradient));
            double angle = Math.max(
                    iteration < LATE_ITERATION ? ANGLE : LATE_ANGLE,
                    Math.min(ROUGH_ANGLE, GRADIENT_ERRORS_ALLOWED * state.gradientError()));
            if (isOnLimitState(probe, rough ? ROUGH_GAP : GAP)
                    && aside <= (rough ? ROUGH_ANGLE : angle) * Math.max(1, Math.abs(along))) {
                return accept(probe, sign, false);
            }
            MarginPoint next = lineSearch(probe, slope, along - probe.margin / slope);
            if (next == null) {
                break;
            }
            probe = next;
        }
        return byCuts(sign);
    }

    /** Records a point with its gradient, or returns null if the search ends there. */
    private @Nullable MarginPoint visit(MarginPoint bare) {
        for (StandardDesignPoint point : known) {
            if (Vectors.distance(point.u, bare.u) < SAME_POINT) {
                return null;
            }
        }
        MarginPoint probe = state.complete(bare);
        if (!state.isExact() && !Double.isNaN(probe.margin) && Vectors.norm(probe.gradient) == 0) {
            probe = state.complete(beside(probe));
        }
        if (Double.isNaN(probe.margin)) {
            obstacle = SearchObstacle.SEARCH_START_UNDEFINED.with(state.whyUndefined());
            return null;
        }
        path.add(probe);
        double slope = Vectors.norm(probe.gradient);
        if (Vectors.norm(probe.u) > LimitState.FARTHEST) {
            obstacle = SearchObstacle.SEARCH_WENT_TOO_FAR.with();
        } else if (!(slope > 0 && Double.isFinite(slope))) {
            obstacle =
                    slope == 0 ? SearchObstacle.SEARCH_SLOPE_ZERO.with() : SearchObstacle.SEARCH_SLOPE_UNDEFINED.with();
        }
        return obstacle == null ? probe : null;
    }

    private boolean isOnLimitState(MarginPoint probe, double distance) {
        double slope = Vectors.norm(probe.gradient);
        return Math.abs(probe.margin) / slope
                <= Math.max(distance, Math.min(MOST_NOISE_GAP, state.noise(slope) / slope));
    }

    /** Moves towards Rackwitz's next point until an augmented Lagrangian falls, backing off where it is undefined. */
    private @Nullable MarginPoint lineSearch(MarginPoint from, double slope, double target) {
        double[] step = Vectors.plus(Vectors.times(target / slope, from.gradient), -1, from.u);
        double length = Vectors.norm(step);
        double descent = -length * length - PENALTY * Math.pow(from.margin / slope, 2);
        double before = merit(from, slope, target);
        double fraction = Math.min(1, LONGEST_STEP / length);
        boolean setback = false;
        for (int trial = 0, refusals = 0; trial < MAX_TRIALS && refusals < MAX_REFUSALS; trial++) {
            MarginPoint next = state.probe(Vectors.plus(from.u, fraction, step));
            if (Double.isNaN(next.margin) || !Double.isFinite(Vectors.norm(next.gradient))) {
                fraction /= 2;
                continue;
            }
            double change = merit(next, slope, target) - before;
            // A capped step towards a bounded variable's limit gains little, yet must be allowed to run on.
            if (change <= (length > LONGEST_STEP ? SUFFICIENT_FALL_IF_CAPPED : SUFFICIENT_FALL) * fraction * descent) {
                setbacks += setback ? 1 : 0;
                return next;
            }
            double best = -descent * fraction / (2 * (change - descent * fraction));
            fraction *=
                    Double.isFinite(best) ? Math.max(LEAST_BACKTRACK, Math.min(MOST_BACKTRACK, best)) : LEAST_BACKTRACK;
            setback = true;
            refusals++;
        }
        return null;
    }

    private static double merit(MarginPoint probe, double slope, double target) {
        double gap = probe.margin / slope;
        return Vectors.dot(probe.u, probe.u) / 2 - target * gap + PENALTY / 2 * gap * gap;
    }

    private @Nullable StandardDesignPoint byCuts(int originSign) {
        MarginPoint probe = path.get(path.size() - 1);
        int sign = originSign != 0 ? originSign : Vectors.dot(probe.gradient, probe.u) < 0 ? 1 : -1;
        CuttingPlanes planes = new CuttingPlanes(sign);
        path.subList(Math.max(0, path.size() - FIRST_PLANES), path.size()).forEach(planes::add);
        for (int cut = 0; cut < MAX_CUTS; cut++) {
            double[] step = Vectors.plus(planes.nearest(probe), -1, probe.u);
            double length = Vectors.norm(step);
            if (!(length < DIVERGED_CUT)) {
                break;
            }

            double fraction = Math.min(1, LONGEST_STEP / length);
            MarginPoint next = state.probe(Vectors.plus(probe.u, fraction, step));
            for (int trial = 0; trial < MAX_HALVINGS && Double.isNaN(next.margin); trial++) {
                fraction /= 2;
                next = state.probe(Vectors.plus(probe.u, fraction, step));
            }
            if (Double.isNaN(next.margin)) {
                obstacle = SearchObstacle.SEARCH_PATH_UNDEFINED.with(state.whyUndefined());
                return null;
            }
            MarginPoint blended = new MarginPoint(next.u, next.margin, planes.gradient());
            if (fraction == 1 && length < CONVERGED_CUT && isOnLimitState(blended, GAP_AT_CORNER)) {
                return visit(blended) == null ? null : accept(blended, sign, planes.isCorner());
            }
            probe = visit(state.isExact() ? next : beside(next));
            if (probe == null) {
                return null;
            }
            planes.add(probe);
        }
        obstacle = SearchObstacle.SEARCH_NOT_CONVERGED.with();
        return null;
    }

    /** Steps off a corner, where finite differences would mix the slopes of the faces that meet there. */
    private MarginPoint beside(MarginPoint probe) {
        double[] direction = Vectors.unit(state.draws("sidestep").normals(path.size(), state.size()));
        MarginPoint beside = state.probe(Vectors.plus(probe.u, SIDESTEP, direction));
        return Double.isNaN(beside.margin) ? probe : beside;
    }

    /** Accepts a converged point if the limit state is really crossed there, going away from the origin. */
    private @Nullable StandardDesignPoint accept(MarginPoint probe, int originSign, boolean corner) {
        double[] gradient = probe.gradient;
        double slope = Vectors.norm(gradient);
        double beta = -Vectors.dot(gradient, probe.u) / slope + probe.margin / slope;
        int sign = originSign != 0 ? originSign : beta < 0 ? -1 : 1;
        if (sign * beta < -SIGN_TOLERANCE) {
            obstacle = SearchObstacle.SEARCH_ENDED_ON_FAR_SIDE.with();
            return null;
        }
        double distance = Math.abs(beta);
        double[] outward = Vectors.times(-sign / slope, gradient);
        double near = Math.max(
                LEAST_BEYOND,
                Math.min(MOST_BEYOND, ERRORS_BEYOND * (state.noise(slope) + Math.abs(probe.margin)) / slope));
        // Twice the mean depth of a failure beyond a flat limit state.
        double far = 2 * (StandardNormal.meanBeyond(distance) - distance);
        double[] beyond = state.margins(
                new double[][] {Vectors.plus(probe.u, near, outward), Vectors.plus(probe.u, far, outward)});
        if (sign * beyond[0] > 0 || (sign > 0 && beyond[0] == 0)) {
            obstacle = SearchObstacle.THRESHOLD_NOT_CROSSED.with();
            return null;
        }
        StandardDesignPoint.Beyond depth = Double.isNaN(beyond[0] + beyond[1])
                ? StandardDesignPoint.Beyond.UNDEFINED
                : sign * beyond[1] > 0 ? StandardDesignPoint.Beyond.TURNS_BACK : StandardDesignPoint.Beyond.STAYS;
        return new StandardDesignPoint(probe, outward, slope, distance, sign, corner, depth, path);
    }
}
