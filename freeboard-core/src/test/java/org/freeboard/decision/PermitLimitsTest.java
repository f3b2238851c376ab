package org.freeboard.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermitLimitsTest {
    /**
     * The factors are from Table 1 of Wisconsin Administrative Code NR 106.07, which gives two decimals. Each is the
     * 99th percentile of one value over that of a mean of n, so it is the daily maximum under an allocation of 1.
     * The table takes z as 2.32635 where EPA has 2.326, which can move the last digit of its largest factors by one.
     */
    @ParameterizedTest
    @CsvSource({"0.1, 4, 1.12", "0.3, 12, 1.56", "0.6, 2, 1.31", "0.6, 4, 1.64", "0.6, 30, 2.43", "1.0, 8, 2.34"})
    void percentilesMatchAPublishedTable(double cv, int n, double factor) {
        assertThat(PermitLimits.ofAllocation(1, n, cv, 4).dailyMaximum()).isCloseTo(factor, within(0.005));
    }
}
