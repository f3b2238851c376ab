package org.freeboard.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freeboard.formula.internal.Runs.formulas;
import static org.freeboard.formula.internal.Runs.value;
import static org.freeboard.formula.internal.Runs.values;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseModelTest {
    /** An invented river whose three elements hold x, 2x and 6x, and which runs dry when y is negative. */
    private static final class River implements Model, Evaluator {
        @Override
        public List<String> outputs() {
            return List.of("up1", "low1", "low2");
        }

        @Override
        public Evaluator newEvaluator() {
            return this;
        }

        @Override
        public double cost() {
            return 2;
        }

        @Override
        public double noise() {
            return 1e-4;
        }

        @Override
        public void evaluate(double[][] inputs, double[][] outputs, int count) {
            for (int i = 0; i < count; i++) {
                outputs[0][i] = inputs[1][i] < 0 ? Double.NaN : inputs[0][i];
                outputs[1][i] = 2 * outputs[0][i];
                outputs[2][i] = 6 * outputs[0][i];
            }
        }

        @Override
        public Optional<String> whyUndefined(double[] point) {
            return point[1] < 0 ? Optional.of("runs dry") : Optional.empty();
        }
    }

    private static List<String> find(String aggregate, String name, List<String> place) {
        if (!name.equals("river.do")) {
            return List.of();
        }
        if (place.isEmpty()) {
            return new River().outputs();
        }
        if (!place.get(0).equals("lower reach")) {
            throw new IllegalArgumentException("no reach " + place.get(0));
        }
        return place.size() == 1 ? List.of("low1", "low2") : List.of("low" + place.get(1));
    }

    private static FormulaSet onRiver() {
        return formulas().lookup(BaseModelTest::find).base(new River());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(river.do) | 1
            max( river.do ) | 6
            mean(river.do) | 3
            min(river.do(lower reach)) | 2
            river.do("lower reach", 2) - y | 1
            min(river.do('lower reach', 2), 4) | 4
            low1 + min(x) | 3
            """)
    void referencesReadTheBase(String formula, double expected) {
        assertThat(value(onRiver().output("out", formula).model(), 1, 5)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + river.do | 4 | has many values
            min(river.do, 1) | 4 | has many values
            min(river.bod) | 4 | unknown name 'river.bod'
            2 * river.do(middle, 1) | 4 | no reach middle
            river.do("lower, 1) | 9 | quotation mark
            """)
    void badReferencesHaveAPosition(String formula, int position, String words) {
        FormulaException e =
                assertThrows(FormulaException.class, () -> onRiver().output("out", formula));
        assertThat(e).hasMessageContaining(words);
        assertThat(e.position()).isEqualTo(position);
    }

    @Test
    void theBasePassesThroughAndSetsCostNoiseAndCauses() {
        Model model = formulas()
                .lookup(BaseModelTest::find)
                .output("out", "sqrt(min(river.do))")
                .base(new River())
                .model();
        assertThat(model.outputs()).containsExactly("out", "up1", "low1", "low2");
        assertThat(values(model, 4, 0)).containsExactly(2, 4, 8, 24);
        assertThat(model.cost()).isEqualTo(2);
        assertThat(model.noise()).isEqualTo(1e-4);
        assertThat(model.hasDerivatives()).isFalse();
        assertThat(model.newEvaluator().whyUndefined(new double[] {4, -1})).contains("runs dry");
        assertThat(model.newEvaluator().whyUndefined(new double[] {-4, 1}))
                .contains("square root of a negative number");
    }

    @Test
    void anOutputThatRenamesOneOfTheBaseIsTracedToIt() {
        FormulaSet formulas = onRiver()
                .output("a", "mean(river.do(lower reach, 1))")
                .output("b", "a")
                .output("c", "2 * a");
        assertThat(List.of("a", "b", "c", "up1")).map(formulas::origin).containsExactly("low1", "low1", "c", "up1");
    }

    @Test
    void aReferenceToOnePlaceIsThatOutput() {
        assertThat(onRiver().outputName("river.do(lower reach, 2)")).contains("low2");
        assertThat(onRiver().outputName("min(river.do)")).isEmpty();
    }
}
