package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.freeboard.reliability.internal.sampling.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AutoTest {
    /** Closed forms; the chi-square probabilities are SciPy's. */
    static Stream<Arguments> awkward() {
        return Stream.of(
                Arguments.of("5 - abs(x1)", 4, 2 * StandardNormal.tail(5)),
                Arguments.of("1.8 - min(x1, x2, x3, x4)", 4, Math.pow(StandardNormal.tail(1.8), 4)),
                Arguments.of(
                        "4.5 - max(" + Problems.terms(1, 50, "", ",") + ")",
                        50,
                        1 - Math.pow(StandardNormal.tail(-4.5), 50)),
                Arguments.of("45 - (" + Problems.terms(1, 100, "", "+") + ")", 100, StandardNormal.tail(4.5)),
                Arguments.of(Problems.terms(1, 30, "^2", "+") + " - 9", 30, 7.3660524e-5),
                Arguments.of("30 - (" + Problems.terms(1, 5, "^2", "+") + ")", 5, 1.4748581e-5),
                Arguments.of("if(x1 + x2 > 5.5, -1, 1)", 2, StandardNormal.tail(5.5 / Math.sqrt(2))),
                Arguments.of("if(x1 > 3.9, -1, 5 - x2)", 20, StandardNormal.tail(3.9) + StandardNormal.tail(5)),
                Arguments.of(
                        "7 - max("
                                + IntStream.range(0, 50)
                                        .mapToObj(j -> "x" + (2 * j + 1) + "+x" + (2 * j + 2))
                                        .collect(Collectors.joining(","))
                                + ")",
                        100,
                        50 * StandardNormal.tail(7 / Math.sqrt(2))),
                Arguments.of("9 - x1", 3, StandardNormal.tail(9)));
    }

    @ParameterizedTest
    @MethodSource("awkward")
    void isWithinTenPercent(String margin, int variables, double expected) {
        Risk risk = Auto.of()
                .analyze(Problems.margin(margin, variables), Settings.defaults().withMaxEvaluations(30_000))
                .risk();
        assertThat(Problems.probability(risk)).isCloseTo(expected, withinPercentage(10));
        assertThat(risk.explanation()).startsWith("Importance sampling");
    }

    @Test
    void countsACommonFailureAndNamesItsCause() {
        Result result =
                Auto.of().analyze(Problems.oxygenSag(Distributions::lognormal).failsAbove(5));
        assertThat(result.risk().status()).isEqualTo(Status.OK);
        assertThat(Problems.probability(result.risk())).isCloseTo(0.255199, withinPercentage(2));
        assertThat(result.risk().explanation()).contains("Monte Carlo", "agrees");
        assertThat(result.risk().designPoints()).hasSize(1);
        assertThat(result.moments().get(0).varianceShare().get("x4")).isCloseTo(0.478, within(1e-3));
    }

    @Test
    void passesOnNoSharesThatTheSampleContradicts() {
        assertThat(Auto.of()
                        .analyze(Problems.margin("0.01*x1 + x2^2", 2))
                        .moments()
                        .get(0)
                        .varianceShare())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1", "1, 0.01", "4, 0.1", "4, 0.01"})
    void stopsAtTheTargetPrecision(double beta, double precision) {
        Risk risk = Auto.of()
                .withPrecision(precision)
                .analyze(Problems.margin(beta + " - x1", 2))
                .risk();
        assertThat(Intervals.precision(
                        Problems.probability(risk), risk.interval().orElseThrow()))
                .isBetween(precision / 10, precision);
        assertThat(risk.status()).isEqualTo(Status.OK);
    }

    @Test
    void saysWhenTheTargetIsMissed() {
        Risk risk = Auto.of()
                .withPrecision(0.001)
                .analyze(Problems.margin("1 - x1", 1), Settings.defaults().withMaxEvaluations(5000))
                .risk();
        assertThat(risk.diagnostics()).extracting(Diagnostic::code).containsExactly("precision-not-reached");
        assertThat(risk.diagnostics().get(0).arguments()).endsWith(0.001);
        assertThat(risk.warnings()).singleElement().asString().endsWith("Raise withMaxEvaluations.");
    }

    @Test
    void handlesCertainAndImpossibleFailure() {
        Risk certain = Auto.of().analyze(Problems.margin("-1 - x1^2", 2)).risk();
        assertThat(Problems.probability(certain)).isOne();
        assertThat(certain.status()).isEqualTo(Status.OK);
        Risk impossible = Auto.of().analyze(Problems.margin("1 + x1^2", 2)).risk();
        assertThat(Problems.probability(impossible)).isZero();
        assertThat(impossible.warnings()).singleElement().asString().contains("may be impossible");
    }

    @Test
    void leavesUndefinedRunsOutOfARareRisk() {
        Risk risk = Auto.of()
                .analyze(Problems.margin("(4 - x2)*(1 + sqrt(x1 + 1))", 2))
                .risk();
        assertThat(Problems.probability(risk)).isCloseTo(StandardNormal.tail(4), withinPercentage(4));
        assertThat(risk.undefinedBounds().orElseThrow().high()).isCloseTo(StandardNormal.tail(1), withinPercentage(3));
        assertThat(risk.status()).isEqualTo(Status.WARNING);
    }

    @Test
    void answersACostlyModelInAThousandRuns() {
        Result result = Auto.of().analyze(Problems.blackBox(Problems.margin("5 - x1 - x2", 3), 10));
        assertThat(result.evaluations()).isLessThanOrEqualTo(1000);
        assertThat(Problems.probability(result.risk()))
                .isCloseTo(StandardNormal.tail(5 / Math.sqrt(2)), withinPercentage(25));
    }
}
