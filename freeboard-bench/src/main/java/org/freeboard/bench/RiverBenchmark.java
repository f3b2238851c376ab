package org.freeboard.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.model.internal.Sampled;
import org.freeboard.river.Profile;
import org.freeboard.river.River;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of a river run against the number of elements. The invented river has 32 reaches, with dispersion and algae,
 * and repeats itself as it grows, so that every size has elements of 0.4 km. With {@code -prof gc}, the bytes that
 * {@link #simulate} allocates are the memory that a river takes, and {@link #uncertainRun} allocates none.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up
public class RiverBenchmark {
    private static final int REACHES = 32;
    static final int RUNS = 16;
    private static final List<String> RATES =
            List.of("reaeration", "cbod_decay", "cbod_settling", "sod", "ammonia_oxidation");

    @Param({"256", "2560", "25600"})
    public int elements;

    private River river;
    private Evaluator evaluator;
    private double[][] inputs;
    private final double[][] outputs = new double[1][RUNS];

    @Setup
    public void setUp() {
        river = river(elements / REACHES);
        List<String> factors = new ArrayList<>(List.of("algal_growth"));
        for (int r = 0; r < REACHES; r++) {
            for (String rate : RATES) {
                factors.add("r" + r + "." + rate);
            }
        }
        Model model = river.lowest("do", factors);
        evaluator = Sampled.samplerOf(model);
        SplittableRandom random = new SplittableRandom(1);
        inputs = new double[factors.size()][RUNS];
        for (int j = 0; j < inputs.length; j++) {
            double spread = j == 0 ? 0.1 : factors.get(j).endsWith("reaeration") ? 0.47 : 0.25;
            for (int run = 0; run < RUNS; run++) {
                inputs[j][run] = Math.exp(spread * random.nextGaussian());
            }
        }
    }

    private static River river(int perReach) {
        River.Builder builder = River.builder()
                .choose("reaeration", "langbein-durum")
                .set(Map.of("temperature", 24.0, "dispersion", 2.0, "light_extinction", 1.6, "sod", 0.6))
                .set(Map.of("cbod_decay", 0.22, "cbod_settling", 0.06, "organic_p_decay", 0.2))
                .set(Map.of("organic_n_hydrolysis", 0.12, "ammonia_oxidation", 0.16, "nitrite_oxidation", 0.9))
                .set(Map.of("algal_growth", 1.7, "algal_respiration", 0.12, "algal_settling", 0.2));
        for (int r = 0; r < REACHES; r++) {
            builder.reach("r" + r, 0.4 * perReach, perReach)
                    .set(Map.of("velocity_a", 0.09, "velocity_b", 0.4, "depth_a", 0.7, "depth_b", 0.3));
            if (r == 0) {
                builder.headwater(Map.of("flow", 1.0, "do", 7.5, "nitrate", 0.7, "chlorophyll", 4.0));
            }
            for (int element = 1; element <= perReach; element += 8) {
                builder.source(
                                "plant " + r + "-" + element,
                                element,
                                Map.of("flow", 0.05, "cbod", 25.0, "ammonia", 10.0, "dissolved_p", 2.0))
                        .source("intake " + r + "-" + element, element + 4, Map.of("flow", -0.05));
            }
        }
        return builder.build();
    }

    /** One run of a random sample in which 161 rates are uncertain. */
    @Benchmark
    @OperationsPerInvocation(RUNS)
    public double uncertainRun() {
        evaluator.evaluate(inputs, outputs, RUNS);
        return outputs[0][0];
    }

    /** One run from nothing, with all its memory. */
    @Benchmark
    public Profile simulate() {
        return river.simulate();
    }
}
