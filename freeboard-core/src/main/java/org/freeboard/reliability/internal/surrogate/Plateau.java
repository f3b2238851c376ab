package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A floor or a ceiling on which many runs sit, as an overflow volume sits on zero. Kriging fits the smooth quantity
 * that the output follows elsewhere, and takes such a run to say only that this quantity lies beyond.
 *
 * @param side -1 for a floor, and 1 for a ceiling
 * @param power that of the smooth quantity's distance from the level which gives the output's, as 1.5 does for a weir
 */
record Plateau(double level, int side, double power) {
    private static final double[] POWERS = {1, 1.5, 2, 2.5, 3};

    // A plateau is the lowest or highest value, if at least this many runs and this share of them have it.
    private static final int LEAST_RUNS = 4;
    private static final double LEAST_SHARE = 0.1;

    /** Predictions beyond the plateau keep this much of their slope, so that a search can find its way off it. */
    private static final double LEAK = 1e-9;

    private static final int TRIAL_STEPS = 20;

    /** Returns the plateau of at least one value, if they have one. */
    static Optional<Plateau> of(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return Stream.of(new Plateau(sorted[0], -1, 1), new Plateau(sorted[sorted.length - 1], 1, 1))
                .filter(plateau -> sorted[0] < sorted[sorted.length - 1])
                .filter(plateau -> plateau.count(values) >= Math.max(LEAST_RUNS, LEAST_SHARE * values.length))
                .max(Comparator.comparingLong(plateau -> plateau.count(values)));
    }

    private long count(double[] values) {
        return Arrays.stream(values).filter(value -> value == level).count();
    }

    /** Returns whether the values off the plateau repeat too, as a program's yes or no does. */
    boolean isStep(double[] values) {
        double[] others = Arrays.stream(values).filter(value -> value != level).toArray();
        return 2 * Arrays.stream(others).distinct().count() <= others.length;
    }

    /** Returns the plateau with the power that best straightens these runs off it. */
    Plateau straightening(List<Run> runs, ToDoubleFunction<Run> output) {
        Map<Plateau, Double> misfits = new LinkedHashMap<>();
        double logDistances = runs.stream()
                .mapToDouble(run -> Math.log(Math.abs(output.applyAsDouble(run) - level)))
                .sum();
        for (double tried : POWERS) {
            Plateau plateau = new Plateau(level, side, tried);
            ToDoubleFunction<Run> smooth = run -> plateau.smooth(output.applyAsDouble(run));
            double logSlopes = (1 / tried - 1) * logDistances - runs.size() * Math.log(tried);
            misfits.put(plateau, Kriging.of(runs, smooth, null, TRIAL_STEPS).misfit(smooth) - 2 * logSlopes);
        }
        return Collections.min(misfits.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Returns the smooth quantity, which is 0 at the plateau's edge, at an output that is not beyond the level. */
    double smooth(double value) {
        return Math.copySign(StrictMath.pow(Math.abs(value - level), 1 / power), value - level);
    }

    /** Returns the output at a value of the smooth quantity, but for a slight slope along the plateau. */
    double output(double smooth) {
        if (side * smooth >= 0) {
            return level + LEAK * smooth;
        }
        double size = Math.abs(smooth);
        double raised = (power < 2 ? size : power < 3 ? size * size : size * size * size)
                * (power % 1 > 0 ? Math.sqrt(size) : 1);
        return level + Math.copySign(raised, smooth);
    }

    /** Takes the slight slope off an output. */
    double levelled(double value) {
        return side * (value - level) > 0 ? level : value;
    }

    /** Returns a smooth quantity for runs on the plateau that puts its edge halfway to the nearest run off it. */
    double beyond(double[] values) {
        return side
                * Arrays.stream(values)
                        .map(y -> Math.abs(y - level))
                        .filter(gap -> gap > 0)
                        .min()
                        .orElse(1);
    }
}
