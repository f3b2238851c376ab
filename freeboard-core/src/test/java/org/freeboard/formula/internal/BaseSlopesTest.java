package org.freeboard.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freeboard.model.Model;
import org.freeboard.model.internal.SelectiveEvaluator;
import org.junit.jupiter.api.Test;

/** The expected slopes are the chain rule, by hand. */
class BaseSlopesTest {
    @Test
    void formulasPassOnTheSlopesOfTheirBase() {
        Model base = FormulaSet.of(List.of("x", "y"))
                .output("a", "x * y")
                .output("b", "x + 3 * y")
                .output("c", "y^2")
                .model();
        Model model = FormulaSet.of(List.of("x", "y"))
                .base(base)
                .output("f", "a^2 + x")
                .output("g", "min(a, b) * y")
                .model();
        assertThat(model.hasDerivatives()).isTrue();
        assertThat(model.outputs()).containsExactly("f", "g", "a", "b", "c");

        double[] values = new double[5];
        double[][] all = new double[5][2];
        model.newEvaluator().differentiate(new double[] {2, 5}, values, all);
        assertThat(values).containsExactly(102, 50, 10, 17, 25);
        assertThat(all).isDeepEqualTo(new double[][] {{101, 40}, {25, 20}, {5, 2}, {1, 3}, {0, 10}});

        double[][] some = new double[2][2];
        SelectiveEvaluator.differentiate(model.newEvaluator(), new double[] {2, 5}, new int[] {4, 0}, values, some);
        assertThat(values).containsExactly(102, 50, 10, 17, 25);
        assertThat(some).isDeepEqualTo(new double[][] {all[4], all[0]});
    }
}
