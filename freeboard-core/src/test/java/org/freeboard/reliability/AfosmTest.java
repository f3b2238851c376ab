package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distributions;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.Side;
import org.freeboard.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AfosmTest {
    private static Risk solve(Problem problem) {
        return Afosm.of().analyze(problem).risk();
    }

    /** Tung (1990), Table 2, to its three digits. */
    @ParameterizedTest
    @CsvSource({"0, 2, 0.968", "0, 3, 0.821", "0, 4, 0.565", "0, 5, 0.317", "0.8, 2, 0.964", "0.8, 5, 0.330"})
    void reproducesTung(double correlation, double threshold, double expected) {
        Problem problem = Problems.oxygenSag(Distributions::normal, Correlation.pearson("x2", "x3", correlation));
        assertThat(Problems.probability(solve(problem.failsAbove(threshold)))).isCloseTo(expected, within(5e-4));
    }

    /** The hydropower problem's printed beta, and its design point from SciPy's SLSQP. */
    @Test
    void findsTheDesignPointInFewRuns() {
        Risk risk = Afosm.of().withStarts(1).analyze(Problems.hydropower()).risk();
        DesignPoint point = risk.designPoints().get(0);
        assertThat(point.beta()).isCloseTo(1.23467, within(1e-5));
        assertThat(point.point().get("x1")).isCloseTo(17.7024, within(2e-3));
        assertThat(point.importance().get("x1")).isCloseTo(0.6258, within(2e-4));
        assertThat(risk.iterations()).hasSizeBetween(3, 7);
        assertThat(risk.iterations().get(risk.iterations().size() - 1).margin()).isCloseTo(0, within(1e-3));
        assertThat(risk.evaluations()).isLessThan(25);
    }

    /** Distances from the origin by geometry. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x1 - x2 - 2; -1.41421356",
                "x1 + x2; 0",
                "20 - x1; 20",
                "sqrt(x1 + 1) - 0.1; 0.99",
                "exp(3*(2 - x1)) - 1; 2",
                "3 + 2*(x2 - 0.1*x1 + 0.3)^2 - x1; 3",
                "2 - abs(x1*x2); 2",
                "max(2 - x1, 1 - x2); 2.23606798",
                "min(x1 - 2, 3*x2 - 3); -2.23606798",
                "max(3 - x1 + x2/2, 3 - x1 - x2); 3"
            })
    void findsTheDistanceWithOrWithoutDerivatives(String margin, double beta) {
        Problem problem = Problems.margin(margin, 2);
        assertThat(solve(problem).beta().orElseThrow()).isCloseTo(beta, within(2e-4));
        assertThat(solve(Problems.blackBox(problem, 1e-4)).beta().orElseThrow()).isCloseTo(beta, within(2e-4));
    }

    @Test
    void findsACornerOfManyPlanes() {
        Risk risk =
                solve(Problems.blackBox(Problems.margin("1 - min(" + Problems.terms(1, 9, "", ",") + ")", 30), 1e-4));
        assertThat(risk.beta().orElseThrow()).isCloseTo(3, within(1e-3));
        assertThat(risk.warnings()).anyMatch(warning -> warning.contains("corner"));
    }

    @Test
    void reachesTheFarTail() {
        // The Gumbel tail beyond x is exp(-x) to all digits here.
        Problem problem = Problems.of("x1", List.of(Distributions.gumbelOfLocationScale(0, 1)))
                .failsAbove(46.0517);
        assertThat(Problems.probability(solve(problem))).isCloseTo(Math.exp(-46.0517), withinPercentage(0.01));
    }

    @Test
    void copesWithFewPrintedDigits() {
        Problem problem =
                Problems.blackBox(Problems.oxygenSag(Distributions::lognormal).failsAbove(5), 1, 4, new AtomicLong());
        assertThat(solve(problem).beta().orElseThrow()).isCloseTo(0.57555536, within(3e-3));
    }

    @Test
    void convergesWithThePapersStep() {
        Risk risk = Afosm.of().withStep(0.05).analyze(Problems.hydropower()).risk();
        assertThat(risk.beta().orElseThrow()).isCloseTo(1.23467, within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + (x1 - 1)^2 + x2^2",
                "exp(x1)",
                "(x1 - 1)^2",
                "max(0, 1 - x1)",
                "if(x1 > 2, -1, 1)",
                "-1 - x1^2",
                "sqrt(-1 - x1^2)",
                "if(x1 < 1, 5 - x1, -5 - x1)"
            })
    void givesNoNumberWithoutATrueDesignPoint(String margin) {
        Risk risk = solve(Problems.margin(margin, 2));
        assertThat(risk.status()).isEqualTo(Status.FAILED);
        assertThat(risk.warnings().get(0)).contains("auto");
    }

    @Test
    void failsWhereABoundedVariableCannotReachTheThreshold() {
        assertThat(solve(Problems.of("x1", List.of(Distributions.uniform(0, 1))).failsAbove(1.5))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "min(3 - x1, 3.05 + x1 + 0.1*x2); second design point",
                "min(3 - x1, 10*(3.1 - x2)); second design point",
                "2.5 - x1 + 0.2*x2^2; curved",
                "2 - x1 + 256*x2^4; curved",
                "3.1 + 0.5 - 0.5*cos(6.28*x2) - x1; curved",
                "(x1 - 2)^2 - 0.01; crosses back",
                "if(x2 > 2.5, -1, 3 - x1); away from",
                "sqrt(x1 + 1) - 0.1; undefined"
            })
    void warnsWhereOnePlaneIsNotEnough(String margin, String words) {
        assertThat(solve(Problems.margin(margin, 2)).warnings()).anyMatch(warning -> warning.contains(words));
    }

    @Test
    void findsASecondPlaceThatNoScoutWouldMeet() {
        List<String> names =
                IntStream.rangeClosed(1, 100).mapToObj(j -> "x" + j).toList();
        Formulas formulas = Formulas.of(names);
        formulas.output("upper", "3 - (" + Problems.terms(1, 50, "", "+") + ")/sqrt(50)");
        formulas.output("lower", "31 - 10*(" + Problems.terms(51, 100, "", "+") + ")/sqrt(50)");
        formulas.output("lowest", "min(upper, lower)");
        Problem problem = Problem.of(Problems.margin("x1", 100).inputs(), formulas.model())
                .withFailures(List.of(Failure.of("low", "lowest", Side.BELOW, 0)));
        List<Failure> places =
                List.of(Failure.of("low", "upper", Side.BELOW, 0), Failure.of("low", "lower", Side.BELOW, 0));
        Risk risk = solve(Problems.blackBox(problem, 1e-4).withProfile(List.of(), places));
        assertThat(risk.designPoints()).hasSize(2);
        assertThat(risk.designPoints().get(1).beta()).isCloseTo(3.1, within(1e-4));
    }

    @Test
    void twoOutputsShareTheRunsThatFindTheirPlaces() {
        List<String> names =
                IntStream.rangeClosed(1, 100).mapToObj(j -> "x" + j).toList();
        Formulas formulas = Formulas.of(names);
        List<Failure> failures = new ArrayList<>();
        List<Failure> places = new ArrayList<>();
        for (String name : List.of("a", "b")) {
            boolean first = name.equals("a");
            formulas.output(name + "1", first ? "3 - x1" : "3 - x3");
            formulas.output(name + "2", first ? "31 - 10*x2" : "32 - 10*x4");
            formulas.output(name, "min(" + name + "1, " + name + "2)");
            failures.add(Failure.of(name, name, Side.BELOW, 0));
            places.add(Failure.of(name, name + "1", Side.BELOW, 0));
            places.add(Failure.of(name, name + "2", Side.BELOW, 0));
        }
        Problem problem = Problem.of(Problems.margin("x1", 100).inputs(), formulas.model())
                .withFailures(failures);
        List<Risk> risks = Afosm.of()
                .analyze(Problems.blackBox(problem, 1e-4).withProfile(List.of(), places), Settings.defaults())
                .risks();

        assertThat(risks.get(0).designPoints().get(1).beta()).isCloseTo(3.1, within(1e-4));
        assertThat(risks.get(1).designPoints().get(1).beta()).isCloseTo(3.2, within(1e-4));
        assertThat(risks.get(0).evaluations() - risks.get(1).evaluations()).isEqualTo(names.size() + 1);
    }

    @Test
    void doesNotWarnOfWhatDoesNotMatter() {
        assertThat(solve(Problems.margin("min(2 - x1, 5 + x1) + 0.01*x2^2", 2)).status())
                .isEqualTo(Status.OK);
    }

    @Test
    void importanceIgnoresACorrelatedVariableThatTheModelDoesNotUse() {
        Problem problem = Problems.of(
                "3 - x2", Collections.nCopies(2, Distributions.normal(0, 1)), Correlation.pearson("x1", "x2", 0.9));
        assertThat(solve(problem.failsBelow(0))
                        .designPoints()
                        .get(0)
                        .importance()
                        .get("x2"))
                .isCloseTo(1, within(1e-12));
    }
}
