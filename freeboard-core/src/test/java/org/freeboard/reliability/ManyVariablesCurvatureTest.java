package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.Side;
import org.junit.jupiter.api.Test;

class ManyVariablesCurvatureTest {
    /** A river's worth of variables at a river's cost, on a paraboloid that bends along one with no slope. */
    private static Result afosm(double bend) {
        Model formula = Model.of("g", x -> 2 - x[0] + bend * x[77] * x[77]);
        Model slow = new Model() {
            @Override
            public List<String> outputs() {
                return formula.outputs();
            }

            @Override
            public Evaluator newEvaluator() {
                return formula.newEvaluator();
            }

            @Override
            public double cost() {
                return 1e-4;
            }
        };
        List<Variable> variables = IntStream.range(0, 120)
                .mapToObj(j -> Variable.of("x" + j, Distributions.normal(0, 1)))
                .toList();
        Problem problem = Problem.of(JointDistribution.of(variables), slow)
                .withFailures(List.of(Failure.of("g", "g", Side.BELOW, 0)));
        return Afosm.of().withStarts(1).analyze(problem, Settings.defaults());
    }

    @Test
    void flatDirectionsCostFewRunsAndOneThatBendsIsStillFound() {
        Result flat = afosm(0);
        assertThat(flat.risk().warnings()).isEmpty();
        // Two gradients take 242 runs, and a second difference along every tangent would take 238 more.
        assertThat(flat.evaluations()).isLessThan(242 + 80);

        // Hohenbichler and Rackwitz: 0.02275 / sqrt(1 + 2.3732 * 0.6) = 0.01461.
        assertThat(afosm(0.3).risk().warnings()).singleElement().asString().contains("0.0146");
    }
}
