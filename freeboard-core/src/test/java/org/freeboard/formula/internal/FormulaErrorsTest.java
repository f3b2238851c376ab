package org.freeboard.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.freeboard.formula.internal.Runs.formulas;
import static org.freeboard.formula.internal.Runs.model;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.freeboard.model.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' ' | 0 | empty
            x + | 3 | ends too soon
            2x | 1 | as in 2*x
            x(y + 1) | 1 | an operator is missing
            x ** 2 | 3 | with ^
            x² | 1 | with ^
            0,5 * x | 1 | decimals with a point
            2 * (x + 1 | 4 | not closed
            x + 1) | 5 | pair up
            x − 1 | 2 | plain hyphen
            =x | 0 | Leave out the =
            ln(x) | 0 | Write log
            e^x | 0 | exp(x)
            sqrt x | 0 | sqrt(x)
            1 + sqrt(x, y) | 4 | takes 1 argument, not 2
            if(x; 1; 2) | 4 | commas
            min() | 0 | needs an argument
            0 < x < 1 | 6 | chained
            1e999 | 0 | too large
            x[upper | 1 | not closed
            out + 1 | 0 | outputs above it
            """)
    void saysWhereAndWhatToDo(String formula, int position, String words) {
        FormulaException e = assertThrows(FormulaException.class, () -> model(formula));
        assertThat(e.position()).isEqualTo(position);
        assertThat(e.getMessage() + ". " + e.remedy()).contains(words);
    }

    @Test
    void anInvisibleCharacterIsShownByItsCode() {
        assertThat(assertThrows(FormulaException.class, () -> model("x\u200b + 1")))
                .hasMessage("unexpected U+200B");
    }

    @Test
    void anUnknownNameComesWithTheNamesThatWouldDo() {
        FormulaException name = assertThrows(FormulaException.class, () -> model("x + z"));
        assertThat(name.unknownName()).contains("z");
        assertThat(name.candidates()).containsExactly("x", "y", "pi");
        FormulaException function = assertThrows(FormulaException.class, () -> model("sqr(x)"));
        assertThat(function.unknownName()).contains("sqr");
        assertThat(function.candidates()).contains("sqrt").doesNotContain("x");
    }

    @Test
    void aBrokenOutputCausesNoFurtherErrorsButGivesNoModel() {
        FormulaSet formulas = formulas();
        assertThrows(FormulaException.class, () -> formulas.output("a", "x +"));
        assertThat(formulas.output("b", "a * 2").constantValue("b")).isEmpty();
        assertThatIllegalStateException().isThrownBy(formulas::model);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> formulas.output("x", "1"))
                .withMessageContaining("twice");
    }

    @ParameterizedTest
    @CsvSource({"(, )", "abs(, )", "-, ''", "1^, ''"})
    void nestingIsLimitedBeforeTheStackIs(String open, String close) {
        assertThat(Runs.value(model(open.repeat(200) + "x" + close.repeat(200)), 1, 0))
                .isEqualTo(1);
        String deep = open.repeat(100_000) + "x" + close.repeat(100_000);
        assertThat(assertThrows(FormulaException.class, () -> model(deep))).hasMessageContaining("200 deep");
    }

    @Test
    void splitsAtTheComparisonOutsideBracketsAndNames() {
        String text = "if(x > 1, K[a>b], river.do('c) > d', 1)) <  river.do(O'Brien, 2) ";
        Comparison comparison = FormulaSet.split(text);
        assertThat(comparison.left()).isEqualTo("if(x > 1, K[a>b], river.do('c) > d', 1))");
        assertThat(comparison.right()).isEqualTo("river.do(O'Brien, 2)");
        assertThat(comparison.side()).isEqualTo(Side.BELOW);
        assertThat(text.substring(comparison.rightOffset())).startsWith(comparison.right());
        assertThat(FormulaSet.split("x>-1").side()).isEqualTo(Side.ABOVE);
    }

    @ParameterizedTest
    @CsvSource({
        "x + 1, no > or <",
        "0 < x < 1, second",
        "x >= 1, > or < only",
        "x == 1, > or < only",
        "x >, empty",
        "(x > 1, not closed"
    })
    void refusesToSplitAnythingElse(String text, String words) {
        assertThat(assertThrows(FormulaException.class, () -> FormulaSet.split(text)))
                .hasMessageContaining(words);
    }
}
