package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A proposal improved by rounds of importance sampling, each fitted to the weighted draws of those before.
 *
 * @param efficiency the effective draws for each draw, in the last round
 */
record AdaptedProposal(BentMixture proposal, double efficiency) {
    // Empirical: set on the problems of CalibrationBenchmark and NIST's.
    private static final int MOST_COMPONENTS = 16;
    private static final int MOST_ROUNDS = 8;
    private static final double GOOD = 0.55;

    /** The rounds whose draws are pooled for a fit. */
    private static final int POOLED = 3;

    /** The share of the first round that goes to the modes that a search found. */
    private static final double HINT_SHARE = 0.25;

    /** Starts from a population of the target and from hints of where else it may lie. Each round has that size. */
    static AdaptedProposal of(
            Target target,
            List<Particle> population,
            List<BentNormal> hints,
            int size,
            long runs,
            RandomStream random) {
        long end = target.runs() + runs;
        double[] equal = new double[population.size()];
        Arrays.fill(equal, 1);
        BentMixture proposal = BentMixture.fit(population, equal, target.core(), MOST_COMPONENTS, random);
        proposal = hints.isEmpty() ? proposal : proposal.with(hints, HINT_SHARE);
        List<Particle> pool = new ArrayList<>();
        double[] pooled = {};
        double efficiency = 0;
        for (int round = 0; round < MOST_ROUNDS && target.runs() + (long) size * target.runsEach() <= end; round++) {
            BentMixture current = proposal;
            List<Particle> drawn = draw(target, current, size, random);
            double[] logs = drawn.stream()
                    .mapToDouble(particle -> particle.isPossible()
                            ? particle.potential - current.excess(particle.v)
                            : particle.potential)
                    .toArray();
            double last = efficiency;
            efficiency = Weights.effectiveCount(Weights.fromLogs(logs)) / size;
            if (efficiency == 0) {
                break;
            }
            int dropped = Math.max(0, pool.size() - (POOLED - 1) * size);
            pool.subList(0, dropped).clear();
            pool.addAll(drawn);
            pooled = DoubleStream.concat(Arrays.stream(pooled).skip(dropped), Arrays.stream(logs))
                    .toArray();
            double[] weights = Weights.clipped(Weights.fromLogs(pooled), (int) Math.sqrt(pooled.length) / 2);
            // Without a core there is only a mean to learn, which the population knows better than uneven weights do.
            if (target.core() > 0 || Weights.effectiveCount(weights) > population.size()) {
                proposal = BentMixture.fit(pool, weights, target.core(), MOST_COMPONENTS, random);
            }
            boolean stalled = round >= 2 && efficiency > GOOD / 3 && efficiency < 1.1 * last;
            if (efficiency > GOOD || stalled || (target.core() < target.dimension() && round >= 1)) {
                break;
            }
        }
        return new AdaptedProposal(proposal, efficiency);
    }

    static List<Particle> draw(Target target, BentMixture proposal, int count, RandomStream random) {
        double[][] points = new double[count][];
        Arrays.setAll(points, i -> proposal.draw(random));
        return target.confine(target.evaluate(points));
    }
}
