package org.freeboard.bench.methods;

import static org.freeboard.distribution.Distributions.lognormal;

import java.util.List;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Problem;

/** Tung's (1990) oxygen deficit with five lognormal inputs, failing above 5 mg/L. */
final class OxygenSagProblem {
    private OxygenSagProblem() {}

    static Problem problem() {
        List<Variable> variables = List.of(
                Variable.of("Kd", lognormal(0.35, 0.1)),
                Variable.of("Ka", lognormal(0.7, 0.2)),
                Variable.of("U", lognormal(10, 3)),
                Variable.of("L0", lognormal(18, 5)),
                Variable.of("D0", lognormal(1, 0.3)));
        Formulas formulas = Formulas.of(variables.stream().map(Variable::name).toList());
        formulas.constant("x", 10);
        formulas.output("deficit", "Kd*L0/(Ka-Kd) * (exp(-Kd*x/U) - exp(-Ka*x/U)) + D0*exp(-Ka*x/U)");
        return Problem.of(JointDistribution.of(variables), formulas.model()).failsAbove(5);
    }
}
