package org.freeboard.bench.methods;

import java.util.concurrent.TimeUnit;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Afosm;
import org.freeboard.reliability.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One AFOSM answer on the oxygen sag, with its default starts and checks. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@State(Scope.Benchmark)
public class AfosmBenchmark {
    private final Problem problem = OxygenSagProblem.problem();
    private final Settings settings = Settings.defaults();

    @Benchmark
    public Result oxygenSag() {
        return Afosm.of().analyze(problem, settings);
    }
}
