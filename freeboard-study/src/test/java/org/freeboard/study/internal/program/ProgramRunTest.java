package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.study.internal.program.ProgramStudy.IF_LOW;
import static org.freeboard.study.internal.program.ProgramStudy.MARGIN;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class ProgramRunTest {
    /** The closed form for R - S below 2. */
    private static final double BETA = 3 / Math.sqrt(5);

    private ProgramStudy study;

    @BeforeEach
    void create(@TempDir Path folder) {
        study = new ProgramStudy(folder);
    }

    @Test
    void reportsExactlyWhatWasRunAndLeavesNoFolders() {
        StudyResult result =
                study.change("timeout: 60", "seconds_per_run: 0.001").run();
        List<String> runs = study.started();
        double mean = runs.stream()
                .skip(1)
                .mapToDouble(ProgramRunTest::margin)
                .average()
                .orElseThrow();
        assertThat(runs).hasSize(41).doesNotHaveDuplicates();
        assertThat(result.moments().get(0).mean().orElseThrow()).isCloseTo(mean, within(1e-11));
        assertThat(result.risks().get(0).probability().orElseThrow())
                .isEqualTo((double) runs.stream().filter(run -> margin(run) < 2).count() / 40);
        assertThat(result.risks().get(0).evaluations()).isEqualTo(40);
        assertThat(study.runs().toFile().list())
                .containsExactlyInAnyOrder("lock", "inputs.sha256", "runs.tsv", "surrogate-allowed");
    }

    @ParameterizedTest
    @CsvSource({"%.12E, 0, 1e-5", "%.4g, 0, 0.005", "%.2f, 0, 0.02", "%.2f, 3000, 0.02"})
    void slopesSurviveFewDigits(String format, int datum, double tolerance) {
        StudyResult result = study.script(MARGIN.replace("%.12E", format).replace("$1", datum + " + $1"))
                .change("margin < 2", "margin < " + (datum + 2))
                .methods("mfosm, afosm")
                .run();
        for (Risk risk : result.risks()) {
            assertThat(risk.beta().orElseThrow()).as(risk.method()).isCloseTo(BETA, within(tolerance));
        }
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void warnsWhenTheOutputDoesNotMove() {
        StudyResult result =
                study.script(MARGIN.replace("$2", "5")).methods("mfosm").run();
        assertThat(result.warnings()).singleElement().asString().contains("did not move when S changed");
    }

    @Test
    void warnsWhenTheDigitsAreTooFewForSlopes() {
        StudyResult result =
                study.script(MARGIN.replace("%.12E", "%.0f")).methods("mfosm").run();
        assertThat(result.warnings()).singleElement().asString().contains("more digits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exit 7 | exit code 7
            kill -SEGV $$ | exit code 139
            exit 0 | wrote no output.txt
            echo margin = NaN > output.txt; exit | is not a finite number
            """)
    void aFailedRunIsUndefinedAndKept(String failure, String cause) throws Exception {
        StudyResult result = study.script(IF_LOW + "{ echo diverged >&2; " + failure + "; }\n" + MARGIN)
                .run();
        int low = (int) study.started().stream()
                .filter(run -> Double.parseDouble(run.split(" ", -1)[0]) < 8)
                .count();
        assertThat(result.risks().get(0).undefinedRuns()).isPositive().isEqualTo(low);
        assertThat(result.warnings()).singleElement().asString().contains(low + " runs", cause);
        assertThat(study.notices)
                .singleElement()
                .asString()
                .contains(study.runs().resolve("undefined").toString());
        File[] kept = study.runs().resolve("undefined").toFile().listFiles();
        assertThat(kept).hasSize(low);
        assertThat(kept[0].list()).contains("input.txt", "model.sh", "stdout.log", "stderr.log");
        assertThat(Files.readString(kept[0].toPath().resolve("why-undefined.txt")))
                .contains(cause, "R = ", "diverged");
    }

    @Test
    void aFailedFirstRunStopsTheStudyAndDoesNotBlockTheNextTry() {
        assertThat(study.script("echo licence expired; exit 3").refusal())
                .contains(
                        "study.yaml:5", "first run failed", "exit code 3", "sh model.sh", "licence expired", "is kept");
        assertThat(study.started()).hasSize(1);
        assertThat(study.script(MARGIN).methods("mfosm").run().isComplete()).isTrue();
    }

    @Test
    void aMissingProgramIsNamed() {
        assertThat(study.change("[sh, model.sh]", "[freeboard-test-absent]").refusal())
                .contains("'freeboard-test-absent' could not be started (No such file or directory)");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTimeOutEndsChildrenAndOrphans() throws InterruptedException {
        study.change("timeout: 60", "timeout: 2").script("""
                (sleep 100 & echo $! >> "$TEST/pids")
                sh -c 'sleep 100 > /dev/null 2>&1 & echo $! >> "$0/pids"; wait' "$TEST" &
                echo $$ >> "$TEST/pids"
                trap '' TERM
                wait
                """);
        assertThat(study.refusal()).contains("time-out of 2 s");
        List<String> pids = study.text("pids").lines().toList();
        assertThat(pids).hasSize(3);
        for (int wait = 0; wait < 1000 && pids.stream().anyMatch(ProgramStudy::isRunning); wait++) {
            Thread.sleep(10);
        }
        assertThat(pids).noneMatch(ProgramStudy::isRunning);
    }

    @Test
    void aValueThatDoesNotFitStopsTheStudy() {
        assertThat(study.write("input.tpl", "\n${R:F4.2} ${S}").refusal())
                .contains("input.tpl:2", "does not fit the 4 columns of ${R:F4.2}");
    }

    @Test
    void runsOverlapInFoldersOfTheirOwn() {
        // After the first, each run waits until a third has started, which takes two at once.
        study.script(
                "pwd >> \"$TEST/folders\"\nn() { wc -l < \"$TEST/started\"; }\nwhile [ $(n) -eq 2 ]; do sleep 0.01; done\n"
                        + MARGIN);
        assertThat(study.run(study.options().withSamples(10)).risks().get(0).undefinedRuns())
                .isZero();
        assertThat(study.text("folders").lines()).hasSize(11).doesNotHaveDuplicates();
    }

    @Test
    void runsItsOwnExecutableWithNoShellFromStdinToStdoutAndNoFolder() {
        study.write(
                        "model",
                        "#!/bin/sh\n[ \"$1\" = '$HOME; *' ] && awk '{ printf \"t,m\\n0,%.9f\\n\", $1 - $2 - $3 }'\n")
                .write("input.tpl", "${R} ${S} ${k:I2}\n")
                .change("[sh, model.sh]", "[./model, '$HOME; *']")
                .change("[model.sh]", "[model]")
                .change("input.txt: input.tpl", "in/put.txt: input.tpl")
                .change("timeout: 60", "stdin: in/put.txt")
                .change("file: output.txt, pattern: 'margin = (\\S+)'", "column: m")
                .change(
                        "failures: {low: margin < 2}",
                        "constants: {k: 1}\noutputs: {twice: 2 * margin}\nfailures: {low: twice < 2}")
                .methods("afosm");
        StudyResult result = study.run(RunOptions.defaults().withAllowProgram(true));
        assertThat(result.risks().get(0).beta().orElseThrow()).isCloseTo(BETA, within(1e-5));
    }

    private static double margin(String run) {
        String[] inputs = run.split(" ", -1);
        return Double.parseDouble(inputs[0]) - Double.parseDouble(inputs[1]);
    }
}
