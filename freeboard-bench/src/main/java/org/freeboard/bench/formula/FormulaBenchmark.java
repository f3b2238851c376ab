package org.freeboard.bench.formula;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.freeboard.formula.Formulas;
import org.freeboard.internal.ColumnMath;
import org.freeboard.model.Evaluator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds for one sample of a full block, with no sampling. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Evaluator.MAX_BLOCK)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
@State(Scope.Thread)
public class FormulaBenchmark {
    private static final int ROWS = Evaluator.MAX_BLOCK;
    private static final double[] MEDIANS = {0.35, 0.7, 18, 1, 10};

    private final Evaluator typedOut = evaluator("Kd*L0/(Ka-Kd) * (exp(-Kd*x/U) - exp(-Ka*x/U)) + D0*exp(-Ka*x/U)");
    private final Evaluator builtIn = evaluator("sag_deficit(Kd, Ka, L0, D0, x, U)");
    private final double[][] inputs = new double[MEDIANS.length][ROWS];
    private final double[][] outputs = new double[1][ROWS];

    public FormulaBenchmark() {
        Random random = new Random(1);
        for (int j = 0; j < inputs.length; j++) {
            for (int i = 0; i < ROWS; i++) {
                inputs[j][i] = MEDIANS[j] * Math.exp(0.3 * random.nextGaussian());
            }
        }
    }

    @Benchmark
    public double[][] sagTypedOut() {
        typedOut.evaluate(inputs, outputs, ROWS);
        return outputs;
    }

    @Benchmark
    public double[][] sagFunction() {
        builtIn.evaluate(inputs, outputs, ROWS);
        return outputs;
    }

    @Benchmark
    public double[][] columnExp() {
        ColumnMath.exp(inputs[0], outputs[0], ROWS);
        return outputs;
    }

    @Benchmark
    public double[][] javaExp() {
        for (int i = 0; i < ROWS; i++) {
            outputs[0][i] = Math.exp(inputs[0][i]);
        }
        return outputs;
    }

    private static Evaluator evaluator(String formula) {
        return Formulas.of(List.of("Kd", "Ka", "L0", "D0", "U"))
                .constant("x", 10)
                .output("deficit", formula)
                .model()
                .newEvaluator();
    }
}
