package org.freeboard.study;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freeboard.reliability.Risk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The record is invented and fitted as lognormal, whose plausible fits have a closed form. The expected values are from
 * Student's and the noncentral t in SciPy, or from 400,000 such fits in NumPy. Ours are 3,999, or a sample of 199.
 */
class RecordUncertaintyTest {
    private static final String PEAKS =
            "412 238 655 301 187 524 346 279 963 433 371 590 255 318 702 449 205 388 512 297";
    private static final String FLOOD = "variables:\n  Q: {fit: peaks.csv, distribution: lognormal, estimator: mom}\n";
    private static final String CAPACITY = "  C: {distribution: lognormal, log_mean: 6.907755, log_sd: 0.2%s}\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecords() throws IOException {
        Files.writeString(folder.resolve("peaks.csv"), "peak\n" + PEAKS.replace(' ', '\n'));
        Files.writeString(folder.resolve("dry.csv"), "peak\n0\n0\n" + PEAKS.replace(' ', '\n') + "\n0\n0\n0\n");
    }

    private StudyAnalysis study(String text) throws IOException {
        return StudyAnalysis.of(Files.writeString(folder.resolve("study.yaml"), text));
    }

    private static void assertRisk(RecordRisk risk, double expected, double low, double high) {
        assertThat(risk.expected()).isCloseTo(expected, withinPercentage(5));
        assertThat(risk.interval().low()).isCloseTo(low, withinPercentage(20));
        assertThat(risk.interval().high()).isCloseTo(high, withinPercentage(10));
    }

    @Test
    void carriesTheRecordIntoRisksScenariosAndAllowableValues() throws IOException {
        StudyOutcome outcome = study(FLOOD + """
                constants: {c: 1000}
                failures: {over: Q > c}
                scenarios: {larger: {set: {c: 666.6667}}}
                allowable: {vary: c, between: [500, 2000], probability: 1%, assurance: 90%}
                """).runAll();
        assertRisk(outcome.recordRisks().get(0), 0.02127, 0.00117, 0.0820);
        assertRisk(outcome.scenarioRecordRisks().get("larger").get(0), 0.1133, 0.0311, 0.249);
        RecordAllowable value = outcome.recordAllowableValues().get(0).orElseThrow();
        assertThat(value.value().orElseThrow()).isCloseTo(1173.9, withinPercentage(1.5));
        assertThat(value.assured().orElseThrow()).isCloseTo(1423.0, withinPercentage(3));
        assertThat(value.interval().low()).isCloseTo(782.1, withinPercentage(1.5));
        assertThat(value.interval().high()).isCloseTo(1746.0, withinPercentage(3));
    }

    @Test
    void joinsTheRecordToOtherVariablesAndPassesOverFailuresThatIgnoreIt() throws IOException {
        List<RecordRisk> risks = study(FLOOD + CAPACITY.formatted("") + "failures: {over: Q > C, large: C > 1500}")
                .run()
                .recordRisks();
        assertThat(risks).hasSize(1);
        assertRisk(risks.get(0), 0.0300, 0.00434, 0.0942);
    }

    @Test
    void oneFitHoldsForEveryYearOfALife() throws IOException {
        StudyAnalysis life = study(
                FLOOD + CAPACITY.formatted(", annual: true") + "failures: {over: {when: Q > C, design_life: 10}}");
        assertRisk(life.run().recordRisks().get(0), 0.2444, 0.0425, 0.628);
    }

    @Test
    void dryYearsAreAtZeroInEveryScenario() throws IOException {
        StudyOutcome outcome = study("""
                variables:
                  Q: {fit: dry.csv, distribution: lognormal, estimator: mom, exact: true}
                  E: {fit: dry.csv, estimator: ema, exact: true}
                failures: {dry: Q <= 0, any: Q >= 0, negative: Q < 0, bulletin: E <= 0}
                methods: [monte-carlo]
                scenarios: {up: {set: {Q: 370}}, down: {set: {Q: 310}}, wide: {uncertainty: {Q: 2}}}
                """).withSamples(20_000).runAll();
        for (List<Risk> risks : List.of(
                outcome.risks(),
                outcome.scenarioRisks().get("up"),
                outcome.scenarioRisks().get("down"))) {
            assertThat(risks.stream()
                            .mapToDouble(risk -> risk.probability().orElseThrow())
                            .toArray())
                    .containsExactly(new double[] {0.2, 1, 0, 0.2}, within(0.01));
        }
        assertThat(outcome.scenarioRisks().get("wide").get(2).probability()).hasValue(0);
        assertThat(outcome.recordRisks()).isEmpty();
    }

    @Test
    void aScenarioIsCheckedOverItsDesignLife() {
        assertThatThrownBy(() -> study(FLOOD + """
                  W: {distribution: normal, mean: 0, sd: 1, annual: true}
                constants: {k: 0}
                failures: {over: {when: Q + k*W > 1000, design_life: 10}}
                methods: [afosm]
                scenarios: {waves: {set: {k: 50}}}
                """)).hasMessageContainingAll("scenario 'waves'", "afosm cannot");
    }

    /** The 7Q10 is under the lower end of its 95 % interval 2.5 % of the time. Here the example's flows are said to be in cubic feet a second. */
    @Test
    void aRiversFlowCanBeALowFlowInAnotherUnit() throws IOException {
        Files.writeString(
                folder.resolve("daily.csv"),
                Files.readString(Path.of("../examples/gauges/mill-weir-daily.csv"))
                        .replace("m³/s", "cfs"));
        Files.writeString(folder.resolve("river.yaml"), """
                temperature: 20
                reaches:
                  - {name: a, length: 2, elements: 4, channel: {velocity: [0.2, 0], depth: [1, 0]}, headwater: {flow: 3, do: 8}, coefficients: {reaeration: 1}}
                """);
        double least = LowFlowAnalysis.of(GaugeFile.of(folder.resolve("daily.csv")))
                .run()
                .lowFlows()
                .get(0)
                .interval()
                .orElseThrow()
                .low();
        Risk risk = study("""
                river: river.yaml
                variables:
                  low: {fit: daily.csv, low_flow: 7Q10, parameter: headwater.flow, times: 2}
                failures: {short: min(river.flow) < 2 * %s * 0.0283168}
                methods: [afosm]
                """.formatted(least)).run().risks().get(0);
        assertThat(risk.probability().orElseThrow()).isCloseTo(0.025, within(0.002));
    }
}
