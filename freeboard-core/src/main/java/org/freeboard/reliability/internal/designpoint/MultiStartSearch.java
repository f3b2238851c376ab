package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.internal.limitstate.BudgetWarning;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.MarginPoint;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The design points of a limit state, nearest first, from several starts.
 *
 * <p>The first search starts at the origin. {@link CrossingProbes} then look for failures that no known point explains,
 * and further searches start from those. Searches that are left start blind. Where the failure is a series system of
 * known components, their {@link ComponentPlane}s give the starts instead.
 */
public final class MultiStartSearch {
    /** The fraction of the probability that may lie away from the design points without a warning. */
    private static final double UNCOUNTED_SHARE = 0.1;

    /** The cosine below which two components fail more or less independently. */
    private static final double APART = 0.5;

    private static final int MOST_POINTS = 120;

    /** A point that adds less than this fraction to the probability is not worth reporting. */
    private static final double NEGLIGIBLE = 0.01;

    private final List<StandardDesignPoint> points = new ArrayList<>();

    /** Crossings that probes met and no design point explains, as at a jump or where the searches ran out. */
    private final List<Hyperplane> unexplained = new ArrayList<>();

    private final LimitState state;

    private List<MarginPoint> firstPath = List.of();
    private @Nullable Diagnostic obstacle;
    private int sign;
    private double otherComponentsSafe = 1;

    private boolean cutShort;

    private MultiStartSearch(LimitState state) {
        this.state = state;
    }

    /** Searches from at most that many starts, or from as many as suit the model's cost if that is 0. */
    public static MultiStartSearch find(LimitState state, int starts) {
        MultiStartSearch search = new MultiStartSearch(state);
        Problem problem = state.problem();
        boolean cheap = Budgets.isCheap(problem);
        try {
            search.explore(starts > 0 ? starts : cheap ? 10 : 3, starts > 0 ? starts : cheap ? 4 : 0);
            if (starts == 0 && cheap && state.isExact()) {
                search.collect();
            }
        } catch (EvaluationBudget.Exhausted e) {
            search.cutShort = true;
        }
        return search;
    }

    private void explore(int starts, int blindStarts) {
        MarginPoint origin = state.probe(new double[state.size()]);
        sign = Double.isNaN(origin.margin) ? 0 : origin.margin < 0 ? -1 : 1;
        RackwitzSearch first = new RackwitzSearch(state, points, false);
        firstPath = first.path;
        add(first.from(origin, sign));
        obstacle = first.obstacle;
        if (starts == 1 || state.size() == 0) {
            return;
        }
        if (!points.isEmpty() && !state.budget().components(state.failure()).isEmpty()) {
            searchComponents();
            return;
        }
        CrossingProbes probes = new CrossingProbes(state, points.isEmpty() ? null : nearest(), sign);
        List<double[]> crossed = probes.crossed();
        int left = starts - 1;

        for (double[] probe : crossed) {
            if (left > 0 && !isExplained(probe)) {
                left--;
                searchFrom(probe);
            }
        }
        for (int k = 0; k < left && (k < blindStarts || points.isEmpty()); k++) {
            double radius = points.isEmpty() ? 1 + k % 3 : Math.max(1, nearest().distance);
            searchFrom(
                    k == 0 && !points.isEmpty()
                            ? Vectors.times(-radius, nearest().outward)
                            : Vectors.times(radius, probes.direction(-1 - k)));
        }
        for (double[] probe : crossed) {
            if (!isExplained(probe)) {
                unexplained.add(probes.crossingTowards(probe));
            }
        }
    }

    /** Where there are several design points, goes on from blind starts for as long as new ones keep turning up. */
    private void collect() {
        if (points.size() < 3) {
            return;
        }
        CrossingProbes probes = new CrossingProbes(state, nearest(), sign);
        for (int index = 1000, idle = 0;
                idle < 4 * points.size() && points.size() < MOST_POINTS && index < 2000;
                index++) {
            int known = points.size();
            searchFrom(Vectors.times(Math.max(1, nearest().distance), probes.direction(index)));
            idle = points.size() > known ? 0 : idle + 1;
        }
        unexplained.removeIf(crossing ->
                points.stream().anyMatch(point -> point.explains(Vectors.times(crossing.distance, crossing.outward))));
    }

    /** Searches from each component that could be the first to fail, unless a known design point lies that way. */
    private void searchComponents() {
        for (ComponentPlane component :
                ComponentPlane.nearest(state.budget().components(state.failure()), state.failure())) {
            if (sign < 0) {
                // Safety needs every component to be safe, so the others cut into the one region and add none.
                boolean apart = Math.abs(Vectors.dot(component.outward, nearest().outward)) < APART;
                otherComponentsSafe *= apart ? StandardNormal.tail(-component.distance) : 1;
            } else if (points.stream().noneMatch(component::isAlike)) {
                double[] start = component.crossing(state.budget());
                if (StandardNormal.tail(Vectors.norm(start)) > NEGLIGIBLE * StandardNormal.tail(nearest().distance)) {
                    searchFrom(start);
                }
            }
        }
    }

