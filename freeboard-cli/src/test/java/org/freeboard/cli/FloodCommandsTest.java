package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values for the invented examples are from SciPy. */
class FloodCommandsTest {
    private static final Path PEAKS = Cli.ROOT.resolve("examples/gauges/mill-weir.csv");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void answersForACapacityAndATargetRisk() {
        Cli run = Cli.run(
                "flood",
                PEAKS,
                "--distribution",
                "GEV",
                "--estimator",
                "l-moments",
                "--return-period",
                100,
                "--capacity",
                832.478886,
                "--target-risk",
                "39.4993933%",
                "--json",
                "--out",
                folder);
        assertThat(run.code()).isZero();
        assertThat(run.json("sites", 0, "n")).isEqualTo(58);
        assertThat(run.number("sites", 0, "fits", 0, "quantiles", 0, "flow")).isCloseTo(832.478886, within(1e-5));
        assertThat(run.number("sites", 0, "fits", 0, "risks", 0, "risk")).isCloseTo(0.394993933, within(1e-7));
        assertThat(run.number("sites", 0, "fits", 0, "capacities", 0, "capacity"))
                .isCloseTo(832.478886, within(1e-4));
        assertThat(folder.toFile().list())
                .contains("flood-frequency.svg", "life-risk.svg", "peaks.svg", "quantiles.csv");
    }

    @Test
    void carriesOnPastABadSite() throws IOException {
        Cli run = Cli.run(
                "flood",
                file("two.csv", "site,flow\n" + "A,5\n".repeat(6) + "B,3\nB,9\nB,4\nB,6\nB,5\n"),
                "--distribution",
                "gumbel",
                "--json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json("sites", 0, "status")).isEqualTo("failed");
        assertThat(run.number("sites", 1, "fits", 0, "quantiles", 0, "flow")).isPositive();
        assertThat(run.err()).contains("Site A", "constant", "Site B", "short");
    }

    @Test
    void refusesARecordThatCannotBeFitted() throws IOException {
        Cli run = Cli.run("flood", file("flat.csv", "flow\n" + "5\n".repeat(9)));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("flat.csv", "constant");
    }

    @Test
    void reportsAllBadFlagsTogether() {
        Cli run = Cli.run(
                "flood",
                PEAKS,
                "--return-period",
                1,
                "--distribution",
                "gumble",
                "--capacity",
                "1,200",
                "--target-risk",
                10);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("--return-period", "'gumbel'", "1200", "10%");
    }

    @Test
    void findsTheLowFlow() {
        Cli run =
                Cli.run("low-flow", Cli.ROOT.resolve("examples/gauges/mill-weir-daily.csv"), "--json", "--out", folder);
        assertThat(run.json("sites", 0, "n")).isEqualTo(20);
        assertThat(run.number("sites", 0, "flow")).isCloseTo(3.3165672, within(1e-6));
        assertThat(folder.resolve("low-flow-frequency.svg")).exists();
    }

    /** Heo and others (2006) print 0.4067 for this case. */
    @Test
    void correctsThePaperUnlessAskedNotTo() {
        Cli correct =
                Cli.run("design-risk", "--estimator", "pwm", "--record-length", 10, "--simulate", 10_000, "--json");
        assertThat(correct.number("risks", 0, "sd")).isCloseTo(0.44, within(0.005));
        assertThat(correct.number("risks", 0, "simulated_sd")).isCloseTo(0.30, within(0.01));
        Cli published = Cli.run(
                "design-risk",
                "--estimator",
                "pwm",
                "--record-length",
                10,
                "--return-period",
                100,
                "--design-life",
                50,
                "--as-published",
                "--json");
        assertThat(published.number("risks", 0, "sd")).isCloseTo(0.4067, within(1e-4));
        assertThat(published.err()).contains("misprinted");
    }

    /** By Gauss-Hermite quadrature over the channel and the crest. */
    @Test
    void joinsARecordToAnUncertainChannel() {
        Cli run = Cli.run("run", Cli.ROOT.resolve("examples/levee.yaml"), "--method", "sorm", "--json");
        assertThat(run.number("risks", 1, "probability")).isCloseTo(0.00138084, withinPercentage(1));
        assertThat(run.number("risks", 0, "probability")).isCloseTo(0.0638972, withinPercentage(1));
        assertThat(run.json("fitted_variables", 0, "sampling_error_included")).isEqualTo(false);
    }

    @Test
    void givesAFittedVariableAsTheHighestOfSeveralYears() throws IOException {
        Files.copy(PEAKS, folder.resolve("peaks.csv"));
        Cli run = Cli.run("run", file("study.yaml", """
                variables:
                  Q: {fit: peaks.csv, distribution: gev, maximum_of: 50}
                failures:
                  over: Q > 832.478886
                methods: [afosm]
                """), "--json");
        assertThat(run.number("risks", 0, "probability")).isCloseTo(0.394993933, within(1e-5));
    }
}
