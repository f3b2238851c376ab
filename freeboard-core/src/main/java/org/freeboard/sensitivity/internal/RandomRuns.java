package org.freeboard.sensitivity.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.freeboard.model.BlockTask;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.freeboard.model.internal.Sampled;

/** Model runs at random inputs, with every run's outputs kept. Row i has the same draws in every variant. */
public final class RandomRuns {
    /** The most values that an analysis may keep, which bounds its memory. */
    public static final long MOST_VALUES = 8_000_000;

    private final Problem problem;
    private final Settings settings;
    private final String stage;
    private final int[] columns;
    private final int rows;
    private long evaluations;
    private long expected;

    /** Prepares runs whose progress is reported under the stage's name. */
    public RandomRuns(Problem problem, Settings settings, String stage, List<String> outputs, int rows) {
        this.problem = problem;
        this.settings = settings;
        this.stage = stage;
        this.columns = outputs.stream().mapToInt(problem::column).toArray();
        this.rows = rows;
    }

    /** Says how many runs there will be in all, for progress reports. */
    public void expect(long runs) {
        expected = runs;
    }

    public long evaluations() {
        return evaluations;
    }

    /** Returns {@code [output][row]}, with NaN for what is undefined. */
    public double[][] plain() {
        return redrawing(new BitSet());
    }

    /** Returns the outputs when these variables take a second, independent set of draws. */
    public double[][] redrawing(BitSet variables) {
        return run(variables, new BitSet());
    }

    /** Returns the outputs when these variables stay at their means. */
    public double[][] holding(BitSet variables) {
        return run(new BitSet(), variables);
    }

    /** Returns the inputs of the {@link #plain} runs as {@code [variable][row]}. */
    public double[][] inputs() {
        double[][] inputs = new double[problem.inputs().size()][rows];
        Draws draws = draws(settings.seed(), false);
        for (int j = 0; j < inputs.length; j++) {
            draws.normals(j, 0, inputs[j], rows);
        }
        problem.inputs().fromStandardNormal(inputs, rows);
        return inputs;
    }

    /** Returns the mean of a variable, or its median if it has none. */
    public static double centre(Problem problem, int variable) {
        var distribution = problem.inputs().variables().get(variable).distribution();
        return Double.isFinite(distribution.mean()) ? distribution.mean() : distribution.fromStandardNormal(0);
    }

    private static Draws draws(long seed, boolean second) {
        return Draws.of(seed, second ? "sensitivity-redrawn" : "sensitivity");
    }

    private double[][] run(BitSet redrawn, BitSet held) {
        int blockRows = Budgets.rowsPerBlock(problem);
        double[][] results = new double[columns.length][rows];
        long before = evaluations;
        Task task = new Task(settings.seed(), rows, blockRows, columns, redrawn, held);
        settings.runner().run(problem, task, (rows + blockRows - 1L) / blockRows, block -> {
            int done = (int) (evaluations - before);
            int count = Math.min(blockRows, rows - done);
            for (int c = 0; c < columns.length; c++) {
                System.arraycopy(block, c * count, results[c], done, count);
            }
            evaluations += count;
            settings.progress().update(stage, evaluations, Math.max(expected, before + rows));
        });
        return results;
    }

    private static final class Task implements BlockTask {
        private static final long serialVersionUID = 1;

        private final long seed;
        private final int rows;
        private final int blockRows;
        private final int[] columns;
        private final BitSet redrawn;
        private final BitSet held;

        Task(long seed, int rows, int blockRows, int[] columns, BitSet redrawn, BitSet held) {
            this.seed = seed;
            this.rows = rows;
            this.blockRows = blockRows;
            this.columns = columns;
            this.redrawn = redrawn;
            this.held = held;
        }

        @Override
        public Worker start(Problem problem) {
            Evaluator evaluator = Sampled.samplerOf(problem.model());
            Draws first = draws(seed, false);
            Draws second = draws(seed, true);
            int capacity = Budgets.rowsPerCall(problem);
            double[][] inputs = new double[problem.inputs().size()][capacity];
            double[][] outputs = new double[problem.model().outputs().size()][capacity];
            return block -> {
                long start = block * blockRows;
                int size = (int) Math.min(blockRows, rows - start);
                double[] result = new double[columns.length * size];
                for (int done = 0; done < size; done += capacity) {
                    int count = Math.min(capacity, size - done);
                    for (int j = 0; j < inputs.length; j++) {
                        (redrawn.get(j) ? second : first).normals(j, start + done, inputs[j], count);
                    }
                    problem.inputs().fromStandardNormal(inputs, count);
                    held.stream().forEach(j -> Arrays.fill(inputs[j], centre(problem, j)));
                    evaluator.evaluate(inputs, outputs, count);
                    for (int c = 0; c < columns.length; c++) {
                        double[] column = outputs[columns[c]];
                        for (int i = 0; i < count; i++) {
                            result[c * size + done + i] = Double.isFinite(column[i]) ? column[i] : Double.NaN;
                        }
                    }
                }
                return result;
            };
        }
    }
}
