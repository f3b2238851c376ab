package org.freeboard.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.freeboard.distribution.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTest {
    private static Definition parse(String text) {
        String[] words = text.split("[ =]", -1);
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i += 2) {
            parameters.put(words[i], Double.valueOf(words[i + 1]));
        }
        return Definition.of(words[0], parameters);
    }

    /** Integrates the quantiles, so that a distribution's own account of its moments is not trusted. */
    private static void assertMoments(Distribution distribution, double mean, double sd, double skew) {
        double[] sums = new double[4];
        for (int k = -1400; k <= 1400; k++) {
            double u = k / 100.0;
            double z = (distribution.fromStandardNormal(u) - mean) / sd;
            for (int power = 0; power < 4; power++) {
                sums[power] += Math.exp(-u * u / 2) * Math.pow(z, power);
            }
        }
        assertThat(Math.abs(sums[1] / sums[0])).isLessThan(1e-6);
        assertThat(sums[2] / sums[0]).isCloseTo(1, withinPercentage(1e-4));
        if (!Double.isNaN(skew)) {
            assertThat(sums[3] / sums[0]).isCloseTo(skew, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal",
                "lognormal",
                "gamma",
                "gamma location=4",
                "gumbel",
                "weibull",
                "weibull location=4",
                "uniform",
                "triangular",
                "beta min=5 max=30",
                "exponential",
                "gev shape=0.2",
                "pearson3 skew=-0.7",
                "log-pearson3 skew=1.1",
                "log-pearson3 log_skew=-0.4"
            })
    void meanAndSdDescribeTheVariableItself(String text) {
        Definition definition = parse(text + " mean=10 sd=2");
        assertMoments(definition.distribution(), 10, 2, Double.NaN);
        assertMoments(definition.withSdTimes(0.5).distribution(), 10, 1, Double.NaN);
        assertMoments(definition.withSdTimes(0.001).distribution(), 10, 0.002, Double.NaN);
        assertMoments(definition.withMean(12).distribution(), 12, 2, Double.NaN);
        assertMoments(parse(text + " mean=10 cv=0.2").withMean(15).distribution(), 15, 3, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.8, 0.3, 0.608, 1.5})
    void logPearsonMatchesItsOwnSkew(double skew) {
        assertMoments(parse("log-pearson3 mean=10 sd=2 skew=" + skew).distribution(), 10, 2, skew);
    }

    @Test
    void nativeParametersKeepTheirNatureUnderANewMean() {
        assertMoments(parse("gamma shape=4 scale=1").withMean(8).distribution(), 8, 4, 1);
        assertMoments(parse("exponential mean=1").withMean(8).distribution(), 8, 8, 2);
        Distribution uniform = parse("uniform min=0 max=2").withMean(5).distribution();
        assertThat(uniform.inverseCumulativeProbability(0)).isEqualTo(4);
        assertThat(uniform.inverseSurvivalProbability(0)).isEqualTo(6);
    }

    @Test
    void truncationStaysWhereItWas() {
        Definition changed = parse("normal mean=3 sd=1 min=0").withMean(0).withSdTimes(2);
        assertThat(changed.mean()).isZero();
        assertThat(changed.distribution().mean()).isCloseTo(2 * Math.sqrt(2 / Math.PI), withinPercentage(1e-9));
    }

    @Test
    void knowsWhenOnlyTheMeanIsMissing() {
        assertThat(Definition.needsMean("lognormal", Set.of("cv", "max"))).isTrue();
        assertThat(Definition.needsMean("exponential", Set.of())).isTrue();
        assertThat(Definition.needsMean("uniform", Set.of("min", "max"))).isFalse();
        assertThat(Definition.needsMean("lognormal", Set.of("log_sd"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal mean=9 sd=-1 | sd must be positive, but is -1",
                "normal mean=9 | give mean and sd (or cv)",
                "normal mean=9 sd=1 cv=0.1 | keep one",
                "normal mean=0 cv=0.1 | give sd instead",
                "normal mean=0 sd=1 min=2 max=1 | min (2) must be less than max (1)",
                "normal mean=0 sd=1 min=50 | leave none",
                "lognormal mean=-1 sd=1 | must be greater than 0",
                "lognormal mean=1 log_sd=1 | not defined by mean and log_sd",
                "lognormal log_mean=5000 log_sd=1 | natural logarithm",
                "gumbel location=NaN scale=1 | finite",
                "triangular min=0 mode=3 max=2 | mode (3)",
                "beta mean=0.5 sd=0.6 | less than 0.5",
                "gev mean=1 sd=1 shape=0.6 | has no sd",
                "log-pearson3 mean=10 sd=20 skew=-0.1 | call it log_skew",
                "cauchy | no distribution named cauchy"
            })
    void refusesWithAReason(String text, String reason) {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> parse(text))
                .withMessageContaining(reason);
    }
}
