package org.freeboard.model.internal;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.freeboard.model.BlockTask;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Runs a problem's model at given points and counts the runs. A batch worth sharing out goes to the runner, and a
 * small one stays on the calling thread. One thread at a time may use an instance.
 */
public final class Batch {
    private static final int FEW_BLOCKS = 16;

    private final Problem problem;
    private final Settings settings;
    private final String stage;
    private final int rowsPerBlock;
    /** Benches that no thread is using, kept because a river's takes as long to set up as many runs. */
    private final Queue<Bench> spare = new ConcurrentLinkedQueue<>();

    private @Nullable Bench bench;
    private long evaluations;
    private long expected;

    /** Creates a batch whose progress is reported under the stage's name. */
    public Batch(Problem problem, Settings settings, String stage) {
        this.problem = problem;
        this.settings = settings;
        this.stage = stage;
        this.rowsPerBlock = Budgets.rowsPerBlock(problem);
    }

    /** Says how many runs this batch will make in all, for progress reports. */
    public void expect(long runs) {
        expected = runs;
    }

    /** Returns {@code [column][point]} for points in the variables' own units. An undefined output is NaN. */
    public double[][] run(double[][] points, int[] columns) {
        return run(new Task(points, columns, false, rowsPerBlock(points.length), spare));
    }

    /** Returns {@code [column][point]} for points in independent standard normal space. */
    public double[][] runStandard(double[][] points, int[] columns) {
        return run(new Task(points, columns, true, rowsPerBlock(points.length), spare));
    }

    /** Makes one run with exact derivatives; see {@link Evaluator#differentiate}. */
    public void differentiate(double[] point, double[] values, double[][] derivatives) {
        evaluations++;
        bench().evaluator.differentiate(point, values, derivatives);
    }

    /** Makes one run with exact derivatives of some outputs; see {@link SelectiveEvaluator}. */
    public void differentiate(double[] point, int[] columns, double[] values, double[][] slopes) {
        evaluations++;
        SelectiveEvaluator.differentiate(bench().evaluator, point, columns, values, slopes);
    }

    /** Returns the model's reason why the run at a point, in the variables' own units, is undefined. */
    public Optional<String> whyUndefined(double[] point) {
        return bench().evaluator.whyUndefined(point);
    }

    /** Returns the runs made so far. */
    public long evaluations() {
        return evaluations;
    }

    /** A batch of a few blocks, such as a gradient, is cut finer so that the threads finish together. */
    private int rowsPerBlock(int count) {
        return count > rowsPerBlock && count / FEW_BLOCKS < rowsPerBlock ? Math.max(1, rowsPerBlock / 4) : rowsPerBlock;
    }

    private double[][] run(Task task) {
        int count = task.points.length;
        double[][] results = new double[task.columns.length][count];
        long before = evaluations;
        Consumer<double[]> sink = block -> {
            int done = (int) (evaluations - before);
            int rows = Math.min(task.rowsPerBlock, count - done);
            for (int c = 0; c < results.length; c++) {
                System.arraycopy(block, c * rows, results[c], done, rows);
            }
            evaluations += rows;
            settings.progress().update(stage, evaluations, Math.max(expected, before + count));
        };
        if (count > rowsPerBlock) {
            settings.runner().run(problem, task, (count + task.rowsPerBlock - 1) / task.rowsPerBlock, sink);
        } else if (count > 0) {
            sink.accept(bench().compute(task, 0));
        }
        return results;
    }

    private Bench bench() {
        if (bench == null) {
            bench = new Bench(problem);
        }
        return bench;
    }

    private static final class Task implements BlockTask {
        private static final long serialVersionUID = 1;

        final double[][] points;
        final int[] columns;
        final boolean standard;
        final int rowsPerBlock;

        /** Null on another machine. */
        private final transient @Nullable Queue<Bench> spare;

        Task(double[][] points, int[] columns, boolean standard, int rowsPerBlock, Queue<Bench> spare) {
            this.spare = spare;
            this.points = points;
            this.columns = columns;
            this.standard = standard;
            this.rowsPerBlock = rowsPerBlock;
        }

        @Override
        public Worker start(Problem problem) {
            Queue<Bench> benches = spare == null ? new ArrayDeque<>() : spare;
            return block -> {
                Bench found = benches.poll();
                Bench bench = found == null ? new Bench(problem) : found;
                double[] result = bench.compute(this, block);
                benches.add(bench);
                return result;
            };
        }
    }

    /** An evaluator with column buffers that grow as needed. */
    private static final class Bench {
        final Evaluator evaluator;
        private final Problem problem;
        private final int rowsPerCall;
        private double[][] inputs = {};
        private double[][] outputs = {};
        private int capacity;

        Bench(Problem problem) {
            this.problem = problem;
            this.evaluator = problem.model().newEvaluator();
            this.rowsPerCall = Budgets.rowsPerCall(problem);
        }

        double[] compute(Task task, long block) {
            int first = (int) block * task.rowsPerBlock;
            int rows = Math.min(task.rowsPerBlock, task.points.length - first);
            if (capacity < Math.min(rows, rowsPerCall)) {
                capacity = Math.min(Math.max(32, 2 * rows), rowsPerCall);
                inputs = new double[problem.inputs().size()][capacity];
                outputs = new double[problem.model().outputs().size()][capacity];
            }
            double[] result = new double[task.columns.length * rows];
            for (int done = 0; done < rows; done += capacity) {
                int count = Math.min(capacity, rows - done);
                for (int i = 0; i < count; i++) {
                    put(task.points[first + done + i], i);
                }
                if (task.standard) {
                    problem.inputs().fromStandardNormal(inputs, count);
                }
                evaluator.evaluate(inputs, outputs, count);
                for (int c = 0; c < task.columns.length; c++) {
                    take(outputs[task.columns[c]], count, result, c * rows + done);
                }
            }
            return result;
        }

        private void put(double[] point, int row) {
            for (int j = 0; j < point.length; j++) {
                inputs[j][row] = point[j];
            }
        }

        private static void take(double[] column, int count, double[] result, int at) {
            for (int i = 0; i < count; i++) {
                result[at + i] = Double.isFinite(column[i]) ? column[i] : Double.NaN;
            }
        }
    }
}
