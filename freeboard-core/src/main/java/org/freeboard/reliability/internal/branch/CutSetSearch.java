package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.SmoothCondition;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.MarginPoint;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Finds the planes of smooth conditions and the design points of their intersections, by Rackwitz's iteration with one
 * tangent plane for each condition. Each plane is measured in standard deviations, so units do not enter.
 *
 * <p>Lengths are in standard deviations. The constants are empirical.
 */
final class CutSetSearch {
    /** How closely a search converges, in how many steps, and how far out it goes for a plane that is further yet. */
    private record Effort(double tolerance, int steps, double visited, double reach) {}

    private static final Effort THOROUGH = new Effort(1e-3, 60, 12, 12);
    private static final Effort SPARING = new Effort(0.08, 8, 5.5, 9);
    private static final double LONGEST_STEP = 3;

    /** A search that has not converged, as on a variable with small jumps, still serves if its steps are this short. */
    private static final double NEARLY = 0.5;

    /** Points nearer than this are one design point. */
    private static final double SAME_POINT = 0.7;

    /** A quantity that has stopped moving this far out has met a variable's bound. */
    private static final double AT_BOUND = 5;

    private static final double SLACK = 0.05;
    private static final int MOST_STARTS = 8;
    private static final int MOST_PLANES = 3;

    private final LimitState state;
    private final ConditionTangents tangents;
    private final Map<List<Object>, List<Slab>> planes = new HashMap<>();

    CutSetSearch(LimitState state) {
        this.state = state;
        tangents = new ConditionTangents(state);
    }

    /** Returns whether the conditions can be run thousands of times unnoticed. */
    boolean isQuick(List<SmoothCondition> conditions) {
        return Budgets.isCheap(state.problem())
                || conditions.stream()
                        .allMatch(condition -> condition.quantity().columns().length == 0);
    }

    /**
     * Returns the half-space in which a condition holds: none if the search fails, and several if the condition also
     * changes on the other side of the origin.
     */
    List<Slab> planes(SmoothCondition condition, Map<Integer, Double> states) {
        SmoothCondition.Operand quantity = condition.quantity();
        List<Slab> found = planes.computeIfAbsent(
                List.of(quantity, quantity.columns().length == 0 ? Map.of() : states),
                key -> search(new SmoothCondition(quantity, 1), states));
        return condition.sign() > 0 ? found : found.stream().map(Slab::opposite).toList();
    }

