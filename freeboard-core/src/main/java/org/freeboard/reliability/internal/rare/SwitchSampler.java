package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.branch.SwitchAxis;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Samples rare switches in every number at once, where their states are too many to visit one by one. Subset
 * simulation runs with the switches made ever more common, and a density is fitted for each number of them thrown.
 *
 * <p>The constants are empirical. They decide the estimate's precision and cannot bias it.
 */
final class SwitchSampler {
    /** The chance of a switch being thrown starts here and falls by this factor, until under one is thrown in all. */
    private static final double HIGHEST_CHANCE = 0.8;

    private static final double CHANCE_FACTOR = 2;
    private static final int MOST_CHANCES = 6;

    // Each subset simulation is sized for so many levels, within bounds on a level.
    private static final int PLANNED_LEVELS = 6;
    private static final int LEAST_PER_LEVEL = 100;
    private static final int MOST_PER_LEVEL = 1000;

    /** Densities are fitted for so many of the numbers thrown, where they have this share of the likeliest's weight. */
    private static final int MOST_GROUPS = 6;

    private static final double LEAST_MASS = 1e-4;

    /** The points' worth of pull towards all switches being alike. */
    private static final double PRIOR = 10;

    private static final double LEAST_UNTHROWN = 0.03;

    private final LimitState state;
    private final Tilt axes;
    private final List<double[]> failures = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    SwitchSampler(LimitState state, List<SwitchAxis> switches) {
        this.state = state;
        axes = Tilt.along(switches);
    }

    /** Returns the number of switches that can be sampled. */
    int size() {
        return axes.axes.size();
    }

    /** Explores with the runs that are left, and pools the failures with those of a plain subset simulation. */
    void explore(@Nullable SubsetRun plain) {
        List<Tilt> tilts = new ArrayList<>();
        for (double chance = HIGHEST_CHANCE;
                tilts.size() < MOST_CHANCES && chance * size() > 0.5;
                chance /= CHANCE_FACTOR) {
            double thrown = chance;
            tilts.add(axes.with((axis, cell) -> alike(axis, cell, thrown)));
        }
        List<Tilt> reached = new ArrayList<>();
        for (int k = 0; k < tilts.size(); k++) {
            Tilt tilt = tilts.get(k);
            long allowance = state.budget().left() / (tilts.size() - k);
            int population = (int) Math.max(LEAST_PER_LEVEL, Math.min(MOST_PER_LEVEL, allowance / PLANNED_LEVELS));
            Draws draws = state.draws("auto-switches").split(k);
            SubsetRun run = allowance < population
                    ? null
                    : state.budget()
                            .within(allowance, () -> SubsetRun.run(state.through(tilt::apply), draws, population));
            if (run != null && !run.failures().isEmpty()) {
                reached.add(tilt);
                keep(run, tilt::apply);
            }
        }
        if (plain != null) {
            keep(plain, UnaryOperator.identity());
        }
        // Veach and Guibas's balance heuristic: a point counts against all the densities that could have given it.
        for (int i = 0; i < failures.size(); i++) {
            double[] point = failures.get(i);
            weights.set(
                    i,
                    weights.get(i)
                            / (reached.stream()
                                            .mapToDouble(tilt -> tilt.ratio(point))
                                            .sum()
                                    + (plain == null ? 0 : 1)));
        }
    }

    private void keep(SubsetRun run, UnaryOperator<double[]> map) {
        for (double[] point : run.failures()) {
            failures.add(map.apply(point));
            weights.add(run.probability() / run.failures().size());
        }
    }

    /** Returns the rough risk that the exploration gives. */
    double probability() {
        return weights.stream().mapToDouble(weight -> weight).sum();
    }

    /** Returns a density fitted to the exploration's failures, each worth that much of an independent point. */
    Mixture explored(double worth) {
        return fit(failures, weights.stream().mapToDouble(weight -> weight).toArray(), worth);
    }

    /** Returns a cell's chance where every switch is thrown with that chance, or its own if that is more. */
    private static double alike(SwitchAxis axis, int cell, double thrown) {
        return cell == axis.cell(0.0)
                ? Math.max(LEAST_UNTHROWN, 1 - thrown) * axis.probability(cell)
                : Math.max(axis.probability(cell), thrown / (axis.cells() - 1));
    }

    /** Returns a density for each number of switches thrown among the weighted points. */
    Mixture fit(List<double[]> points, double[] pointWeights, double worth) {
        Map<Long, List<Integer>> groups = new TreeMap<>();
        for (int i = 0; i < pointWeights.length; i++) {
            double[] point = points.get(i);
            if (pointWeights[i] > 0) {
                groups.computeIfAbsent(
                                axes.axes.stream()
                                        .filter(axis -> axis.cell(point) != axis.cell(0.0))
                                        .count(),
                                key -> new ArrayList<>())
                        .add(i);
            }
        }
        List<Long> counts = List.copyOf(groups.keySet());
        double[] masses = groups.values().stream()
                .mapToDouble(group ->
                        group.stream().mapToDouble(i -> pointWeights[i]).sum())
                .toArray();
        int[] order = Vectors.byMagnitude(masses);
        Mixture mixture = Mixture.EMPTY;
        for (int k = 0;
                k < Math.min(MOST_GROUPS, order.length) && masses[order[k]] > LEAST_MASS * masses[order[0]];
                k++) {
            List<Integer> group = Objects.requireNonNull(groups.get(counts.get(order[k])));
            mixture = mixture.plus(
                    fitGroup(
                            group.stream().map(points::get).toList(),
                            group.stream().mapToDouble(i -> pointWeights[i]).toArray(),
                            worth,
                            (double) counts.get(order[k]) / size()),
                    BranchAdaptation.share(masses[order[k]] / masses[order[0]]));
        }
        return mixture;
    }

    private Proposal fitGroup(List<double[]> points, double[] pointWeights, double worth, double thrown) {
        WeightedPoints weighted = new WeightedPoints(points, pointWeights, worth);
        Tilt tilt = axes.with((axis, cell) -> {
            double seen = IntStream.range(0, points.size())
                    .filter(i -> axis.cell(points.get(i)) == cell)
                    .mapToDouble(i -> weighted.weights[i])
                    .sum();
            return weighted.effective * seen + PRIOR * alike(axis, cell, thrown);
        });
        return tilt.of(new MixtureFitter(
                        new WeightedPoints(points.stream().map(tilt::undo).toList(), pointWeights, worth))
                .fit());
    }
}
