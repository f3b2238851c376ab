package org.freeboard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calibration through the front door. Expected values are closed forms of the normal linear model unless said. */
class ObservationsTest {
    /** After one reading of 3 with sd 1, a is normal with mean 1.5 and variance 0.5. */
    private static final String ONE = """
            variables:
              a: {distribution: normal, mean: 0, sd: 1}
              e: {distribution: normal, mean: 0, sd: 1}
            constants: {f: 0}
            outputs: {y: a + e + f}
            observations: [{model: a, value: 3, error: {sd: 1}}]
            """;

    private static final String LINE = """
            variables: {k: {distribution: normal, mean: 1, sd: 1}}
            observations:
              - {data: data.csv, observed: y, model: k*x, error: {sd: 1}}
            """;

    @TempDir
    Path folder;

    private StudyAnalysis study(String text, String table) throws IOException {
        Files.writeString(folder.resolve("data.csv"), table);
        return StudyAnalysis.of(Files.writeString(folder.resolve("study.yaml"), text));
    }

    private StudyAnalysis quick(String text, String table) throws IOException {
        return study(text, table).withMaxEvaluations(30_000);
    }

    private static double mean(StudyOutcome outcome, String name) {
        return Arrays.stream(outcome.calibration().orElseThrow().draws().get(name))
                .average()
                .orElseThrow();
    }

