package org.freeboard.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.freeboard.model.Evaluator;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.model.RiverModel;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.reader.RiverReader;

/**
 * The CPU time of one settled run of a daily cycle inside a study, on one thread, and how it grows with the river.
 * The argument is a river file or a QUAL2K file; the default is the Boulder Creek example.
 */
public final class DailyCycleBenchmark {
    private static final int RUNS = 50;
    private static final int ROUNDS = 6;

    /** The sd of the logarithm of each factor. */
    private static final double SPREAD = 0.2;

    private static final List<String> RATES = List.of("ammonia_oxidation", "bottom_algae_growth");

    private DailyCycleBenchmark() {}

    public static void main(String[] arguments) {
        Path file = Path.of(arguments.length > 0 ? arguments[0] : "examples/boulder-creek/daily-river.yaml");
        Network river = RiverReader.read(file, new Sources(), new InputErrors()).network();
        measure("two rates", river, RATES, RUNS);
        measure(
                "rates, flow and weather",
                river,
                List.of("ammonia_oxidation", "bottom_algae_growth", "reaeration", "headwater.flow", "wind_speed"),
                RUNS);
        measure("two rates, each element halved", river.refined(2), RATES, RUNS / 5);
        measure("two rates, each element quartered", river.refined(4), RATES, RUNS / 10);
    }

    private static void measure(String label, Network river, List<String> parameters, int runs) {
        ParameterNames names = new ParameterNames(river);
        List<InputBinding> bindings = new ArrayList<>();
        for (int input = 0; input < parameters.size(); input++) {
            for (ParameterValue slot : names.select(parameters.get(input))) {
                bindings.add(new InputBinding(input, slot, 1));
            }
        }
        ProfileStatistic lowest = new ProfileStatistic(
                "lowest",
                Quantity.named(river, "do_min").orElseThrow(),
                ProfileStatistic.Statistic.MIN,
                0,
                river.elements());
        Evaluator evaluator = new RiverModel(river, bindings, List.of(lowest)).newEvaluator();
        Random random = new Random(1);
        double[][] inputs = new double[parameters.size()][runs];
        for (double[] column : inputs) {
            Arrays.setAll(column, run -> Math.exp(SPREAD * random.nextGaussian()));
        }
        double[][] outputs = new double[1][runs];
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] milliseconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = clock.getCurrentThreadCpuTime();
            evaluator.evaluate(inputs, outputs, runs);
            milliseconds[round] = (clock.getCurrentThreadCpuTime() - start) / 1e6 / runs;
        }
        // The first half of the rounds warms up.
        double[] warm = Arrays.stream(milliseconds, ROUNDS / 2, ROUNDS).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-36s %4d elements %7.2f ms a run, %d undefined%n",
                label,
                river.elements(),
                warm[warm.length / 2],
                Arrays.stream(outputs[0]).filter(Double::isNaN).count());
    }
}
