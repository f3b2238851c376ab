package org.freeboard.distribution.named;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.freeboard.distribution.Distribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedDistributionsTest {
    private static Map<String, Double> pairs(String text) {
        Map<String, Double> pairs = new TreeMap<>();
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(text)
                .results()
                .forEach(pair -> pairs.put(pair.group(1), Double.valueOf(pair.group(2))));
        return pairs;
    }

    private static Distribution of(String family, String parameters, String percentiles) {
        Map<Double, Double> ranks = new TreeMap<>();
        pairs(percentiles).forEach((rank, value) -> ranks.put(Double.valueOf(rank), value));
        return NamedDistributions.of(family, pairs(parameters), ranks);
    }

    /** Each family's quantiles are checked in DistributionContractTest, so they must lead back to its parameters. */
    @ParameterizedTest
    @CsvSource({
        "normal,             '',            mean=1e9 sd=3e5,                        5 95",
        "normal,             min=0,         mean=1 sd=2,                            5 95",
        "lognormal,          '',            log_mean=-12 log_sd=4,                  5 50 95",
        "lognormal,          cv=0.5,        mean=10,                                50",
        "lognormal,          mean=10,       sd=5,                                   95",
        "gamma,              '',            shape=0.3 scale=100,                    10 90",
        "gamma,              '',            shape=3 scale=2 location=10,            5 50 95",
        "weibull,            location=-5,   shape=2 scale=3,                        50 99",
        "gumbel,             '',            location=400 scale=100,                 50 99",
        "uniform,            min=2,         max=9,                                  50",
        "triangular,         mode=2,        min=1 max=7,                            10 90",
        "pert,               '',            min=2 mode=3 max=7,                     5 50 95",
        "log-uniform,        '',            min=1e-9 max=1e-3,                      5 95",
        "beta,               '',            alpha=0.5 beta=300,                     5 95",
        "exponential,        '',            mean=3,                                 50",
        "gev,                '',            location=400 scale=100 shape=0.2,       50 90 99",
        "generalized-pareto, location=2,    scale=0.3 shape=0.1,                    50 99",
        "pearson3,           '',            mean=5 sd=2 skew=-0.7,                  5 50 95",
        "log-pearson3,       skew=-0.4,     log10_mean=3 log10_sd=0.3,              50 99"
    })
    void percentilesLeadBackToTheMemberThatHasThem(String family, String given, String hidden, String ranks) {
        Distribution member = of(family, given + " " + hidden, "");
        String percentiles = Arrays.stream(ranks.split(" ", -1))
                .map(rank -> rank + "=" + member.inverseCumulativeProbability(Double.parseDouble(rank) / 100))
                .collect(Collectors.joining(" "));
        Distribution found = of(family, given, percentiles);
        for (double u : new double[] {-2, 1, 4}) {
            assertThat(found.fromStandardNormal(u)).isCloseTo(member.fromStandardNormal(u), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lognormal, '',      5=-1 95=2,         its values are all above 0",
        "lognormal, '',      5=1 50=2 95=9,     the others put the median at 3",
        "lognormal, mean=1,  50=2,              no lognormal distribution has the median at 2 and mean 1",
        "normal,    '',      5=2 95=1,          they must rise",
        "normal,    '',      50=2,              needs 1 more",
        "normal,    '',      0=1 50=2,          there is no percentile 0",
        "normal,    min=3,   5=2 95=4,          does not lie between min and max",
        "normal,    mean=3,  50=3,              more than one normal",
        "pearson3,  sd=2,    5=1.36 95=7.85,    more than one pearson3",
        "pert,      '',      5=1 50=1.1 95=90,  no pert distribution has"
    })
    void saysWhyNoOneMemberFits(String family, String given, String percentiles, String cause) {
        assertThatThrownBy(() -> of(family, given, percentiles))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }
}
