package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.LimitState.Probe;
import org.jspecify.annotations.Nullable;

/**
 * One search for a nearest point of the limit state: Rackwitz's iteration with a line search, and {@link CuttingPlanes}
 * where that zigzags across a corner.
 */
final class Search {
    private static final int MAX_ITERATIONS = 100;
    private static final int MAX_CUTS = 60;
    private static final int SETBACKS_BEFORE_CUTS = 6;
    private static final double LONGEST_STEP = 4;
    private static final double PENALTY = 10;
    private static final double SIDESTEP = 0.01;

    /** A search that comes this near a known design point would only find it again. */
    private static final double SAME_POINT = 0.25;

    /** The points visited, in order. */
    final List<Probe> path = new ArrayList<>();

    /** Why the search found nothing; empty when it found a point or met a known one. */
    String obstacle = "";

    private final LimitState state;
    private final List<Contact> known;
    private final boolean rough;
    private int setbacks;

    /** Creates a search. A rough one stops when beta is known to about 0.01, which saves half of the gradients. */
    Search(LimitState state, List<Contact> known, boolean rough) {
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
    Contact from(Probe start, int sign) {
        Probe probe = start;
        for (int iteration = 0; iteration < MAX_ITERATIONS && setbacks < SETBACKS_BEFORE_CUTS; iteration++) {
            probe = visit(probe);
            if (probe == null) {
                return null;
            }
            double slope = Vectors.norm(probe.gradient);
            double along = Vectors.dot(probe.gradient, probe.u) / slope;
            double aside = Vectors.norm(Vectors.plus(probe.u, -along / slope, probe.gradient));
            double angle = Math.max(iteration < 20 ? 1e-4 : 2e-3, Math.min(0.05, 10 * state.gradientError()));
            if (isOnLimitState(probe, rough ? 0.03 : 1e-6)
                    && aside <= (rough ? 0.05 : angle) * Math.max(1, Math.abs(along))) {
                return contact(probe, sign, false);
            }
            Probe next = lineSearch(probe, slope, along - probe.margin / slope);
            if (next == null) {
                break;
            }
            probe = next;
        }
        return byCuts(sign);
    }

    /** Records a point with its gradient, or returns null if the search ends there. */
    private @Nullable Probe visit(Probe bare) {
        for (Contact contact : known) {
            if (Vectors.distance(contact.u, bare.u) < SAME_POINT) {
                return null;
            }
        }
        Probe probe = state.complete(bare);
        if (!state.isExact() && !Double.isNaN(probe.margin) && Vectors.norm(probe.gradient) == 0) {
            probe = state.complete(beside(probe));
        }
        if (Double.isNaN(probe.margin)) {
            obstacle = "the model is undefined where the search starts" + state.whyUndefined();
            return null;
        }
        path.add(probe);
        double slope = Vectors.norm(probe.gradient);
        if (Vectors.norm(probe.u) > LimitState.FARTHEST) {
            obstacle = "the search went beyond any probability that can be computed without reaching the threshold";
        } else if (!(slope > 0 && Double.isFinite(slope))) {
            obstacle = slope == 0
                    ? "the output does not move when the variables move a little"
                    : "the output's slope is undefined";
        }
        return obstacle.isEmpty() ? probe : null;
    }

    private boolean isOnLimitState(Probe probe, double distance) {
        double slope = Vectors.norm(probe.gradient);
        return Math.abs(probe.margin) / slope <= Math.max(distance, Math.min(0.02, state.noise(slope) / slope));
    }

    /** Moves towards Rackwitz's next point until an augmented Lagrangian falls, backing off where it is undefined. */
    private @Nullable Probe lineSearch(Probe from, double slope, double target) {
        double[] step = Vectors.plus(Vectors.times(target / slope, from.gradient), -1, from.u);
        double length = Vectors.norm(step);
        double descent = -length * length - PENALTY * Math.pow(from.margin / slope, 2);
        double before = merit(from, slope, target);
        double fraction = Math.min(1, LONGEST_STEP / length);
        boolean setback = false;
        for (int trial = 0, refusals = 0; trial < 20 && refusals < 5; trial++) {
            Probe next = state.probe(Vectors.plus(from.u, fraction, step));
            if (Double.isNaN(next.margin) || !Double.isFinite(Vectors.norm(next.gradient))) {
                fraction /= 2;
                continue;
            }
            double change = merit(next, slope, target) - before;
            // A capped step towards a bounded variable's limit gains little, yet must be allowed to run on.
            if (change <= (length > LONGEST_STEP ? 1e-4 : 0.2) * fraction * descent) {
                setbacks += setback ? 1 : 0;
                return next;
            }
            double best = -descent * fraction / (2 * (change - descent * fraction));
            fraction *= Double.isFinite(best) ? Math.max(0.1, Math.min(0.6, best)) : 0.1;
            setback = true;
            refusals++;
        }
        return null;
    }

    private static double merit(Probe probe, double slope, double target) {
        double gap = probe.margin / slope;
        return Vectors.dot(probe.u, probe.u) / 2 - target * gap + PENALTY / 2 * gap * gap;
    }

    private @Nullable Contact byCuts(int originSign) {
        Probe probe = path.get(path.size() - 1);
        int sign = originSign != 0 ? originSign : Vectors.dot(probe.gradient, probe.u) < 0 ? 1 : -1;
        CuttingPlanes planes = new CuttingPlanes(sign);
        path.subList(Math.max(0, path.size() - 4), path.size()).forEach(planes::add);
        for (int cut = 0; cut < MAX_CUTS; cut++) {
            double[] step = Vectors.plus(planes.nearest(probe), -1, probe.u);
            double length = Vectors.norm(step);
            if (!(length < 10 * LimitState.FARTHEST)) {
                break;
            }

            double fraction = Math.min(1, LONGEST_STEP / length);
            Probe next = state.probe(Vectors.plus(probe.u, fraction, step));
            for (int trial = 0; trial < 8 && Double.isNaN(next.margin); trial++) {
                fraction /= 2;
                next = state.probe(Vectors.plus(probe.u, fraction, step));
            }
            if (Double.isNaN(next.margin)) {
                obstacle = "the model is undefined on the way to the threshold" + state.whyUndefined();
                return null;
            }
            Probe blended = new Probe(next.u, next.margin, planes.gradient());
            if (fraction == 1 && length < 5 * SIDESTEP && isOnLimitState(blended, 1e-4)) {
                return visit(blended) == null ? null : contact(blended, sign, planes.isCorner());
            }
            probe = visit(state.isExact() ? next : beside(next));
            if (probe == null) {
                return null;
            }
            planes.add(probe);
        }
        obstacle = "the search did not converge on the limit state";
        return null;
    }

    /** Steps off a corner, where finite differences would mix the slopes of the faces that meet there. */
    private Probe beside(Probe probe) {
        double[] direction = Vectors.unit(state.draws("sidestep").normals(path.size(), state.size));
        Probe beside = state.probe(Vectors.plus(probe.u, SIDESTEP, direction));
        return Double.isNaN(beside.margin) ? probe : beside;
    }

    /** Accepts a converged point if the limit state is really crossed there, going away from the origin. */
    private @Nullable Contact contact(Probe probe, int originSign, boolean corner) {
        double[] gradient = probe.gradient;
        double slope = Vectors.norm(gradient);
        double beta = -Vectors.dot(gradient, probe.u) / slope + probe.margin / slope;
        int sign = originSign != 0 ? originSign : beta < 0 ? -1 : 1;
        if (sign * beta < -1e-3) {
            obstacle = "the search ended on the far side of a failure region";
            return null;
        }
        double distance = Math.abs(beta);
        double[] outward = Vectors.times(-sign / slope, gradient);
        double near = Math.max(0.005, Math.min(0.25, 4 * (state.noise(slope) + Math.abs(probe.margin)) / slope));
        double far = 2 * (StandardNormal.meanBeyond(distance) - distance);
        double[] beyond = state.margins(
                new double[][] {Vectors.plus(probe.u, near, outward), Vectors.plus(probe.u, far, outward)});
        if (sign * beyond[0] > 0 || (sign > 0 && beyond[0] == 0)) {
            obstacle = "the output touches the threshold but does not cross it";
            return null;
        }
        Contact.Beyond depth = Double.isNaN(beyond[0] + beyond[1])
                ? Contact.Beyond.UNDEFINED
                : sign * beyond[1] > 0 ? Contact.Beyond.TURNS_BACK : Contact.Beyond.STAYS;
        return new Contact(probe, outward, slope, distance, sign, corner, depth, path);
    }
}
