package org.freeboard.study.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freeboard.decision.Plan;
import org.freeboard.reliability.Moments;
import org.freeboard.sensitivity.Ranking;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sections for sensitivity and decisions. Every expected value is a closed form of normal variables. */
class AnalysesTest {
    private static final double Z95 = 1.6448536;
    private static final String STUDY = Studies.R_AND_S + """
            constants: {k: 1, a: 2, b: 1}
            outputs: {margin: R - k*S, spare: R - a - 2*b}
            failures:
              yield: margin < 0
              curve: {output: spare, below: [1, 4]}
            methods: [afosm]
            """;

    private static Findings findings(String section) {
        return Studies.run(STUDY + section).findings();
    }

    private static double value(Allowed allowed) {
        return allowed.result().answer().orElseThrow().value();
    }

    @Test
    void scenariosSetValuesAndMeansAndScaleUncertainty() {
        List<Findings.Scenario> scenarios = findings("""
                scenarios:
                  same:
                  surveyed: {uncertainty: {R: 50%}}
                  exact: {uncertainty: {R: 0}}
                  both: {set: {k: 1.5, R: 12.5}}
                """).scenarios();
        assertThat(scenarios.stream()
                        .mapToDouble(scenario ->
                                scenario.answers().get(0).risks().get(0).beta().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {Math.sqrt(5), 5 / Math.sqrt(2), 5, 2}, within(1e-6));
    }

    @Test
    void scenariosShareTheirRandomNumbers() {
        StudyResult result = Studies.run(
                STUDY.replace("[afosm]", "[{monte-carlo: {samples: 500}}]") + "scenarios: {up: {set: {R: 11}}}");
        Moments before = result.moments().get(0);
        Moments after =
                result.findings().scenarios().get(0).answers().get(0).moments().get(0);
        assertThat(after.mean().orElseThrow() - before.mean().orElseThrow()).isCloseTo(1, within(1e-12));
    }

    @Test
    void allowsAMeanACommonValueOrACommonCut() {
        List<Allowed> found = findings("""
                allowable:
                  - {vary: R, between: [20, 0], failure: yield, probability: 5%}
                  - {vary: [a, b], between: [0, 4], failure: curve, threshold: 1, probability: 0.05}
                  - {cut: [a, b], failure: curve, threshold: 4, probability: 0.05}
                """).allowable();
        assertThat(value(found.get(0))).isCloseTo(5 + Z95 * Math.sqrt(5), withinPercentage(0.2));
        assertThat(value(found.get(1))).isCloseTo((9 - 2 * Z95) / 3, withinPercentage(0.5));
        double kept = (6 - 2 * Z95) / 4;
        assertThat(value(found.get(2))).isCloseTo(1 - kept, within(0.005));
        assertThat(found.get(2).settings(1 - kept).get("a")).isCloseTo(2 * kept, within(1e-12));
    }

    @Test
    void aCutTakesTheSameShareFromEachSourcesOwnLoad() {
        // The mixed chloride is (100 + 300) (1 - cut) / 4 plus half the headwater's, whose mean is 20 and sd 4.
        String river = """
                tracers: {chloride: {unit: mg/L}}
                temperature: 20
                coefficients: {reaeration: 1}
                reaches:
                  - {name: only, length: 1, elements: 2, channel: {velocity: [0.3, 0.4], depth: [0.6, 0.35]},
                     headwater: {flow: 2, do: 8, chloride: 20}}
                sources:
                  - {name: small, reach: only, element: 1, flow: 1, chloride: 100}
                  - {name: large, reach: only, element: 1, flow: 1, chloride: 300}
                """;
        String study = """
                river: river.yaml
                variables: {salt: {parameter: headwater.chloride, distribution: normal, sd: 4}}
                failures: {brine: max(river.chloride) > 60}
                methods: [mfosm]
                allowable: {cut: sources.chloride, probability: 0.05}
                """;
        Sources sources = Sources.of(Map.of("study.yaml", study.getBytes(UTF_8), "river.yaml", river.getBytes(UTF_8)));
        Allowed allowed = StudyRunner.run(
                        StudyReader.read(Path.of("study.yaml"), sources),
                        RunOptions.defaults().withMaxEvaluations(160_000))
                .findings()
                .allowable()
                .get(0);
        assertThat(allowed.settings(0.5)).isEqualTo(Map.of("small.chloride", 50.0, "large.chloride", 150.0));
        assertThat(value(allowed)).isCloseTo(1 - (50 - 2 * Z95) / 100, within(0.001));
    }

    @Test
    void aRareTargetOverADesignLifeCountsEveryYear() {
        // Each of 10 years fails with a risk of 1e-5, at 4.2649 sds; one year alone would give 3.719.
        String study = """
                variables:
                  a: {distribution: normal, mean: 0, sd: 0.6, annual: true}
                  b: {distribution: normal, mean: 0, sd: 0.8, annual: true}
                constants: {crest: 3}
                failures: {flood: {when: a + b > crest, design_life: 10}}
                methods: [{monte-carlo: {samples: 1000}}]
                allowable: {vary: crest, between: [3, 5], probability: 1e-4}
                """;
        Findings findings = StudyRunner.run(
                        Studies.read(study), RunOptions.defaults().withMaxEvaluations(800_000))
                .findings();
        assertThat(value(findings.allowable().get(0))).isCloseTo(4.2649, within(0.1));
    }

    @Test
    void variesAConstantThatIsTheThreshold() {
        Allowed allowed =
                Studies.run(Studies.R_AND_S + """
                constants: {capacity: 1}
                failures: {flood: S > capacity}
                methods: [afosm]
                allowable: {vary: capacity, between: [0, 20], probability: 0.05}
                """).findings().allowable().get(0);
        assertThat(value(allowed)).isCloseTo(5 + Z95, within(0.01));
        assertThat(allowed.failure().threshold()).isEqualTo(value(allowed));
    }

    @Test
    void aToleranceIsInTheOutputsUnitOrAShareOfItsMean() {
        List<Findings.Keys> keys =
                findings("key_sources: {tolerance: {margin: 2, spare: 40%}}").keySources();
        assertThat(keys.get(0).isWithinTolerance()).contains(false);
        assertThat(keys.get(1).tolerance().orElseThrow()).isCloseTo(2.4, withinPercentage(1));
        assertThat(keys.get(1).isWithinTolerance()).contains(true);
        assertThat(keys.get(1).keys().variables()).containsExactly("R");
    }

    @Test
    void aMeasurementLeavesACvAnSdOrAFactor() {
        Plan plan = findings("""
                sampling_plan:
                  budget: 5
                  measurements:
                    cores: {variable: R, cost: 4, cv: 10%}
                    gauges: {variable: S, cost: 1, sd: 0.5}
                    survey: {variable: [R, S], cost: 9, factor: 0.1}
                """).plans().get(0).plan();
        assertThat(plan.output()).isEqualTo("margin");
        assertThat(plan.candidates().stream()
                        .mapToDouble(Plan.Candidate::varianceRemoved)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.15, 0.6, 0.99}, within(1e-9));
        assertThat(plan.firstOrderSdAfter().orElseThrow()).isCloseTo(Math.sqrt(1.25), within(1e-9));
    }

