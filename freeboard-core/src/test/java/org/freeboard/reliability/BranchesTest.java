package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.Formulas;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Failures with switches and several mechanisms, all invented. x are standard normal, u uniform on 0 to 1, and d are 1
 * with the stated chance and else 0. Each true risk is a closed form: a sum over the switches' states of normal tails.
 */
class BranchesTest {
    private static final Settings FEW =
            Settings.defaults().withRunner(Runner.threads(1)).withMaxEvaluations(30_000);
    private static final String LOAD = "(" + each("x#", 30, " + ") + ")/sqrt(30)";

    private static double tail(double beta) {
        return NormalDistribution.of(0, 1).survivalProbability(beta);
    }

    private static double binomial(int count, double chance, IntToDoubleFunction risk) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(k -> BinomialDistribution.of(count, chance).probability(k) * risk.applyAsDouble(k))
                .sum();
    }

    private static String each(String term, int count, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> term.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }

    private static List<Variable> variables(int xs, int us, int ds, double chance) {
        List<Variable> variables = new ArrayList<>();
        IntStream.rangeClosed(1, xs).forEach(i -> variables.add(Variable.of("x" + i, Distributions.normal(0, 1))));
        IntStream.rangeClosed(1, us).forEach(i -> variables.add(Variable.of("u" + i, Distributions.uniform(0, 1))));
        IntStream.rangeClosed(1, ds)
                .forEach(i -> variables.add(Variable.of(
                        "d" + i, Distributions.discrete(new double[] {0, 1}, new double[] {1 - chance, chance}))));
        return variables;
    }

    private static List<String> names(List<Variable> variables) {
        return variables.stream().map(Variable::name).toList();
    }

    private static Problem problem(String margin, List<Variable> variables, Correlation... correlations) {
        return Problem.of(
                        JointDistribution.of(variables, List.of(correlations)),
                        Formulas.of(names(variables)).output("g", margin).model())
                .withOutputs(List.of())
                .failsBelow(0);
    }

    private static Arguments row(String margin, List<Variable> variables, double truth) {
        return Arguments.of(margin, problem(margin, variables), truth);
    }

    static Stream<Arguments> hard() {
        return Stream.of(
                row(
                        "if(max(u1, u2, u3, u4) < 0.02, 0, 5.6) - " + LOAD,
                        variables(30, 4, 0, 0),
                        Math.pow(0.02, 4) / 2 + tail(5.6)),
                row("6 - if(x1 <= 1.5, x1, 1.2*x2)", variables(2, 0, 0, 0), tail(1.5) * tail(5)),
                row(
                        "if(" + each("(u# < 0.005)", 8, " + ") + " >= 3, 0, 5) - x1",
                        variables(1, 8, 0, 0),
                        binomial(8, 0.005, k -> tail(k >= 3 ? 0 : 5))),
                row(
                        "if(" + each("(u# < 0.01)", 20, " + ") + " >= 5, 1, 5.5) - x1",
                        variables(1, 20, 0, 0),
                        binomial(20, 0.01, k -> tail(k >= 5 ? 1 : 5.5))),
                row(
                        "if(" + each("d#", 12, " + ") + " >= 4, 2, 6) - x1",
                        variables(1, 0, 12, 0.005),
                        binomial(12, 0.005, k -> tail(k >= 4 ? 2 : 6))),
                row(
                        "min(1e-3*(4.8 - x1), max(1e3*(3 - x2), min(3.2 - x3, 1e-5*(3 - x4))), 1e6*(4.5 - x5))",
                        variables(5, 0, 0, 0),
                        tail(4.8) + tail(4.5) + tail(3) * (tail(3.2) + tail(3) - tail(3.2) * tail(3))),
                row(
                        "if(u1 < 0.01, if(u2 < 0.02, if(u3 > 0.995, 0, 4), 5), 5.6) - " + LOAD,
                        variables(30, 3, 0, 0),
                        0.99 * tail(5.6) + 0.01 * (0.98 * tail(5) + 0.02 * (0.995 * tail(4) + 0.0025))),
                row("if(" + LOAD + " > 4, if(u1 < 0.01, -1, 1), 1)", variables(30, 1, 0, 0), 0.01 * tail(4)),
                row(
                        "if(u1 < 0.001, 14 - x1^2 - 1e-3*x2, 6 - x2)",
                        variables(2, 1, 0, 0),
                        0.002 * tail(Math.sqrt(14)) + tail(6)),
                row("min(5.5 - x3, max(9 - x1^2, 3 - x2))", variables(3, 0, 0, 0), tail(5.5) + 2 * tail(3) * tail(3)),
                row(
                        "min(" + each("5.5 - 3*d# - x#", 10, ", ") + ")",
                        variables(10, 0, 10, 0.001),
                        1 - Math.pow(1 - 0.999 * tail(5.5) - 0.001 * tail(2.5), 10)));
    }

    /** Two half-widths are four standard errors. */
    private static void assertSound(Risk risk, double truth, double precision) {
        Interval interval = risk.interval().orElseThrow();
        assertThat(risk.diagnostics()).isEmpty();
        assertThat(interval.high() - interval.low()).isLessThan(2 * precision * truth);
        assertThat(Problems.probability(risk)).isCloseTo(truth, within(interval.high() - interval.low()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hard")
    void autoFindsEveryWayToFail(String margin, Problem problem, double truth) {
        assertSound(Auto.of().withPrecision(0.15).analyze(problem, FEW).risk(), truth, 0.15);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hard")
    void noOtherMethodIsFarOffUnwarned(String margin, Problem problem, double truth) {
        for (Method method :
                List.of(Mfosm.of(), Afosm.of(), ImportanceSampling.of().withSamples(1000))) {
            Risk risk = method.analyze(problem, FEW).risk();
            if (risk.status() == Status.OK) {
                assertThat(Problems.probability(risk) / truth).as(method.name()).isBetween(0.5, 2.0);
            } else {
                assertThat(risk.warnings()).as(method.name()).anyMatch(warning -> warning.contains("method"));
            }
        }
    }

    @Test
    void afosmIsSilentAboutABranchThatAddsNothing() {
        Risk risk = Afosm.of()
                .analyze(problem("min(3 - x1, 0.01*(7 - x2)) + if(u1 < 1e-8, -1, 0)", variables(2, 1, 0, 0)))
                .risk();
        assertThat(risk.diagnostics()).isEmpty();
        assertThat(Problems.probability(risk)).isCloseTo(tail(3), withinPercentage(0.1));
    }

    @Test
    void methodsThatNeedSlopesTakeEachStateInTurn() {
        Problem problem = problem("5 - 1.5*(d1 + d2) - 0.6*x1 - 0.8*x2", variables(2, 0, 2, 0.01));
        for (Method method : List.of(Afosm.of(), Sorm.of(), Integration.of())) {
            Risk risk = method.analyze(problem).risk();
            assertThat(risk.diagnostics()).isEmpty();
            assertThat(Problems.probability(risk))
                    .isCloseTo(binomial(2, 0.01, k -> tail(5 - 1.5 * k)), withinPercentage(0.1));
        }
    }

    /** The true risk is SciPy's quadrature over x1 of the chance that the gate, with a normal correlation of 0.5, jams. */
    @Test
    void aDiscreteVariableMayBeCorrelated() {
        Variable load = Variable.of("x1", Distributions.normal(0, 1));
        Variable gate = variables(0, 0, 1, 0.001).get(0);
        // Pearson's correlation of a normal with a step in another is r phi(t) / sd.
        double pearson = 0.5 * NormalDistribution.of(0, 1).density(3.090232306167813) / Math.sqrt(0.001 * 0.999);
        Problem problem = problem("5.5 - 2*d1 - x1", List.of(load, gate), Correlation.pearson("x1", "d1", pearson));
        assertSound(Auto.of().analyze(problem, FEW.withMaxEvaluations(100_000)).risk(), 1.91936e-05, 0.02);
        assertSound(ImportanceSampling.of().analyze(problem, FEW).risk(), 1.91936e-05, 0.05);
        assertThat(Afosm.of().analyze(problem).risk().diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("discrete-variable-correlated");
    }

    /** Returns a formula over a slow program whose outputs a and b have betas of 4 and 3.3, in different units. */
    private static Problem overProgram(String margin) {
        List<Variable> variables = variables(6, 1, 0, 0);
        Model mechanisms = Formulas.of(names(variables))
                .output("a", "0.1*(4 - (x1 + x2 + x3)/sqrt(3))")
                .output("b", "3.3 - (x4 + x5 + x6)/sqrt(3)")
                .model();
        Model program = Problems.blackBox(Problem.of(JointDistribution.of(variables), mechanisms), 0.1)
                .model();
        return Problem.of(
                        JointDistribution.of(variables),
                        FormulaSet.of(names(variables))
                                .base(program)
                                .output("g", margin)
                                .model())
                .withOutputs(List.of())
                .failsBelow(0);
    }

    static Stream<Arguments> programs() {
        return Stream.of(
                Arguments.of(overProgram("min(a, b)"), tail(4) + tail(3.3)),
                Arguments.of(overProgram("max(a - 0.15, b - 0.5)"), tail(2.5) * tail(2.8)),
                Arguments.of(overProgram("if(u1 < 0.001, b - 2, a)"), 0.001 * tail(1.3) + 0.999 * tail(4)),
                Arguments.of(overProgram("if(b < 0.5, a - 0.25, a + 0.1)"), tail(2.8) * tail(1.5) + tail(5)),
                Arguments.of(Problems.blackBox(overProgram("min(a, b)"), 0.1), tail(4) + tail(3.3)));
    }

    /** In the last the program takes the minimum itself, and only the wide runs can meet the second mechanism. */
    @ParameterizedTest
    @MethodSource("programs")
    void aThousandRunsOfAProgramFindEveryWay(Problem problem, double truth) {
        Risk risk = Auto.of()
                .analyze(problem, Settings.defaults().withoutSurrogate())
                .risk();
        assertSound(risk, truth, 0.2);
        assertThat(risk.evaluations()).isLessThanOrEqualTo(1000);
    }
}
