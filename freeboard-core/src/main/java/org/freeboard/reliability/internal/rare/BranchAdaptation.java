package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.reliability.internal.branch.FailureWay;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.branch.Slab;
import org.freeboard.reliability.internal.branch.SwitchAxis;
import org.freeboard.reliability.internal.designpoint.Hyperplane;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Finds a density to sample a failure with branches from. It mixes several kinds of density, and rounds of sampling
 * move the shares towards those that serve best, as steps of expectation-maximisation. No kind loses all its share.
 *
 * <p>The constants are empirical. They decide the estimate's precision and cannot bias it.
 */
public final class BranchAdaptation {
    private static final int ROUNDS = 3;
    private static final int MOST_PER_ROUND = 4000;
    private static final int MOST_WAYS = 100;

    /** A way with less than this fraction of the likeliest one's probability gets no density of its own. */
    private static final double LEAST_WAY = 1e-4;

    /** The odds of a run falling outside a way's slab, which may only be a tangent, and when a slab is left alone. */
    private static final double LEAK = 0.01;

    private static final double NEARLY_SURE = 0.9;

    // The least share of each kind of density, and the fixed share of the widened one that goes on exploring.
    private static final double LEAST_SHARE = 0.07;
    private static final double WIDENED = 0.1;

    private BranchAdaptation() {}

    /** Returns the share of a part with that fraction of the likeliest part's probability; it starves none. */
    static double share(double fraction) {
        return Math.pow(fraction, 0.7);
    }

    /** Returns a mixture that is aimed at the ways to fail and at the planes, and costs no runs. */
    public static Mixture aimed(FailureWays ways, List<Hyperplane> planes) {
        return Mixture.EMPTY.with(within(ways), 1).with(around(ways, planes), 1);
    }

    private static List<FailureWay> likeliest(FailureWays ways) {
        List<FailureWay> all = ways.list();
        return all.stream()
                .filter(way -> way.probability > LEAST_WAY * all.get(0).probability)
                .limit(MOST_WAYS)
                .toList();
    }

    /** Returns the standard normal cut down to each way's slabs, which is nearly ideal where they are flat. */
    private static Mixture within(FailureWays ways) {
        Mixture mixture = Mixture.EMPTY;
        for (FailureWay way : likeliest(ways)) {
            List<Slab> slabs = way.slabs.stream()
                    .filter(slab -> slab.probability() < NEARLY_SURE)
                    .toList();
            List<SwitchAxis> axes = SwitchAxis.of(slabs);
            Tilt tilt = Tilt.along(axes)
                    .with((axis, cell) -> axis.bounds[cell] == slabs.get(axes.indexOf(axis)).low ? 1 : LEAK);
            mixture = mixture.plus(
                    tilt.of(Mixture.EMPTY), share(way.probability / ways.list().get(0).probability));
        }
        return mixture;
    }

    /** Returns unit normals on the ways' design points and on the planes that are not theirs. */
    private static Mixture around(FailureWays ways, List<Hyperplane> planes) {
        Mixture mixture = Mixture.EMPTY;
        List<FailureWay> likeliest = likeliest(ways);
        for (FailureWay way : likeliest) {
            mixture = mixture.with(Gaussian.round(way.u, 1), share(way.probability / likeliest.get(0).probability));
        }
        List<Hyperplane> others = planes.stream()
                .filter(plane -> likeliest.stream()
                        .allMatch(way -> Vectors.distance(way.u, Vectors.times(plane.distance, plane.outward)) > 1))
                .toList();
        return Mixture.EMPTY.with(mixture, 1).with(Mixture.around(others), 1);
    }

    /**
     * Returns the mixture after its rounds.
     *
     * @param plain gives the densities that know nothing of branches
     */
    static Mixture refined(
            LimitState state,
            FailureWays ways,
            List<Hyperplane> planes,
            SwitchSampler switches,
            CrossEntropyAdaptation plain,
            long runsPerRound) {
        Mixture explored = switches.size() == 0 ? Mixture.EMPTY : switches.explored(CrossEntropyAdaptation.CHAIN_WORTH);
        // The last two kinds are fitted anew in each round.
        Mixture[] kinds = {within(ways), around(ways, planes), explored, plain.fittedToSubset(), Mixture.EMPTY};
        double[] shares = {1, 1, 1, 1, 1};
        Mixture widened = plain.widened();
        long count = Math.min(Math.min(MOST_PER_ROUND, SubsetRun.largest(state)), runsPerRound);
        for (int round = 0; round < ROUNDS; round++) {
            Mixture mixture = mix(kinds, shares, widened);
            List<double[]> failures = new ArrayList<>();
            List<Double> found = new ArrayList<>();
            new WeightedSample(state, mixture, state.draws("auto-round").split(round), false)
                    .addWeighted(count, (point, weight) -> {
                        failures.add(point);
                        found.add(weight);
                    });
            double[] weights = found.stream().mapToDouble(weight -> weight).toArray();
            if (Arrays.stream(weights).sum() > 0) {
                reshare(kinds, shares, failures, weights);
                kinds[3] = new MixtureFitter(new WeightedPoints(failures, weights, 1)).fit();
                kinds[4] = switches.size() == 0 ? Mixture.EMPTY : switches.fit(failures, weights, 1);
            }
        }
        return mix(kinds, shares, widened);
    }

    private static Mixture mix(Mixture[] kinds, double[] shares, Mixture widened) {
        Mixture mixture = Mixture.EMPTY;
        for (int k = 0; k < kinds.length; k++) {
            mixture = mixture.with(kinds[k], shares[k]);
        }
        return Mixture.EMPTY.with(mixture, 1 - WIDENED).with(widened, WIDENED);
    }

    /** Gives each kind the share of the risk that it accounts for. A kind yet to be tried gets as much as the best. */
    private static void reshare(Mixture[] kinds, double[] shares, List<double[]> failures, double[] weights) {
        double[] credit = new double[kinds.length];
        for (int i = 0; i < weights.length; i++) {
            double[] point = failures.get(i);
            double[] densities = new double[kinds.length];
            Arrays.setAll(densities, k -> kinds[k].isEmpty() ? 0 : shares[k] / kinds[k].weight(point));
            double sum = Arrays.stream(densities).sum();
            credit = sum > 0 && Double.isFinite(sum) ? Vectors.plus(credit, weights[i] / sum, densities) : credit;
        }
        double total = Arrays.stream(credit).sum();
        double best = Arrays.stream(credit).max().orElseThrow();
        for (int k = 0; k < kinds.length && total > 0; k++) {
            shares[k] = Math.max(LEAST_SHARE, (kinds[k].isEmpty() ? best : credit[k]) / total);
        }
    }
}
