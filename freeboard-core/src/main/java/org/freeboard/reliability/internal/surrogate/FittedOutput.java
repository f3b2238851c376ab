package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One output's {@link Kriging}, kept up to date as runs come in, with sds that match its recent errors. */
final class FittedOutput {
    // The kernel is fitted again whenever the runs have grown by this factor. Empirical, as are the steps.
    private static final double GROWTH = 1.25;
    private static final int FIRST_STEPS = 30;
    private static final int LATER_STEPS = 12;

    /** The sds are scaled so that three in four of this many recent errors are as small as they should be. */
    private static final int RECENT = 32;

    private static final double NORMAL_THREE_IN_FOUR = 1.15;

    private final ToDoubleFunction<Run> output;
    private final boolean mayHavePlateau;
    private final List<Double> errors = new ArrayList<>();
    private Map<Run, Double> fitted = Map.of();
    private Optional<Plateau> plateau = Optional.empty();
    private @Nullable Kriging kriging;
    private int fittedTo;
    private double inflation = 1;

    FittedOutput(ToDoubleFunction<Run> output, boolean mayHavePlateau) {
        this.mayHavePlateau = mayHavePlateau;
        this.output = output;
    }

    boolean isReady() {
        return kriging != null;
    }

    Kriging kriging() {
        return Objects.requireNonNull(kriging);
    }

    private List<Run> defined(List<Run> runs) {
        return runs.stream()
                .filter(run -> !Double.isNaN(output.applyAsDouble(run)))
                .toList();
    }

    /** Notes how well runs that it has not seen were predicted. */
    void test(List<Run> fresh) {
        List<Run> runs =
                defined(fresh).stream().filter(run -> !isOnPlateau(run)).toList();
        if (kriging == null || runs.isEmpty()) {
            return;
        }
        Kriging.Prediction prediction = kriging.predict(Features.of(runs), true);
        for (int i = 0; i < runs.size(); i++) {
            double error = kriging.warp.apply(output.applyAsDouble(runs.get(i)))
                    - prediction.means()[i];
            errors.add(Math.abs(error) / prediction.sds()[i]);
        }
        List<Double> recent = errors.stream()
                .skip(Math.max(0, errors.size() - RECENT))
                .sorted()
                .toList();
        inflation = Math.max(0.6, Math.min(3, recent.get(recent.size() * 3 / 4) / NORMAL_THREE_IN_FOUR));
    }

    /** Fits the runs, and the kernel too if that is asked for or due. */
    void update(List<Run> all, boolean withKernel) {
        List<Run> runs = defined(all);
        double[] values = runs.stream().mapToDouble(output).toArray();
        if (runs.isEmpty()) {
            return;
        }
        plateau = Plateau.of(values).filter(found -> mayHavePlateau);
        boolean extended = plateau.isPresent() && Plateau.canBeExtended(values);
        double beyond = plateau.map(found -> found.beyond(values)).orElse(0.0);
        fitted = new LinkedHashMap<>();
        runs.stream()
                .filter(run -> !(extended && isOnPlateau(run)))
                .forEach(run -> fitted.put(run, isOnPlateau(run) ? beyond : output.applyAsDouble(run)));
        int size = fitted.size();
        // Fewer runs than before mean another kind of fit, to which the earlier kernel is no guide.
        Kriging earlier = size < fittedTo || size > 2 * fittedTo ? null : kriging;
        boolean due = withKernel || earlier == null || size >= GROWTH * fittedTo || (plateau.isPresent() && !extended);
        fittedTo = due ? size : fittedTo;
        kriging = Kriging.of(fitted, earlier, earlier == null ? FIRST_STEPS : due ? LATER_STEPS : 0);
        if (extended) {
            kriging = plateau.orElseThrow()
                    .extend(
                            kriging,
                            fitted,
                            runs.stream().filter(this::isOnPlateau).toList());
        }
    }

    private boolean isOnPlateau(Run run) {
        return plateau.isPresent() && output.applyAsDouble(run) == plateau.get().level();
    }

    /** Returns a prediction with the plateau exactly level. */
    double levelled(double value) {
        return plateau.isPresent()
                        && plateau.get().side() * (value - plateau.get().level()) > 0
                ? plateau.get().level()
                : value;
    }

    double inflation() {
        return inflation;
    }

    /** Returns the output at a value on the warped scale. */
    double unwarp(double warped) {
        return clip(kriging().warp.invert(warped));
    }

    private double clip(double value) {
        return plateau.isPresent() ? plateau.get().clip(value) : value;
    }

    /** Returns what these runs' outputs are predicted to be, each by all the other runs. */
    double[] leftOut(List<Run> runs) {
        double[] others = kriging()
                .leftOut(fitted.values().stream().mapToDouble(value -> value).toArray());
        double[] means = kriging().predict(Features.of(runs), false).means();
        List<Run> order = List.copyOf(fitted.keySet());
        return IntStream.range(0, runs.size())
                .mapToDouble(i ->
                        fitted.containsKey(runs.get(i)) ? clip(others[order.indexOf(runs.get(i))]) : unwarp(means[i]))
                .toArray();
    }
}
