package org.freeboard.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.report.internal.render.JsonRenderer;
import org.freeboard.report.internal.study.StudyReport;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.Cluster;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyResult;
import org.freeboard.study.internal.run.StudyRunner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each study's whole JSON result on Spark must be that of one thread. The rivers and loads are invented. */
class SparkStudyTest {
    private static final String LOAD = """
            variables:
              R: {distribution: normal, mean: 10, sd: 2}
              S: {distribution: gumbel, mean: 5, sd: 1, annual: true}
            constants: {k: 1}
            """;

    private static final String PROGRAM = LOAD + """
            program:
              command: [awk, '$1 < 8 { print "too weak"; exit 4 } { printf "%.6f", $1 - $3 * $2 }', in]
              templates: {in: in.tpl}
              outputs: {margin: {column: 1}}
            failures: {low: margin < 3}
            methods: [mfosm, monte-carlo: {samples: 20}]
            """;

    private static JavaSparkContext context;

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final RunOptions options =
            RunOptions.defaults().withAllowProgram(true).withNotices(notices::add);

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        context = new JavaSparkContext(new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                // The strictest setting that a cluster may have. Only bytes travel, so Java's own serializer needs no
                // test.
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.log.level", "ERROR")
                .set(SparkStudy.LEAST_BLOCKS, "1"));
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @Test
    void formulasWithEverySamplingMethod() throws IOException {
        assertSameDigits(LOAD + """
                correlations: [{between: [R, S], spearman: 0.3}]
                outputs: {margin: sqrt(R - 4) - S / 3}
                failures: {curve: {output: margin, below: [0, 0.5]}}
                methods: [monte-carlo: {samples: 500000}, latin-hypercube: {samples: 2000}, importance-sampling, subset, auto]
                """, options.withMaxEvaluations(500_000));
    }

    @Test
    void scenariosDesignLivesAndSensitivityEachHaveTheirOwnProblem() throws IOException {
        assertSameDigits(LOAD + """
                outputs: {margin: R - k * S}
                failures:
                  year: margin < 0
                  life: {when: margin < 0, design_life: 20}
                scenarios:
                  heavier: {set: {k: 1.5}}
                  surveyed: {uncertainty: {R: 0.5}}
                allowable: [{vary: k, between: [0.1, 3], failure: year, probability: 0.05}]
                sensitivity: [sobol: {samples: 1024}, correlation: {samples: 1000}]
                methods: [monte-carlo: {samples: 5000}]
                """, options);
    }

    @Test
    void executorsAreSentThePosterior() throws IOException {
        assertSameDigits(LOAD + """
                outputs: {margin: R - k * S}
                failures: {low: margin < 4}
                observations: [{model: R - S, value: 4, error: {sd: 1}}]
                methods: [monte-carlo: {samples: 5000}]
                """, options.withMaxEvaluations(30_000));
    }

    @Test
    void aRiverWithItsProfile() throws IOException {
        Files.writeString(folder.resolve("river.yaml"), """
                temperature: 20
                coefficients: {cbod_decay: 0.3, reaeration: 0.8}
                reaches:
                  - name: main
                    length: 30
                    elements: 15
                    channel: {velocity: [0.2, 0.4], depth: [0.8, 0.35]}
                    headwater: {flow: 1.2, do: 8, cbod: 15}
                """);
        assertSameDigits("""
                river: river.yaml
                variables: {K2: {parameter: reaeration, distribution: lognormal, cv: 0.5}}
                outputs: {lowest: min(river.do)}
                failures: {standard: lowest < 5}
                methods: [monte-carlo: {samples: 1000}]
                """, options);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramsRunsAreSavedOnTheDriverAndResumeAnywhere() throws IOException {
        Files.writeString(folder.resolve("in.tpl"), "${R} ${S} ${k}\n");
        RunOptions saving = options.withFolder(folder.resolve("out"));
        String onSpark = json(SparkStudy.run(context, path(), write(PROGRAM), saving));
        assertThat(onSpark).contains("exit code 4").isEqualTo(json(StudyRunner.run(write(PROGRAM), options)));
        Path kept = folder.resolve("out/runs/undefined").toFile().listFiles()[0].toPath();
        assertThat(kept.resolve("why-undefined.txt")).content().contains("too weak");
        long saved = Files.size(folder.resolve("out/runs/runs.tsv"));
        assertThat(json(StudyRunner.run(write(PROGRAM), saving.withResume(true))))
                .isEqualTo(onSpark);
        assertThat(folder.resolve("out/runs/runs.tsv")).hasSize(saved);
    }

    @Test
    void aProgramNeedsPermissionAndMustExistOnTheExecutors() throws IOException {
        Files.writeString(folder.resolve("in.tpl"), "${R} ${S} ${k}\n");
        StudyFile file = write(PROGRAM.replace("[awk,", "[freeboard-test-absent,"));
        assertThat(assertThrows(
                        InputException.class, () -> SparkStudy.run(context, path(), file, RunOptions.defaults())))
                .hasMessageContaining("--allow-program");
        assertThat(assertThrows(InputException.class, () -> SparkStudy.run(context, path(), file, options)))
                .hasMessageContaining(
                        "study.yaml:6: on a Spark executor, 'freeboard-test-absent' could not be started");
    }

    @Test
    void anExecutorWhoseProblemDiffersRefusesToAnswer() throws IOException {
        StudyFile file = write(LOAD + "outputs: {margin: R - k * S}");
        SparkRunner runner = new SparkRunner(
                new Jobs(context), new StudyText(context, path(), file.sources(), Optional.empty()), Variant.NONE);
        Problem other = file.study().problem(Variant.NONE.withValue("k", 2));
        assertThat(assertThrows(
                        InputException.class,
                        () -> MonteCarlo.of().analyze(other, Settings.defaults().withRunner(runner))))
                .hasMessageContaining("not give the same digits");
    }

    @Test
    void theServiceIsFoundAndAsksForSparkSubmit() throws IOException {
        StudyFile file = write(LOAD + "outputs: {margin: R - k * S}");
        assertThat(assertThrows(
                        InputException.class,
                        () -> Cluster.installed().orElseThrow().run(path(), file, options)))
                .hasMessageContaining("spark-submit");
    }

    private void assertSameDigits(String study, RunOptions chosen) throws IOException {
        String local = json(StudyRunner.run(write(study), chosen.withThreads(1)));
        StudyFile file = write(study);
        // Executors must need nothing but what they are sent.
        Files.delete(path());
        Files.deleteIfExists(folder.resolve("river.yaml"));
        assertThat(json(SparkStudy.run(context, path(), file, chosen))).isEqualTo(local);
        assertThat(notices).last().asString().startsWith("Tasks run by Spark");
    }

    private Path path() {
        return folder.resolve("study.yaml");
    }

    private StudyFile write(String study) throws IOException {
        return StudyReader.read(Files.writeString(path(), study), new Sources());
    }

    private static String json(StudyResult result) {
        return JsonRenderer.render(StudyReport.of(result).json());
    }
}
