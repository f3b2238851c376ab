package org.freeboard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples against their sources: Tung (1990), Tables 2 and 3, and three textbook problems. */
class ExamplesTest {
    private static StudyOutcome run(String example) {
        StudyOutcome outcome =
                StudyAnalysis.of(Path.of("../examples", example + ".yaml")).run();
        assertThat(outcome.warnings()).isEmpty();
        return outcome;
    }

    private static List<Risk> by(String method, StudyOutcome outcome) {
        return outcome.risks().stream()
                .filter(risk -> risk.method().equals(method))
                .toList();
    }

    private static void assertRisks(List<Risk> risks, String printed, double tolerance) {
        assertThat(risks.stream()
                        .mapToDouble(risk -> risk.probability().orElseThrow())
                        .toArray())
                .containsExactly(
                        Arrays.stream(printed.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(tolerance));
    }

    /**
     * The paper prints three digits. Its AFOSM for lognormal inputs stops up to 0.015 short of the design point. Its
     * simulation is within 0.006 of the truth, and ours adds up to 0.003.
     */
    @ParameterizedTest
    @CsvSource({
        "normal-independent,    0.968 0.821 0.565 0.317, 0.0006, 0.948 0.778 0.509 0.268, 1.5047",
        "normal-correlated,     0.964 0.810 0.561 0.330, 0.0006, 0.949 0.783 0.530 0.304, 1.6072",
        "lognormal-independent, 0.988 0.820 0.514 0.269, 0.015,  0.977 0.797 0.497 0.250, 1.5047",
        "lognormal-correlated,  0.972 0.801 0.513 0.280, 0.015,  0.975 0.799 0.519 0.285, 1.6072"
    })
    void tungsCasesGiveHisTables(String example, String afosm, double tolerance, String simulated, double sd) {
        StudyOutcome outcome = run("tung/" + example);
        assertRisks(by("afosm", outcome), afosm, tolerance);
        assertRisks(by("monte-carlo", outcome), simulated, 0.009);
        // His MFOSM columns imply this sd, but a mean that his inputs do not give. This mean is the deficit at theirs.
        Moments firstOrder = outcome.moments().get(0);
        double mean = 18 * (Math.exp(-0.35) - Math.exp(-0.7)) + Math.exp(-0.7);
        assertThat(firstOrder.mean().orElseThrow()).isCloseTo(mean, within(1e-12));
        assertThat(firstOrder.standardDeviation().orElseThrow()).isCloseTo(sd, within(5e-5));
    }

    @Test
    void theOxygenSagIsTungsCorrelatedLognormalCase() {
        StudyOutcome builtIn = run("oxygen-sag");
        StudyOutcome typed = run("tung/lognormal-correlated");
        assertThat(builtIn.risks()).extracting(Risk::method).containsOnly("mfosm", "afosm", "monte-carlo");
        assertThat(by("afosm", builtIn).get(0).beta().orElseThrow())
                .isCloseTo(by("afosm", typed).get(3).beta().orElseThrow(), within(1e-6));
        assertRisks(by("monte-carlo", builtIn).subList(0, 1), "0.285", 0.009);
    }

    @Test
    void phytoplanktonGrowsWithTheClosedFormProbability() {
        double variance = 0.64 * 0.64 + 0.45 * 0.45 + 3.5 * 3.5 + 2 * 0.8 * 0.64 * 0.45;
        for (Risk risk : run("worked-problems/phytoplankton").risks()) {
            assertThat(risk.beta().orElseThrow()).isCloseTo(-6.28 / Math.sqrt(variance), within(1e-6));
            assertThat(risk.probability().orElseThrow()).isCloseTo(0.957, within(5e-4));
        }
    }

    @Test
    void hydropowerHasThePrintedDesignPoint() {
        StudyOutcome outcome = run("worked-problems/hydropower");
        DesignPoint design = by("afosm", outcome).get(0).designPoints().get(0);
        assertThat(design.beta()).isCloseTo(1.23, within(0.005));
        assertThat(design.point().get("discharge")).isCloseTo(17.7, within(0.05));
        assertThat(design.point().get("demand")).isCloseTo(622.7, within(0.05));
        // SciPy's quadrature over the head, given which the margin is normal.
        assertRisks(by("monte-carlo", outcome), "0.1200", 0.002);
    }

    /** The printed index of 0.83 comes from a faulty iteration; these are from SciPy's SLSQP and Gauss-Hermite quadrature. */
    @Test
    void theBreakwaterHasTheExactDesignPoint() {
        StudyOutcome outcome = run("worked-problems/breakwater");
        assertThat(by("afosm", outcome).get(0).beta().orElseThrow()).isCloseTo(1.35178, within(1e-4));
        assertRisks(by("monte-carlo", outcome), "0.0942", 0.002);
    }

    @Test
    void theSeedAloneDecidesTheDigits() {
        StudyAnalysis analysis = StudyAnalysis.of(Path.of("../examples/oxygen-sag.yaml"))
                .withMethods("monte-carlo")
                .withSamples(300_000);
        OptionalDouble one = analysis.withThreads(1).run().risks().get(0).probability();
        assertThat(analysis.withThreads(3).run().risks().get(0).probability()).isEqualTo(one);
        assertThat(analysis.withSeed(2).run().risks().get(0).probability()).isNotEqualTo(one);
    }

    @Test
    void aLimitOnEvaluationsIsKept() {
        StudyOutcome outcome = StudyAnalysis.of(Path.of("../examples/oxygen-sag.yaml"))
                .withMethods("auto")
                .withMaxEvaluations(2000)
                .run();
        assertThat(outcome.risks()).isNotEmpty().allMatch(risk -> risk.evaluations() <= 2000);
    }

    /** The references are from 20 million stratified runs of the same study written in NumPy. */
    @Test
    void theTownLeveeHasItsRiskAndExpectedDamage() {
        StudyOutcome outcome = run("town-levee/study");
        assertRisks(by("auto", outcome), "0.00322", 0.0001);
        Moments damage = outcome.moments().get(outcome.moments().size() - 1);
        assertThat(damage.output()).isEqualTo("damage");
        assertThat(damage.mean().orElseThrow()).isCloseTo(0.335, within(0.015));
    }
}
