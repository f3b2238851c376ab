package org.freeboard.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFormulaTest {
    private static Model model(String formula, Formulas.Outside outside) {
        return Formulas.of(List.of("x"))
                .table("stage", new double[] {0, 500, 2000}, new double[] {0, 3, 6}, outside)
                .table("falling", new double[] {2000, 0}, new double[] {1, 5}, outside)
                .output("y", formula)
                .model();
    }

    /** Worked by hand from the points; the normal's values are SciPy's. */
    @ParameterizedTest
    @CsvSource({
        "stage(x),              UNDEFINED, 250,  1.5,  0.006",
        "stage(x),              UNDEFINED, 500,  3,    0.002",
        "stage(x),              UNDEFINED, 2000, 6,    0.002",
        "stage(x),              HOLD,      2500, 6,    0",
        "stage(x),              HOLD,      -1,   0,    0",
        "stage(x),              EXTEND,    2500, 7,    0.002",
        "stage(x),              EXTEND,    -100, -0.6, 0.006",
        "stage(x) + falling(x), UNDEFINED, 250,  6,    0.004",
        "stage(2*x) * stage(500), UNDEFINED, 500, 12,  0.012",
        "normal_cdf(x),         UNDEFINED, -10,  7.61985302416047e-24, 7.69459862670642e-23"
    })
    void givesTheValueAndItsExactSlope(String formula, Formulas.Outside outside, double x, double value, double slope) {
        Evaluator evaluator = model(formula, outside).newEvaluator();
        double[][] column = new double[1][1];
        double[] point = new double[1];
        double[][] slopes = new double[1][1];
        evaluator.evaluate(new double[][] {{x}}, column, 1);
        evaluator.differentiate(new double[] {x}, point, slopes);
        assertThat(column[0][0]).isEqualTo(point[0]).isCloseTo(value, within(1e-12 * Math.abs(value)));
        assertThat(slopes[0][0]).isCloseTo(slope, within(1e-12 * slope));
    }

    @Test
    void extrapolatesNothingUnlessAsked() {
        assertThat(model("stage(x)", Formulas.Outside.UNDEFINED)
                        .newEvaluator()
                        .whyUndefined(new double[] {2001})
                        .orElseThrow())
                .startsWith("a value above 2000, the end of the table 'stage'");
        assertThat(model("stage(sqrt(x))", Formulas.Outside.HOLD).newEvaluator().whyUndefined(new double[] {-1}))
                .contains("square root of a negative number");
    }
}
