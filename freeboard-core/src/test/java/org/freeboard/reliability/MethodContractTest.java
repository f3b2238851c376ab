package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.freeboard.reliability.internal.limitstate.BudgetWarning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every method. */
class MethodContractTest {
    /** TNO's RP22; the risk is by quadrature in SciPy. */
    private static final Problem CURVED = Problems.margin("2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2", 2);

    private static final double CURVED_RISK = 0.004207306;

    static Stream<Method> all() {
        return Stream.concat(Stream.of(Mfosm.of(), Afosm.of(), Sorm.of(), Integration.of()), samplers());
    }

    static Stream<Method> samplers() {
        return Stream.of(
                MonteCarlo.of(), LatinHypercube.of(), ImportanceSampling.of(), SubsetSimulation.of(), Auto.of());
    }

    @ParameterizedTest
    @MethodSource("all")
    void givesTheSameDigitsOnAnyNumberOfThreads(Method method) {
        Problem problem = Problems.blackBox(CURVED, 1e-4);
        Settings settings = Settings.defaults().withMaxEvaluations(50_000);
        Result one = method.analyze(problem, settings.withRunner(Runner.threads(1)));
        Result five = method.analyze(problem, settings.withRunner(Runner.threads(5)));
        assertThat(five).usingRecursiveComparison().isEqualTo(one);
    }

