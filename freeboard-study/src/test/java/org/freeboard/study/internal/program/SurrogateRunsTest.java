package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Auto's surrogate on a program, whose margin is normal with mean 5 and variance 5. */
class SurrogateRunsTest {
    @TempDir
    Path folder;

    private Risk run(boolean resume) {
        RunOptions options = RunOptions.defaults()
                .withAllowProgram(true)
                .withFolder(folder.resolve("out"))
                .withResume(resume)
                .withMaxEvaluations(40);
        return StudyRunner.run(StudyReader.read(folder.resolve("study.yaml"), new Sources()), options)
                .risks()
                .get(0);
    }

    @Test
    void resumesWithTheSameDigitsAndNoNewRun() {
        ProgramStudy study = new ProgramStudy(folder).methods("auto");
        Risk first = run(false);
        assertThat(first.explanation()).contains("surrogate");
        assertThat(first.interval().orElseThrow().contains(StandardNormal.tail(3 / Math.sqrt(5))))
                .isTrue();
        List<String> started = study.started();
        assertThat(run(true).probability()).isEqualTo(first.probability());
        assertThat(study.started()).isEqualTo(started);
    }

    @Test
    void runsSavedBeforeThereWereSurrogatesAreNotWasted() throws IOException {
        // Such a folder holds Monte Carlo's runs, with which auto then began, and has no mark.
        ProgramStudy study = new ProgramStudy(folder).methods("auto");
        RunOptions plain = RunOptions.defaults().withAllowProgram(true).withFolder(folder.resolve("out"));
        StudyRunner.run(
                StudyReader.read(folder.resolve("study.yaml"), new Sources()),
                plain.withMethods(List.of("monte-carlo")).withSamples(14));
        Files.delete(study.runs().resolve("surrogate-allowed"));
        assertThat(run(true).explanation()).contains("Monte Carlo").doesNotContain("surrogate");
        assertThat(study.started()).doesNotHaveDuplicates();
    }
}
