package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.decision.Allowable;
import org.freeboard.decision.AllowableValue;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.freeboard.sensitivity.Measure;
import org.freeboard.sensitivity.Ranking;
import org.freeboard.sensitivity.Sensitivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is a closed form. */
class SurrogateTest {
    private static final double MINUTE = 60;

    private static Settings runs(long limit) {
        return Settings.defaults().withRunner(Runner.threads(1)).withMaxEvaluations(limit);
    }

    private static Result analyze(Problem problem, long limit) {
        return Auto.of().analyze(Problems.blackBox(problem, MINUTE), runs(limit));
    }

    private static void assertRight(Risk risk, double truth) {
        assertThat(Problems.probability(risk)).as("%s", risk).isCloseTo(truth, withinPercentage(10));
        assertThat(risk.interval().orElseThrow().contains(truth)).as("%s", risk).isTrue();
    }

    private static List<String> codes(Risk risk) {
        return risk.diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void autoFindsATinyRiskItsDesignPointAndTheMomentsAndThenStops() {
        Result result = Auto.of().analyze(Problems.blackBox(Problems.margin("10 - x1 - x2 - x3 - x4", 4), MINUTE));
        assertRight(result.risk(), StandardNormal.tail(5));
        assertThat(result.risk().warnings()).isEmpty();
        assertThat(result.evaluations()).isEqualTo(300);
        assertThat(result.risk().explanation()).contains("surrogate", "cannot rule out");
        assertThat(result.risk().designPoints().get(0).point().get("x3")).isCloseTo(2.5, within(0.01));
        Moments moments = result.moments().get(0);
        assertThat(moments.meanInterval().orElseThrow().contains(10)).isTrue();
        assertThat(moments.standardDeviation().orElseThrow()).isCloseTo(2, within(0.03));
        assertThat(moments.varianceShare().get("x1")).isCloseTo(0.25, within(0.01));
    }

    @Test
    void findsAWayToFailThatAGentlerOneHides() {
        Problem problem = Problems.margin("min(0.05*(4 - x1), 3.2 - (x2 + x3 + x4 + x5)/2)", 5);
        assertRight(analyze(problem, 200).risk(), 1 - StandardNormal.below(4) * StandardNormal.below(3.2));
    }

    @Test
    void thresholdsShareTheRunsWhicheverSideIsRare() {
        Problem curve = Problems.margin("exp(x1 + x2) - 1", 2)
                .failsAbove(Math.expm1(2))
                .failsAbove(Math.expm1(6))
                .failsBelow(Math.expm1(4));
        List<Risk> risks = analyze(curve, 150).risks();
        assertRight(risks.get(0), 0.5);
        assertRight(risks.get(1), StandardNormal.tail(2 / Math.sqrt(2)));
        assertRight(risks.get(2), StandardNormal.tail(6 / Math.sqrt(2)));
        assertThat(1 - Problems.probability(risks.get(3)))
                .isCloseTo(StandardNormal.tail(4 / Math.sqrt(2)), withinPercentage(10));
    }

    @Test
    void anOverflowThatIsZeroInSafeRunsCanFailAboveZero() {
        Problem overflow =
                Problems.of("max(0, x1 + x2 + x3 - 5)^1.5", Collections.nCopies(3, Distributions.normal(0, 1)));
        assertRight(analyze(overflow.failsAbove(0), 250).risk(), StandardNormal.tail(5 / Math.sqrt(3)));
    }

    @Test
    void countsAnOutputAsItIsPrinted() {
        // To three digits, a level is above 10.3 from 10.35 on.
        Problem level = Problems.of("10 + 0.1*(x1 + x2)/sqrt(2)", Collections.nCopies(2, Distributions.normal(0, 1)))
                .failsAbove(10.3);
        Risk risk = Auto.of()
                .analyze(Problems.blackBox(level, MINUTE, 3, new AtomicLong()), runs(300))
                .risk();
        assertThat(risk.interval().orElseThrow().contains(StandardNormal.tail(3.5)))
                .as("%s", risk)
                .isTrue();
        assertThat(Problems.probability(risk)).isCloseTo(StandardNormal.tail(3.5), withinPercentage(25));
    }

    @Test
    void findsARareStateOfADiscreteVariable() {
        Distribution gate = Distributions.discrete(new double[] {0, 1}, new double[] {0.998, 0.002});
        Problem problem = Problems.of("4 - x2 - 3*x1*(1 + 0.1*x2)", List.of(gate, Distributions.normal(0, 1)))
                .failsBelow(0);
        assertRight(
                analyze(problem, 200).risk(), 0.998 * StandardNormal.tail(4) + 0.002 * StandardNormal.tail(1 / 1.3));
    }

    @Test
    void aModelThatCrashesWhereItFailsGetsBothBounds() {
        Risk risk = analyze(Problems.margin("3 - x1 + 0*sqrt(3.2 - x1) + 0*x2", 2), 200)
                .risk();
        assertThat(codes(risk)).contains("undefined-region");
        Interval bounds = risk.undefinedBounds().orElseThrow();
        assertThat(bounds.low()).isCloseTo(StandardNormal.tail(3) - StandardNormal.tail(3.2), withinPercentage(15));
        assertThat(bounds.high()).isCloseTo(StandardNormal.tail(3), withinPercentage(15));
    }

    @Test
    void aSurrogateThatCannotFitSaysSoAndItsIntervalStillHolds() {
        // The second term is as good as a uniform noise, so the risk is the mean of tail(b) for b from 1 to 4.
        Risk risk = analyze(Problems.margin("2.5 - x1 + 3/pi*asin(sin(1e4*x2))", 2), 100)
                .risk();
        DoubleUnaryOperator integral = b -> StandardNormal.density(b) - b * StandardNormal.tail(b);
        assertThat(risk.interval().orElseThrow().contains((integral.applyAsDouble(1) - integral.applyAsDouble(4)) / 3))
                .as("%s", risk)
                .isTrue();
        assertThat(risk.status()).isEqualTo(Status.WARNING);
    }

    @ParameterizedTest
    @CsvSource({"1,no-run-failed", "-1,every-run-failed", "45 - x1,no-run-failed", "sqrt(-1 - x1^2),all-runs-undefined"
    })
    void saysWhyThereIsNoRiskToSpeakOf(String margin, String code) {
        assertThat(codes(analyze(Problems.margin(margin, 2), 30).risk())).containsExactly(code);
    }

    @Test
    void keepsToItsLimitWithTheSameDigitsOnAnyNumberOfThreads() {
        AtomicLong made = new AtomicLong();
        Problem problem = Problems.blackBox(Problems.margin("3 - x1 + 0.2*x2^2", 2), MINUTE, 0, made);
        Result one = Surrogate.of().analyze(problem, runs(41));
        assertThat(one.evaluations()).isEqualTo(made.get()).isEqualTo(41);
        assertThat(Surrogate.of().analyze(problem, runs(41).withRunner(Runner.threads(5))))
                .usingRecursiveComparison()
                .isEqualTo(one);
        assertThat(codes(Surrogate.of().analyze(problem, runs(7)).risk()))
                .containsExactly("too-few-runs-for-surrogate");
        assertThat(Auto.of()
                        .analyze(problem, runs(41).withoutSurrogate())
                        .risk()
                        .explanation())
                .doesNotContain("surrogate");
    }

    @Test
    void anAllowableValueTakesAFewHundredRuns() {
        AtomicLong made = new AtomicLong();
        // The product is lognormal, with a logarithm of mean ln(load) and sd 0.5.
        DoubleFunction<Problem> problems = load -> Problems.blackBox(
                Problems.of(
                                "x1*x2",
                                List.of(
                                        Distributions.lognormalOfLogs(Math.log(load), 0.3),
                                        Distributions.lognormalOfLogs(0, 0.4)))
                        .failsAbove(10),
                MINUTE,
                0,
                made);
        AllowableValue found = Allowable.of(problems, 0.5, 12, 1e-4).solve(runs(200));
        double truth = 10 * Math.exp(-0.5 * StandardNormal.beta(1e-4));
        assertThat(found.warnings()).isEmpty();
        assertThat(found.answer().orElseThrow().value()).isCloseTo(truth, withinPercentage(1.5));
        assertThat(found.interval().orElseThrow().contains(truth))
                .as("%s", found.interval())
                .isTrue();
        assertThat(found.evaluations()).isEqualTo(made.get()).isLessThanOrEqualTo(200);
        assertThat(found.deterministicValue().orElseThrow()).isCloseTo(10 * Math.exp(-0.125), withinPercentage(0.01));
    }

    @Test
    void anAllowableValueKnowsBothEdgesOfASafeRangeAndARangeWithNone() {
        DoubleFunction<Problem> problems =
                shift -> Problems.blackBox(Problems.margin("4 - (" + shift + " - 1)^2 - x1", 1), MINUTE);
        AllowableValue found =
                Allowable.of(problems, -1, 3, StandardNormal.tail(3)).solve(runs(100));
        assertThat(found.isMonotonic()).isFalse();
        assertThat(found.safeRanges().get(0).low()).isCloseTo(0, within(0.05));
        assertThat(found.answer().orElseThrow().value()).isCloseTo(2, within(0.03));
        assertThat(Allowable.of(problems, 2.5, 3, 1e-3).solve(runs(100)).diagnostics())
                .extracting(Diagnostic::code)
                .contains("no-value-safe");
        assertThat(Allowable.of(problems, 2.5, 3, 1e-3)
                        .solve(runs(50))
                        .warnings()
                        .get(0))
                .contains("at least 100 model runs");
    }

    @Test
    void sobolIndicesComeFromTheSurrogateOrSayThatItIsPoor() {
        // Ishigami and Homma's function.
        List<Distribution> angles = Collections.nCopies(3, Distributions.uniform(-Math.PI, Math.PI));
        Problem ishigami = Problems.blackBox(Problems.of("sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)", angles), MINUTE);
        Ranking total =
                Sensitivity.of(Measure.SOBOL).analyze(ishigami, runs(200)).get(1);
        assertThat(total.evaluations()).isEqualTo(200);
        assertThat(total.warnings()).isEmpty();
        Map.of("x1", 0.5576, "x2", 0.4424, "x3", 0.2437).forEach((name, truth) -> {
            assertThat(total.values().get(name)).isCloseTo(truth, within(0.03));
            assertThat(total.intervals().get(name).contains(truth)).isTrue();
        });
        Problem noise = Problems.blackBox(Problems.of("x1 + 3*sin(1e4*x2)", angles), MINUTE);
        assertThat(Sensitivity.of(Measure.SOBOL).analyze(noise, runs(40)).get(1).diagnostics())
                .extracting(Diagnostic::code)
                .contains("sobol-surrogate-poor");
    }
}
