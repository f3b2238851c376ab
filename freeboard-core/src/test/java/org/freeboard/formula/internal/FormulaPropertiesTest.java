package org.freeboard.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;

/** Random formulas, against Hipparchus's forward differentiation of the same expression trees. */
class FormulaPropertiesTest {
    private record Term(String text, Gradient exact) {}

    private record Unary(String pattern, UnaryOperator<Gradient> function) {}

    private record Binary(String pattern, BinaryOperator<Gradient> function) {}

    /** Each is defined and moderate for any moderate argument. */
    private static final List<Unary> UNARY = List.of(
            new Unary("(-@)", Gradient::negate),
            new Unary("abs(@ + 0.123)", a -> a.add(0.123).abs()),
            new Unary("sqrt(1 + @^2)", a -> a.square().add(1).sqrt()),
            new Unary("log(2 + sin(@))", a -> a.sin().add(2).log()),
            new Unary("log10(2 - cos(@))", a -> a.cos().negate().add(2).log10()),
            new Unary("exp(-atan(@) * 0.7)", a -> a.atan().multiply(-0.7).exp()),
            new Unary("tan(tanh(@))", a -> a.tanh().tan()),
            new Unary("asin(sin(@) / 2)", a -> a.sin().divide(2).asin()),
            new Unary("acos(cos(@) / 2)", a -> a.cos().divide(2).acos()),
            new Unary("sinh(cosh(sin(@)) - 1)", a -> a.sin().cosh().subtract(1).sinh()),
            new Unary("(cos(@)^7)", a -> a.cos().pow(7)),
            new Unary("((2 + sin(@))^-3)", a -> a.sin().add(2).pow(-3)));

    private static final List<Binary> BINARY = List.of(
            new Binary("(@ + #)", Gradient::add),
            new Binary("(@ - #)", Gradient::subtract),
            new Binary("(@ * #)", Gradient::multiply),
            new Binary("(@ / (1 + #^2))", (a, b) -> a.divide(b.square().add(1))),
            new Binary("((2 + sin(@))^cos(#))", (a, b) -> a.sin().add(2).pow(b.cos())),
            new Binary("min(@, #)", (a, b) -> b.getValue() < a.getValue() ? b : a),
            new Binary("max(@, #)", (a, b) -> b.getValue() > a.getValue() ? b : a),
            new Binary("if(@ > 0.123, #, 2)", (a, b) -> a.getValue() > 0.123 ? b : b.newInstance(2)));

    @Test
    void valuesAndGradientsAgreeWithForwardDifferentiation() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] point = {random.nextGaussian(), random.nextGaussian()};
            FormulaSet formulas = Runs.formulas();
            List<Term> terms = addOutputs(formulas, random, point);
            double[] values = new double[terms.size()];
            double[][] derivatives = new double[terms.size()][2];
            formulas.model().newEvaluator().differentiate(point, values, derivatives);
            for (int k = 0; k < terms.size(); k++) {
                Term term = terms.get(k);
                assertThat(values[k]).as(term.text()).isCloseTo(term.exact().getValue(), within(1e-11));
                assertThat(derivatives[k])
                        .as(term.text())
                        .containsExactly(term.exact().getGradient(), within(1e-10));
            }
        }
    }

    @Test
    void aBlockGivesTheBitsOfSinglePointsAndLeavesItsInputsAlone() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            FormulaSet formulas = Runs.formulas();
            int outputs = addOutputs(formulas, random, new double[2]).size();
            Evaluator evaluator = formulas.model().newEvaluator();
            int count = 1 + random.nextInt(Evaluator.MAX_BLOCK);
            double[][] inputs = {
                random.doubles(count, -3, 3).toArray(),
                random.doubles(count, -3, 3).toArray()
            };
            inputs[trial % 2][random.nextInt(count)] = Double.NaN;
            double[][] before = {inputs[0].clone(), inputs[1].clone()};
            double[][] block = new double[outputs][count];
            evaluator.evaluate(inputs, block, count);
            double[][] single = new double[outputs][count];
            double[] values = new double[outputs];
            for (int i = 0; i < count; i++) {
                evaluator.differentiate(new double[] {inputs[0][i], inputs[1][i]}, values, new double[outputs][2]);
                for (int k = 0; k < outputs; k++) {
                    single[k][i] = values[k];
                }
            }
            assertThat(Arrays.deepEquals(block, single)).as("trial %d", trial).isTrue();
            assertThat(Arrays.deepEquals(inputs, before)).isTrue();
        }
    }

    @Test
    void anyTextGivesAModelThatExplainsItselfOrAnErrorInsideTheText() {
        String[] words = "x y 1 0 .5 1e e + - * / ^ ( ( ) ) , < >= == ! min( if( sqrt( log( a.b [ ] ' \" . \ud835"
                .split(" ", -1);
        Random random = new Random(3);
        int models = 0;
        for (int trial = 0; trial < 30_000; trial++) {
            StringBuilder text = new StringBuilder();
            for (int n = random.nextInt(7); n >= 0; n--) {
                text.append(words[random.nextInt(words.length)]);
            }
            try {
                Model model = Runs.model(text.toString());
                assertThat(model.newEvaluator()
                                .whyUndefined(new double[] {0, -1})
                                .isPresent())
                        .isEqualTo(Double.isNaN(Runs.value(model, 0, -1)));
                models++;
            } catch (FormulaException e) {
                assertThat(e.position()).isBetween(0, text.length());
            }
        }
        assertThat(models).isGreaterThan(500);
    }

    private static List<Term> addOutputs(FormulaSet formulas, Random random, double[] point) {
        List<Term> leaves = new ArrayList<>(List.of(
                new Term("x", Gradient.variable(2, 0, point[0])),
                new Term("y", Gradient.variable(2, 1, point[1])),
                new Term("1.5", Gradient.constant(2, 1.5))));
        List<Term> outputs = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            Term term = term(random, leaves, random.nextInt(5));
            formulas.output("out" + k, term.text());
            outputs.add(term);
            leaves.add(new Term("out" + k, term.exact()));
        }
        return outputs;
    }

    private static Term term(Random random, List<Term> leaves, int depth) {
        if (depth == 0) {
            return leaves.get(random.nextInt(leaves.size()));
        }
        Term a = term(random, leaves, depth - 1);
        if (random.nextInt(3) == 0) {
            Unary unary = UNARY.get(random.nextInt(UNARY.size()));
            return new Term(
                    unary.pattern().replace("@", a.text()), unary.function().apply(a.exact()));
        }
        Term b = term(random, leaves, random.nextInt(depth));
        Binary binary = BINARY.get(random.nextInt(BINARY.size()));
        return new Term(
                binary.pattern().replace("@", a.text()).replace("#", b.text()),
                binary.function().apply(a.exact(), b.exact()));
    }
}
