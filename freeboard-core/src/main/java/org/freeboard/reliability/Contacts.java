package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.LimitState.Probe;
import org.jspecify.annotations.Nullable;

/**
 * The design points of a limit state, nearest first, from several starts.
 *
 * <p>The first search starts at the origin. {@link Scouts} then look for failures that no known point explains, and
 * further searches start from those. Searches that are left start blind. Where a profile gives the {@link Places} that
 * can fail, those are the starts instead.
 */
final class Contacts {
    /** The fraction of the probability that may lie away from the design points without a warning. */
    private static final double STRAY = 0.1;

    /** The cosine below which two places fail more or less independently. */
    private static final double APART = 0.5;

    private static final int MOST_POINTS = 120;

    /** A point that adds less than this fraction to the probability is not worth reporting. */
    private static final double NEGLIGIBLE = 0.01;

    final List<Contact> points = new ArrayList<>();

    /** Crossings that scouts met and no design point explains, as at a jump or where the searches ran out. */
    final List<Plane> sightings = new ArrayList<>();

    private final LimitState state;

    private List<Probe> firstPath = List.of();
    private String obstacle = "";
    private int sign;
    private double otherPlacesSafe = 1;

    private boolean cutShort;

    private Contacts(LimitState state) {
        this.state = state;
    }

    /** Searches from at most that many starts, or from as many as suit the model's cost if that is 0. */
    static Contacts find(LimitState state, int starts) {
        Contacts contacts = new Contacts(state);
        Problem problem = state.runs.problem;
        boolean cheap = Budgets.isCheap(problem);
        try {
            contacts.explore(starts > 0 ? starts : cheap ? 10 : 3, starts > 0 ? starts : cheap ? 4 : 0);
            if (starts == 0 && cheap && state.isExact()) {
                contacts.collect();
            }
        } catch (Runs.Exhausted e) {
            contacts.cutShort = true;
        }
        return contacts;
    }

    private void explore(int starts, int blindStarts) {
        Probe origin = state.probe(new double[state.size]);
        sign = Double.isNaN(origin.margin) ? 0 : origin.margin < 0 ? -1 : 1;
        Search first = new Search(state, points, false);
        firstPath = first.path;
        add(first.from(origin, sign));
        obstacle = first.obstacle;
        if (starts == 1 || state.size == 0) {
            return;
        }
        if (!points.isEmpty() && !state.runs.places(state.failure).isEmpty()) {
            searchPlaces();
            return;
        }
        Scouts scouts = new Scouts(state, points.isEmpty() ? null : nearest(), sign);
        List<double[]> crossed = scouts.crossed();
        int left = starts - 1;

        for (double[] scout : crossed) {
            if (left > 0 && !isExplained(scout)) {
                left--;
                searchFrom(scout);
            }
        }
        for (int k = 0; k < left && (k < blindStarts || points.isEmpty()); k++) {
            double radius = points.isEmpty() ? 1 + k % 3 : Math.max(1, nearest().distance);
            searchFrom(
                    k == 0 && !points.isEmpty()
                            ? Vectors.times(-radius, nearest().outward)
                            : Vectors.times(radius, scouts.direction(-1 - k)));
        }
        for (double[] scout : crossed) {
            if (!isExplained(scout)) {
                sightings.add(scouts.sight(scout));
            }
        }
    }

    /** Where there are several design points, goes on from blind starts for as long as new ones keep turning up. */
    private void collect() {
        if (points.size() < 3) {
            return;
        }
        Scouts scouts = new Scouts(state, nearest(), sign);
        for (int index = 1000, idle = 0;
                idle < 4 * points.size() && points.size() < MOST_POINTS && index < 2000;
                index++) {
            int known = points.size();
            searchFrom(Vectors.times(Math.max(1, nearest().distance), scouts.direction(index)));
            idle = points.size() > known ? 0 : idle + 1;
        }
        sightings.removeIf(sighting ->
                points.stream().anyMatch(point -> point.explains(Vectors.times(sighting.distance, sighting.outward))));
    }

    /** Searches from each place that could be the first to fail, unless a known design point lies that way. */
    private void searchPlaces() {
        for (Places.Lead lead : state.runs.places(state.failure).leads(state.failure)) {
            if (sign < 0) {
                // Safety needs every place to be safe, so other places cut into the one region and add none.
                boolean apart = Math.abs(Vectors.dot(lead.outward, nearest().outward)) < APART;
                otherPlacesSafe *= apart ? StandardNormal.tail(-lead.distance) : 1;
            } else if (points.stream().noneMatch(point -> Places.areAlike(point, lead))) {
                double[] start = lead.crossing(state.runs);
                if (StandardNormal.tail(Vectors.norm(start)) > NEGLIGIBLE * StandardNormal.tail(nearest().distance)) {
                    searchFrom(start);
                }
            }
        }
    }

