package org.freeboard.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Prints how the time of {@link RiverBenchmark}'s runs grows with ten times the elements. The sizes take turns, since a
 * shared machine's speed drifts by more between JMH's forks than the growth differs from ten.
 */
public final class RiverGrowth {
    private static final int[] SIZES = {256, 2560, 25_600};
    private static final int WARM_TURNS = 3;
    private static final int TURNS = 31;

    private RiverGrowth() {}

    public static void main(String[] args) {
        RiverBenchmark[] rivers = new RiverBenchmark[SIZES.length];
        for (int k = 0; k < SIZES.length; k++) {
            rivers[k] = new RiverBenchmark();
            rivers[k].elements = SIZES[k];
            rivers[k].setUp();
        }
        report("A sampled run", rivers, RiverBenchmark::uncertainRun, RiverBenchmark.RUNS);
        report("A simulation", rivers, RiverBenchmark::simulate, 1);
    }

    private static void report(String work, RiverBenchmark[] rivers, Consumer<RiverBenchmark> call, int runs) {
        double[][] millis = new double[SIZES.length][TURNS];
        for (int turn = -WARM_TURNS; turn < TURNS; turn++) {
            for (int k = 0; k < SIZES.length; k++) {
                int calls = SIZES[SIZES.length - 1] / SIZES[k];
                long start = System.nanoTime();
                for (int c = 0; c < calls; c++) {
                    call.accept(rivers[k]);
                }
                millis[k][Math.max(0, turn)] = (System.nanoTime() - start) / 1e6 / calls / runs;
            }
        }
        for (int k = 0; k < SIZES.length; k++) {
            System.out.printf(Locale.ROOT, "%s of %,d elements: %.3g ms", work, SIZES[k], median(millis[k]));
            if (k > 0) {
                double[] ratios = millis[k].clone();
                for (int turn = 0; turn < TURNS; turn++) {
                    ratios[turn] /= millis[k - 1][turn];
                }
                System.out.printf(Locale.ROOT, ", %.1f times the last", median(ratios));
            }
            System.out.println();
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
