package org.freeboard.report.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freeboard.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            122881     | 15000  | 123,000
            122881     | 45000  | 120,000
            4.23456    | 0.009  | 4.235
            4.23456    | 0.05   | 4.23
            4.23456    | 7      | 4
            -0.0004    | 0.05   | 0.00
            9.9996     | 0.005  | 10.00
            1000.12345 | 0.004  | 1,000.123
            1.2345e-9  | 4e-11  | 1.23e-9
            2.5        | 0      | 2.500
            NaN        | 1      | -
            """)
    void aValueStopsAtItsUncertainty(double value, double uncertainty, String expected) {
        assertThat(Numbers.within(value, uncertainty)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0         | 0         | 0 %
            0.27654   | 0.277     | 28 %
            0.0004321 | 0.000432  | 0.043 %
            0.996     | 0.9960    | 99.60 %
            0.999961  | 0.999961  | 99.9961 %
            0.9999996 | > 0.999999 | > 99.9999 %
            1         | 1         | 100 %
            """)
    void aProbabilityNeverRoundsToCertainty(double p, String decimal, String percent) {
        assertThat(Numbers.probability(p)).isEqualTo(decimal);
        assertThat(Numbers.percent(p)).isEqualTo(percent);
    }

    @Test
    void aSampledProbabilityHasTheDigitsOfItsInterval() {
        assertThat(Numbers.probability(0.27654, new Interval(0.19, 0.37))).isEqualTo("0.28");
        assertThat(Numbers.probability(0.27654, new Interval(0.2757, 0.2774))).isEqualTo("0.2765");
        assertThat(Numbers.probabilityInterval(new Interval(0, 3.689e-5))).isEqualTo("0 to 3.7e-5");
        assertThat(Numbers.probabilityInterval(new Interval(0.123401, 0.123402)))
                .isEqualTo("0.1234 to 0.1235");
        assertThat(Numbers.probabilityInterval(new Interval(0.6, 1 - 1e-12))).isEqualTo("0.60 to 1");
        assertThat(Numbers.probabilityInterval(new Interval(0.99948, 0.999912))).isEqualTo("0.99948 to 0.99992");
        assertThat(Numbers.percent(0.2864, new Interval(0.2844, 0.2884))).isEqualTo("28.6 %");
        assertThat(Numbers.percentInterval(new Interval(0.2844, 0.2884))).isEqualTo("28.4 to 28.9 %");
    }

    @Test
    void writesGivenValuesOddsAndCounts() {
        assertThat(Numbers.plain(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.plain(120000)).isEqualTo("120,000");
        assertThat(Numbers.fixed(-0.001, 2)).isEqualTo("0.00");
        assertThat(Numbers.oneIn(4.03e-4)).isEqualTo("1 in 2,500");
        assertThat(Numbers.oneIn(2.9e-7)).isEqualTo("1 in 3.4 million");
        assertThat(Numbers.count(1, "run")).isEqualTo("1 run");
    }

    @Property(seed = "1", tries = 300)
    void whatIsWrittenReadsBackAsTheValue(@ForAll double mantissa, @ForAll byte exponent) {
        double value = Math.scalb(mantissa % 1000, 4 * exponent);
        assertThat(Double.parseDouble(Numbers.significant(value, 3).replace(",", "")))
                .isCloseTo(value, withinPercentage(0.5));
    }

    @Test
    void aValueLostInATinyUncertaintyIsAPlainZero() {
        assertThat(Numbers.within(1e-30, 5e-23)).isEqualTo("0");
    }
}
