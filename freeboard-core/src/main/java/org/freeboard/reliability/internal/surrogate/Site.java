package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Batch;

/** A problem whose model is to be run and predicted: a study's only one, or that at one value of a varied quantity. */
public final class Site {
    /** Scores are cut off here, where a bounded variable's would be infinite. */
    private static final double FARTHEST_SCORE = 12;

    /** Scaled values are cut off here, lest one run far out in a heavy tail swamp the arithmetic. */
    private static final double FARTHEST_VALUE = 300;

    /** A bound is close within this many spreads of the median. A uniform variable's are at 3. */
    private static final double CLOSE_BOUND = 5;

    final Problem problem;
    private final Supplier<Batch> batch;
    private final double[] position;
    private final double[] centres;
    private final double[] spreads;

    /** For each variable, whether it has two close bounds, at which its normal score would stretch the model out of shape. */
    private final boolean[] bounded;

    /**
     * Creates a site.
     *
     * @param batch gives the batch that runs the problem's model, each time that it is to run
     * @param reference the inputs that set the scale of values, the same for all sites of a surrogate
     * @param position nothing, or the varied quantity on a scale from about -2 to 2
     */
    public Site(Problem problem, Supplier<Batch> batch, JointDistribution reference, double... position) {
        this.problem = problem;
        this.batch = batch;
        this.position = position.clone();
        centres = new double[size()];
        spreads = new double[size()];
        bounded = new boolean[size()];
        for (int j = 0; j < centres.length; j++) {
            Distribution distribution = reference.variables().get(j).distribution();
            centres[j] = distribution.fromStandardNormal(0);
            double spread = (distribution.fromStandardNormal(3) - distribution.fromStandardNormal(-3)) / 6;
            bounded[j] = Math.max(
                            distribution.fromStandardNormal(8) - centres[j],
                            centres[j] - distribution.fromStandardNormal(-8))
                    < CLOSE_BOUND * spread;
            spreads[j] = spread > 0 ? spread : Math.max(Double.MIN_NORMAL, distribution.standardDeviation());
        }
    }

    /** Returns the site of a problem in which nothing is varied. */
    public static Site of(Problem problem, Batch batch) {
        return new Site(problem, () -> batch, problem.inputs());
    }

    /** Returns the number of variables. */
    int size() {
        return problem.inputs().size();
    }

    /** Returns the variables' values, {@code [variable][point]}, at points of standard space. */
    double[][] values(List<double[]> points) {
        double[][] values = Features.columns(points);
        problem.inputs().fromStandardNormal(values, points.size());
        return values;
    }

    /** Returns the features of points in the variables' own units. */
    Features features(double[][] values, int count) {
        double[][] scores = new double[size() + position.length][count];
        double[][] scaled = new double[scores.length][count];
        for (int j = 0; j < size(); j++) {
            Distribution distribution = problem.inputs().variables().get(j).distribution();
            for (int i = 0; i < count; i++) {
                scaled[j][i] = within((values[j][i] - centres[j]) / spreads[j], FARTHEST_VALUE);
                scores[j][i] = bounded[j]
                        ? scaled[j][i] / 2
                        : within(distribution.toStandardNormal(values[j][i]), FARTHEST_SCORE);
            }
        }
        for (int k = 0; k < position.length; k++) {
            Arrays.fill(scores[size() + k], position[k]);
            Arrays.fill(scaled[size() + k], position[k]);
        }
        return Features.of(scores, scaled, count);
    }

    private static double within(double value, double most) {
        return value > most ? most : value >= -most ? value : -most;
    }

    /** Runs the true model at points of standard space, all at once. */
    List<Run> run(List<double[]> points, List<String> outputs) {
        if (points.isEmpty()) {
            return List.of();
        }
        int[] columns = outputs.stream().mapToInt(problem::column).toArray();
        double[][] results = batch.get().runStandard(points.toArray(double[][]::new), columns);
        Features features = features(values(points), points.size());
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Map<String, Double> values = new HashMap<>();
            for (int c = 0; c < columns.length; c++) {
                values.put(outputs.get(c), results[c][i]);
            }
            runs.add(new Run(points.get(i), features.scoresOf(i), features.scaledOf(i), values));
        }
        return runs;
    }

    /** Returns the model's reason why a run is undefined, or an empty string. */
    String whyUndefined(Run run) {
        double[][] values = values(List.of(run.u()));
        return batch.get()
                .whyUndefined(
                        Arrays.stream(values).mapToDouble(column -> column[0]).toArray())
                .orElse("");
    }
}
