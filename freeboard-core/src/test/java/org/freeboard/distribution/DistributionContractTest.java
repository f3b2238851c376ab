package org.freeboard.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.freeboard.distribution.internal.Definition;
import org.freeboard.internal.StandardNormal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every distribution must do. The values in reference.txt come from mpmath. */
class DistributionContractTest {
    record Case(String text, Distribution distribution, List<double[]> rows) {
        static Case parse(String line) {
            String[] cells = line.split(" \\| ", -1);
            String[] words = cells[0].split("[ =]", -1);
            Map<String, Double> parameters = new LinkedHashMap<>();
            for (int i = 1; i < words.length; i += 2) {
                parameters.put(words[i], Double.valueOf(words[i + 1]));
            }
            List<double[]> rows = Arrays.stream(cells)
                    .skip(1)
                    .map(cell -> Arrays.stream(cell.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            return new Case(cells[0], Definition.of(words[0], parameters).distribution(), rows);
        }

        List<double[]> points() {
            return rows.subList(1, rows.size());
        }

        @Override
        public String toString() {
            return text;
        }
    }

    static List<Case> cases() throws IOException {
        try (InputStream in = DistributionContractTest.class.getResourceAsStream("reference.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(Case::parse)
                    .toList();
        }
    }

    private static void assertNear(double actual, double expected, double relative, double absolute) {
        if (actual != expected) {
            assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected) + absolute));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void moments(Case c) {
        assertNear(c.distribution.mean(), c.rows.get(0)[0], 1e-11, 0);
        assertNear(c.distribution.standardDeviation(), c.rows.get(0)[1], 1e-10, 0);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bothTailsAndTheirInverses(Case c) {
        Distribution d = c.distribution;
        for (double[] point : c.points()) {
            double x = point[0];
            double tail = Math.min(point[1], point[2]);
            // Next to a bound that is not zero, rounding x alone changes the probability by this much.
            double rounding = 4 * Math.ulp(x) * point[3];
            assertNear(d.cumulativeProbability(x), point[1], 1e-10, rounding);
            assertNear(d.survivalProbability(x), point[2], 1e-10, rounding);
            assertNear(d.density(x), point[3], 1e-10 + rounding / tail, 0);
            boolean lower = point[1] < point[2];
            double slack = 1e-10 * tail / point[3];
            assertNear(
                    lower ? d.inverseCumulativeProbability(tail) : d.inverseSurvivalProbability(tail), x, 1e-15, slack);
            double u = StandardNormal.quantile(tail) * (lower ? 1 : -1);
            assertNear(d.fromStandardNormal(u), x, 1e-12, slack);
            assertNear(d.toStandardNormal(x), u, 1e-10, rounding / tail);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void finiteAndMonotoneToThirtySeven(Case c) {
        double previous = Double.NEGATIVE_INFINITY;
        for (int k = -370; k <= 370; k++) {
            double x = c.distribution.fromStandardNormal(k / 10.0);
            assertThat(x).as("at u = %s", k / 10.0).isFinite().isGreaterThanOrEqualTo(previous);
            previous = x;
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void columnsGiveTheSameBitsAsSingleValuesAndAgreeWithTheQuantile(Case c) {
        Distribution d = c.distribution;
        double[] u = new SplittableRandom(1).doubles(101, -8, 8).toArray();
        double[] column = u.clone();
        d.fromStandardNormal(column, 100);
        assertThat(column[100]).isEqualTo(u[100]);
        for (int i = 0; i < 100; i++) {
            assertThat(column[i]).isEqualTo(d.fromStandardNormal(u[i]));
            double tail = StandardNormal.below(-Math.abs(u[i]));
            double exact = u[i] < 0 ? d.inverseCumulativeProbability(tail) : d.inverseSurvivalProbability(tail);
            assertNear(column[i], exact, 2e-12, 2e-12 * StandardNormal.density(u[i]) / d.density(exact));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void nothingLiesAtInfinity(Case c) {
        for (double far : new double[] {Double.POSITIVE_INFINITY, 1e200}) {
            assertThat(c.distribution.cumulativeProbability(-far)).isCloseTo(0, within(0.0));
            assertThat(c.distribution.cumulativeProbability(far)).isOne();
            assertThat(c.distribution.survivalProbability(-far)).isOne();
            assertThat(c.distribution.density(-far)).isZero();
            assertThat(c.distribution.density(far)).isZero();
        }
    }
}
