package org.freeboard.flood.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.FloodFitter;
import org.junit.jupiter.api.Test;

/** The records are invented. Expected values are closed forms, or from SciPy. */
class RecordAnalysisTest {
    private static final double[] FLOWS = {
        412, 238, 655, 301, 187, 524, 346, 279, 963, 433, 215, 368, 590, 254, 322, 471, 198, 735, 387, 296
    };

    private static AnnualRecord record(double... flows) {
        return new AnnualRecord(
                "a", "", "", List.of(), Arrays.stream(flows).boxed().toList(), Map.of(), List.of(), Optional.empty());
    }

    private static LowFlows lows(double... flows) {
        return LowFlows.of(7, record(flows), Double.NaN, FloodFitter.withSeed(1));
    }

    @Test
    void testsForATrendWithTiesAndGaps() {
        Trend trend = Trend.of(
                        new double[] {1, 2, 3, 5, 6, 7, 8, 10, 11, 12}, new double[] {3, 5, 4, 4, 7, 6, 9, 7, 8, 12})
                .orElseThrow();
        assertThat(trend.tau()).isEqualTo(33.0 / 45);
        assertThat(trend.pValue()).isCloseTo(0.00390987632, within(1e-10));
        assertThat(trend.slope()).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void findsLowFlowsWithAndWithoutDryYears() {
        assertThat(lows(FLOWS).flow(10)).isCloseTo(213.003807, within(1e-5));
        assertThat(lows(Arrays.copyOf(FLOWS, 21)).flow(10)).isCloseTo(190.130096, within(1e-5));
        assertThat(lows(Arrays.copyOf(FLOWS, 23)).flow(10)).isZero();
        assertThat(lows(0, 0, 0, 0, 0, 3).flow(2)).isZero();
        assertThat(lows(0, 1, 2, 3, 4).flow(2)).isNaN();
    }

    @Test
    void takesWindowsInsideCompleteYears() {
        TreeMap<LocalDate, Double> days = new TreeMap<>();
        LocalDate.of(1999, 1, 1).datesUntil(LocalDate.of(2002, 4, 1)).forEach(day -> days.put(day, 10.0));
        LocalDate.of(2000, 3, 29).datesUntil(LocalDate.of(2000, 4, 5)).forEach(day -> days.put(day, 3.0));
        days.put(LocalDate.of(2001, 8, 1), Double.NaN);
        AnnualRecord minima = new DailyRecord("a", "", "", days, List.of(), Optional.empty(), RecordSource.NONE)
                .minima(7, Season.year(Month.APRIL));
        assertThat(minima.years()).containsExactly(1999, 2000);
        assertThat(minima.flows()).containsExactly(7.0, 6.0);
        assertThat(SiteWarning.text(minima.concerns())).contains("1998 and 2001");
    }

    @Test
    void letsOneBadSiteFailAlone() {
        FloodQuestions questions = new FloodQuestions(
                FitChoice.pairs(List.of(), List.of()),
                List.of(100.0),
                List.of(),
                List.of(),
                List.of(),
                1,
                0.95,
                Map.of(),
                false);
        List<SiteFloods> sites = SiteFloods.of(
                List.of(record(7, 7, 7, 7, 7), record(FLOWS), record(Arrays.copyOf(FLOWS, 25))), questions);
        assertThat(sites.get(0).whyNoAnswer()).contains("constant");
        assertThat(sites.get(1).fits()).hasSize(10);
        assertThat(sites.get(1).leading().orElseThrow().choice().words()).isEqualTo("GEV by L-moments");
        assertThat(sites.get(2).leading().orElseThrow().choice().isLogarithmic())
                .isTrue();
        assertThat(SiteWarning.text(sites.get(2).concerns())).contains("zero in 5 of 25", "short");
    }

    /** The highest of n Gumbels is a Gumbel moved by scale ln n, and the lowest of n exponentials has 1 / n the mean. */
    @Test
    void knowsTheExtremeOfSeveralYears() {
        assertSame(
                new ExtremeOfYears(Distributions.gumbelOfLocationScale(300, 100), 50, true),
                Distributions.gumbelOfLocationScale(300 + 100 * Math.log(50), 100));
        assertSame(new ExtremeOfYears(Distributions.exponential(40), 20, false), Distributions.exponential(2));
    }

    private static void assertSame(Distribution actual, Distribution expected) {
        for (double u : new double[] {-9, -2, 0, 1, 9}) {
            double x = expected.fromStandardNormal(u);
            assertThat(actual.fromStandardNormal(u)).isCloseTo(x, withinPercentage(1e-7));
            assertThat(actual.toStandardNormal(x)).isCloseTo(u, within(1e-8));
            assertThat(actual.density(x)).isCloseTo(expected.density(x), withinPercentage(1e-7));
        }
        assertThat(actual.inverseSurvivalProbability(0.01))
                .isCloseTo(expected.inverseSurvivalProbability(0.01), withinPercentage(1e-7));
        assertThat(actual.inverseCumulativeProbability(0.01))
                .isCloseTo(expected.inverseCumulativeProbability(0.01), withinPercentage(1e-7));
        assertThat(actual.mean()).isCloseTo(expected.mean(), withinPercentage(1e-7));
        assertThat(actual.standardDeviation()).isCloseTo(expected.standardDeviation(), withinPercentage(1e-7));
    }
}
