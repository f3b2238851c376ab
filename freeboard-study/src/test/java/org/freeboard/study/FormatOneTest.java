package org.freeboard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.FileCheck;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored files in format 1 keep their meaning. Every expected value is a closed form. */
class FormatOneTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");

    private static StudyFile read(String name) {
        return StudyReader.read(FOLDER.resolve(name), new Sources());
    }

    @ParameterizedTest
    @ValueSource(strings = {"formulas", "river", "warm-river", "river-study", "levee", "program"})
    void theFileHasNoMistakes(String name) {
        assertThat(FileCheck.of(FOLDER.resolve(name + ".yaml"), new Sources()).contents())
                .startsWith(name.endsWith("river") ? "a river" : "a study");
    }

    @Test
    void distributionsKeepTheirParameters() {
        double[] means = read("formulas.yaml").study().problem(Variant.NONE).inputs().variables().stream()
                .mapToDouble(variable -> variable.distribution().mean())
                .toArray();
        double gammaOfThreeQuarters = 1.2254167024651776;
        double logSd = 0.1 * Math.log(10);
        double[] expected = {
            10,
            5,
            Math.exp(0.5),
            7,
            0.5772156649,
            4,
            2,
            2,
            0.25,
            1000,
            4 * (gammaOfThreeQuarters - 1),
            6,
            Math.exp(logSd * logSd / 2),
            Math.sqrt(2 / Math.PI)
        };
        assertThat(means).containsExactly(expected, within(1e-8));
    }

    @Test
    void failuresKeepTheirSidesAndThresholds() {
        // The margin has mean 5 and variance 4 + 1 - 2 * 0.25 * 2 = 4.
        List<Risk> risks = StudyAnalysis.of(FOLDER.resolve("formulas.yaml"))
                .withMethods("mfosm")
                .run()
                .risks();
        assertThat(risks.stream().mapToDouble(risk -> risk.beta().orElseThrow()).toArray())
                .containsExactly(new double[] {2.5, 2, 2, 0, 3}, within(1e-9));
    }

    @Test
    void aRiverStudyKeepsItsVariablesAndItsMassBalance() {
        assertThat(read("river-study.yaml").study().variableNames())
                .containsExactly("K1", "salt", "K1[upper]", "K1[lower]");
        // Chloride at the end is (1.2 * 15 + 0.3 * salt) / 2, with mean 30 and sd 3.
        Risk risk = StudyAnalysis.of(FOLDER.resolve("river-study.yaml"))
                .run()
                .risks()
                .get(0);
        assertThat(risk.beta().orElseThrow()).isCloseTo(2, within(1e-4));
    }

    @Test
    void aDesignLifeKeepsItsMeaning() {
        List<Risk> risks = StudyAnalysis.of(FOLDER.resolve("levee.yaml")).run().risks();
        double oneYear = risks.get(0).probability().orElseThrow();
        assertThat(oneYear).isCloseTo(0.0062531, within(1e-6));
        assertThat(risks.get(1).probability().orElseThrow()).isCloseTo(1 - Math.pow(1 - oneYear, 50), within(1e-5));
    }

    @Test
    void savedRunsAreResumedAndNotRepeated(@TempDir Path out) throws IOException {
        Path runs = Files.createDirectory(out.resolve("runs"));
        for (String name : List.of("runs.tsv", "inputs.sha256")) {
            Files.copy(FOLDER.resolve("saved/runs").resolve(name), runs.resolve(name));
        }
        RunOptions options =
                RunOptions.defaults().withAllowProgram(true).withFolder(out).withResume(true);
        // The flow has mean 22 and sd 4, and fails below 14.
        assertThat(StudyRunner.run(read("program.yaml"), options)
                        .risks()
                        .get(0)
                        .beta()
                        .orElseThrow())
                .isCloseTo(2, within(1e-4));
        assertThat(runs.resolve("runs.tsv")).hasSameTextualContentAs(FOLDER.resolve("saved/runs/runs.tsv"));
    }

    @Test
    void aProgramStillNeedsPermission() {
        assertThatThrownBy(StudyAnalysis.of(FOLDER.resolve("program.yaml"))::run)
                .hasMessageContaining("--allow-program");
    }
}
