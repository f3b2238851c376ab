package org.freeboard.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreteCorrelationTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    private static Distribution coin(double p) {
        return Distributions.discrete(new double[] {0, 1}, new double[] {1 - p, p});
    }

    private static JointDistribution joint(Distribution a, Distribution b, Correlation correlation) {
        return JointDistribution.of(List.of(Variable.of("a", a), Variable.of("b", b)), List.of(correlation));
    }

    private static double normalCorrelation(Distribution a, Distribution b, Correlation correlation) {
        return joint(a, b, correlation).correlate(new double[] {1, 0})[1];
    }

    /** Sheppard's formula: two fair coins have the correlation 2 asin(r) / pi. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.9, 0.1, 0.5, 0.9})
    void twoCoinsFollowSheppard(double value) {
        for (Correlation correlation :
                List.of(Correlation.pearson("a", "b", value), Correlation.spearman("a", "b", value))) {
            assertThat(normalCorrelation(coin(0.5), coin(0.5), correlation))
                    .isCloseTo(Math.sin(Math.PI * value / 2), within(1e-9));
        }
    }

    /** The point-biserial correlation is r density(t) / sqrt(p q). A fair coin's Spearman is sqrt(12) asin(r / sqrt 2) / pi. */
    @Test
    void aCoinAndANormalFollowTheirClosedForms() {
        double density = NORMAL.density(NORMAL.inverseSurvivalProbability(0.01));
        assertThat(normalCorrelation(coin(0.01), NORMAL, Correlation.pearson("a", "b", 0.2)))
                .isCloseTo(0.2 * Math.sqrt(0.0099) / density, within(1e-10));
        assertThat(normalCorrelation(Distributions.gumbel(5, 1), coin(0.5), Correlation.spearman("a", "b", 0.6)))
                .isCloseTo(Math.sqrt(2) * Math.sin(0.6 * Math.PI / Math.sqrt(12)), within(1e-9));
    }

    @Test
    void drawsHaveThePearsonCorrelationAskedFor() {
        Distribution a = Distributions.empirical(1, 2, 2, 5, 7, 3, 30);
        Distribution b = Distributions.discrete(new double[] {0, 1, 4}, new double[] {0.6, 0.3, 0.1});
        int count = 200_000;
        Random random = new Random(1);
        double[][] columns = new double[2][count];
        Arrays.setAll(columns[0], i -> random.nextGaussian());
        Arrays.setAll(columns[1], i -> random.nextGaussian());
        joint(a, b, Correlation.pearson("a", "b", 0.7)).fromStandardNormal(columns, count);
        double covariance = IntStream.range(0, count)
                        .mapToDouble(i -> (columns[0][i] - a.mean()) * (columns[1][i] - b.mean()))
                        .sum()
                / count;
        assertThat(covariance / a.standardDeviation() / b.standardDeviation()).isCloseTo(0.7, within(0.015));
    }

    /** A coin's Spearman is at most sqrt(3 p q). Two coins' range is -sqrt(p p' / q q') to sqrt(p q' / p' q). */
    @Test
    void anImpossibleValueIsRefusedWithTheRange() {
        assertThatThrownBy(() -> joint(coin(0.01), NORMAL, Correlation.spearman("a", "b", 0.5)))
                .hasMessageContaining("between -0.1723 and 0.1723");
        assertThatThrownBy(() -> joint(coin(0.1), coin(0.4), Correlation.pearson("a", "b", 0.5)))
                .hasMessageContaining("between -0.2722 and 0.4082");
    }
}
