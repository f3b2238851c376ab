package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitAndCheckTest {
    @TempDir
    Path folder;

    @Test
    void theStarterStudyRunsWithAndWithoutItsCommentedLines() throws IOException {
        Path file = folder.resolve("my study.yaml");
        assertThat(Cli.run("init", file).code()).isZero();
        assertThat(Cli.run("check", file).out()).contains("a study of 3 variables, 3 outputs and 1 failure");
        Cli run = Cli.run("run", file, "--json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json("risks", 0, "status")).isEqualTo("ok");

        Files.writeString(file, Files.readString(file).replaceAll("# (correlations:|methods:|  - |small:)", "$1"));
        Cli fuller = Cli.run("run", file, "--json");
        assertThat(fuller.code()).isZero();
        assertThat((List<?>) fuller.json("risks")).hasSize(8);
    }

    @Test
    void theStarterRiverRuns() {
        Path file = folder.resolve("creek.yaml");
        assertThat(Cli.run("init", "--river", file).code()).isZero();
        assertThat(Cli.run("check", file).out()).contains("a river of 2 reaches and 70 elements");
        Cli run = Cli.run("simulate", file, "--json");
        assertThat(run.err()).isEmpty();
        assertThat(run.number("elements", 69, "flow")).isCloseTo(1.2 + 0.3, within(1e-12));
    }

    @Test
    void initCanWriteTheSchemaThatTheFileNames() throws IOException {
        Path file = folder.resolve("levee.yaml");
        assertThat(Cli.run("init", "--schema", file).code()).isZero();
        assertThat(Files.readString(file)).startsWith("# yaml-language-server: $schema=study.schema.json\n");
        assertThat(folder.resolve("study.schema.json"))
                .hasSameBinaryContentAs(Cli.ROOT.resolve("schemas/study.schema.json"));
    }

    @Test
    void initNeverReplacesAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.yaml"), "my work");
        Cli init = Cli.run("init", file);
        assertThat(init.code()).isEqualTo(2);
        assertThat(init.err()).contains("exists already");
        assertThat(file).hasContent("my work");
    }

    @Test
    void checkReportsOnEveryFile() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.yaml"), "temperature: 20\nreachs: []\n");
        Cli check = Cli.run("check", bad, Cli.ROOT.resolve("examples/oxygen-sag.yaml"));
        assertThat(check.code()).isEqualTo(2);
        assertThat(check.err()).contains("bad.yaml:2: unknown key 'reachs'", "Did you mean 'reaches'?");
        assertThat(check.out()).contains("oxygen-sag.yaml: no mistakes");
    }
}
