package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One output's surrogate, kept up to date as runs come in, with sds that match its recent errors. */
final class FittedOutput {
    // The kernel is fitted again whenever the runs have grown by this factor. Empirical, as are the steps.
    private static final double GROWTH = 1.25;
    private static final int FIRST_STEPS = 30;
    private static final int LATER_STEPS = 10;

    /** It is also fitted again at once if the runs' mean squared surprise passes this. */
    private static final double STRAINED = 4;

    /** The sds are scaled so that three in four of this many recent errors are as small as they should be. */
    private static final int RECENT = 32;

    private static final double NORMAL_THREE_IN_FOUR = 1.15;

    private final ToDoubleFunction<Run> output;
    private final List<Double> errors = new ArrayList<>();
    private Optional<Plateau> plateau = Optional.empty();

    /** One smooth fit to all the runs, which an envelope of several parts has to beat. */
    private @Nullable Kriging whole;

    private @Nullable Envelope envelope;
    private List<Kriging> parts = List.of();
    private double beyond;
    private int fittedTo;
    private double inflation = 1;

    /** Predictions at a block of points. */
    interface Band {
        /** Returns the outputs when each point's prediction is moved by its own number of sds. */
        double[] at(IntToDoubleFunction sds);
    }

    FittedOutput(ToDoubleFunction<Run> output) {
        this.output = output;
    }

    boolean isReady() {
        return !parts.isEmpty();
    }

    boolean hasPlateau() {
        return plateau.isPresent();
    }

    private List<Run> defined(List<Run> runs) {
        return runs.stream()
                .filter(run -> !Double.isNaN(output.applyAsDouble(run)))
                .toList();
    }

    private boolean isOnPlateau(Run run) {
        return plateau.isPresent() && output.applyAsDouble(run) == plateau.get().level();
    }

    /** Returns the quantity that is fitted. */
    private double smooth(Run run) {
        double value = output.applyAsDouble(run);
        return plateau.isEmpty()
                ? value
                : isOnPlateau(run) ? beyond : plateau.get().smooth(value);
    }

    /** Notes how well runs that it has not seen were predicted. */
    void test(List<Run> fresh) {
        List<Run> runs =
                defined(fresh).stream().filter(run -> !isOnPlateau(run)).toList();
        if (parts.isEmpty() || runs.isEmpty()) {
            return;
        }
        double[] least = new double[runs.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Kriging part : parts) {
            Kriging.Prediction there = part.predict(Features.of(runs), true);
            for (int i = 0; i < least.length; i++) {
                double error = part.warp.apply(smooth(runs.get(i))) - there.means()[i];
                least[i] = Math.min(least[i], Math.abs(error) / there.sds()[i]);
            }
        }
        Arrays.stream(least).forEach(errors::add);
        List<Double> recent = errors.stream()
                .skip(Math.max(0, errors.size() - RECENT))
                .sorted()
                .toList();
        inflation = Math.max(0.6, Math.min(3, recent.get(recent.size() * 3 / 4) / NORMAL_THREE_IN_FOUR));
    }

