package org.freeboard.flood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.freeboard.flood.internal.GumbelExperiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DesignRiskTest {
    /** Table 1 of Heo and others (2006), for a life of 100 years, to which it gives five decimals. */
    @ParameterizedTest
    @CsvSource({
        "10,50,0.86738,0.36604,0.30519,0.29799",
        "10,100,0.63397,0.58547,0.49213,0.47021",
        "50,50,0.86738,0.16370,0.13042,0.13326",
        "50,100,0.63397,0.26183,0.21062,0.21028",
        "100,50,0.86738,0.11575,0.09172,0.09423",
        "100,100,0.63397,0.18514,0.14815,0.14869"
    })
    void reproducesTheFirstTable(int record, double period, double risk, double mom, double pwm, double ml) {
        assertThat(DesignRisk.of(Estimator.MOM, record, period, 100).risk()).isCloseTo(risk, within(1e-5));
        assertThat(DesignRisk.of(Estimator.MOM, record, period, 100).sd()).isCloseTo(mom, within(1e-5));
        assertThat(DesignRisk.of(Estimator.PWM, record, period, 100)
                        .asPublished()
                        .sd())
                .isCloseTo(pwm, within(1e-5));
        assertThat(DesignRisk.of(Estimator.ML, record, period, 100).sd()).isCloseTo(ml, within(1e-5));
    }

    /** Table 2 of the same paper. */
    @ParameterizedTest
    @CsvSource({"10,10,1.1584,0.9403", "50,50,1.2283,0.9787", "100,100,1.2451,0.9964"})
    void reproducesTheSecondTable(int record, double period, double mom, double pwm) {
        double ml = DesignRisk.of(Estimator.ML, record, period, 10).sd();
        assertThat(DesignRisk.of(Estimator.MOM, record, period, 10).sd() / ml).isCloseTo(mom, within(1e-4));
        assertThat(DesignRisk.of(Estimator.PWM, record, period, 10)
                                .asPublished()
                                .sd()
                        / ml)
                .isCloseTo(pwm, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void agreesWithSimulationOnLongRecords(Estimator estimator) {
        double simulated =
                new GumbelExperiment(estimator, 400, 10_000, 1).errors(10, 5).sd();
        assertThat(DesignRisk.of(estimator, 400, 10, 5).sd()).isCloseTo(simulated, withinPercentage(3));
    }

    @Test
    void showsThePublishedFormulaToBeTooLow() {
        double simulated = new GumbelExperiment(Estimator.PWM, 400, 10_000, 1)
                .errors(10, 5)
                .sd();
        assertThat(DesignRisk.of(Estimator.PWM, 400, 10, 5).asPublished().sd()).isLessThan(0.88 * simulated);
    }

    @Test
    void findsTheLifeOfGreatestVariance() {
        DesignRisk risk = DesignRisk.of(Estimator.ML, 50, 100, 1);
        double life = risk.lifeOfGreatestVariance();
        assertThat(DesignRisk.of(Estimator.ML, 50, 100, life).sd())
                .isGreaterThan(DesignRisk.of(Estimator.ML, 50, 100, life - 0.1).sd())
                .isGreaterThan(DesignRisk.of(Estimator.ML, 50, 100, life + 0.1).sd());
        assertThat(risk.annualProbabilitySd()).isEqualTo(risk.sd());
        assertThat(risk.returnPeriodSd()).isCloseTo(1e4 * risk.sd(), within(1e-9));
    }
}
