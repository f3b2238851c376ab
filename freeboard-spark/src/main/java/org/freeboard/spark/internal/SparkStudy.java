package org.freeboard.spark.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.internal.Wording;
import org.freeboard.model.Runner;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.program.Program;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyResult;
import org.freeboard.study.internal.run.StudyRunner;

/** Runs one study with a Spark context. */
final class SparkStudy {
    /** A batch of fewer blocks than this, each some milliseconds' work, is done on the driver. */
    static final String LEAST_BLOCKS = "spark.freeboard.leastBlocks";

    private static final long DEFAULT_LEAST_BLOCKS = 100;

    /** Runs wait in Spark's queue for a core, so there is no harm in asking for more than have joined so far. */
    private static final int LEAST_RUNS_IN_FLIGHT = 64;

    private SparkStudy() {}

    static StudyResult runInNewContext(Path path, StudyFile file, RunOptions options) {
        SparkConf conf = new SparkConf().setIfMissing("spark.log.level", "WARN");
        try (JavaSparkContext context = Jobs.attempt(() -> new JavaSparkContext(conf))) {
            return run(context, path, file, options);
        }
    }

    static StudyResult run(JavaSparkContext context, Path path, StudyFile file, RunOptions options) {
        Map<Optional<Posterior>, StudyText> sent = new HashMap<>();
        Function<Optional<Posterior>, StudyText> texts =
                posterior -> sent.computeIfAbsent(posterior, key -> new StudyText(context, path, file.sources(), key));
        Jobs jobs = new Jobs(context);
        StudyResult result;
        if (file.study().base() instanceof Program program) {
            // One job for each run, so that the driver saves each as it ends, as it would on one machine.
            StudyFile hosted = new StudyFile(
                    file.study().withBase(program.on(new SparkProgramHost(jobs, texts.apply(Optional.empty())))),
                    file.observations(),
                    file.methods(),
                    file.analyses(),
                    file.warnings(),
                    file.sources());
            result = StudyRunner.run(hosted, options.withThreads(Math.max(LEAST_RUNS_IN_FLIGHT, 2 * jobs.cores())));
        } else {
            long leastBlocks = Jobs.attempt(() -> context.getConf().getLong(LEAST_BLOCKS, DEFAULT_LEAST_BLOCKS));
            Runner local = Runner.threads(options.threads());
            result = StudyRunner.run(file, options.withRunners(variant -> (problem, task, blocks, sink) -> {
                Runner runner = blocks < leastBlocks
                        ? local
                        : new SparkRunner(jobs, texts.apply(Posterior.in(problem.inputs())), variant);
                runner.run(problem, task, blocks, sink);
            }));
        }
        options.notices()
                .accept(
                        jobs.tasks() == 0
                                ? "The study was too small to share out, so the driver ran all of it."
                                : "Tasks run by Spark: " + Wording.count(jobs.tasks()) + ".");
        return result;
    }
}
