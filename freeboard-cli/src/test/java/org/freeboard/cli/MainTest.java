package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final Path STUDY = Cli.ROOT.resolve("examples/oxygen-sag.yaml");

    @ParameterizedTest
    @ValueSource(strings = {"run", "simulate", "flood", "low-flow", "design-risk", "check", "init"})
    void everyCommandIsListedAndItsHelpHasAnExample(String command) {
        assertThat(Cli.run("--help").out()).contains("\n  " + command + " ");
        Cli help = Cli.run(command, "--help");
        assertThat(help.code()).isZero();
        assertThat(help.out()).containsPattern("(?s)Examples?:.*freeboard " + command + " ");
    }

    @Test
    void tellsItsVersion() {
        assertThat(Cli.run("--version").out()).matches("freeboard \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void badUsageExitsWithTwoAndASuggestion() {
        assertThat(Cli.run().code()).isEqualTo(2);
        Cli result = Cli.run("run", STUDY, "--jsn");
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("--json", "freeboard run --help");
        assertThat(Cli.run("flod").err()).contains("freeboard flood");
    }

    @Test
    void aCrashShowsNoStackTrace() {
        StringWriter err = new StringWriter();
        assertThat(Failures.report(new IllegalStateException(new OutOfMemoryError()), new PrintWriter(err)))
                .isEqualTo(3);
        assertThat(Failures.report(new StackOverflowError(), new PrintWriter(err)))
                .isEqualTo(3);
        assertThat(err.toString())
                .contains("ran out of memory", "-Xmx", "fault of its own")
                .doesNotContain("\tat ");
    }

    @Test
    void theSavedJsonIsThePrintedOne(@TempDir Path folder) {
        Cli result = Cli.run("run", STUDY, "--method", "afosm", "--json", "--out", folder);
        assertThat(folder.resolve("result.json")).hasContent(result.out());
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("oxygen-sag.yaml --method afosm", "Seed")
                .containsPattern("SHA-256 [0-9a-f]{64}");
        assertThat(Cli.run("run", STUDY, "--method", "afosm").out()).contains("--out DIR");
    }

    @Test
    void theFolderIsCheckedBeforeAnythingElse(@TempDir Path folder) throws IOException {
        Cli result = Cli.run("run", "missing.yaml", "--out", Files.createFile(folder.resolve("file")));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("cannot be written").doesNotContain("missing.yaml");
    }

    @Test
    void aFailedRunLeavesEarlierResultsWhole(@TempDir Path folder) {
        String earlier = Cli.run("run", STUDY, "--method", "afosm", "--json", "--out", folder)
                .out();
        assertThat(Cli.run("run", STUDY, "--method", "unknown", "--out", folder).code())
                .isEqualTo(2);
        assertThat(folder.resolve("result.json")).hasContent(earlier);
    }
}
