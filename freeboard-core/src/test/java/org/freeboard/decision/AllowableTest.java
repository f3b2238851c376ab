package org.freeboard.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected value is a closed form. */
class AllowableTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);
    private static final List<Variable> TWO = List.of(Variable.of("a", NORMAL), Variable.of("b", NORMAL));
    private static final Settings SETTINGS = Settings.defaults();

    /** Fails where a standard normal exceeds the reliability index. */
    private static Problem withBeta(double beta) {
        return Problem.of(TWO, x -> x[0]).failsAbove(beta);
    }

    /** The risk is exp(-v / 2), and AFOSM's Phi(-sqrt v) is far lower. */
    private static Problem circle(double v) {
        return Problem.of(TWO, x -> Math.pow(x[0], 2) + Math.pow(x[1], 2)).failsAbove(v);
    }

    private static AllowableValue solve(DoubleFunction<Problem> problems, double low, double high, double target) {
        return Allowable.of(problems, low, high, target).solve(SETTINGS);
    }

    private static double value(AllowableValue result) {
        return result.answer().orElseThrow().value();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.05, 1e-3, 1e-9})
    void findsTheLimitInEitherDirectionWithItsMarginOfSafety(double target) {
        double beta = NORMAL.inverseSurvivalProbability(target);
        AllowableValue load = solve(v -> withBeta(10 - v), 0, 13, target);
        assertThat(load.status()).isEqualTo(Status.OK);
        assertThat(value(load)).isCloseTo(10 - beta, within(0.01));
        assertThat(load.firstOrderValue().orElseThrow()).isCloseTo(10 - beta, within(1e-5));
        assertThat(load.safeSide()).isEqualTo(SafeSide.BELOW);
        assertThat(load.deterministicValue().orElseThrow()).isCloseTo(10, within(1e-8));
        assertThat(load.marginOfSafety().orElseThrow()).isCloseTo(beta, within(0.01));
        AllowableValue strength = solve(v -> withBeta(v - 10), 0, 100, target);
        assertThat(value(strength)).isCloseTo(10 + beta, within(0.01));
        assertThat(strength.safeSide()).isEqualTo(SafeSide.ABOVE);
        assertThat(strength.marginOfSafety().orElseThrow()).isCloseTo(beta, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1e-5})
    void samplingCorrectsAWrongFirstOrderValue(double target) {
        AllowableValue result = solve(AllowableTest::circle, 1, 40, target);
        assertThat(value(result)).isCloseTo(-2 * Math.log(target), withinPercentage(0.5));
        assertThat(result.firstOrderValue().orElseThrow())
                .isCloseTo(Math.pow(NORMAL.inverseSurvivalProbability(target), 2), withinPercentage(0.1));
        assertThat(result.explanation()).contains("starting from a first-order estimate");
    }

    @Test
    void theIntervalCoversTheTruthWithinTheLimitOnRuns() {
        int covered = 0;
        for (int seed = 0; seed < 400; seed++) {
            // The range is wide, so that the curve bends between the points that trace it.
            AllowableValue result = Allowable.of(AllowableTest::circle, 1, 40, 0.4)
                    .solve(SETTINGS.withSeed(seed).withMaxEvaluations(100_000));
            assertThat(result.evaluations()).isLessThanOrEqualTo(100_000);
            covered += result.interval().orElseThrow().contains(-2 * Math.log(0.4)) ? 1 : 0;
        }
        assertThat(covered / 400.0).isGreaterThanOrEqualTo(0.94);
    }

    @Test
    void aTargetOutOfReachFailsWithTheBestRisk() {
        AllowableValue result = solve(v -> withBeta(5 - v), 0, 3, 1e-9);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.best().orElseThrow().value()).isZero();
        assertThat(result.best().orElseThrow().probability()).isCloseTo(2.8665e-7, withinPercentage(5));
        assertThat(result.warnings().get(0)).startsWith("No value from 0 to 3");
        assertThat(result.deterministicValue().orElseThrow()).isCloseTo(5, within(1e-8));
    }

    @Test
    void aRangeThatIsAllSafeSaysSo() {
        AllowableValue result = solve(v -> withBeta(50 - v), 0, 3, 0.05);
        assertThat(result.status()).isEqualTo(Status.WARNING);
        assertThat(result.safeSide()).isEqualTo(SafeSide.EVERYWHERE);
        assertThat(value(result)).isEqualTo(3);
    }

    @Test
    void findsASafeWindowNarrowerThanItsGrid() {
        AllowableValue result = solve(v -> withBeta(2 - Math.abs(v - 42)), 0, 100, 0.05);
        double reach = 2 - NORMAL.inverseSurvivalProbability(0.05);
        assertThat(result.isMonotonic()).isFalse();
        assertThat(result.safeRanges()).singleElement().satisfies(range -> {
            assertThat(range.low()).isCloseTo(42 - reach, within(0.01));
            assertThat(range.high()).isCloseTo(42 + reach, within(0.01));
        });
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not monotonic"));
    }

    @Test
    void aPeakLeavesTwoSafeRanges() {
        AllowableValue result = solve(v -> withBeta(Math.abs(v - 5)), 0, 10, 0.05);
        assertThat(value(result)).isCloseTo(5 - 1.64485, within(0.01));
        assertThat(result.safeRanges()).hasSize(2);
        assertThat(result.safeRanges().get(1).low()).isCloseTo(5 + 1.64485, within(0.01));
    }

    @Test
    void aJumpGivesItsSafeSide() {
        AllowableValue result = solve(v -> withBeta(v < Math.PI ? 3 : 0), 0, 10, 0.05);
        assertThat(value(result)).isLessThan(Math.PI).isCloseTo(Math.PI, within(1e-4));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("jumps"));
    }

    @Test
    void anImpossibleEndIsNoObstacleAndThreadsChangeNothing() {
        DoubleFunction<Problem> problems =
                mean -> Problem.of(List.of(Variable.of("x", Distributions.exponential(mean))), x -> x[0])
                        .failsAbove(10);
        Allowable question = Allowable.of(problems, 0, 25, 0.05);
        AllowableValue result = question.solve(SETTINGS.withRunner(Runner.threads(3)));
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(value(result)).isCloseTo(10 / Math.log(20), withinPercentage(0.3));
        assertThat(question.solve(SETTINGS.withRunner(Runner.threads(1))).curve())
                .isEqualTo(result.curve());
    }

    @Test
    void aModelThatIsNeverDefinedGivesNoValue() {
        AllowableValue result = solve(v -> Problem.of(TWO, x -> Double.NaN).failsAbove(v), 0, 1, 0.05);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.warnings().get(0)).startsWith("No risk could be found");
    }
}
