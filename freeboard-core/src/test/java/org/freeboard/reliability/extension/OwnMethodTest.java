package org.freeboard.reliability.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Result;
import org.freeboard.reliability.Risk;
import org.junit.jupiter.api.Test;

/** A method written outside the package, with public members alone. */
class OwnMethodTest {
    private static final Variable FLOW = Variable.of("Q", Distributions.normal(10, 2));
    private static final Problem PROBLEM =
            Problem.of(List.of(FLOW), x -> 3 * x[0]).failsAbove(42);

    private enum Refusal implements Diagnostic.Kind {
        NEEDS_ONE_VARIABLE;

        @Override
        public String template() {
            return "The two-point method takes one variable, not {0}.";
        }
    }

    /** Runs the model one sd either side of the mean, and takes the output to be normal. */
    private static final class TwoPoint implements Method {
        @Override
        public String name() {
            return "two-point";
        }

        @Override
        public Result analyze(Problem problem, Settings settings) {
            Failure failure = problem.failures().get(0);
            Risk.Builder risk = Risk.builder(failure, name());
            if (problem.inputs().size() != 1) {
                risk.warn(Refusal.NEEDS_ONE_VARIABLE.with(problem.inputs().size()));
                return Result.of(List.of(risk.build()), List.of(), 0);
            }
            Distribution x = problem.inputs().variables().get(0).distribution();
            double[][] inputs = {{x.mean() - x.standardDeviation(), x.mean() + x.standardDeviation()}};
            double[][] y = new double[1][2];
            problem.model().newEvaluator().evaluate(inputs, y, 2);
            double mean = (y[0][0] + y[0][1]) / 2;
            double sd = Math.abs(y[0][1] - y[0][0]) / 2;
            risk.probability(StandardNormal.tail(failure.side().margin(mean, failure.threshold()) / sd))
                    .evaluations(2);
            Moments moments = Moments.builder(failure.output(), name())
                    .mean(mean)
                    .standardDeviation(sd)
                    .evaluations(2)
                    .build();
            return Result.of(List.of(risk.build()), List.of(moments), 2);
        }
    }

    /** Closed form: 3Q is normal with mean 30 and sd 6, so 42 is two sds out. */
    @Test
    void answers() {
        Result result = new TwoPoint().analyze(PROBLEM);
        assertThat(result.risk().status()).isEqualTo(Status.OK);
        assertThat(result.risk().method()).isEqualTo("two-point");
        assertThat(result.risk().probability().orElseThrow()).isCloseTo(0.0227501319, within(1e-9));
        assertThat(result.risk().beta().orElseThrow()).isCloseTo(2, within(1e-9));
        assertThat(result.moments().get(0).mean()).hasValue(30);
        assertThat(result.moments().get(0).standardDeviation()).hasValue(6);
        assertThat(result.evaluations()).isEqualTo(2);
    }

    @Test
    void failsWithItsOwnCode() {
        Problem two = Problem.of(List.of(FLOW, Variable.of("H", Distributions.normal(1, 1))), x -> x[0])
                .failsAbove(1);
        Risk risk = new TwoPoint().analyze(two).risk();
        assertThat(risk.status()).isEqualTo(Status.FAILED);
        assertThat(risk.diagnostics()).extracting(Diagnostic::code).containsExactly("needs-one-variable");
        assertThat(risk.warnings()).containsExactly("The two-point method takes one variable, not 2.");
    }

    @Test
    void aBuiltRiskKeepsWhatItWasGiven() {
        DesignPoint point = new DesignPoint(2, Map.of("Q", 14.0), Map.of("Q", 1.0));
        Risk.Builder builder = risk().probability(0.02)
                .interval(new Interval(0.01, 0.03))
                .designPoints(List.of(point))
                .undefinedRuns(3)
                .explanation("By hand.");
        Risk risk = builder.build();
        builder.probability(0.5).warn(Refusal.NEEDS_ONE_VARIABLE.with(2));
        assertThat(risk.probability()).hasValue(0.02);
        assertThat(risk.status()).isEqualTo(Status.OK);
        assertThat(risk.interval()).contains(new Interval(0.01, 0.03));
        assertThat(risk.designPoints()).containsExactly(point);
        assertThat(risk.undefinedRuns()).isEqualTo(3);
        assertThat(risk.explanation()).isEqualTo("By hand.");
    }

    @Test
    void theBuildersRefuseNonsense() {
        assertThatIllegalArgumentException().isThrownBy(() -> risk().probability(1.5));
        assertThatIllegalArgumentException().isThrownBy(() -> risk().probability(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> risk().interval(new Interval(0.3, 0.1)));
        assertThatIllegalArgumentException().isThrownBy(() -> risk().evaluations(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Moments.builder("y", "own").mean(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Moments.builder("y", "own").standardDeviation(-1));
        assertThatIllegalStateException().isThrownBy(() -> risk().build()).withMessageContaining("says why");
    }

    @Test
    void aResultWithNoFailureSaysWhyItHasNoRisk() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Result.of(List.of(), List.of(), 0).risk())
                .withMessageContaining("failsBelow or failsAbove");
    }

    private static Risk.Builder risk() {
        return Risk.builder(PROBLEM.failures().get(0), "own");
    }
}
