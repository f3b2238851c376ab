package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * An output as the least, or the greatest, of one or more smooth parts, each with a {@link Kriging} of its own. A
 * program that prints only the lowest of several margins has such an output, and one Kriging fits its corners badly.
 * Each run belongs to the part that explains it best, and bounds the others. Immutable.
 *
 * <p>The constants are empirical, from the development problems in docs/slow-models.md.
 */
final class Envelope {
    private static final int MOST_PARTS = 4;
    private static final int SETTLING_ROUNDS = 4;
    private static final int FIRST_STEPS = 20;
    private static final int LATER_STEPS = 8;

    /** What a further part must gain in twice the logarithm of the likelihood, besides a share for each run. */
    private static final double COST_OF_A_PART = 25;

    private static final double COST_PER_RUN = 0.5;

    // The least runs of a part, and of one that is to be split.
    private static final int LEAST_RUNS = 2;
    private static final int LEAST_TO_SPLIT = 30;

    /** A part needs more runs of its own until it has this many for each variable. */
    private static final int ENOUGH_PER_VARIABLE = 5;

    final List<Kriging> parts;

    /** 1 if the output is the least of the parts, which then lie above it, and -1 if it is the greatest. */
    final int side;

    private final ToDoubleFunction<Run> output;

    Envelope(List<Kriging> parts, int side, ToDoubleFunction<Run> output) {
        this.parts = parts;
        this.side = side;
        this.output = output;
    }

    /** Returns the output, given two parts' values. */
    double combine(double first, double second) {
        return side > 0 ? Math.min(first, second) : Math.max(first, second);
    }

    /** Fits a part to its own runs among all. */
    private Kriging fit(List<Run> own, List<Run> all, @Nullable Kriging earlier, int steps) {
        int least = Kriging.leastForKernel(own);
        if (own.size() >= least) {
            boolean fresh = earlier == null || earlier.runs.size() < least;
            return Kriging.of(own, output, fresh ? null : earlier, fresh ? FIRST_STEPS : steps);
        }
        double median = all.stream().mapToDouble(output).sorted().toArray()[all.size() / 2];
        double[] away = own.stream()
                .mapToDouble(run -> output.applyAsDouble(run) - median)
                .toArray();
        return Kriging.plane(own, output, Math.max(1e-100, 1.5 * Vectors.norm(away) / Math.sqrt(away.length)));
    }

    /** Returns the runs of the parts that have too few. */
    List<Run> scarce() {
        int most = parts.stream().mapToInt(part -> part.runs.size()).max().orElse(0);
        return parts.stream()
                .filter(part -> part.runs.size()
                        < Math.min(
                                most / 2, ENOUGH_PER_VARIABLE * part.runs.get(0).scores().length))
                .flatMap(part -> part.runs.stream())
                .toList();
    }

    /** Returns an envelope in which the roughest part is two, if a pair of planes suggests how. */
    Optional<Envelope> split(List<Run> runs) {
        Kriging roughest = parts.stream()
                .filter(part -> part.runs.size() >= LEAST_TO_SPLIT)
                .max(Comparator.comparingDouble(part -> part.misfit(output) / part.runs.size()))
                .orElse(null);
        if (roughest == null || parts.size() == MOST_PARTS) {
            return Optional.empty();
        }
        return PlanePair.of(roughest.runs, output, parts.size() == 1 ? List.of(1, -1) : List.of(side), LEAST_RUNS)
                .map(pair -> {
                    List<Kriging> more = new ArrayList<>(parts);
                    more.remove(roughest);
                    more.add(fit(pair.first(), runs, null, 0));
                    more.add(fit(pair.second(), runs, null, 0));
                    return new Envelope(more, pair.side(), output).settled(runs);
                });
    }

    /** Returns the envelope after its runs have been shared out, and its kernels fitted, until little changes. */
    Envelope settled(List<Run> runs) {
        Envelope now = this;
        for (int round = 0; round < SETTLING_ROUNDS; round++) {
            Envelope before = now;
            now = now.refitted(runs, LATER_STEPS);
            if (now.members().equals(before.members())) {
                break;
            }
        }
        return now;
    }

    private List<List<Run>> members() {
        return parts.stream().map(part -> part.runs).toList();
    }

    /** Gives each run to the part that explains it best, and fits the parts. One that gets too few runs is dropped. */
    Envelope refitted(List<Run> runs, int steps) {
        if (parts.size() == 1) {
            return new Envelope(List.of(Kriging.of(runs, output, parts.get(0), steps)), side, output);
        }
        List<Kriging.Prediction> predictions =
                parts.stream().map(part -> part.leftOut(runs)).toList();
        List<List<Run>> groups =
                parts.stream().<List<Run>>map(part -> new ArrayList<>()).toList();
        for (int i = 0; i < runs.size(); i++) {
            int index = i;
            double value = output.applyAsDouble(runs.get(i));
            int best = IntStream.range(0, parts.size())
                    .boxed()
                    .max(Comparator.comparingDouble(k -> claim(parts.get(k).warp, predictions.get(k), index, value)))
                    .orElseThrow();
            groups.get(best).add(runs.get(i));
        }
        int smallest = IntStream.range(0, parts.size())
                .boxed()
                .min(Comparator.comparingInt(k -> groups.get(k).size()))
                .orElseThrow();
        if (groups.get(smallest).size() < LEAST_RUNS) {
            List<Kriging> rest = new ArrayList<>(parts);
            rest.remove(smallest);
            return new Envelope(rest, side, output).refitted(runs, steps);
        }
        return new Envelope(
                IntStream.range(0, parts.size())
                        .mapToObj(k -> fit(groups.get(k), runs, parts.get(k), steps))
                        .toList(),
                side,
                output);
    }

    /** Returns the logarithm of a part's density at a value over its chance of lying beyond that value. */
    private double claim(Warp warp, Kriging.Prediction prediction, int run, double value) {
        double sd = prediction.sds()[run];
        double t = side * (warp.apply(value) - prediction.means()[run]) / sd;
        return warp.logSlope(value) - Math.log(sd) - 2.5 * Math.log1p(t * t / 4) - Math.log(beyond(t));
    }

    /** Returns the tail of Student's t with four degrees of freedom, which forgives a part that is too sure. */
    private static double beyond(double t) {
        double x = t / Math.sqrt(1 + t * t / 4);
        return t > 30 ? 3 / (t * t * t * t) : 0.5 - 0.375 * x * (1 - x * x / 12);
    }

    /** Returns a figure by which envelopes of the same runs can be compared; the lowest is the best. */
    double misfit(List<Run> runs) {
        double misfit = 0;
        for (Kriging part : parts) {
            misfit += part.misfit(output) + COST_OF_A_PART + COST_PER_RUN * runs.size();
            List<Run> others = others(part, runs);
            if (!others.isEmpty()) {
                Kriging.Prediction there = part.predict(Features.of(others), true);
                for (int i = 0; i < others.size(); i++) {
                    double gap = part.warp.apply(output.applyAsDouble(others.get(i))) - there.means()[i];
                    misfit -= 2 * Math.log(beyond(side * gap / there.sds()[i]));
                }
            }
        }
        return misfit;
    }

    private static List<Run> others(Kriging part, List<Run> runs) {
        Set<Run> own = new HashSet<>(part.runs);
        return runs.stream().filter(run -> !own.contains(run)).toList();
    }

    /** Returns the parts, each bounded by the other parts' runs. */
    List<Kriging> bounded(List<Run> runs) {
        return parts.stream()
                .map(part -> part.bounded(others(part, runs), output, side))
                .toList();
    }
}
