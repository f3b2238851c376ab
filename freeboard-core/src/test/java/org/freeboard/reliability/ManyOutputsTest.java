package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.junit.jupiter.api.Test;

class ManyOutputsTest {
    @Test
    void percentilesDoNotDependOnHowManyOutputsThereAre() {
        assertThat(percentiles(100)).isEqualTo(percentiles(1));
        // The standard normal's 99th percentile.
        assertThat(percentiles(100).get(99)).isCloseTo(2.3263, within(0.05));
    }

    private static Map<Integer, Double> percentiles(int count) {
        Model copies = new Model() {
            @Override
            public List<String> outputs() {
                return IntStream.range(0, count).mapToObj(k -> "y" + k).toList();
            }

            @Override
            public Evaluator newEvaluator() {
                return (inputs, outputs, rows) ->
                        Arrays.stream(outputs).forEach(column -> System.arraycopy(inputs[0], 0, column, 0, rows));
            }
        };
        Problem problem =
                Problem.of(JointDistribution.of(List.of(Variable.of("x", Distributions.normal(0, 1)))), copies);
        return MonteCarlo.of()
                .withSamples(60_000)
                .analyze(problem, Settings.defaults())
                .moments()
                .get(count - 1)
                .percentiles();
    }
}
