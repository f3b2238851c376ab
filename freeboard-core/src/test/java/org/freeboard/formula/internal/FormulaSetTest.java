package org.freeboard.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.formula.internal.Runs.formulas;
import static org.freeboard.formula.internal.Runs.gradient;
import static org.freeboard.formula.internal.Runs.model;
import static org.freeboard.formula.internal.Runs.value;
import static org.freeboard.formula.internal.Runs.values;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values at x = 3 and y = -2, worked from the definitions. */
class FormulaSetTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2 | -9
            2^x^2 | 512
            2^-x | 0.125
            2^-x*4 | 0.5
            x - y - 1 | 4
            12 / x / y | -2
            1 + x * y | -5
            - - x + +y | 1
            -x * 2 | -6
            y^3 | -8
            y^-2 | 0.25
            y^17 | -131072
            y^0 | 1
            (x + 1)^0.5 | 2
            .5e1 + 5. + 1E-1 | 10.1
            min(x, y, 0) + max(x) | 1
            mean(x, y, 5) | 2
            x + 1 > y * y | 0
            x + 1 >= y * y | 1
            (x < 3) + 2*(x <= 3) + 4*(x == 3) + 8*(x != 3) | 6
            if(y, 10, 20) + if(x < y, 1, 2) + if(1 > 2, x, y) | 10
            log(exp(x)) + log10(1000) + abs(y) | 8
            sin(pi / (2*x)) + cos(pi / x) + tan(pi / (x + 1)) | 2
            1 / (1 + exp(1000 * x)) | 0
            """)
    void followsTheUsualRules(String formula, double expected) {
        assertThat(value(model(formula), 3, -2)).isCloseTo(expected, within(2e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + sqrt(y) | square root of a negative number
            x + sqrt(-1) | square root of a negative number
            min(1, sqrt(y)) | square root of a negative number
            max(log(y), 1) | logarithm of a negative number
            log(y) < 1 | logarithm of a negative number
            log(y) != 1 | logarithm of a negative number
            if(log(y) > 0, 1, 1) | logarithm of a negative number
            if(x < 0, sqrt(y), log10(y + 2)) | logarithm of zero
            log(y)^0 | logarithm of a negative number
            1^log(y) | logarithm of a negative number
            0 * sqrt(y) | square root of a negative number
            2 * (1 / (x - 3)) | division by zero
            (x - 3) / (x - 3) | division by zero
            (x - 3)^-0.5 | zero to a negative power
            y^0.3 | a negative number to a fractional power
            exp(1000 * x) - exp(999 * x) | a number too large to hold
            acos(x) | asin or acos of a number outside -1 to 1
            """)
    void undefinedValuesSpreadAndNameTheirCause(String formula, String cause) {
        Model model = model(formula);
        assertThat(value(model, 3, -2)).isNaN();
        assertThat(gradient(model, 3, -2)).containsExactly(Double.NaN, Double.NaN);
        assertThat(model.newEvaluator().whyUndefined(new double[] {3, -2})).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"if(y > 0, sqrt(y) * x, 2 * x)", "2*x + min(0, 1 / (y + 2))", "2*x + 1 / exp(1000*x)"})
    void aBranchNotTakenHarmsNeitherValueNorDerivative(String formula) {
        Model model = model(formula);
        assertThat(value(model, 3, -2)).isEqualTo(6);
        assertThat(gradient(model, 3, -2)).containsExactly(2, 0);
        assertThat(model.newEvaluator().whyUndefined(new double[] {3, -2})).isEmpty();
    }

    @Test
    void powersOfZeroHaveTheirLimitingDerivatives() {
        assertThat(gradient(model("x^y"), 0, 2.5)).containsExactly(0, 0);
        assertThat(gradient(model("x^0 + y"), 0, 1)).containsExactly(0, 1);
        assertThat(gradient(model("sqrt(max(x, 0)) + y"), -1, 1)).containsExactly(0, 1);
    }

    @Test
    void outputsMayRepeatNameAVariableBeConstantOrUseEarlierOnes() {
        Model model = formulas()
                .constant("k", 4)
                .output("a", "x * y")
                .output("b", "x * y")
                .output("c", "x")
                .output("d", "k / 2")
                .output("e", "a")
                .output("f", "a * b + d")
                .model();
        assertThat(model.outputs()).containsExactly("a", "b", "c", "d", "e", "f");
        assertThat(values(model, 3, -2)).containsExactly(-6, -6, 3, 2, -6, 38);
        assertThat(gradient(model, 3, -2)).containsExactly(24, -36);
    }

    @Test
    void namesMayBeInAnyScriptOrCarryAReach() {
        List<String> names =
                List.of("流量", "θ", "प्रवाह", "K2[upper]", "K2[St. John's (north)]", "L₀", "𝛼", "pi", "exp");
        Model model = FormulaSet.of(names)
                .output("sum", String.join("\u00a0+\n", names) + " + K2[ 'upper' ] * exp(0)")
                .model();
        assertThat(value(model, 1, 2, 3, 4, 5, 6, 7, 8, 9)).isEqualTo(49);
        assertThat(names).allMatch(FormulaSet::isName);
        assertThat(List.of("", " x", "x ", "2x", "a-b", "a b", "a.", "K2[")).noneMatch(FormulaSet::isName);
    }

    @Test
    void aSumOfTwentyThousandTermsNeedsNoStackAndFewRegisters() {
        String sum = IntStream.rangeClosed(1, 20_000)
                .mapToObj(i -> "max(x, -" + i + ") * " + i)
                .collect(Collectors.joining("+"));
        FormulaModel model = (FormulaModel) model(sum);
        assertThat(value(model, 2, 0)).isEqualTo(20_000.0 * 20_001);
        assertThat(gradient(model, 2, 0)).containsExactly(10_000.0 * 20_001, 0);
        assertThat(model.registerCount()).isLessThan(6);
    }

    @Test
    void constantsAreFoldedAndRepeatedPartsComputedOnce() {
        // A product, an exponential, a sum, and the output.
        assertThat(((FormulaModel) model("exp(-x * sqrt(2 + 2)) + exp(-x * 2)")).passCount())
                .isEqualTo(4);
    }

    @Test
    void tellsConstantsAndOutputsFromOtherFormulas() {
        FormulaSet formulas = formulas().constant("k", 4).output("a", "x * 2").output("b", "k + 1");
        assertThat(formulas.constantValue("-b * k")).hasValue(-20);
        assertThat(formulas.constantValue("a")).isEmpty();
        assertThat(formulas.constantValue("1 / 0")).isEmpty();
        assertThat(formulas.outputName(" a ")).contains("a");
        assertThat(formulas.outputName("x")).isEmpty();
        assertThat(formulas.usedNames()).containsExactlyInAnyOrder("x", "k", "a", "b");
    }
}
