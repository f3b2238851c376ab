package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.jspecify.annotations.Nullable;

/**
 * Finds a density to sample a rare failure from: a mixture of normals fitted to the failures seen, of unit normals on
 * the design points, and of widened normals about the origin that go on exploring.
 *
 * <p>The constants are empirical: they were set while the methods were developed on the benchmark problems in
 * docs/validation-methods.md. They decide the estimate's precision and cannot bias it.
 */
final class CrossEntropyAdaptation {
    private static final int ROUNDS = 3;
    private static final int MOST_PER_ROUND = 4000;

    /** What a state of a Markov chain is worth in independent points. */
    static final double CHAIN_WORTH = 0.15;

    // The shares of the mixture where no runs can be spared to refine it.
    private static final double UNREFINED_AIMED = 0.85;
    private static final double UNREFINED_WIDENED = 0.15;

    // The shares in the first round.
    private static final double FIRST_FITTED = 0.35;
    private static final double FIRST_AIMED = 0.3;
    private static final double FIRST_WIDENED = 0.35;

    // Later, the design points' share follows their merit within bounds, and the fitted normals take what is left.
    private static final double LEAST_AIMED = 0.1;
    private static final double MOST_AIMED = 0.7;
    private static final double LATER_WIDENED = 0.2;
    private static final double FINAL_WIDENED = 0.1;

    /** Where nothing shows how far off failure is: the betas of risks near 1e-2, 1e-5 and 1e-12. */
    private static final double[] BLIND_DISTANCES = {2, 4, 7};

    private final LimitState state;
    private final MultiStartSearch search;
    private final @Nullable SubsetRun subset;

    /** Starts from the design points, and from a subset simulation if there is one that met failure. */
    CrossEntropyAdaptation(LimitState state, MultiStartSearch search, @Nullable SubsetRun subset) {
        this.state = state;
        this.search = search;
        this.subset = subset;
    }

    /** Returns a mixture that costs no runs. */
    Mixture unrefined(FailureWays ways) {
        Mixture aimed =
                ways.list().isEmpty() ? Mixture.around(search.planes()) : BranchAdaptation.aimed(ways, search.planes());
        return Mixture.EMPTY.with(aimed, UNREFINED_AIMED).with(widened(), UNREFINED_WIDENED);
    }

    /** Returns a mixture fitted to the failures of the subset simulation; an empty one if there are none. */
    Mixture fittedToSubset() {
        if (subset == null) {
            return Mixture.EMPTY;
        }
        double[] equal = new double[subset.failures().size()];
        Arrays.fill(equal, 1);
        return new MixtureFitter(new WeightedPoints(subset.failures(), equal, CHAIN_WORTH)).fit();
    }

    /** Refines the mixture by the cross-entropy method, weighting every failure so far against all rounds together. */
    Mixture refined(long runsPerRound) {
        Mixture fitted = fittedToSubset();
        Mixture aimed = Mixture.around(search.planes());
        Mixture widened = widened();

        double aimedShare = FIRST_AIMED;
        Mixture mixture =
                Mixture.EMPTY.with(fitted, FIRST_FITTED).with(aimed, aimedShare).with(widened, FIRST_WIDENED);
        Mixture used = Mixture.EMPTY;
        List<double[]> failures = new ArrayList<>();
        long count = Math.min(Math.min(MOST_PER_ROUND, SubsetRun.largest(state)), runsPerRound);
        for (int round = 0; round < ROUNDS; round++) {
            int earlier = failures.size();
            new WeightedSample(state, mixture, state.draws("auto-round").split(round), false).add(count, failures::add);
            used = used.with(mixture, 1);
            double[] weights = failures.stream().mapToDouble(used::weight).toArray();
            if (Arrays.stream(weights).sum() > 0) {
                double widenedShare = round < ROUNDS - 1 ? LATER_WIDENED : FINAL_WIDENED;
                aimedShare = Math.max(
                        LEAST_AIMED,
                        Math.min(
                                MOST_AIMED,
                                aimedShare * merit(aimed, mixture, failures.subList(earlier, failures.size()))));
                mixture = Mixture.EMPTY
                        .with(
                                new MixtureFitter(new WeightedPoints(failures, weights, 1)).fit(),
                                1 - aimedShare - widenedShare)
                        .with(aimed, aimedShare)
                        .with(widened, widenedShare);
            }
        }
        return mixture;
    }

    /** Returns the factor by which a step of expectation-maximisation changes a part's share of the mixture. */
    private static double merit(Mixture part, Mixture whole, List<double[]> failures) {
        double credited = 0;
        double all = 0;
        for (double[] point : part.isEmpty() ? List.<double[]>of() : failures) {
            double weight = whole.weight(point);
            credited += weight > 0 ? weight * (weight / part.weight(point)) : 0;
            all += weight;
        }
        return all > 0 ? credited / all : 0;
    }

    /** Returns normals about the origin whose typical radius reaches the failure region, wherever that may lie. */
    Mixture widened() {
        double[] distances = BLIND_DISTANCES;
        if (subset != null) {
            distances = new double[] {Math.max(0, StandardNormal.beta(Math.min(0.5, subset.probability())))};
        } else if (!search.points().isEmpty()) {
            distances = new double[] {search.nearest().sign > 0 ? search.nearest().distance : 0};
        }
        Mixture mixture = Mixture.EMPTY;
        for (double distance : distances) {
            mixture = mixture.with(
                    Gaussian.round(
                            new double[state.size()], Math.sqrt(1 + distance * distance / Math.max(2, state.size()))),
                    1);
        }
        return mixture;
    }
}
