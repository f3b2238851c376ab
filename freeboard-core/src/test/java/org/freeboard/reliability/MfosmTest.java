package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distributions;
import org.freeboard.model.Problem;
import org.freeboard.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MfosmTest {
    private static final Problem SAG =
            Problems.oxygenSag(Distributions::lognormal).failsAbove(5);

    /** The deficit's moments come from SciPy with analytic derivatives. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsTungsMomentsWithOrWithoutDerivatives(boolean exact) {
        Result result = Mfosm.of().analyze(exact ? SAG : Problems.blackBox(SAG, 1e-6));
        Moments moments = result.moments().get(0);
        assertThat(moments.mean().orElseThrow()).isCloseTo(4.2424355, within(1e-7));
        assertThat(moments.standardDeviation().orElseThrow()).isCloseTo(1.5047113, within(1e-6));
        assertThat(moments.varianceShare().get("x4")).isCloseTo(0.47817785, within(1e-6));
        assertThat(Problems.probability(result.risk())).isCloseTo(0.30731984, within(1e-6));
        assertThat(result.evaluations()).isEqualTo(exact ? 4 : 14);
    }

    /** SciPy's lognorm and gamma with that mean and sd. */
    @ParameterizedTest
    @CsvSource({"LOGNORMAL, 0.25803494", "GAMMA, 0.27652655"})
    void assumesTheChosenShape(OutputDistribution shape, double expected) {
        assertThat(Problems.probability(
                        Mfosm.of().withOutputDistribution(shape).analyze(SAG).risk()))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void correlatedSharesSumToOneAndMayBeNegative() {
        // Var(x1 - 2 x2) = 1 + 4 - 4 (0.8) = 1.8, of which x1 has 1 - 1.6.
        Problem problem = Problems.of(
                "x1 - 2*x2", Collections.nCopies(2, Distributions.normal(0, 1)), Correlation.pearson("x1", "x2", 0.8));
        Map<String, Double> shares =
                Mfosm.of().analyze(problem).moments().get(0).varianceShare();
        assertThat(shares.get("x1")).isCloseTo(-0.6 / 1.8, within(1e-12));
        assertThat(shares.get("x2")).isCloseTo(2.4 / 1.8, within(1e-12));
    }

    @Test
    void stepIsOneSidedAndRelative() {
        // (10.5^2 - 10^2) / 0.5 = 20.5
        Problem problem = Problems.of("x1^2", List.of(Distributions.normal(10, 1)));
        assertThat(Mfosm.of()
                        .withStep(0.05)
                        .analyze(problem)
                        .moments()
                        .get(0)
                        .standardDeviation()
                        .orElseThrow())
                .isCloseTo(20.5, within(1e-10));
    }

    @Test
    void warnsInTheTailButNotWhereItIsExact() {
        assertThat(Mfosm.of()
                        .analyze(Problems.oxygenSag(Distributions::lognormal).failsAbove(12))
                        .risk()
                        .warnings())
                .singleElement()
                .asString()
                .contains("likely higher");
        assertThat(Mfosm.of().analyze(Problems.margin("7 - x1 - x2", 2)).risk().status())
                .isEqualTo(Status.OK);
    }

    @ParameterizedTest
    @CsvSource({"1 - x1^2, does not move", "log(x1 - 1), undefined"})
    void failsWhereThereIsNoTangent(String margin, String cause) {
        Risk risk = Mfosm.of().analyze(Problems.margin(margin, 1)).risk();
        assertThat(risk.status()).isEqualTo(Status.FAILED);
        assertThat(risk.warnings().get(0)).contains(cause);
    }

    @Test
    void refusesALognormalMarginAndAnInfiniteVariance() {
        assertThat(Mfosm.of()
                        .withOutputDistribution(OutputDistribution.LOGNORMAL)
                        .analyze(Problems.hydropower())
                        .risk()
                        .status())
                .isEqualTo(Status.FAILED);
        Problem heavy = Problems.of("x1", List.of(Distributions.gevOfLocationScale(0, 1, 0.6)))
                .failsAbove(9);
        assertThat(Mfosm.of().analyze(heavy).risk().warnings().get(0)).contains("x1 is too heavy");
    }

    @Test
    void warnsOfCurvatureThatTheExpectedPointDoesNotShow() {
        // TNO's RP31, whose risk is 0.0032. The tangent is exact along x2, and gives 0.023.
        Risk risk = Mfosm.of().analyze(Problems.margin("2 - x2 + 256*x1^4", 2)).risk();
        assertThat(risk.warnings()).singleElement().asString().contains("likely lower");
        assertThat(Mfosm.of().analyze(Problems.margin("2 - x2 + x1", 2)).risk().warnings())
                .isEmpty();
    }
}
