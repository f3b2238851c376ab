package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Status;
import org.freeboard.reliability.internal.sampling.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    static Stream<Method> plain() {
        return Stream.of(MonteCarlo.of(), LatinHypercube.of());
    }

    /** The lognormal sag's risk is from Gauss-Hermite quadrature in SciPy. */
    @ParameterizedTest
    @MethodSource("plain")
    void oneSampleServesEveryThreshold(Method method) {
        Result result = method.analyze(
                Problems.oxygenSag(Distributions::lognormal).failsAbove(5).failsBelow(5));
        assertThat(result.evaluations()).isEqualTo(100_000);
        assertThat(Problems.probability(result.risk())).isCloseTo(0.255199, within(0.005));
        assertThat(Problems.probability(result.risks().get(1)))
                .isCloseTo(1 - Problems.probability(result.risk()), within(1e-15));
    }

    @Test
    void theIntervalIsRightAtZeroFailures() {
        Risk risk = MonteCarlo.of()
                .withSamples(10_000)
                .analyze(Problems.margin("1 + x1^2", 1))
                .risk();
        assertThat(Problems.probability(risk)).isZero();
        assertThat(risk.beta()).isEmpty();
        assertThat(risk.interval().orElseThrow().high()).isCloseTo(1 - Math.pow(0.025, 1e-4), within(1e-12));
        assertThat(risk.status()).isEqualTo(Status.WARNING);
    }

    /** SciPy's binomtest(7, 50).proportion_ci(). */
    @Test
    void theIntervalIsClopperAndPearsons() {
        assertThat(Intervals.binomial(7, 50).low()).isCloseTo(0.0581917, within(1e-6));
        assertThat(Intervals.binomial(7, 50).high()).isCloseTo(0.2673960, within(1e-6));
    }

    @Test
    void theThresholdItselfIsSafe() {
        Problem floor = Problems.of("max(0, x1) * if(x1 < 0, -1, 1)", List.of(Distributions.normal(0, 1)));
        Result result = MonteCarlo.of().analyze(floor.failsBelow(0).failsAbove(-0.0));
        assertThat(Problems.probability(result.risk())).isZero();
        assertThat(Problems.probability(result.risks().get(1))).isCloseTo(0.5, within(0.01));
        assertThat(result.moments().get(0).percentiles().get(25)).isCloseTo(0, within(0.0));
    }

    /** With x normal about 1: undefined below 0, failing from 0 to 0.25. */
    @ParameterizedTest
    @MethodSource("plain")
    void countsUndefinedRunsEitherWay(Method method) {
        Risk risk = method.analyze(Problems.margin("sqrt(x1 + 1) - 0.5", 1)).risk();
        double undefined = StandardNormal.tail(1);
        double failed = StandardNormal.tail(0.75) - undefined;
        assertThat((double) risk.undefinedRuns()).isCloseTo(1e5 * undefined, within(400.0));
        assertThat(Problems.probability(risk)).isCloseTo(failed / (1 - undefined), within(0.003));
        assertThat(risk.undefinedBounds().orElseThrow().low()).isCloseTo(failed, within(0.003));
        assertThat(risk.undefinedBounds().orElseThrow().high()).isCloseTo(failed + undefined, within(0.005));
        assertThat(risk.warnings().get(0)).contains("square root", "count as failures");
    }

    /** Lognormal percentiles are exp(sd z), over ten decades or in a sliver around a large mean. */
    @ParameterizedTest
    @CsvSource({"0, 5, 5000", "0, 5, 2000000", "14, 1e-8, 2000000"})
    void findsPercentilesOfAnyShape(double logMean, double logSd, int samples) {
        Problem problem = Problems.of("x1", List.of(Distributions.lognormalOfLogs(logMean, logSd)));
        Moments moments =
                MonteCarlo.of().withSamples(samples).analyze(problem).moments().get(0);
        assertThat(moments.percentiles()).hasSize(9).allSatisfy((percent, value) -> {
            double p = percent / 100.0;
            double z = -StandardNormal.beta(p);
            double error = Math.sqrt(p * (1 - p) / samples) / StandardNormal.density(z);
            assertThat((Math.log(value) - logMean) / logSd).isCloseTo(z, within(4 * error));
        });
        assertThat(moments.histogram().stream().mapToDouble(Bin::fraction).sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void momentsAndBarsFitAUniformFarFromZero() {
        Problem problem = Problems.of("x1", List.of(Distributions.uniform(1e9, 1e9 + 1)));
        Moments moments = LatinHypercube.of().analyze(problem).moments().get(0);
        assertThat(moments.mean().orElseThrow()).isCloseTo(1e9 + 0.5, within(1e-5));
        assertThat(moments.standardDeviation().orElseThrow()).isCloseTo(Math.sqrt(1 / 12.0), within(1e-5));
        assertThat(moments.histogram())
                .allSatisfy(bar -> assertThat(bar.fraction()).isCloseTo(bar.high() - bar.low(), within(3e-4)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/x1", "exp(120*x1)"})
    void warnsWhenExtremesDominateTheMoments(String formula) {
        Moments moments =
                MonteCarlo.of().analyze(Problems.margin(formula, 1)).moments().get(0);
        assertThat(moments.status()).isEqualTo(Status.WARNING);
        assertThat(moments.warnings()).singleElement().asString().contains("percentiles");
    }

    @Test
    void hypercubesClaimTheirNarrowerInterval() {
        Problem problem = Problems.margin("0.5 - x1 - 0.1*x2", 2);
        Interval latin = LatinHypercube.of().analyze(problem).risk().interval().orElseThrow();
        Interval random = MonteCarlo.of().analyze(problem).risk().interval().orElseThrow();
        assertThat(latin.high() - latin.low()).isLessThan(0.5 * (random.high() - random.low()));
    }

    @Test
    void fillsAProfileFromTheSameRuns() {
        Problem plain = Problems.margin("1 - x1", 1);
        Result result = MonteCarlo.of().analyze(plain.withProfile(List.of("y"), plain.failures()));
        assertThat(result.evaluations()).isEqualTo(100_000);
        assertThat(result.profileRisks().get(0).probability())
                .isEqualTo(result.risk().probability());
        assertThat(result.profileMoments().get(0).mean())
                .isEqualTo(result.moments().get(0).mean());
    }
}
