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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freeboard.distribution.internal.Definition;
import org.freeboard.internal.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every distribution must do. The values in reference.txt come from mpmath, and the others from SciPy. */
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
        return Stream.concat(read("reference.txt").stream(), read("scipy-reference.txt").stream())
                .toList();
    }

    private static List<Case> read(String file) throws IOException {
        try (InputStream in = DistributionContractTest.class.getResourceAsStream(file)) {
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

    /** The same law as SciPy's rv_discrete(values=([-1, 2, 5], [0.2, 0.7, 0.1])), whose values these are. */
    static List<Distribution> stepped() {
        return List.of(
                Distributions.discrete(new double[] {5, -1, 9, 2}, new double[] {0.1, 0.2, 0, 0.7}),
                Distributions.empirical(2, 2, -1, 2, 5, 2, 2, -1, 2, 2),
                Distributions.truncated(
                        Distributions.shifted(Distributions.empirical(1, 1, -2, 1, 4, 1, 1, -2, 1, 1, 8), 1), -1, 5));
    }

    @ParameterizedTest
    @MethodSource("stepped")
    void discreteValuesHaveTheirStepsAndMoments(Distribution d) {
        assertThat(d.states()).extracting(Distribution.State::value).containsExactly(-1.0, 2.0, 5.0);
        assertNear(d.mean(), 1.7, 1e-14, 0);
        assertNear(d.standardDeviation(), Math.sqrt(2.61), 1e-14, 0);
        assertThat(d.cumulativeProbability(-1.001)).isZero();
        assertNear(d.cumulativeProbability(2), 0.9, 1e-14, 0);
        assertNear(d.survivalProbability(-1), 0.8, 1e-14, 0);
        assertThat(DoubleStream.of(0.2, 0.21, 0.9, 0.95).map(d::inverseCumulativeProbability))
                .containsExactly(-1.0, 2.0, 2.0, 5.0);
        assertThat(DoubleStream.of(0.8, 0.79, 0.1, 0.05).map(d::inverseSurvivalProbability))
                .containsExactly(-1.0, 2.0, 2.0, 5.0);
        assertThat(DoubleStream.of(-40, -0.842, -0.841, 1.281, 1.282, 40).map(d::fromStandardNormal))
                .containsExactly(-1.0, -1.0, 2.0, 2.0, 5.0, 5.0);
        assertNear(d.toStandardNormal(5), 1.6448536269514722, 1e-12, 0);
    }

    @Test
    void aRareStateKeepsItsDigits() {
        Distribution d = Distributions.discrete(new double[] {0, 1}, new double[] {1, 1e-20});
        assertNear(d.survivalProbability(0), 1e-20, 1e-14, 0);
        // SciPy's norm.isf(1e-20) is 9.2623.
        assertThat(DoubleStream.of(9.26, 9.27).map(d::fromStandardNormal)).containsExactly(0.0, 1.0);
    }
}