    @Test
    void aMeasurementOfATruncatedVariableLeavesTheSdThatItNames() {
        Plan plan = Studies.run("""
                variables: {x: {distribution: normal, mean: 1, sd: 2, min: 0}}
                outputs: {y: x}
                sampling_plan: {measurements: {m: {variable: x, cost: 1, sd: 0.7}}}
                """).findings().plans().get(0).plan();
        assertThat(plan.firstOrderSdAfter().orElseThrow()).isCloseTo(0.7, within(1e-5));
    }

    @Test
    void normalisedSensitivityBringsTheVarianceShares() {
        List<Ranking> rankings =
                findings("sensitivity: [{normalized: {outputs: margin}}]").sensitivity();
        assertThat(rankings).extracting(Ranking::measure).containsExactly("normalized", "variance-share");
        assertThat(rankings.get(0).values()).isEqualTo(Map.of("R", 2.0, "S", -1.0));
        assertThat(rankings.get(1).values()).isEqualTo(Map.of("R", 0.8, "S", 0.2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sensitivity: [sobel] | Did you mean 'sobol'?
            sensitivity: [sobol, sobol] | listed twice
            sensitivity: [{normalized: {samples: 100}}] | unknown key 'samples'
            sensitivity: [{normalized: {step: 5}}] | such as 0.05
            sensitivity: [{sobol: {outputs: [margn]}}] | Did you mean 'margin'?
            sensitivity: [{regional: {between: [1, 2]}}] | Name one under 'outputs'
            scenarios: {x: {set: {kk: 2}}} | Did you mean 'k'?
            scenarios: {x: {uncertainty: {k: 2}}} | there is no variable 'k'
            scenarios: {x: {uncertainty: {R: -1}}} | is negative
            key_sources: {tolerance: {margin: 0}} | must be above 0
            key_sources: {share: 95} | such as 0.95
            sampling_plan: {budget: 5} | no measurements
            sampling_plan: {measurements: {m: {variable: R, cost: 1}}} | what uncertainty it would leave
            sampling_plan: {measurements: {m: {variable: R, cost: 0, cv: 0.1}}} | must be above 0
            sampling_plan: {measurements: {m: {variable: R, cost: 1, cv: 15}}} | no measurement would leave less
            allowable: {vary: k, between: [0, 3], probability: 0.05} | has no 'failure'
            allowable: {vary: k, between: [3, 3], failure: yield, probability: 0.05} | no range
            allowable: {vary: k, between: [0, 3], failure: yield, probability: 5} | 0.05 or 5%
            allowable: {vary: k, between: [0, 3], failure: curve, probability: 0.05} | with 'threshold'
            allowable: {cut: k, between: [0, 80], failure: yield, probability: 0.05} | [0, 0.8]
            allowable: {cut: k, vary: k, failure: yield, probability: 0.05} | both 'vary' and 'cut'
            """)
    void refusesAMistakeOnItsLine(String section, String message) {
        assertThat(Studies.mistakes(STUDY + section))
                .startsWith("study.yaml:10: ")
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void refusesAValueThatNoDistributionHas() {
        assertThat(Studies.mistakes("""
                variables: {x: {distribution: lognormal, mean: 1, sd: 2}}
                failures: {f: x > 3}
                scenarios: {less: {set: {x: -1}}}
                allowable: {vary: x, between: [-1, 2], probability: 0.05}
                """))
                .contains("study.yaml:3: in the scenario 'less'", "study.yaml:4: at -1, the end of the range");
    }
}
