package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledMeanTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    private static Moments moments(Method method, Distribution x, String formula, long seed) {
        Problem problem = Problem.of(
                JointDistribution.of(List.of(Variable.of("x", x))),
                Formulas.of(List.of("x")).output("y", formula).model());
        return method.analyze(problem, Settings.defaults().withSeed(seed).withRunner(Runner.threads(1)))
                .moments()
                .get(0);
    }

    /** The mean of exp(x) is exp(1/2), and that of a step its tail's probability. 400 seeds leave a standard error of 1.1 %. */
    @ParameterizedTest
    @CsvSource({"exp(x), 1.6487212707001282", "-exp(x), -1.6487212707001282", "x > 2, 0.022750131948179195"})
    void theIntervalOfASkewedOutputHoldsItsMean(String formula, double mean) {
        for (Method method :
                List.of(MonteCarlo.of().withSamples(300), LatinHypercube.of().withSamples(300))) {
            assertThat(LongStream.rangeClosed(1, 400)
                            .filter(seed -> moments(method, NORMAL, formula, seed)
                                    .meanInterval()
                                    .orElseThrow()
                                    .contains(mean))
                            .count())
                    .as(method.name())
                    .isGreaterThanOrEqualTo(368);
        }
    }

    @Test
    void aNormalOutputGetsTheUsualWidthAndHypercubesALesserOne() {
        Interval plain = moments(MonteCarlo.of().withSamples(40_000), NORMAL, "x", 1)
                .meanInterval()
                .orElseThrow();
        Interval stratified = moments(LatinHypercube.of().withSamples(40_000), NORMAL, "x", 1)
                .meanInterval()
                .orElseThrow();
        assertThat(plain.high() - plain.low()).isCloseTo(2 * 1.96 / 200, withinPercentage(2));
        assertThat(stratified.high() - stratified.low()).isLessThan(0.002);
        assertThat(moments(Mfosm.of(), NORMAL, "x", 1).meanInterval()).isEmpty();
    }

    @Test
    void aMeanIsDoubtedOnlyWhereItMayMissSomething() {
        Method method = MonteCarlo.of().withSamples(10_000);
        Distribution gate = Distributions.discrete(new double[] {1, 2}, new double[] {1 - 1e-6, 1e-6});
        assertThat(moments(method, NORMAL, "x > 2", 1).warnings()).isEmpty();
        assertThat(moments(method, NORMAL, "x > 3.1", 1).warnings().toString()).contains("rests on a few runs");
        assertThat(moments(method, NORMAL, "x > 6", 1).warnings().toString()).contains("was 0 in all 10,000 runs");
        assertThat(moments(method, gate, "x", 1).warnings().toString()).contains("draw seldom or never");
    }

    /** The 95th percentile of x is 1.645, where this curve is at one half. At the 25th it is 2e-31, by SciPy. */
    @Test
    void percentilesReachTheTailOfASteepFragilityCurve() {
        Moments moments = moments(LatinHypercube.of().withSamples(100_000), NORMAL, "normal_cdf(5*(x - 1.6448536))", 1);
        assertThat(moments.percentiles().get(95)).isCloseTo(0.5, within(0.01));
        assertThat(Math.log10(moments.percentiles().get(25))).isCloseTo(-30.7, within(1.0));
    }
}
