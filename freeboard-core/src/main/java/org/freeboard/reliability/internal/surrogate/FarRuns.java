package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Runs far out in all directions, which look for ways to fail that the surrogate has not seen.
 *
 * <p>A flat-sided region at distance beta holds one point in 14 of a normal sample whose sd is beta / 1.45, however
 * many variables there are. The constants are empirical.
 */
final class FarRuns {
    private static final double DISTANCE_IN_SDS = 1.45;

    // Regions are sought this much further out than the risk's own beta, the runs lie at least this much further, and
    // no variable goes more than this much further, lest the model be run on absurd inputs.
    private static final double SOUGHT_BEYOND = 0.3;
    private static final double LEAST_BEYOND = 1.3;
    private static final double MOST_BEYOND = 2.2;

    /** Each direction is the one of so many that lies furthest from those taken before. */
    private static final int TRIES = 12;

    private static final int TEST_DIRECTIONS = 400;

    private final Draws draws;
    private final int size;
    private final List<double[]> directions = new ArrayList<>();
    private long row;

    FarRuns(Draws draws, int size) {
        this.draws = draws;
        this.size = size;
    }

    /** Returns points that suit a risk of that reliability index. */
    List<double[]> next(int count, double beta) {
        double radius = Math.max(beta + LEAST_BEYOND, (beta + SOUGHT_BEYOND) / DISTANCE_IN_SDS * Math.sqrt(size));
        double most = beta + MOST_BEYOND;
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double[] direction = Stream.generate(() -> Vectors.unit(draws.normals(row++, size)))
                    .limit(TRIES)
                    .min(Comparator.comparingDouble(this::nearness))
                    .orElseThrow();
            directions.add(direction);
            double length = radius * (0.8 + 0.35 * draws.uniform(size, row));
            points.add(Arrays.stream(direction)
                    .map(x -> Math.max(-most, Math.min(most, length * x)))
                    .toArray());
        }
        return points;
    }

    private double nearness(double[] direction) {
        return directions.stream()
                .mapToDouble(other -> Vectors.dot(other, direction))
                .max()
                .orElse(0);
    }

    /** Returns the probability of a flat-sided region that these runs would have met in 19 directions out of 20. */
    double ruledOut(List<Run> runs) {
        Draws tests = draws.split(0);
        double[] reaches = IntStream.range(0, TEST_DIRECTIONS)
                .mapToObj(k -> Vectors.unit(tests.normals(k, size)))
                .mapToDouble(direction -> runs.stream()
                        .mapToDouble(run -> Vectors.dot(run.u(), direction))
                        .max()
                        .orElse(0))
                .sorted()
                .toArray();
        return StandardNormal.tail(reaches[TEST_DIRECTIONS / 20]);
    }
}
