package org.freeboard.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.freeboard.model.Model;
import org.junit.jupiter.api.Test;

class FormulasTest {
    @Test
    void compilesToAModel() {
        Model model = Formulas.of(List.of("Q", "H"))
                .constant("k", 7.5)
                .output("power", "k * Q * H")
                .model();
        double[][] power = new double[1][1];
        model.newEvaluator().evaluate(new double[][] {{20}, {4}}, power, 1);
        assertThat(power[0]).containsExactly(600);
    }

    @Test
    void aMistakeSaysWhereItIs() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formulas.of(List.of("Q")).output("power", "Q * Hed"))
                .withMessageStartingWith("power, at character 5: ")
                .withMessageContaining("Hed");
    }
}
