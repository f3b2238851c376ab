package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiverCommandsTest {
    private static final Path BOULDER = Cli.ROOT.resolve("examples/boulder-creek");
    private static final String FORK = """
            temperature: 68
            units: us
            coefficients: {reaeration: 0}
            reaches:
              - {name: short, length: 1, elements: 2, joins: both, headwater: {flow: 10, do: 4},
                 channel: &channel {velocity: [1, 0], depth: [2, 0]}}
              - {name: long, length: 3, elements: 1, channel: *channel, headwater: {flow: 30, do: 8}}
              - {name: both, length: 2, elements: 1, channel: *channel}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void distanceGoesOnFromTheLongerArmAndUsUnitsStayAsGiven() throws IOException {
        Cli run = Cli.run("simulate", write("fork.yaml", FORK), "--json", "--out", folder.resolve("out"));

        assertThat(run.code()).isZero();
        assertThat(run.number("elements", 1, "mile")).isEqualTo(0.75);
        assertThat(run.number("elements", 3, "mile")).isEqualTo(4);
        assertThat(run.number("elements", 3, "km")).isEqualTo(6.437376);
        assertThat(run.number("elements", 3, "flow")).isCloseTo(40, within(1e-12));
        assertThat(run.number("elements", 3, "do")).isCloseTo(7, within(1e-12));
        assertThat(Files.readString(folder.resolve("out/profile-do.svg"))).contains("main stem", "short joins", "(mi)");
        assertThat(Files.readString(folder.resolve("out/profile-do-tributary-1.svg")))
                .contains("the tributary short");
        assertThat(Files.readAllLines(folder.resolve("out/elements.csv"))).hasSize(5);
    }

    @Test
    void aRiverWithNoSteadyStateGivesNoNumbers() throws IOException {
        String scoured = FORK.replace("reaeration: 0", "reaeration: 0, cbod_settling: -30")
                .replace("do: 8", "cbod: 5");

        Cli run = Cli.run("simulate", write("scoured.yaml", scoured), "--json");

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json("status")).isEqualTo("failed");
        assertThat(run.json("elements")).isEqualTo(List.of());
        assertThat(run.err()).contains("did not converge");
    }

    @Test
    void theErrorsOfBoulderCreekAreThoseThatItsPageStates() throws IOException {
        String summary = Cli.run("simulate", BOULDER.resolve("river.yaml")).out();
        List<String> fit = summary.lines()
                .dropWhile(line -> !line.contains("RMSE"))
                .skip(1)
                .takeWhile(line -> !line.isBlank())
                .toList();

        assertThat(fit).hasSize(8);
        for (String line : fit) {
            String[] cells = line.strip().split("\\s{2,}", -1);
            assertThat(Files.readString(BOULDER.resolve("README.md")))
                    .containsIgnoringCase("| " + cells[0] + " | " + cells[3] + " |");
        }
    }

    @Test
    void eachOfTheEighteenParametersOfThePassaicStudyHasAnEffect() {
        Cli run = Cli.run("run", Cli.ROOT.resolve("examples/passaic-scale/study.yaml"), "--method", "mfosm", "--json");

        Set<String> effective = new TreeSet<>();
        for (int output = 0; output < 4; output++) {
            ((Map<?, ?>) run.json("moments", output, "variance_share")).forEach((name, share) -> {
                if (((Number) share).doubleValue() > 1e-8) {
                    effective.add(name.toString().replaceFirst("\\[.*", ""));
                }
            });
        }
        assertThat(effective).hasSize(18);
        assertThat((List<?>) run.json("profile")).hasSize(4 * 257);
        assertThat((List<?>) run.json("profile_risks")).hasSize(257);
    }

    @Test
    void aStudyDrawsItsProfileWithTheStandardAndTheObservations() throws IOException {
        Cli run = Cli.run("run", BOULDER.resolve("study.yaml"), "--samples", 300, "--out", folder);

        assertThat(run.code()).isZero();
        assertThat(Files.readString(folder.resolve("profile-do.svg")))
                .contains("Standard, 3 mg/L", "Observed", "plant", "Monte Carlo");
        assertThat(folder.resolve("risk-along-river-1.svg")).exists();
        assertThat(Files.readString(folder.resolve("network.svg"))).contains("diversion");
    }

    @Test
    void theManualsRiverAndStudyRun() throws IOException {
        write("river.yaml", firstYaml("river.md"));

        Cli run = Cli.run("run", write("study.yaml", firstYaml("river-studies.md")), "--samples", 100);

        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).contains("at_intake (mg/L)", "K2[lower]");
    }

    private static String firstYaml(String page) throws IOException {
        String text = Files.readString(Cli.ROOT.resolve("docs").resolve(page));
        int start = text.indexOf("```yaml") + "```yaml".length();
        return text.substring(start, text.indexOf("```", start));
    }

    @Test
    void keyVariablesAndScenariosAreComparedAlongTheRiver() throws IOException {
        Files.writeString(folder.resolve("river.yaml"), FORK);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
    river: river.yaml
    variables:
      a: {parameter: short.headwater.do, distribution: normal, sd: 0.2}
      b: {parameter: long.headwater.do, distribution: normal, sd: 0.8}
    outputs: {mixed: river.do(both)}
    methods: [mfosm]
    key_sources: {samples: 1000}
    scenarios: {surer: {uncertainty: {b: 0.5}}}
    """);

        assertThat(Cli.run("run", study, "--out", folder.resolve("out")).code()).isZero();

        // With no reactions the river only mixes, one part of a to three of b. A sampled sd is within 7 % at three
        // standard errors.
        assertThat(sd("key-sources-profile", "short", "All variables")).isCloseTo(0.2, within(0.014));
        assertThat(sd("key-sources-profile", "short", "Key variables only")).isCloseTo(0, within(1e-9));
        assertThat(sd("key-sources-profile", "both", "Key variables only")).isCloseTo(0.6, within(0.042));
        assertThat(sd("scenario-profile", "both", "surer")).isCloseTo(Math.hypot(0.05, 0.3), within(1e-4));
        assertThat(folder.resolve("out/key-sources-profile-do-sd.svg"))
                .content()
                .contains("Key variables only");
    }

    private double sd(String table, String reach, String name) throws IOException {
        String row = Files.readAllLines(folder.resolve("out/" + table + ".csv")).stream()
                .filter(line -> line.startsWith(reach + ",") && line.contains("," + name + ","))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
    }
}
