package org.freeboard.reliability.internal.rare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freeboard.model.BlockTask;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Draws;
import org.freeboard.model.internal.Repeated;
import org.freeboard.reliability.internal.limitstate.LimitState;

/**
 * Turns a sample of one year's failures into the risk of a life. The years are alike, so the chance that any of n fails
 * is n times the mean of 1/N over the lives whose first year fails, where N counts a life's failing years (Owen, Maximov
 * and Chertkov 2019). Only the first year is aimed at failure, so the work does not grow with n design points.
 */
public final class LaterYears {
    private final Repeated life;
    private final LimitState state;

    /** Creates them for a limit state of the life's {@link Repeated#once} problem. */
    public LaterYears(Repeated life, LimitState state) {
        this.life = life;
        this.state = state;
    }

    /** Returns settings whose runner suits the one-year problem, given those of the life's problem. */
    public static Settings forOneYear(Problem life, Settings settings, long runs) {
        return settings.withMaxEvaluations(runs)
                .withRunner(
                        (once, task, blocks, sink) -> settings.runner().run(life, new OnOneYear(task), blocks, sink));
    }

    /** A runner on another machine knows the life's problem only, and the year's is found from that. */
    private static final class OnOneYear implements BlockTask {
        private static final long serialVersionUID = 1;
        private final BlockTask task;

        OnOneYear(BlockTask task) {
            this.task = task;
        }

        @Override
        public Worker start(Problem problem) {
            return task.start(((Repeated) problem.model()).once());
        }
    }

    int years() {
        return life.times();
    }

    /** Returns n/N for each point whose year fails, or 0 where a later year leaves the life undefined. */
    double[] factors(double[][] points, double[] margins, long firstRow) {
        int[] failing =
                IntStream.range(0, points.length).filter(i -> margins[i] < 0).toArray();
        int[] renewed = life.renewed();
        double[] counts = new double[points.length];
        for (int year = 1; year < years(); year++) {
            Draws draws = state.draws("later-years").split(year);
            double[] later = state.margins(failing.length, k -> {
                double[] point = points[failing[k]].clone();
                double[] fresh = draws.normals(firstRow + failing[k], renewed.length);
                for (int j = 0; j < renewed.length; j++) {
                    point[renewed[j]] = fresh[j];
                }
                return point;
            });
            for (int k = 0; k < failing.length; k++) {
                counts[failing[k]] += Double.isNaN(later[k]) ? Double.POSITIVE_INFINITY : later[k] < 0 ? 1 : 0;
            }
        }
        return Arrays.stream(counts).map(others -> years() / (1 + others)).toArray();
    }
}
