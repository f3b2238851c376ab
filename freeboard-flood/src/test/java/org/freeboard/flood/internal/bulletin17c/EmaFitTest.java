package org.freeboard.flood.internal.bulletin17c;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.freeboard.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmaFitTest {
    /** The US Geological Survey's peaks for Orestimba Creek, 1932 to 2013: example 2 of Bulletin 17C. */
    private static final double[] ORESTIMBA = {
        4260, 345, 516, 1320, 1200, 2180, 3230, 115, 3440, 3070, 1880, 6450, 1290, 5970, 782, 0, 0, 335, 175, 2920,
        3660, 147, 0, 16, 5620, 1440, 10200, 5380, 448, 0, 1740, 8300, 156, 560, 128, 4200, 0, 5080, 1010, 584, 0, 1510,
        922, 1010, 0, 0, 4360, 1270, 5210, 1130, 5550, 6360, 991, 50, 6990, 112, 0, 0, 4, 1260, 888, 4190, 12, 12000,
        3130, 3320, 9470, 833, 2550, 958, 425, 2790, 2990, 1820, 1630, 0, 2110, 310, 4400, 4440, 0, 6250
    };

    private static final double[] INVENTED = {
        412, 238, 655, 301, 187, 524, 346, 279, 963, 433, 371, 590, 255, 318, 702, 449, 205, 388, 512, 297
    };

    private static List<FloodYear> gauged(double... peaks) {
        return new ArrayList<>(
                Arrays.stream(peaks).mapToObj(peak -> FloodYear.gauged(0, peak)).toList());
    }

    private static EmaFit fit(List<FloodYear> years) {
        return new EmaFit(years, SkewChoice.STATION, OptionalDouble.empty());
    }

    /** The expected values are PeakFQ 7.5.1's, with a regional skew of -0.3 whose mean square error is 0.14. */
    @ParameterizedTest
    @CsvSource({
        "STATION, HWN, -0.929108, 13823.8, 10289.6, 23363.5",
        "WEIGHTED, HWN, -0.659966, 16241.9, 10713.6, 32347.9",
        "WEIGHTED, INV, -0.413383, 18590.1, 12218.3, 35353.9",
        "WEIGHTED, ERL, -0.410502, 18618.0, 12235.2, 35398.7"
    })
    void givesPeakFqsFloodAndLimits(
            SkewChoice.Source source,
            SkewChoice.Weighting weighting,
            double skew,
            double flood,
            double low,
            double high) {
        EmaFit fit =
                new EmaFit(gauged(ORESTIMBA), new SkewChoice(source, -0.3, 0.14, weighting), OptionalDouble.empty());
        assertThat(fit.lowOutlierCount()).isEqualTo(30);
        assertThat(fit.lowOutliers().threshold()).isEqualTo(782);
        assertThat(fit.moments().skew()).isCloseTo(skew, within(1e-4));
        assertThat(fit.flow(0.01)).isCloseTo(flood, withinPercentage(0.01));
        assertThat(fit.flowInterval(0.01, 0.9).low()).isCloseTo(low, withinPercentage(0.5));
        assertThat(fit.flowInterval(0.01, 0.9).high()).isCloseTo(high, withinPercentage(0.5));
    }

    /** The same fixed point, by quadrature of SciPy's Pearson III density. */
    @Test
    void usesAnIntervalAndYearsBelowAThreshold() {
        List<FloodYear> years = gauged(INVENTED);
        years.add(new FloodYear(0, 1100, 1400, 900, Double.POSITIVE_INFINITY, false));
        years.addAll(Collections.nCopies(49, new FloodYear(0, 0, 900, 900, Double.POSITIVE_INFINITY, false)));
        EmaFit fit = fit(years);
        assertThat(fit.moments().mean()).isCloseTo(2.5795805, within(1e-6));
        assertThat(fit.moments().sd()).isCloseTo(0.1821164, within(1e-6));
        assertThat(fit.moments().skew()).isCloseTo(0.2963456, within(1e-5));
        // Two floods of 70 years are above 900, and 19 gauged ones below it.
        double[] positions = fit.plottingPositions(0);
        assertThat(positions[20]).isCloseTo(2 / 70.0 / 3, within(1e-12));
        assertThat(positions[14]).isCloseTo(2 / 70.0 + 68 / 70.0 / 20, within(1e-12));
        assertThat(positions[21]).isNaN();
    }

    @Test
    void aLimitCurvePassesThroughTheLimits() {
        EmaFit fit = fit(gauged(ORESTIMBA));
        Interval limits = fit.flowInterval(0.01, 0.9);
        assertThat(fit.limitCurve(0.05).survivalProbability(limits.low())).isCloseTo(0.01, withinPercentage(2));
        assertThat(fit.limitCurve(0.95).inverseSurvivalProbability(0.01))
                .isCloseTo(limits.high(), withinPercentage(0.5));
    }

    /** From SciPy's pearson3. */
    @ParameterizedTest
    @CsvSource({
        "-2.5, 2.3, 0.79911485",
        "-0.7, 3, 2.10583050",
        "0.0005, 2, 2.00024999",
        "0.01, -4, -3.97502513",
        "1.2, 4.5, 8.68951898",
        "3, -1.5, -0.66407313"
    })
    void findsFrequencyFactors(double skew, double normal, double factor) {
        assertThat(new StandardPearson(skew).factor(normal)).isCloseTo(factor, within(1e-7));
    }

    /** From SciPy's nct. */
    @ParameterizedTest
    @CsvSource({"2.5, 7.3, 2, 0.63435969", "12, 15, 10, 0.77073282", "-0.5, 5, 1, 0.07230224"})
    void findsTheNoncentralT(double t, double freedom, double shift, double below) {
        assertThat(NoncentralT.below(t, freedom, shift)).isCloseTo(below, within(1e-7));
    }

    @Test
    void saysWhyARecordCannotBeFitted() {
        assertThatThrownBy(() -> fit(gauged(1, 2, 3, 4))).hasMessageContaining("at least 5 peaks");
        assertThatThrownBy(() -> fit(gauged(0, 0, 0, 0, 5, 7))).hasMessageContaining("not zero");
        assertThatThrownBy(() -> fit(gauged(5, 5, 5, 5, 5, 5))).hasMessageContaining("constant");
    }
}
