package org.freeboard.bench.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;

/** A problem on variables x1, x2 and so on, which fails where its margin is negative, and its true risk. */
record Case(String name, double risk, String margin, List<Distribution> distributions) {
    Problem problem() {
        List<Variable> variables = IntStream.range(0, distributions.size())
                .mapToObj(j -> Variable.of("x" + (j + 1), distributions.get(j)))
                .toList();
        Formulas formulas = Formulas.of(variables.stream().map(Variable::name).toList());
        formulas.output("margin", margin);
        return Problem.of(JointDistribution.of(variables), formulas.model())
                .failsBelow(0)
                .withOutputs(List.of());
    }

    /** Returns the problem as a slow model that shows only its margin, with no derivatives or parts. */
    Problem blackBox() {
        Problem open = problem();
        Model hidden = new Model() {
            @Override
            public List<String> outputs() {
                return open.model().outputs();
            }

            @Override
            public Evaluator newEvaluator() {
                return open.model().newEvaluator();
            }

            @Override
            public double cost() {
                return 60;
            }
        };
        return Problem.of(open.inputs(), hidden).failsBelow(0).withOutputs(List.of());
    }
}
