package org.freeboard.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
    private static final Problem PROBLEM = Problem.of(List.of(Variable.of("x", Distributions.normal(0, 1))), x -> x[0]);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void deliversBlocksInOrderWithFewUnderWay(int threads) {
        AtomicLong started = new AtomicLong();
        List<Double> seen = new ArrayList<>();
        BlockTask task = problem -> block -> {
            started.incrementAndGet();
            return new double[] {(double) block};
        };
        Runner.threads(threads).run(PROBLEM, task, 2000, result -> {
            seen.add(result[0]);
            assertThat(started.get() - seen.size()).isLessThanOrEqualTo(8L * threads);
        });
        assertThat(seen).hasSize(2000).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void passesOnAModelsException() {
        BlockTask task = problem -> block -> {
            throw new IllegalStateException("the model broke");
        };
        assertThatThrownBy(() -> Runner.threads(3).run(PROBLEM, task, 100, result -> {}))
                .hasMessage("the model broke");
    }

    @Test
    void aProblemRefusesAnUnknownOutput() {
        assertThatThrownBy(() -> PROBLEM.withOutputs(List.of("depth"))).hasMessageContaining("depth");
    }
}