    /**
     * Fits the runs.
     *
     * @param withKernel whether the kernel is fitted even if that is not due
     * @param seekParts whether to try the output as an {@link Envelope} of more parts, which takes time
     */
    void update(List<Run> all, boolean withKernel, boolean seekParts) {
        List<Run> defined = defined(all);
        double[] values = defined.stream().mapToDouble(output).toArray();
        if (defined.isEmpty()) {
            return;
        }
        Optional<Plateau> before = plateau;
        plateau = Plateau.of(values);
        boolean stepped = plateau.isPresent() && plateau.get().isStep(values);
        beyond = plateau.map(found -> found.beyond(values)).orElse(0.0);
        ToDoubleFunction<Run> smooth = this::smooth;
        List<Run> runs =
                defined.stream().filter(run -> stepped || !isOnPlateau(run)).toList();
        if (plateau.isPresent() && !stepped && runs.size() < Kriging.leastForKernel(runs)) {
            double scale = runs.stream()
                    .mapToDouble(run -> Math.abs(smooth(run)))
                    .max()
                    .orElseThrow();
            fittedTo = 0;
            adopt(new Envelope(List.of(Kriging.plane(runs, smooth, scale)), 1, smooth), runs, defined);
            return;
        }
        // Fewer runs than before, or far more, mean another kind of fit, to which the earlier kernel is no guide.
        boolean anew = runs.size() < fittedTo || runs.size() > 2 * fittedTo;
        boolean due = anew || withKernel || runs.size() >= GROWTH * fittedTo;
        if (!stepped) {
            plateau = plateau.map(found -> before.filter(old -> old.level() == found.level() && !due)
                    .orElseGet(() -> found.straightening(runs, output)));
        }
        Kriging earlier = anew || !plateau.equals(before) ? null : whole;
        Envelope fit = earlier == null || stepped || envelope == null ? null : envelope.refitted(runs, 0);
        boolean strained = fit != null && fit.parts.stream().anyMatch(part -> part.strain() > STRAINED);
        if (fit == null || strained || due) {
            whole = Kriging.of(runs, smooth, earlier, earlier == null || strained ? FIRST_STEPS : LATER_STEPS);
            fittedTo = runs.size();
            Envelope single = new Envelope(List.of(whole), 1, smooth);
            fit = fit == null || fit.parts.size() == 1 ? single : better(single, fit.settled(runs), runs);
            if ((seekParts || strained) && !stepped) {
                fit = better(fit, fit.split(runs).orElse(fit), runs);
            }
        }
        adopt(fit, runs, defined);
    }

    /** Takes a fit to some of the defined runs. The others are on the plateau, and bound it. */
    private void adopt(Envelope fit, List<Run> runs, List<Run> defined) {
        envelope = fit;
        parts = fit.bounded(runs);
        if (plateau.isPresent()
                && runs.size() < defined.size()
                && (parts.size() == 1 || fit.side == plateau.get().side())) {
            List<Run> on = defined.stream().filter(this::isOnPlateau).toList();
            int side = plateau.get().side();
            parts = parts.stream().map(part -> part.bounded(on, run -> 0, side)).toList();
        }
    }

    /** Returns the runs of any part that has too few to be fitted well. */
    List<Run> scarce() {
        return envelope == null ? List.of() : envelope.scarce();
    }

    private static Envelope better(Envelope first, Envelope second, List<Run> runs) {
        return !second.equals(first) && second.misfit(runs) < first.misfit(runs) ? second : first;
    }

    /** Predicts at a block of points; without sds, the band can be asked only for no move. */
    Band predict(Features points, boolean withSds) {
        return band(parts.stream().map(part -> part.predict(points, withSds)).toList());
    }

    /** Returns what these runs' outputs are predicted to be, each by all the other runs. */
    double[] leftOut(List<Run> runs) {
        return band(parts.stream().map(part -> part.leftOut(runs)).toList()).at(i -> 0);
    }

    private Band band(List<Kriging.Prediction> predictions) {
        Envelope fit = Objects.requireNonNull(envelope);
        return sds -> {
            double[] values = new double[predictions.get(0).means().length];
            for (int k = 0; k < parts.size(); k++) {
                Kriging.Prediction there = predictions.get(k);
                Warp warp = parts.get(k).warp;
                for (int i = 0; i < values.length; i++) {
                    double move = sds.applyAsDouble(i);
                    double value = warp.invert(there.means()[i] + (move == 0 ? 0 : move * inflation * there.sds()[i]));
                    values[i] = k == 0 ? value : fit.combine(values[i], value);
                }
            }
            plateau.ifPresent(found -> Arrays.setAll(values, i -> found.output(values[i])));
            return values;
        };
    }

    /** Returns a prediction with the plateau exactly level. */
    double levelled(double value) {
        return plateau.isPresent() ? plateau.get().levelled(value) : value;
    }
}
