package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users read of sensitivity and decisions. R - k S is normal, so every value has a closed form. */
class DecisionReportTest {
    private static final String STUDY = """
            variables:
              R: {distribution: normal, mean: 10, sd: 0.5}
              S: {distribution: normal, mean: 5, sd: 2}
            constants: {k: 1}
            outputs: {margin: R - k*S}
            failures: {yield: margin < 0}
            methods: [mfosm]
            """;

    @TempDir
    Path folder;

    private Path study(String sections) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), STUDY + sections);
    }

    private static String flat(Cli run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void setsRankingsSideBySideAndSaysWhereTheyDiffer() throws IOException {
        assertThat(flat(Cli.run("run", study("sensitivity: [normalized]"))))
                .contains("S comes first by variance share; R comes first by normalised sensitivity")
                .contains("S 0.941 (1) -1.000 (2) R 0.059 (2) 2.000 (1)");
    }

    @Test
    void theSummaryOpensWithTheScenariosToo() throws IOException {
        // Q(5 / sqrt(4.25)) = 0.0076, and at k = 2 the mean margin is zero.
        assertThat(flat(Cli.run("run", study("scenarios: {doubled: {set: {k: 2}}}"))))
                .contains("Over the scenarios, the risk is 0.76 % as written and 50 % in doubled.");
    }

    @Test
    void aLimitIsRoundedTowardsSafety() throws IOException {
        // (10 - 5k)^2 = 1.64485^2 (0.25 + 4 k^2) at k = 1.19606.
        Path file = study("allowable: {vary: k, between: [0, 3], probability: 0.05}");
        Cli json = Cli.run("run", file, "--json");
        double value = json.number("allowable", 0, "value");
        assertThat(value).isCloseTo(1.19606, within(0.003));
        assertThat(json.number("allowable", 0, "margin_of_safety")).isCloseTo(2 - value, within(1e-8));
        double printed =
                Double.parseDouble(flat(Cli.run("run", file)).replaceAll(".*k may be at most (\\S+)\\. .*", "$1"));
        assertThat(printed).isBetween(value - 0.001, value);
    }

    @Test
    void aTargetOutOfReachExitsWithThreeAndTheBestRisk() throws IOException {
        Cli run = Cli.run("run", study("allowable: {vary: k, between: [2, 3], probability: 0.05}"), "--json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json("allowable", 0, "status")).isEqualTo("failed");
        assertThat(run.json("allowable", 0, "value")).isNull();
        assertThat(run.number("allowable", 0, "best", "probability")).isCloseTo(0.5, within(0.003));
        assertThat(run.err()).contains("No value from 2 to 3");
    }

    @Test
    void writesEveryFigureAndTable() throws IOException {
        Path out = folder.resolve("out");
        Cli run = Cli.run("run", study("""
                sensitivity: [{sobol: {samples: 2000}}, {regional: {samples: 5000}}]
                scenarios: {surveyed: {uncertainty: {S: 0.5}}}
                key_sources:
                sampling_plan:
                allowable: {cut: k, probability: 0.001}
                """), "--out", out);
        assertThat(run.code()).isZero();
        assertThat(flat(run)).contains("Halving the sd of S", "The cut in k must be at least");
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains(
                            "sensitivity-margin-sobol.svg",
                            "sensitivity-margin-regional.svg",
                            "scenarios-margin-spread.svg",
                            "sampling-plan-margin.svg",
                            "allowable.svg",
                            "sensitivity.csv",
                            "scenario-risks.csv",
                            "key-sources.csv",
                            "allowable-curves.csv");
        }
    }

    @Test
    void plansReachByReachOnARiver() {
        Cli run = Cli.run(
                "run",
                Cli.ROOT.resolve("examples/passaic-scale/what-to-measure.yaml"),
                "--max-evaluations",
                1200,
                "--json");
        assertThat(run.json("sampling_plan", 0, "chosen"))
                .asInstanceOf(LIST)
                .contains("tracer[brook-3]")
                .doesNotContain("tracer[upper-1]");
        // A cv of 15 % in place of 50 % removes 91 % of that variable's variance.
        assertThat(run.json("sampling_plan", 0, "measurements", 1, "name")).isEqualTo("tracer[brook-3]");
        assertThat(run.number("sampling_plan", 0, "measurements", 1, "variance_removed"))
                .isCloseTo(0.91 * run.number("sensitivity", 1, "values", "reaeration[brook-3]"), within(1e-9));
    }
}
