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
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final Path SAG = Cli.ROOT.resolve("examples/oxygen-sag.yaml");

    @TempDir
    Path folder;

    private Path study(String rest) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"), "variables:\n  x: {distribution: normal, mean: 0, sd: 1}\n" + rest);
    }

    @Test
    void flagsReplaceTheStudysMethodsSamplesAndSeed() {
        Cli first = Cli.run("run", SAG, "--json", "--method", "monte-carlo", "--samples", "2e4", "--threads", 1);
        assertThat(first.code()).isZero();
        assertThat(first.json("risks", 0, "method")).isEqualTo("monte-carlo");
        assertThat(first.number("risks", 0, "evaluations")).isEqualTo(20_000);
        Cli same = Cli.run("run", SAG, "--json", "--method", "monte-carlo", "--samples", "20_000", "--seed", 1);
        assertThat(same.json("risks")).isEqualTo(first.json("risks"));
        Cli other = Cli.run("run", SAG, "--json", "--method", "monte-carlo", "--samples", 20_000, "--seed", 2);
        assertThat(other.json("risks")).isNotEqualTo(first.json("risks"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--samples         | 0       | from 1 to",
                "--samples         | 10,000  | Write 10000",
                "--threads         | 1e6     | from 1 to 1,024",
                "--max-evaluations | many    | must be a number",
                "--seed            | 1.5     | whole number",
                "--method          | afsom   | Did you mean 'afosm'?"
            })
    void refusesABadFlag(String flag, String value, String message) {
        Cli run = Cli.run("run", SAG, flag, value);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aMethodWithNoAnswerGivesExitCodeThreeAndTheOthersAreStillPrinted() throws IOException {
        Cli run = Cli.run(
                "run", study("failures: {f: 1 + x^2 < 0}\nmethods: [afosm, monte-carlo: {samples: 100}]"), "--json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json("risks", 0, "status")).isEqualTo("failed");
        assertThat(run.number("risks", 1, "probability")).isZero();
    }

    @Test
    void anOutputWhoseSdOverflowsStillCountsAsAnswered() throws IOException {
        Cli run = Cli.run("run", study("outputs: {y: exp(150*x)}\nmethods: [monte-carlo: {samples: 10000}]"));
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("percentiles");
    }

    @Test
    void warningsGoToStandardError() throws IOException {
        Cli run = Cli.run(
                "run",
                study("  y: {distribution: normal, mean: 0, sd: 1}\nfailures: {f: x > 1}\nmethods: [afosm]"),
                "--json");
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("warning: ", "study.yaml:3: nothing uses the variable 'y'");
    }

    @Test
    void progressShowsOnlyOnATerminalAfterASecondAndIsWiped() {
        assertThat(progress(false)).isEmpty();
        String line = "monte-carlo: 2,000 of 10,000 runs, 8 s left";
        assertThat(progress(true)).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    private static String progress(boolean terminal) {
        StringWriter screen = new StringWriter();
        long[] nanos = {0};
        try (ProgressLine line = new ProgressLine(new PrintWriter(screen), () -> terminal, () -> nanos[0])) {
            line.update("monte-carlo", 0, 10_000);
            nanos[0] = 2_000_000_000;
            line.update("monte-carlo", 2_000, 10_000);
            line.update("monte-carlo", 2_001, 10_000);
        }
        return screen.toString();
    }
}
