package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.StandardNormal;

/**
 * A floor or a ceiling on which many runs sit, as an overflow volume sits on zero. Kriging fits the smooth quantity
 * that the output follows elsewhere, and takes such a run to say only that this quantity lies beyond.
 *
 * @param side -1 for a floor, and 1 for a ceiling
 */
record Plateau(double level, int side) {
    // A plateau is the lowest or highest value, if at least this many runs and this share of them have it.
    private static final int LEAST_RUNS = 4;
    private static final double LEAST_SHARE = 0.1;

    /** Predictions beyond the plateau keep this much of their slope, so that a search can find its way off it. */
    private static final double LEAK = 1e-9;

    /** With fewer other values than this, the smooth quantity cannot be fitted. */
    private static final int LEAST_OTHERS = 8;

    private static final int MOST_ROUNDS = 6;

    /** Returns the plateau of at least one value, if they have one. */
    static Optional<Plateau> of(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return Stream.of(new Plateau(sorted[0], -1), new Plateau(sorted[sorted.length - 1], 1))
                .filter(plateau -> plateau.count(values) >= Math.max(LEAST_RUNS, LEAST_SHARE * values.length))
                .max(Comparator.comparingLong(plateau -> plateau.count(values)));
    }

    private long count(double[] values) {
        return Arrays.stream(values).filter(value -> value == level).count();
    }

    /** Returns whether enough runs lie off the plateau to fit the smooth quantity. */
    static boolean canBeExtended(double[] values) {
        return Arrays.stream(values).distinct().count() > LEAST_OTHERS;
    }

    /** Returns the output at a value of the smooth quantity. */
    double clip(double value) {
        return side * (value - level) > 0 ? level + LEAK * (value - level) : value;
    }

    /** Returns a value for runs on the plateau that puts its edge halfway to the nearest run off it. */
    double beyond(double[] values) {
        return level
                + side
                        * Arrays.stream(values)
                                .map(y -> Math.abs(y - level))
                                .filter(gap -> gap > 0)
                                .min()
                                .orElse(1);
    }

    /**
     * Makes a fit agree with the runs on the plateau. Those that it doubts join it, a few at a time, each with the
     * value that it is expected to have given that it lies beyond.
     *
     * @param values the values of the fitted runs, to which those that join are added
     */
    Kriging extend(Kriging fit, Map<Run, Double> values, List<Run> on) {
        List<Run> waiting = new ArrayList<>(on);
        Kriging kriging = fit;
        for (int round = MOST_ROUNDS; round > 0 && !waiting.isEmpty(); round--) {
            Kriging.Prediction prediction = kriging.predict(Features.of(waiting), true);
            double edge = kriging.warp.apply(level);
            double[] shortfall = new double[waiting.size()];
            Arrays.setAll(
                    shortfall,
                    i -> side * (edge - prediction.means()[i]) / prediction.sds()[i]);
            List<Integer> doubted = IntStream.range(0, shortfall.length)
                    .filter(i -> shortfall[i] > -2)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -shortfall[i]))
                    .toList();
            if (doubted.isEmpty()) {
                break;
            }
            for (int i : doubted.subList(0, (doubted.size() + round - 1) / round)) {
                double expected =
                        prediction.means()[i] + side * prediction.sds()[i] * StandardNormal.meanBeyond(shortfall[i]);
                values.put(waiting.get(i), kriging.warp.invert(expected));
            }
            waiting.removeIf(values::containsKey);
            kriging = Kriging.of(values, kriging, 0);
        }
        return kriging;
    }
}