    private void searchFrom(double[] start) {
        boolean rough = !points.isEmpty() && !Budgets.isCheap(state.problem());
        StandardDesignPoint point = new RackwitzSearch(state, points, rough).from(state.probe(start), sign);
        if (rough && point != null && point.distance < nearest().distance + 0.02) {
            point = new RackwitzSearch(state, points, false).from(point.path.get(point.path.size() - 1), sign);
        }
        add(point);
    }

    /** Returns the design points, then the unexplained crossings. */
    public List<Hyperplane> planes() {
        List<Hyperplane> planes = new ArrayList<>(points);
        planes.addAll(unexplained);
        return planes;
    }

    private boolean isExplained(double[] u) {
        for (Hyperplane plane : planes()) {
            if (plane.explains(u)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether the unexplained crossings and the other components would change the risk that the design points
     * give.
     */
    public boolean hasOtherRegions() {
        List<Hyperplane> planes = planes();
        double added = (1 - firstOrder()) * (1 - otherComponentsSafe);
        for (int k = points.size(); k < planes.size(); k++) {
            added += planes.get(k).adds(planes.subList(0, k));
        }
        return added > UNCOUNTED_SHARE * firstOrder() || points.size() >= MOST_POINTS;
    }

    private void add(@Nullable StandardDesignPoint point) {
        if (point != null && (points.isEmpty() || point.sign == nearest().sign)) {
            int at = 0;
            while (at < points.size() && points.get(at).distance <= point.distance + 1e-6) {
                at++;
            }
            points.add(at, point);
        }
    }

    /** Returns the design points, nearest first. */
    public List<StandardDesignPoint> points() {
        return Collections.unmodifiableList(points);
    }

    public StandardDesignPoint nearest() {
        return points.get(0);
    }

    /** Returns the first-order probability that the point at an index adds to the side away from the origin. */
    public double contribution(int index) {
        return points.get(index).adds(points.subList(0, index));
    }

    public boolean matters(int index) {
        return contribution(index) >= NEGLIGIBLE * contribution(0);
    }

    /** Returns the first-order risk from all the points together. */
    public double firstOrder() {
        return nearest()
                .risk(Math.min(
                        1,
                        IntStream.range(0, points.size())
                                .mapToDouble(this::contribution)
                                .sum()));
    }

    /** Returns the risk from all the points that matter, each corrected for its curvature; NaN if one cannot be. */
    public double secondOrder(ToDoubleFunction<StandardDesignPoint> correction) {
        double sum = 0;
        for (int k = 0; k < points.size(); k++) {
            sum += matters(k) ? contribution(k) * correction.applyAsDouble(points.get(k)) : 0;
        }
        return sum < 1 ? nearest().risk(sum) : Double.NaN;
    }

    /** Returns a second-order risk to hold against a sampled one, or NaN where there is none or no runs are left. */
    public double roughRisk() {
        try {
            return points.isEmpty() ? Double.NaN : secondOrder(point -> Curvature.rough(state, point));
        } catch (EvaluationBudget.Exhausted e) {
            return Double.NaN;
        }
    }

    /** Returns the design points that add enough to the risk to be reported, nearest first. */
    public List<StandardDesignPoint> pointsThatMatter() {
        return IntStream.range(0, points.size())
                .filter(this::matters)
                .mapToObj(points::get)
                .toList();
    }

    /** Returns the steps of the search that found the nearest point, or of the first search if none did. */
    public List<MarginPoint> path() {
        return points.isEmpty() ? firstPath : nearest().path;
    }

    /** Returns a point's distance from the origin, negative if the origin fails. */
    public double signedDistance(double[] u) {
        return (sign < 0 ? -1 : 1) * Vectors.norm(u) + 0.0;
    }

    /** Returns why no design point was found. A first search that met no obstacle ran out of runs. */
    public Diagnostic whyNone() {
        return obstacle == null
                ? BudgetWarning.RUN_LIMIT_REACHED.with()
                : DesignPointWarning.NO_DESIGN_POINT.with(obstacle);
    }

    /** Returns whatever makes an answer that rests on these points alone doubtful. There must be a point. */
    public List<Diagnostic> doubts() {
        List<Diagnostic> doubts = new ArrayList<>();
        if (cutShort) {
            doubts.add(DesignPointWarning.SEARCH_CUT_SHORT.with());
        }
        if (hasOtherRegions()) {
            doubts.add(DesignPointWarning.UNCOUNTED_FAILURE_REGION.with());
        }
        if (nearest().beyond == StandardDesignPoint.Beyond.TURNS_BACK) {
            doubts.add(DesignPointWarning.OUTPUT_CROSSES_BACK.with());
        } else if (nearest().beyond == StandardDesignPoint.Beyond.UNDEFINED) {
            DesignPointWarning kind = nearest().sign > 0
                    ? DesignPointWarning.UNDEFINED_COUNTED_AS_FAILURE
                    : DesignPointWarning.UNDEFINED_COUNTED_AS_SAFE;
            doubts.add(kind.with(state.whyUndefined()));
        }
        return doubts;
    }
}
