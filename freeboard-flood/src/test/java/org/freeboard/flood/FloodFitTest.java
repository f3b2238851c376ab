package org.freeboard.flood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freeboard.flood.FloodDistribution.GEV;
import static org.freeboard.flood.FloodDistribution.GUMBEL;
import static org.freeboard.flood.FloodDistribution.LOGNORMAL;
import static org.freeboard.flood.FloodDistribution.LOG_PEARSON3;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The record is invented. Expected values are from SciPy, with its roots and optima solved to rounding. */
class FloodFitTest {
    private static final double[] PEAKS = {
        412, 238, 655, 301, 187, 524, 346, 279, 963, 433, 215, 368, 590, 254, 322, 471, 198, 735, 387, 296
    };
    private static final FloodFitter FITTER = FloodFitter.withSeed(1);

    @ParameterizedTest
    @CsvSource({
        "GUMBEL,MOM,1037.62649",
        "GUMBEL,PWM,1042.20728",
        "GUMBEL,ML,941.13485",
        "GEV,MOM,1059.30464",
        "GEV,PWM,1246.56571",
        "GEV,ML,1420.41303",
        "LOGNORMAL,MOM,1051.05017",
        "LOGNORMAL,PWM,1088.22652",
        "LOGNORMAL,ML,1023.61407",
        "LOG_PEARSON3,MOM,1203.72980"
    })
    void findsTheHundredYearFloodInAnyUnit(FloodDistribution distribution, Estimator estimator, double expected) {
        Interval interval = FITTER.fit(PEAKS, distribution, estimator).flowInterval(100);
        assertThat(interval.contains(expected)).isTrue();
        for (double unit : new double[] {1, 1e-9, 1e9}) {
            FloodFit fit = FITTER.fit(Arrays.stream(PEAKS).map(x -> x * unit).toArray(), distribution, estimator);
            assertThat(fit.flow(100) / unit).isCloseTo(expected, withinPercentage(1e-4));
            assertThat(fit.flowInterval(100).high() / unit).isCloseTo(interval.high(), withinPercentage(1e-3));
        }
    }

    @Test
    void givesTheLognormalTheIntervalOfTheNoncentralT() {
        Interval interval = FITTER.fit(PEAKS, LOGNORMAL, Estimator.MOM).flowInterval(100);
        assertThat(interval.low()).isCloseTo(777.136, withinPercentage(2));
        assertThat(interval.high()).isCloseTo(1803.73, withinPercentage(4));
    }

    @Test
    void weightsALogarithmicFitByTheYearsThatFlow() {
        FloodFit fit = FITTER.fit(Arrays.copyOf(PEAKS, 25), LOG_PEARSON3, Estimator.MOM);
        assertThat(fit.flow(100)).isCloseTo(1144.30503, within(1e-4));
        assertThat(fit.flow(1.2)).isZero();
        assertThat(fit.parameters().get("zero_probability")).isCloseTo(0.2, within(1e-15));
        assertThat(fit.risk(1144.30503, 1).risk()).isCloseTo(0.01, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"GUMBEL,ML", "GEV,PWM", "LOG_PEARSON3,MOM"})
    void keepsTheIntervalsOfFlowAndRiskInStep(FloodDistribution distribution, Estimator estimator) {
        FloodFit fit = FITTER.fit(PEAKS, distribution, estimator);
        Interval capacity = fit.flowInterval(LifeRisk.returnPeriodFor(50, 0.1));
        assertThat(fit.risk(capacity.high(), 50).interval().high()).isCloseTo(0.1, within(1e-4));
        assertThat(fit.risk(capacity.low(), 50).interval().low()).isCloseTo(0.1, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "GUMBEL,MOM,0,3000",
        "GUMBEL,PWM,0,3000",
        "GUMBEL,ML,0,3000",
        "GEV,PWM,0.15,2000",
        "LOG_PEARSON3,MOM,0.4,2000"
    })
    void holdsTheTrueRiskIn93To97PercentOfShortRecords(
            FloodDistribution distribution, Estimator estimator, double shape, int records) {
        Distribution truth = distribution == LOG_PEARSON3
                ? Distributions.logPearson3OfLogs(7, 0.5, shape)
                : Distributions.gevOfLocationScale(1000, 200, shape);
        double capacity = truth.inverseSurvivalProbability(0.01);
        SplittableRandom random = new SplittableRandom(7);
        int held = 0;
        int rejected = 0;
        for (int i = 0; i < records; i++) {
            double[] peaks =
                    random.doubles(15).map(truth::inverseCumulativeProbability).toArray();
            FloodFit fit = FITTER.fit(peaks, distribution, estimator);
            held += fit.risk(capacity, 50).interval().contains(1 - Math.pow(0.99, 50)) ? 1 : 0;
            rejected += fit.pValue() <= 0.05 ? 1 : 0;
        }
        assertThat((double) held / records).isBetween(0.93, 0.97);
        assertThat((double) rejected / records).isBetween(0.02, 0.08);
    }

    @Test
    void dependsOnTheSeedButNotOnEarlierFits() {
        FloodFitter used = FloodFitter.withSeed(1);
        used.fit(Arrays.stream(PEAKS).map(Math::sqrt).toArray(), GEV, Estimator.ML);
        Interval fresh = FloodFitter.withSeed(1).fit(PEAKS, GEV, Estimator.ML).flowInterval(100);
        assertThat(used.fit(PEAKS, GEV, Estimator.ML).flowInterval(100)).isEqualTo(fresh);
        assertThat(FloodFitter.withSeed(2).fit(PEAKS, GEV, Estimator.ML).flowInterval(100))
                .isNotEqualTo(fresh);
    }

    @Test
    void testsTheFit() {
        FloodFit good = FITTER.fit(PEAKS, GUMBEL, Estimator.ML);
        assertThat(good.andersonDarling()).isCloseTo(0.2527152, within(1e-6));
        assertThat(good.warnings()).isEmpty();
        double[] twoKinds = IntStream.range(0, 20)
                .mapToDouble(i -> i + (i % 2 == 0 ? 100 : 900))
                .toArray();
        assertThat(FITTER.fit(twoKinds, GUMBEL, Estimator.ML).warnings()).anyMatch(w -> w.contains("poorly"));
    }

    @Test
    void warnsOfABoundBelowTheRecord() {
        double[] peaks = {1, 80, 90, 94, 95, 96, 97, 98, 99, 300};
        assertThat(FITTER.fit(peaks, LOG_PEARSON3, Estimator.MOM).warnings())
                .anyMatch(w -> w.contains("largest on record"));
    }

    @Test
    void saysWhyARecordCannotBeFitted() {
        assertThatThrownBy(() -> FITTER.fit(new double[] {5, 5, 5, 5, 5, 5}, GUMBEL, Estimator.MOM))
                .hasMessageContaining("constant");
        assertThatThrownBy(() -> FITTER.fit(new double[] {0, 0, 0, 1, 2, 3}, LOGNORMAL, Estimator.MOM))
                .hasMessageContaining("5 flows above zero");
        assertThatThrownBy(() -> FITTER.fit(new double[] {1, 9, 9.8, 9.9, 10, 10}, GEV, Estimator.ML))
                .hasMessageContaining("no maximum");
        assertThatThrownBy(() -> FITTER.fit(PEAKS, LOG_PEARSON3, Estimator.ML)).hasMessageContaining("moments only");
    }
}
