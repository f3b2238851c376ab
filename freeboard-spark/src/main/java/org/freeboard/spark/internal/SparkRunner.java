package org.freeboard.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.freeboard.model.BlockTask;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.study.internal.definition.Variant;

/**
 * Computes the blocks of one variant's problem on executors. They go out in waves, so that the driver's memory is
 * bounded and progress shows, and the results are passed on in order, so that the digits are those of one thread.
 */
record SparkRunner(Jobs jobs, StudyText text, Variant variant) implements Runner {
    private static final int TASKS_PER_CORE = 4;
    private static final long FIRST_BLOCKS_PER_CORE = 16;
    private static final long MOST_BLOCKS_PER_CORE = 4000;
    private static final long GROWTH = 8;
    private static final long MOST_VALUES_IN_A_WAVE = 8 << 20;

    private record Stretch(StudyText text, Question question, BlockTask task, long first, long end)
            implements Jobs.Task<double[][]> {
        @Override
        public double[][] compute() {
            BlockTask.Worker worker = task.start(question.problem(text.study()));
            double[][] results = new double[(int) (end - first)][];
            for (int i = 0; i < results.length; i++) {
                results[i] = worker.compute(first + i);
            }
            return results;
        }
    }

    @Override
    public void run(Problem problem, BlockTask task, long blocks, Consumer<double[]> sink) {
        Question question = Question.of(variant, problem);
        long blocksPerCore = FIRST_BLOCKS_PER_CORE;
        int longest = 1;
        for (long done = 0; done < blocks; ) {
            long cores = jobs.cores();
            long affordable = Math.max(cores, MOST_VALUES_IN_A_WAVE / longest);
            long wave = Math.min(blocks - done, Math.min(cores * blocksPerCore, affordable));
            long parts = Math.min(wave, cores * TASKS_PER_CORE);
            List<Jobs.Task<double[][]>> stretches = new ArrayList<>();
            for (long part = 0; part < parts; part++) {
                stretches.add(new Stretch(
                        text, question, task, done + wave * part / parts, done + wave * (part + 1) / parts));
            }
            for (double[][] results : jobs.run(stretches)) {
                for (double[] result : results) {
                    longest = Math.max(longest, result.length);
                    sink.accept(result);
                }
            }
            done += wave;
            blocksPerCore = Math.min(MOST_BLOCKS_PER_CORE, blocksPerCore * GROWTH);
        }
    }
}
