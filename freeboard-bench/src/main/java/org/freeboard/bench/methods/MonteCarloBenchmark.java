package org.freeboard.bench.methods;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.reliability.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Monte Carlo on one thread in a small heap, as the samples and the variables grow. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx128m", "-XX:+UseSerialGC"})
public class MonteCarloBenchmark {
    private static final Settings ONE_THREAD = Settings.defaults().withRunner(Runner.threads(1));

    @State(Scope.Benchmark)
    public static class Samples {
        @Param({"1000000", "10000000", "100000000"})
        public long samples;
    }

    @State(Scope.Benchmark)
    public static class Variables {
        @Param({"10", "100", "1000"})
        public int variables;
    }

    @Benchmark
    public Result oxygenSag(Samples size) {
        return MonteCarlo.of().withSamples(size.samples).analyze(OxygenSagProblem.problem(), ONE_THREAD);
    }

    /** A million samples of a sum of lognormals. */
    @Benchmark
    public Result sum(Variables size) {
        List<String> names =
                IntStream.range(0, size.variables).mapToObj(j -> "x" + j).toList();
        Formulas formulas = Formulas.of(names);
        formulas.output("sum", String.join("+", names));
        List<Variable> variables = names.stream()
                .map(name -> Variable.of(name, Distributions.lognormal(1, 0.3)))
                .toList();
        Problem problem = Problem.of(JointDistribution.of(variables), formulas.model());
        return MonteCarlo.of().withSamples(1_000_000).analyze(problem.failsAbove(size.variables), ONE_THREAD);
    }
}
