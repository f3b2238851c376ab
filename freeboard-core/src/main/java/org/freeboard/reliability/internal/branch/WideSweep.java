package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * A check that owes nothing to the design points: runs in random directions, spread so widely that any flat region
 * with a tenth of the known risk is met by about 1 in 25, however many variables there are. A search starts from each
 * failure that no known design point explains.
 */
public final class WideSweep {
    /** These runs miss such a region about 2 times in 100. */
    public static final int RUNS = 100;

    /** The normal deviate that 1 run in 25 exceeds. */
    private static final double ONE_IN_25 = 1.75;

    private static final double MATTERS = 0.1;

    // A failure is explained by a design point if it lies this far towards it, and a point is known if it is that near.
    private static final double EXPLAINED = 0.75;
    private static final double SAME_POINT = 1;
    private static final int MOST_SEARCHES = 4;

    /** So many searches in a row that find nothing new show the failures left to be those of a curved, known region. */
    private static final int IDLE_SEARCHES = 2;

    private WideSweep() {}

    /**
     * Sweeps, adds what it finds to the ways, and returns whether it left nothing unexplained.
     *
     * @param points the known design points, none at the origin
     * @param risk their probability
     */
    public static boolean run(LimitState state, FailureWays ways, List<double[]> points, double risk) {
        List<double[]> known = new ArrayList<>(points);
        double spread = Math.max(1, StandardNormal.beta(MATTERS * risk) / ONE_IN_25);
        double[][] runs = new double[RUNS][];
        Arrays.setAll(runs, i -> Vectors.times(spread, state.draws("sweep").normals(i, state.size())));
        try {
            double[] margins = state.margins(runs);
            List<double[]> failures = new ArrayList<>();
            IntStream.range(0, RUNS).filter(i -> margins[i] < 0).forEach(i -> failures.add(runs[i]));
            for (int searches = 0, idle = 0; idle < IDLE_SEARCHES; searches++) {
                failures.removeIf(u -> towards(known, u) > EXPLAINED);
                if (failures.isEmpty() || searches == MOST_SEARCHES) {
                    return failures.isEmpty();
                }
                failures.sort(Comparator.comparingDouble(u -> -towards(known, u)));
                Optional<FailureWay> way = ways.searchFrom(
                        failures.remove(failures.size() - 1),
                        u -> known.stream().anyMatch(point -> Vectors.distance(point, u) < SAME_POINT));
                way.ifPresent(found -> known.add(found.u));
                idle = way.isPresent() ? 0 : idle + 1;
            }
            return true;
        } catch (EvaluationBudget.Exhausted e) {
            return false;
        }
    }

    /** Returns the greatest fraction of the way to a design point's plane that a point has gone. */
    private static double towards(List<double[]> points, double[] u) {
        return points.stream()
                .mapToDouble(point -> Vectors.dot(point, u) / Vectors.dot(point, point))
                .max()
                .orElse(0);
    }
}