    private List<Slab> search(SmoothCondition condition, Map<Integer, Double> states) {
        double[] aside = Vectors.unit(state.draws("branches").normals(0, state.size()));
        Slab first = plane(condition, states, new double[state.size()])
                .or(() -> plane(condition, states, aside))
                .orElse(null);
        if (first == null) {
            return List.of();
        }
        if (!isQuick(List.of(condition))) {
            return List.of(first);
        }
        // Each further start lies opposite the last point found, and aside, since a search on a line of symmetry stays
        // on it.
        List<Slab> found = new ArrayList<>(List.of(first));
        for (int count = 1; count == found.size() && count < MOST_PLANES; count++) {
            Slab last = found.get(count - 1);
            plane(
                            condition,
                            states,
                            Vectors.plus(
                                    Vectors.times(
                                            -Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, last.low)), last.direction),
                                    count % 2 == 1 ? 1 : -1,
                                    aside))
                    .filter(next -> Math.abs(next.low) < THOROUGH.reach()
                            && found.stream()
                                    .allMatch(known -> Vectors.distance(
                                                    Vectors.times(known.low, known.direction),
                                                    Vectors.times(next.low, next.direction))
                                            > SAME_POINT))
                    .ifPresent(found::add);
        }
        return found.size() > 1 && Math.abs(first.low) > THOROUGH.reach() ? found.subList(1, found.size()) : found;
    }

    /** Returns the tangent at the point where a condition changes that is locally nearest to the origin. */
    Optional<Slab> plane(SmoothCondition condition, Map<Integer, Double> states, double[] start) {
        return iterate(
                        List.of(condition),
                        states,
                        start,
                        slabs -> Vectors.times(slabs.get(0).low, slabs.get(0).direction),
                        false)
                .map(slabs -> slabs.get(0));
    }

    /**
     * Returns the ways in which all the conditions hold, or nothing if that could not be found out.
     *
     * @param given the slabs of the discrete variables' states
     */
    Optional<List<FailureWay>> ways(List<SmoothCondition> conditions, Map<Integer, Double> states, List<Slab> given) {
        List<List<Slab>> starts = List.of(given);
        boolean whole = true;
        for (SmoothCondition condition : conditions) {
            List<Slab> own = planes(condition, states);
            whole &= !own.isEmpty();
            starts = own.isEmpty()
                    ? starts
                    : starts.stream()
                            .flatMap(start -> own.stream().map(plane -> joined(start, List.of(plane))))
                            .limit(MOST_STARTS)
                            .toList();
        }
        List<FailureWay> ways = new ArrayList<>();
        for (List<Slab> start : starts) {
            FailureWay guess = new FailureWay(start, state.size(), states);
            boolean alone = conditions.isEmpty() || (whole && start.size() == 1);
            boolean apart = conditions.size() == 1
                    && whole
                    && given.stream()
                            .allMatch(slab ->
                                    Math.abs(Vectors.dot(slab.direction, start.get(start.size() - 1).direction))
                                            < SLACK);
            Optional<FailureWay> way = alone || apart || guess.distance() > THOROUGH.reach()
                    ? Optional.empty()
                    : together(conditions, states, given, guess.u);
            if (way.isEmpty() && !whole) {
                return Optional.empty();
            }
            FailureWay found = way.orElse(guess);
            if (found.probability > 0
                    && found.distance() < THOROUGH.reach()
                    && ways.stream().allMatch(known -> Vectors.distance(known.u, found.u) > SAME_POINT)) {
                ways.add(found);
            }
        }
        return Optional.of(ways);
    }

    private Optional<FailureWay> together(
            List<SmoothCondition> conditions, Map<Integer, Double> states, List<Slab> given, double[] start) {
        Function<List<Slab>, double[]> nearest = slabs -> Slab.nearest(joined(given, slabs), state.size());
        return iterate(conditions, states, start, nearest, true).map(slabs -> {
            double[] point = nearest.apply(slabs);
            List<Slab> best = new ArrayList<>(given);
            for (int k = 0; k < slabs.size(); k++) {
                // A tangent taken far from where its condition changes is poorer than the condition's own plane.
                List<Slab> own = planes(conditions.get(k), states);
                boolean idle = slabs.get(k).depth(point) > SLACK
                        && own.size() == 1
                        && own.get(0).depth(point) > 0;
                best.add(idle ? own.get(0) : slabs.get(k));
            }
            return new FailureWay(best, state.size(), states);
        });
    }

    static List<Slab> joined(List<Slab> first, List<Slab> second) {
        List<Slab> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Steps towards the target that the tangents give, and returns the last tangents. */
    private Optional<List<Slab>> iterate(
            List<SmoothCondition> conditions,
            Map<Integer, Double> states,
            double[] start,
            Function<List<Slab>, double[]> target,
            boolean mayBeFlat) {
        Effort effort = isQuick(conditions) ? THOROUGH : SPARING;
        double[] u = start;
        double[] step = new double[u.length];
        List<Slab> slabs = null;
        double gap = Double.POSITIVE_INFINITY;
        double damping = 1;
        for (int count = 0; count < effort.steps(); count++) {
            List<Slab> now =
                    slabs(tangents.at(conditions, states, u), mayBeFlat).orElse(null);
            if (now == null) {
                if (slabs == null
                        || (Vectors.norm(u) > AT_BOUND && Vectors.norm(target.apply(slabs)) > effort.reach())) {
                    return Optional.ofNullable(slabs);
                }
                step = Vectors.times(0.5, step);
                u = Vectors.plus(u, -1, step);
                continue;
            }
            slabs = now;
            double[] aim = target.apply(slabs);
            double[] next = Vectors.plus(aim, -1, u);
            gap = Vectors.norm(next);
            if (gap < effort.tolerance()
                    || (Vectors.norm(u) > effort.visited() && Vectors.norm(aim) > effort.reach())) {
                return Optional.of(slabs);
            }
            boolean zigzags = Vectors.dot(next, step) < -0.5 * Vectors.dot(step, step);
            damping = zigzags ? damping / 2 : Math.min(1, 1.2 * damping);
            step = Vectors.times(damping * Math.min(1, LONGEST_STEP / gap), next);
            u = Vectors.plus(u, 1, step);
        }
        return gap < NEARLY ? Optional.ofNullable(slabs) : Optional.empty();
    }

    /** Returns nothing if a margin is undefined or flat. One that is flat where it holds may stand for everywhere. */
    private Optional<List<Slab>> slabs(List<MarginPoint> margins, boolean mayBeFlat) {
        List<Slab> slabs = new ArrayList<>();
        for (MarginPoint margin : margins) {
            double slope = Vectors.norm(margin.gradient);
            if (slope > 0 && Double.isFinite(slope) && Double.isFinite(margin.margin / slope)) {
                double[] direction = Vectors.times(-1 / slope, margin.gradient);
                double distance = Vectors.dot(direction, margin.u) + margin.margin / slope;
                slabs.add(Slab.beyond(
                        direction, Math.max(-LimitState.FARTHEST, Math.min(LimitState.FARTHEST, distance))));
            } else if (mayBeFlat && margin.margin < 0) {
                slabs.add(Slab.beyond(Vectors.axis(state.size(), 0), Double.NEGATIVE_INFINITY));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(slabs);
    }
}