    private static List<String> codes(StudyOutcome outcome) {
        return outcome.diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void aRareRiskAndTheEvidenceAreExact() throws IOException {
        StudyOutcome outcome = study(ONE + "failures: {rare: y > 7.9}\nmethods: [auto, afosm, mfosm]", "")
                .run();
        CalibrationOutcome calibration = outcome.calibration().orElseThrow();
        assertThat(calibration.status()).isEqualTo(Status.OK);
        assertThat(calibration.bestFit()).containsOnlyKeys("a");
        assertThat(calibration.bestFit().get("a")).isCloseTo(1.5, within(1e-6));
        assertThat(calibration.logEvidence().orElseThrow()).isCloseTo(-2.25 - Math.log(4 * Math.PI) / 2, within(0.02));
        double truth = StandardNormal.tail(6.4 / Math.sqrt(1.5));
        assertThat(outcome.risks().get(0).probability().orElseThrow() / truth).isCloseTo(1, within(0.05));
        assertThat(outcome.risks()).extracting(Risk::status).containsExactly(Status.OK, Status.FAILED, Status.WARNING);
    }

    @Test
    void scenariosAndAllowableValuesChangeThePredictionOnly() throws IOException {
        StudyOutcome outcome = study(ONE + """
                failures: {high: y > 3}
                scenarios: {moved: {set: {a: 3}}}
                allowable: [{vary: f, between: [-2, 2], failure: high, probability: 10%}]
                """, "").withMaxEvaluations(200_000).runAll();
        assertThat(outcome.scenarioRisks().get("moved").get(0).probability().orElseThrow())
                .isCloseTo(0.5, within(0.015));
        assertThat(outcome.allowableValues().get(0).answer().orElseThrow().value())
                .isCloseTo(1.5 - 1.28155 * Math.sqrt(1.5), within(0.06));
    }

    @Test
    void aRidgeIsKeptInMomentsSobolAndThePlan() throws IOException {
        StudyOutcome outcome = quick("""
                variables:
                  a: {distribution: normal, mean: 0, sd: 1}
                  b: {distribution: normal, mean: 0, sd: 1}
                outputs: {sum: a + b, gap: a - b}
                observations: [{model: a + b, value: 0, error: {sd: 0.01}}]
                sensitivity: [sobol: {samples: 200}]
                sampling_plan: {output: gap}
                """, "").runAll();
        assertThat(outcome.moments().get(0).standardDeviation().orElseThrow()).isCloseTo(0.01, within(0.0005));
        assertThat(outcome.sensitivity().get(0).values()).containsOnlyKeys("a + b");
        // Halving the sd of either halves the other's, and so that of their difference, from the root of 2.
        assertThat(outcome.samplingPlans()
                        .get(0)
                        .candidates()
                        .get(0)
                        .outlook()
                        .orElseThrow()
                        .moments()
                        .standardDeviation()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(0.5), within(0.05));
    }

    @Test
    void bothRootsAreFoundWithTheSameDigitsOnAnyThreads() throws IOException {
        StudyAnalysis study = quick("""
                variables: {x: {distribution: normal, mean: 0.5, sd: 1}}
                failures: {negative: x < 0}
                observations: [{model: x^2, value: 1, error: {sd: 0.01}}]
                """, "");
        StudyOutcome one = study.withThreads(1).run();
        // The roots share the mass as the prior's density does.
        assertThat(one.risks().get(0).probability().orElseThrow()).isCloseTo(1 / (1 + Math.E), within(0.02));
        assertThat(study.withThreads(3)
                        .run()
                        .calibration()
                        .orElseThrow()
                        .draws()
                        .get("x"))
                .isEqualTo(one.calibration().orElseThrow().draws().get("x"));
    }

    @Test
    void aPassingVariableIsDrawnForEachRowThatSetsAConstant() throws IOException {
        StudyOutcome outcome = quick("""
                variables:
                  k: {distribution: normal, mean: 0, sd: 1}
                  load: {distribution: normal, mean: 0, sd: 1, lasting: false}
                constants: {f: 1}
                outputs: {level: f*k + load}
                observations: [{data: data.csv, observed: y, model: level, error: {sd: 1}}]
                """, "f,y\n1,1\n2,3\n").run();
        assertThat(mean(outcome, "k")).isCloseTo((1 + 6) / 2.0 / 3.5, within(0.03));
        assertThat(outcome.moments().get(0).mean().orElseThrow()).isCloseTo(1, within(0.04));
    }

    @Test
    void aDetectionLimitIsAProbability() throws IOException {
        // The reading is normal about 1 with variance 2, and is known to be below 1.
        assertThat(mean(quick(LINE, "x;y\n1;< 1,0\n").run(), "k")).isCloseTo(1 - 1 / Math.sqrt(Math.PI), within(0.03));
    }

    @Test
    void manyVariablesWithAnUnknownSd() throws IOException {
        String variables = IntStream.range(0, 20)
                .mapToObj(j -> "  k" + j + ": {distribution: normal, mean: 0, sd: 1}\n")
                .collect(Collectors.joining());
        String sum = IntStream.range(0, 20).mapToObj(j -> "k" + j).collect(Collectors.joining(" + "));
        StudyOutcome outcome = study(
                        "variables:\n" + variables + "  s: {distribution: uniform, min: 0.1, max: 5}\noutputs: {sum: "
                                + sum + "}\nobservations: [{data: data.csv, observed: y, model: sum, error: {sd: s}}]",
                        "y\n9\n10\n12\n8\n11\n")
                .withMaxEvaluations(80_000)
                .run();
        // The sum is integrated out in closed form, and s by the midpoint rule.
        double mass = 0;
        double moment = 0;
        for (int i = 0; i < 1000; i++) {
            double s = 0.1 + 4.9 * (i + 0.5) / 1000;
            double spread = 20 + s * s / 5;
            double density = Math.pow(s, -4) * Math.exp(-5 / (s * s) - 50 / spread) / Math.sqrt(spread);
            mass += density;
            moment += density * s;
        }
        assertThat(mean(outcome, "s")).isCloseTo(moment / mass, within(0.06));
    }

    @Test
    void fewRunsGiveAnApproximateAnswerThatSaysSo() throws IOException {
        StudyOutcome outcome = study(ONE, "").withMaxEvaluations(300).run();
        assertThat(outcome.calibration().orElseThrow().evaluations()).isLessThanOrEqualTo(300);
        assertThat(mean(outcome, "a")).isCloseTo(1.5, within(0.03));
        assertThat(codes(outcome)).containsExactly("approximate-posterior");
        assertThat(outcome.moments().get(0).status()).isEqualTo(Status.WARNING);
    }

    @Test
    void doubtsAreRaised() throws IOException {
        assertThat(codes(quick(LINE, "x,y\n10,90\n").run())).containsExactly("data-contradict-prior");
        assertThat(codes(quick(LINE, "x,y\n1,9\n1,-7\n").run())).containsExactly("model-misses-data");
        assertThat(codes(quick(LINE.replace("normal, mean: 1, sd: 1", "uniform, min: 0, max: 1"), "x,y\n20,22\n")
                        .run()))
                .containsExactly("variable-at-bound");
        assertThat(codes(quick(LINE + "  - {model: k, value: 9, error: {sd: 1}, role: check}", "x,y\n1,1\n")
                        .run()))
                .containsExactly("held-out-missed");
    }

    @Test
    void mistakesNameTheirPlaceAndRemedy() {
        assertThatThrownBy(() -> study(LINE, "xx,y\n1,2\n")).hasMessageContaining("unknown name 'x'");
        assertThatThrownBy(() -> study(LINE, "x,y\n1,2\n,3\n")).hasMessageContainingAll("data.csv", "no 'x'");
        assertThatThrownBy(() -> study(LINE.replace("{sd: 1}}", "{sd: 10%}}"), "x,y\n1,2\n"))
                .hasMessageContaining("distribution: lognormal");
        assertThatThrownBy(() -> study(LINE.replace("{sd: 1}}", "{distribution: lognormal, sd: 1}}"), "x,y\n1,0\n"))
                .hasMessageContaining("detection limit");
        assertThatThrownBy(() -> study(LINE.replace("k*x", "x"), "x,y\n1,2\n"))
                .hasMessageContaining("nothing to calibrate");
        assertThatThrownBy(() -> quick(LINE.replace("k*x", "sqrt(-x - k^2)"), "x,y\n1,2\n")
                        .run())
                .hasMessageContaining("no usable prediction");
    }

    @Test
    void aSurveyIsFittedAtItsOwnConditions() throws IOException {
        Files.writeString(folder.resolve("river.yaml"), """
                temperature: 20
                tracers: {salt: {}}
                coefficients: {cbod_decay: 0.3, reaeration: 0.8}
                reaches:
                  - {name: main, length: 2, elements: 2, channel: {velocity: [0.2, 0.4], depth: [0.8, 0.35]}, headwater: {flow: 1, do: 8, salt: 0}}
                sources: [{name: plant, reach: main, element: 1, flow: 1, do: 8, salt: 100}]
                """);
        StudyOutcome outcome =
                quick("""
                river: river.yaml
                variables:
                  salt: {parameter: plant.salt, distribution: normal, mean: 100, sd: 8}
                  flow: {parameter: headwater.flow, distribution: lognormal, cv: 30%}
                observations: [{survey: data.csv, errors: {salt: {sd: 2}}, set: {headwater.flow: 3}}]
                """, "reach,distance,salt,do\nmain,1.5,28,<9\n").run();
        // Diluted four times, the reading says 112 with an sd of 8. The flow was known that day, so is not calibrated.
        assertThat(mean(outcome, "salt")).isCloseTo(106, within(0.3));
        assertThat(outcome.calibration().orElseThrow().bestFit()).containsOnlyKeys("salt");
    }
}
