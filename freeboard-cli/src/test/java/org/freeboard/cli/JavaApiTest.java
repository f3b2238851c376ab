package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.report.Report;
import org.freeboard.study.FloodAnalysis;
import org.freeboard.study.FloodOutcome;
import org.freeboard.study.GaugeFile;
import org.freeboard.study.InputCheck;
import org.freeboard.study.InputFiles;
import org.freeboard.study.LowFlowAnalysis;
import org.freeboard.study.RiverOutcome;
import org.freeboard.study.StudyAnalysis;
import org.freeboard.study.StudyOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands do, done from Java with the public classes alone. */
class JavaApiTest {
    private static final Path EXAMPLES = Cli.ROOT.resolve("examples");
    private static final String STUDY = """
        constants: {load: 1}
        variables:
          x: {distribution: normal, mean: 0, sd: 1}
        outputs:
          y: x + load
        failures:
          high: y > 3
        allowable:
          - {vary: load, between: [0, 3], failure: high, probability: 10%}
        """;

    @TempDir
    Path folder;

    private StudyAnalysis study() {
        Path file = folder.resolve("unsaved.yaml");
        return StudyAnalysis.of(file, InputFiles.onDisk().withText(file, STUDY));
    }

    /** The normal's 90th percentile is 1.2816. */
    @Test
    void runsAWholeStudyFromText() {
        assertThat(study().run().allowableValues()).isEmpty();
        StudyOutcome outcome = study().runAll();
        assertThat(outcome.allowableValues().get(0).answer().orElseThrow().value())
                .isCloseTo(3 - 1.2816, within(0.01));
        assertThat(Report.of(outcome).write(folder.resolve("out"))).content().contains("<svg");
    }

    @Test
    void givesMistakesAsData() {
        Path file = folder.resolve("unsaved.yaml");
        InputCheck check =
                InputCheck.of(file, InputFiles.onDisk().withText(file, STUDY.replace("x + load", "x + laod")));
        assertThat(check.mistakes()).singleElement().satisfies(mistake -> {
            assertThat(mistake.line()).isEqualTo(5);
            assertThat(mistake.remedy()).contains("load");
        });
    }

    @Test
    void anInterruptCancelsARun() {
        for (int threads : new int[] {1, 2}) {
            StudyAnalysis endless = study().withMethods("monte-carlo")
                    .withSamples(1_000_000_000_000L)
                    .withThreads(threads)
                    .withProgress((stage, done, total) -> Thread.currentThread().interrupt());
            assertThatThrownBy(endless::runAll).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void eachAudienceGetsItsOwnRemedy() {
        StudyOutcome outcome =
                study().withMethods("afosm").withMaxEvaluations(1).run();
        assertThat(outcome.risks().get(0).warnings()).singleElement().asString().contains("withMaxEvaluations");
        assertThat(Report.of(outcome).json())
                .contains(
                        "--max-evaluations",
                        outcome.risks().get(0).diagnostics().get(0).code());
    }

    @Test
    void gaugesAndRiversGiveTheCommandsResults() {
        Path peaks = EXAMPLES.resolve("gauges/mill-weir.csv");
        FloodOutcome floods = FloodAnalysis.of(GaugeFile.of(peaks))
                .withDistributions(List.of(FloodDistribution.GUMBEL))
                .withCapacities(List.of(900.0))
                .run();
        Cli command = Cli.run("flood", peaks, "--distribution", "gumbel", "--capacity", 900, "--json");
        assertThat(Report.of(floods).json()).isEqualTo(command.out());
        assertThat(floods.floods().get(0).flow())
                .hasValue(command.number("sites", 0, "fits", 0, "quantiles", 0, "flow"));
        assertThat(GaugeFile.of(peaks).peaks().get(0).flows()).hasSize((int) command.number("sites", 0, "n"));

        Path daily = EXAMPLES.resolve("gauges/mill-weir-daily.csv");
        assertThat(LowFlowAnalysis.of(GaugeFile.of(daily))
                        .run()
                        .lowFlows()
                        .get(0)
                        .flow())
                .hasValue(Cli.run("low-flow", daily, "--json").number("sites", 0, "flow"));

        Path river = EXAMPLES.resolve("boulder-creek/river.yaml");
        assertThat(RiverOutcome.simulate(river).values("do")[0])
                .isEqualTo(Cli.run("simulate", river, "--json").number("elements", 0, "do"));
    }
}