    private void searchFrom(double[] start) {
        boolean rough = !points.isEmpty() && !Budgets.isCheap(state.runs.problem);
        Contact point = new Search(state, points, rough).from(state.probe(start), sign);
        if (rough && point != null && point.distance < nearest().distance + 0.02) {
            point = new Search(state, points, false).from(point.path.get(point.path.size() - 1), sign);
        }
        add(point);
    }

    /** Returns the design points, then the sightings. */
    List<Plane> planes() {
        List<Plane> planes = new ArrayList<>(points);
        planes.addAll(sightings);
        return planes;
    }

    private boolean isExplained(double[] u) {
        for (Plane plane : planes()) {
            if (plane.explains(u)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the sightings and the other places would change the risk that the design points give. */
    boolean hasStrays() {
        List<Plane> planes = planes();
        double added = (1 - firstOrder()) * (1 - otherPlacesSafe);
        for (int k = points.size(); k < planes.size(); k++) {
            added += planes.get(k).adds(planes.subList(0, k));
        }
        return added > STRAY * firstOrder() || points.size() >= MOST_POINTS;
    }

    private void add(@Nullable Contact point) {
        if (point != null && (points.isEmpty() || point.sign == nearest().sign)) {
            int at = 0;
            while (at < points.size() && points.get(at).distance <= point.distance + 1e-6) {
                at++;
            }
            points.add(at, point);
        }
    }

    Contact nearest() {
        return points.get(0);
    }

    /** Returns the first-order probability that the point at an index adds to the side away from the origin. */
    double contribution(int index) {
        return points.get(index).adds(points.subList(0, index));
    }

    boolean matters(int index) {
        return contribution(index) >= NEGLIGIBLE * contribution(0);
    }

    /** Returns the first-order risk from all the points together. */
    double firstOrder() {
        return nearest()
                .risk(Math.min(
                        1,
                        IntStream.range(0, points.size())
                                .mapToDouble(this::contribution)
                                .sum()));
    }

    /** Returns the risk from all the points that matter, each corrected for its curvature; NaN if one cannot be. */
    double secondOrder(ToDoubleFunction<Contact> correction) {
        double sum = 0;
        for (int k = 0; k < points.size(); k++) {
            sum += matters(k) ? contribution(k) * correction.applyAsDouble(points.get(k)) : 0;
        }
        return sum < 1 ? nearest().risk(sum) : Double.NaN;
    }

    /** Returns a second-order risk to hold against a sampled one, or NaN where there is none or no runs are left. */
    double roughRisk() {
        try {
            return points.isEmpty() ? Double.NaN : secondOrder(point -> Curvature.rough(state, point));
        } catch (Runs.Exhausted e) {
            return Double.NaN;
        }
    }

    /** Writes the points that matter and the search that led to the nearest. */
    void describe(Risk.Builder risk) {
        List<DesignPoint> described = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            if (matters(k)) {
                described.add(points.get(k).describe(state));
            }
        }
        risk.designPoints = described;
        List<Iteration> iterations = new ArrayList<>();
        for (Probe probe : points.isEmpty() ? firstPath : nearest().path) {
            double beta = (sign < 0 ? -1 : 1) * Vectors.norm(probe.u) + 0.0;
            iterations.add(new Iteration(beta, probe.margin, state.named(state.values(probe.u))));
        }
        risk.iterations = iterations;
    }

    /** Returns why no design point was found, and what to try. */
    String whyNone() {
        if (cutShort && obstacle.isEmpty()) {
            return Runs.Exhausted.ADVICE;
        }
        return "No design point was found: " + obstacle
                + ". The threshold may be out of reach, or the model may have jumps or flat stretches. Use the method auto.";
    }

    /** Warns of whatever makes an answer that rests on these points alone doubtful. There must be one. */
    void warnOfDoubts(Risk.Builder risk) {
        if (cutShort) {
            risk.warn("The limit on model runs ended the search for further design points. Raise --max-evaluations.");
        }
        if (hasStrays()) {
            risk.warn(
                    "The threshold is also crossed away from the design points found, and that is not counted. Use the method auto.");
        }
        if (nearest().beyond == Contact.Beyond.TURNS_BACK) {
            risk.warn(
                    "The output crosses back over the threshold soon after the design point, which this method cannot see. Use the method auto.");
        } else if (nearest().beyond == Contact.Beyond.UNDEFINED) {
            risk.warn("The model is undefined soon after the design point" + state.whyUndefined()
                    + ", and this method counts those inputs as " + (nearest().sign > 0 ? "failures" : "safe")
                    + ". The method auto gives the risk with them counted either way.");
        }
    }
}
