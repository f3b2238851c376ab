package org.freeboard.study.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Status;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are SciPy's quadrature of 1 - (1 - p)^n over the lasting variable. A count of 100,000 lives is
 * allowed three standard errors.
 */
class DesignLifeTest {
    private static final String TWO_LOADS = """
            variables:
              a: {distribution: normal, mean: 0, sd: 1, annual: true}
              b: {distribution: normal, mean: 0, sd: 1, annual: true}
              C: {distribution: normal, mean: %s, sd: 0.5}
            failures:
              life: {when: a + b > C, design_life: 10}
            """;

    private static void assertRisk(String study, double expected, double percent) {
        Risk risk = Studies.run(study).risks().get(0);
        assertThat(risk.probability().orElseThrow()).isCloseTo(expected, withinPercentage(percent));
    }

    /** Drawing the capacity anew each year too would give 0.310. */
    @ParameterizedTest
    @CsvSource({"integration,0.01", "sorm,3", "afosm,12", "monte-carlo,2", "importance-sampling,4", "auto,4"})
    void keepsTheStructureTheSameAllItsLife(String method, double percent) {
        assertRisk("""
                variables:
                  Q: {distribution: gumbel, location: 300, scale: 100, annual: true}
                  C: {distribution: normal, mean: 900, sd: 150}
                failures:
                  life: {when: Q > C, design_life: 50}
                methods: [%s]
                """.formatted(method), 0.2107638054, percent);
    }

    @Test
    void takesTheLowestYearWhereThatIsTheWorst() {
        assertRisk("""
                variables:
                  supply: {distribution: normal, mean: 100, sd: 15, annual: true}
                  demand: {distribution: normal, mean: 50, sd: 8}
                failures:
                  life: {when: supply < demand, design_life: 20}
                methods: [integration]
                """, 0.0297376753, 0.01);
    }

    @Test
    void drawsEveryYearWhereBothExtremesFail() {
        String study = """
                variables:
                  x: {distribution: normal, mean: 0, sd: 1, annual: true}
                  C: {distribution: normal, mean: 3.2, sd: 0.3}
                failures:
                  life: {when: abs(x) > C, design_life: 10}
                """;
        assertRisk(study + "methods: [monte-carlo]", 0.0212733066, 6.5);
        assertThat(Studies.mistakes(study + "methods: [form]")).contains("afosm cannot", "monte-carlo");
    }

    @Test
    void drawsEveryYearOfSeveralAnnualVariables() {
        assertRisk(TWO_LOADS.formatted(4.5), 0.0132605421, 8);
        assertRisk(TWO_LOADS.formatted(5) + "correlations: [{between: [a, b], pearson: 0.5}]", 0.0270615993, 6);
    }

    @Test
    void countsEveryYearOfARareFailure() {
        Problem life = Studies.read(TWO_LOADS.formatted(8)).study().problem(Variant.NONE.withDesignLife(10));
        Risk risk = Auto.of().analyze(life).risk();
        assertThat(risk.status()).isEqualTo(Status.OK);
        assertThat(risk.probability().orElseThrow()).isCloseTo(4.82128e-7, withinPercentage(4));
    }

    @Test
    void autoKeepsItsNameAndItsPrecision() {
        Risk risk = Studies.run(TWO_LOADS.formatted(5.4) + "methods: [{auto: {precision: 0.01}}]")
                .risks()
                .get(0);
        Interval interval = risk.interval().orElseThrow();
        assertThat(risk.method()).isEqualTo("auto");
        assertThat(interval.high() - interval.low())
                .isLessThan(0.02 * risk.probability().orElseThrow());
        assertThat(risk.probability().orElseThrow()).isCloseTo(0.0015860445, withinPercentage(2));
    }

    @Test
    void refusesToCorrelateAYearWithTheStructure() {
        assertThat(Studies.mistakes(TWO_LOADS.formatted(5) + "correlations: [{between: [a, C], pearson: 0.5}]"))
                .contains("'a' and 'C'", "annual: true");
    }

    /** SciPy: 1e-4 (1 - Phi(2)^10) + (1 - 1e-4) (1 - Phi(5.5)^10), since the gate is faulty for life or not at all. */
    @ParameterizedTest
    @CsvSource({"b", "-a"})
    void seesAYearlyLoadThatActsOnlyBehindARareSwitch(String load) {
        assertRisk("""
variables:
  a: {distribution: normal, mean: 0, sd: 1, annual: true}
  b: {distribution: normal, mean: 0, sd: 1, annual: true}
  fault: {distribution: uniform, min: 0, max: 1}
failures:
  life: {when: 'if(fault < 1e-4, %s + 3.5, a) > 5.5', design_life: 10}
""".formatted(load), 2.07467e-5, 5);
    }
}