    @ParameterizedTest
    @MethodSource("all")
    void countsItsRunsAndKeepsToTheLimit(Method method) {
        for (long limit : new long[] {1, 7, 60, 400, 3000, 20_000}) {
            for (double cost : new double[] {1e-6, 1}) {
                AtomicLong runs = new AtomicLong();
                Problem problem = Problems.blackBox(CURVED.failsBelow(2).failsBelow(-1), cost, 0, runs);
                Result result = method.analyze(
                        problem,
                        Settings.defaults().withRunner(Runner.threads(1)).withMaxEvaluations(limit));
                assertThat(result.evaluations()).isEqualTo(runs.get()).isLessThanOrEqualTo(limit);
                assertThat(result.risks()).hasSize(3);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void neverThrowsOrClaimsMoreThanItKnows(Method method) {
        for (String margin : List.of(
                "1",
                "-1",
                "sqrt(-1 - x1^2)",
                "1/(x1 - x1)",
                "1e300*exp(50*x1) - 1",
                "1e-300*(3 - x1)",
                "sin(1e6*x1)",
                "45 - x1",
                "x1 - 45")) {
            Risk risk = method.analyze(
                            Problems.margin(margin, 2), Settings.defaults().withMaxEvaluations(25_000))
                    .risk();
            if (risk.status() == Status.FAILED) {
                assertThat(risk.warnings()).as(margin).isNotEmpty();
            } else {
                assertThat(Problems.probability(risk)).as(margin).isBetween(0.0, 1.0);
                risk.interval()
                        .ifPresent(interval -> assertThat(interval.contains(Problems.probability(risk)))
                                .as(margin)
                                .isTrue());
            }
        }
    }

    /** A linear margin of normals has the exact risk Φ(-2), which every method can find. */
    @ParameterizedTest
    @MethodSource("all")
    void answersAnEasyProblemWithoutAWarning(Method method) {
        Risk risk = method.analyze(Problems.margin("2 - (x1 + x2)/sqrt(2)", 2)).risk();
        assertThat(risk.warnings()).isEmpty();
        assertThat(Problems.probability(risk)).isCloseTo(StandardNormal.tail(2), withinPercentage(10));
    }

    /**
     * With true coverage of 95 %, fewer than 87 of 100 happens once in 2,000 times. An interval should be about 3.92 sd
     * of the answers wide; twice that is too wide to be of use.
     */
    @ParameterizedTest
    @MethodSource("samplers")
    void intervalsHoldWhatTheyClaimAndAreNoWiderThanTheyNeedBe(Method method) {
        List<Risk> risks = IntStream.range(0, 100)
                .mapToObj(seed -> method.analyze(
                                CURVED, Settings.defaults().withSeed(seed).withMaxEvaluations(8000))
                        .risk())
                .toList();
        List<Interval> intervals =
                risks.stream().map(risk -> risk.interval().orElseThrow()).toList();
        assertThat(intervals.stream().filter(interval -> interval.contains(CURVED_RISK)))
                .hasSizeGreaterThanOrEqualTo(87);
        double error = Math.sqrt(risks.stream()
                .mapToDouble(risk -> Math.pow(Problems.probability(risk) - CURVED_RISK, 2))
                .average()
                .orElseThrow());
        assertThat(intervals.stream()
                        .mapToDouble(interval -> interval.high() - interval.low())
                        .average()
                        .orElseThrow())
                .isLessThan(2 * 3.92 * error);
    }

    @Test
    void aMethodThatAlwaysWarnsBreaksTheContract() {
        Method anxious = monteCarloWith(risk -> risk.warn(BudgetWarning.RUN_LIMIT_REACHED.with()));
        assertThatThrownBy(() -> answersAnEasyProblemWithoutAWarning(anxious)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aMethodWithHugeIntervalsBreaksTheContract() {
        Method vague = monteCarloWith(risk -> risk.interval(new Interval(0, 5 * CURVED_RISK)));
        assertThatThrownBy(() -> intervalsHoldWhatTheyClaimAndAreNoWiderThanTheyNeedBe(vague))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("less than");
    }

    private static Method monteCarloWith(UnaryOperator<Risk.Builder> fault) {
        return new Method() {
            @Override
            public String name() {
                return "faulty";
            }

            @Override
            public Result analyze(Problem problem, Settings settings) {
                Risk sound = MonteCarlo.of().analyze(problem, settings).risk();
                Risk.Builder risk = Risk.builder(sound.failure(), name()).probability(Problems.probability(sound));
                return Result.of(List.of(fault.apply(risk).build()), List.of(), sound.evaluations());
            }
        };
    }

    @Test
    void sormFollowsHohenbichlersFormula() {
        double expected =
                StandardNormal.tail(2.5) / Math.sqrt(1 + 0.4 * StandardNormal.density(2.5) / StandardNormal.tail(2.5));
        assertThat(Problems.probability(Sorm.of().analyze(CURVED).risk())).isCloseTo(expected, withinPercentage(1e-3));
    }

    @Test
    void sormSeesTwistAndAddsRegions() {
        // x2 x3 / 10 has curvatures of 0.1 and -0.1, at each of two design points.
        double psi = StandardNormal.density(3) / StandardNormal.tail(3);
        Risk risk =
                Sorm.of().analyze(Problems.margin("3 - abs(x1) + x2*x3/10", 3)).risk();
        assertThat(Problems.probability(risk))
                .isCloseTo(2 * StandardNormal.tail(3) / Math.sqrt(1 - 0.01 * psi * psi), withinPercentage(0.01));
        assertThat(Sorm.of()
                        .analyze(Problems.margin("9 - x1^2 - x2^2", 2))
                        .risk()
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void sormDoubtsSeveralDesignPointsNearTheOrigin() {
        // TNO's RP55, whose risk is 0.56; SORM is a third off.
        Problem problem = Problems.of(
                        "min(0.2 + 0.6*(x1 - x2)^4 - abs(x1 - x2)/sqrt(2), 5/sqrt(2) - 2.2 - abs(x1 - x2))",
                        List.of(Distributions.uniform(-1, 1), Distributions.uniform(-1, 1)))
                .failsBelow(0);
        assertThat(Sorm.of().analyze(problem).risk().status()).isEqualTo(Status.WARNING);
    }

    @Test
    void subsetSimulationIsRightOrWarnsWhereAJumpHidesARegion() {
        Problem problem =
                Problems.margin("if(x21 > 3.9, -1, 4 - (" + Problems.terms(1, 20, "", "+") + ")/sqrt(20))", 21);
        double truth = StandardNormal.tail(3.9) + StandardNormal.tail(4) * StandardNormal.below(3.9);
        for (int seed = 1; seed <= 5; seed++) {
            Risk risk = SubsetSimulation.of()
                    .analyze(problem, Settings.defaults().withSeed(seed).withMaxEvaluations(30_000))
                    .risk();
            assertThat(risk.status() == Status.WARNING || Problems.probability(risk) > truth / 2)
                    .as("%s", risk)
                    .isTrue();
        }
    }

    @Test
    void integrationIsAccurateEvenOnThinAndPartlyUndefinedRegions() {
        assertThat(Problems.probability(Integration.of().analyze(CURVED).risk()))
                .isCloseTo(CURVED_RISK, withinPercentage(1e-3));
        assertThat(Problems.probability(Integration.of()
                        .analyze(Problems.margin("abs(x1 - 1) - 0.02", 1))
                        .risk()))
                .isCloseTo(StandardNormal.tail(0.98) - StandardNormal.tail(1.02), withinPercentage(0.1));
        assertThat(Problems.probability(Integration.of()
                        .analyze(Problems.margin("sqrt(x1 + 1) - 0.5", 1))
                        .risk()))
                .isCloseTo(
                        (StandardNormal.tail(0.75) - StandardNormal.tail(1)) / StandardNormal.tail(-1),
                        withinPercentage(0.1));
        assertThat(Problems.probability(Integration.of()
                        .analyze(Problems.oxygenSag(Distributions::lognormal).failsAbove(5))
                        .risk()))
                .isCloseTo(0.255199, withinPercentage(0.05));
        assertThat(Integration.of().analyze(Problems.margin("3 - x1", 7)).risk().status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void importanceSamplingCoversEveryDesignPointAndBothSides() {
        assertThat(Problems.probability(ImportanceSampling.of()
                        .analyze(Problems.margin("5 - abs(x1)", 3))
                        .risk()))
                .isCloseTo(2 * StandardNormal.tail(5), withinPercentage(6));
        assertThat(1
                        - Problems.probability(ImportanceSampling.of()
                                .analyze(Problems.margin("x1 - 4", 2))
                                .risk()))
                .isCloseTo(StandardNormal.tail(4), withinPercentage(6));
    }

    @Test
    void subsetSimulationSplitsALargePopulation() {
        Risk risk = SubsetSimulation.of()
                .withSamples(60_000)
                .analyze(Problems.margin("4 - x1", 2))
                .risk();
        assertThat(Problems.probability(risk)).isCloseTo(StandardNormal.tail(4), withinPercentage(12));
    }
}
