package org.freeboard.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The variables are independent normals, so each expected value is a product of normal tails, from SciPy. */
class PartsRunnerTest {
    private static final double BEYOND_2 = 0.022750131948179195;
    private static final double BEYOND_3 = 0.0013498980316300933;

    private static String study(String condition) {
        return """
variables:
  x: {distribution: normal, mean: 0, sd: 1}
  y: {distribution: normal, mean: 0, sd: 1000}
  z: {distribution: normal, mean: 0, sd: 0.001}
  gate: {distribution: discrete, values: [0, 1], probabilities: [0.99, 0.01]}
constants: {armed: 1}
failures:
  breach: %s
""".formatted(condition);
    }

    private static double risk(String condition) {
        return Studies.run(study(condition)).risks().get(0).probability().orElseThrow();
    }

    @Test
    void givesEachPartsOwnRiskAndShare() {
        Answer answer = Studies.run(study("x > 2 and (y > 2000 or z < -0.003)"))
                .answers()
                .get(0);
        double either = BEYOND_2 + BEYOND_3 - BEYOND_2 * BEYOND_3;
        double[] own = {BEYOND_2, either, BEYOND_2, BEYOND_3};
        double[] shares = {1, 1, BEYOND_2 / either, BEYOND_3 / either};
        assertThat(answer.risks().get(0).probability().orElseThrow()).isCloseTo(BEYOND_2 * either, withinPercentage(4));
        assertThat(answer.parts())
                .extracting(PartRisk::condition)
                .containsExactly("x > 2", "y > 2000 or z < -0.003", "y > 2000", "z < -0.003");
        for (int k = 0; k < own.length; k++) {
            assertThat(answer.parts().get(k).own().probability().orElseThrow()).isCloseTo(own[k], withinPercentage(4));
            assertThat(answer.parts().get(k).share().orElseThrow()).isCloseTo(shares[k], withinPercentage(6));
        }
    }

    @Test
    void andBindsBeforeOr() {
        assertThat(risk("x > 3 OR y > 2000 and z < -0.002"))
                .isCloseTo(1 - (1 - BEYOND_3) * (1 - BEYOND_2 * BEYOND_2), withinPercentage(4));
    }

    @Test
    void comparesADiscreteVariableWithItsStates() {
        for (String jammed : List.of("gate == 1", "gate != 0", "gate >= 1", "armed > 0 and (gate > 0)")) {
            assertThat(risk(jammed + " and x > 3")).as(jammed).isCloseTo(0.01 * BEYOND_3, withinPercentage(4));
        }
        assertThat(risk("gate > 1 or x > 3")).isCloseTo(BEYOND_3, withinPercentage(4));
    }

    @Test
    void namesTheUsualSlips() {
        assertThat(Studies.mistakes(study("x > 3 or"))).contains("no comparison after 'or'");
        assertThat(Studies.mistakes(study("x > 3 or y"))).contains("no > or <");
        assertThat(Studies.mistakes(study("x > 3 || y > 2"))).contains("'and' or 'or'");
        assertThat(Studies.mistakes(study("x > 3 or (y > 2 and w > 1)"))).contains("unknown name 'w'");
        assertThat(Studies.mistakes(study("if(x > 3 and y > 2, 1, 0) > 0"))).contains("min (both)");
        assertThat(Studies.mistakes(study("armed > 0 and 2 > 1"))).contains("depends on no variable");
    }
}
