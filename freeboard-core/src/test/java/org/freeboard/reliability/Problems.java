package org.freeboard.reliability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;

/** Problems for the tests, on variables x1, x2 and so on. */
final class Problems {
    private Problems() {}

    /** The formula is the output y. */
    static Problem of(String formula, List<Distribution> distributions, Correlation... correlations) {
        List<Variable> variables = IntStream.range(0, distributions.size())
                .mapToObj(j -> Variable.of("x" + (j + 1), distributions.get(j)))
                .toList();
        Formulas formulas = Formulas.of(variables.stream().map(Variable::name).toList());
        formulas.output("y", formula);
        return Problem.of(JointDistribution.of(variables, List.of(correlations)), formulas.model());
    }

    /** Fails where a margin of standard normals is negative. */
    static Problem margin(String formula, int variables) {
        return of(formula, Collections.nCopies(variables, Distributions.normal(0, 1)))
                .failsBelow(0);
    }

    /** Tung (1990), Table 1, ten miles downstream: x1 to x5 are Kd, Ka, U, L0 and D0. */
    static Problem oxygenSag(BiFunction<Double, Double, Distribution> family, Correlation... correlations) {
        return of(
                "x1*x4/(x2 - x1)*(exp(-x1*10/x3) - exp(-x2*10/x3)) + x5*exp(-x2*10/x3)",
                List.of(
                        family.apply(0.35, 0.1),
                        family.apply(0.7, 0.2),
                        family.apply(10.0, 3.0),
                        family.apply(18.0, 5.0),
                        family.apply(1.0, 0.3)),
                correlations);
    }

    /** Hydropower: 7.5 Q H less the demand. */
    static Problem hydropower() {
        return of(
                        "7.5*x1*x2 - x3",
                        List.of(
                                Distributions.normal(22, 4.4),
                                Distributions.normal(5.2, 0.78),
                                Distributions.normal(600, 60)))
                .failsBelow(0);
    }

    /** Hides the derivatives, states a cost, rounds to that many digits (0 for none) and counts the runs. */
    static Problem blackBox(Problem problem, double cost, int digits, AtomicLong runs) {
        Model model = new Model() {
            @Override
            public List<String> outputs() {
                return problem.model().outputs();
            }

            @Override
            public Evaluator newEvaluator() {
                Evaluator inner = problem.model().newEvaluator();
                return (inputs, outputs, count) -> {
                    runs.addAndGet(count);
                    inner.evaluate(inputs, outputs, count);
                    for (int i = 0; digits > 0 && i < count; i++) {
                        outputs[0][i] = new BigDecimal(outputs[0][i])
                                .round(new MathContext(digits))
                                .doubleValue();
                    }
                };
            }

            @Override
            public double cost() {
                return cost;
            }

            @Override
            public double noise() {
                return digits > 0 ? 5 * Math.pow(10, -digits) : 1e-12;
            }
        };
        return Problem.of(problem.inputs(), model).withFailures(problem.failures());
    }

    static Problem blackBox(Problem problem, double cost) {
        return blackBox(problem, cost, 0, new AtomicLong());
    }

    static String terms(int first, int last, String suffix, String separator) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(j -> "x" + j + suffix)
                .collect(Collectors.joining(separator));
    }

    static double probability(Risk risk) {
        return risk.probability().orElseThrow(() -> new AssertionError(risk.toString()));
    }
}
