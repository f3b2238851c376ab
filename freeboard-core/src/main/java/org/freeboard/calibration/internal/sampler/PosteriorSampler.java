package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.Mode;

/**
 * Samples a target with two independent populations, which check each other. Each is tempered and then yields a
 * proposal. Where those are good enough, the draws are fresh importance samples, which owe nothing to the tempering
 * and give the evidence. Otherwise the particles go on as Markov chains.
 */
public final class PosteriorSampler {
    /** The effective draws aimed at: enough for a risk of 5 % to within 6 % of itself. */
    private static final int AIM = 20_000;

    /** Below this many effective draws for each draw, chains do better than importance weights. */
    private static final double LEAST_EFFICIENCY = 0.04;

    private static final int GROUPS = 200;

    /** The most numbers kept in memory as draws, and as the weighted sample behind them. */
    private static final int MOST_KEPT = 3_000_000;

    private static final int MOST_WEIGHTED = 6_000_000;
    private static final int MOST_DRAWS = 50_000;
    private static final int MOST_SAMPLES = 300_000;

    /** Two estimates disagree if they are this many standard errors apart, and the gap is this share of an sd. */
    private static final double SIGNIFICANT = 4.5;

    private static final double MATERIAL = 0.05;

    /** The gap in the log evidence within which the two temperings are believed. */
    private static final double SAME_EVIDENCE = 0.5;

    private final Target target;
    private final RandomStream random;
    private final long end;

    private record Population(Tempering tempering, AdaptedProposal adapted) {}

    /** Prepares to use about that many runs at most. */
    public PosteriorSampler(Target target, long runs, RandomStream random) {
        this.target = target;
        this.random = random;
        end = target.runs() + runs;
    }

    /**
     * Returns the sample, or nothing if no defined point is found.
     *
     * @param size the particles in each population
     * @param modes for each population, the modes that its own search found, if the target is all core
     */
    public Optional<PosteriorSample> sample(int size, List<List<Mode>> modes) {
        long runs = end - target.runs();
        List<Population> both = new ArrayList<>();
        for (List<Mode> own : modes) {
            List<BentNormal> hints = own.stream()
                    .map(mode -> BentNormal.ofPrecision(mode.at.u, mode.curvature))
                    .toList();
            Tempering tempering = new Tempering(target, size, runs / 4, random);
            if (tempering.particles.isEmpty() && !hints.isEmpty()) {
                // The model is defined in too small a part of the priors for chance to find it, as a stand-in is.
                tempering.startAround(target, hints.get(0), size, random);
            }
            if (tempering.particles.isEmpty()) {
                return Optional.empty();
            }
            both.add(new Population(
                    tempering, AdaptedProposal.of(target, tempering.particles, hints, 3 * size, runs / 8, random)));
        }
        double efficiency =
                Math.min(both.get(0).adapted.efficiency(), both.get(1).adapted.efficiency());
        boolean weighs = efficiency >= LEAST_EFFICIENCY * (target.core() == target.dimension() ? 0.25 : 4);
        return Optional.of(weighs ? byImportance(both, efficiency) : byChains(both));
    }

    private long pointsLeft() {
        return Math.max(2 * GROUPS, (end - target.runs()) / target.runsEach());
    }

    private PosteriorSample byImportance(List<Population> both, double efficiency) {
        long most = Math.min(pointsLeft(), Math.min(MOST_SAMPLES, MOST_WEIGHTED / target.dimension()));
        int half = (int) Math.min(most, (long) (1.2 * AIM / efficiency)) / 2;
        List<Particle> all = new ArrayList<>();
        double[] balanced = new double[2 * half];
        List<GroupedSample> alone = new ArrayList<>();
        double[] evidences = new double[2];
        double errorVariance = 0;
        for (int p = 0; p < 2; p++) {
            BentMixture own = both.get(p).adapted.proposal();
            BentMixture other = both.get(1 - p).adapted.proposal();
            List<Particle> drawn = AdaptedProposal.draw(target, own, half, random);
            double[] logs = new double[half];
            for (int i = 0; i < half; i++) {
                Particle particle = drawn.get(i);
                double mine = own.excess(particle.v);
                double theirs = other.excess(particle.v);
                logs[i] = particle.potential - mine;
                // Weighing by the mean of both proposals (Veach and Guibas 1995) lets each cover the other's gaps.
                balanced[p * half + i] = particle.potential
                        - Math.max(mine, theirs)
                        - Math.log((1 + Math.exp(-Math.abs(mine - theirs))) / 2);
            }
            all.addAll(drawn);
            alone.add(new GroupedSample(drawn, Weights.fromLogs(logs), GROUPS));
            evidences[p] = Weights.logMean(logs);
            errorVariance += 1 / Weights.effectiveCount(alone.get(p).weights) - 1.0 / half;
        }
        List<Integer> disputed = disputed(alone.get(0), alone.get(1));
        if (Math.abs(evidences[0] - evidences[1])
                > Math.max(MATERIAL, SIGNIFICANT * Math.sqrt(Math.max(0, errorVariance)))) {
            disputed.add(-1);
        }
        GroupedSample sample = new GroupedSample(all, Weights.fromLogs(balanced), GROUPS);
        double kish = Weights.effectiveCount(sample.weights);
        int count = Math.min(all.size(), Math.min(MOST_DRAWS, MOST_KEPT / target.dimension()));
        List<Particle> draws = IntStream.of(random.resample(sample.weights, count))
                .mapToObj(all::get)
                .toList();
        // Systematic resampling adds about a sixth of a draw's variance for each point that it rounds.
        double rounding = Math.min(1, all.size() / 6.0 / count) / count;
        return new PosteriorSample(
                draws,
                1 / (1 / Math.min(kish, effective(sample)) + rounding),
                Weights.logMean(balanced),
                Math.sqrt(Math.max(0, 1 / kish - 1.0 / all.size())),
                disputed,
                true);
    }

    private PosteriorSample byChains(List<Population> both) {
        int size = both.get(0).tempering.particles.size();
        int chains = Math.min(size, GROUPS);
        long steps = Math.max(2, pointsLeft() / (2L * chains));
        // A tenth of the steps let copies of one particle part company, and tune the moves to the final proposal.
        long warming = steps / 10;
        long kept = Math.min(MOST_DRAWS, MOST_KEPT / target.dimension()) / (2L * chains);
        long thinning = (steps - warming + kept - 1) / kept;
        List<GroupedSample> alone = new ArrayList<>();
        for (Population population : both) {
            List<Particle> states = new ArrayList<>();
            IntStream.range(0, chains).forEach(c -> states.add(population.tempering.particles.get(c * size / chains)));
            List<Particle> drawn = new ArrayList<>();
            for (long step = 0; step < steps; step++) {
                if (step == warming) {
                    population.tempering.moves.freeze();
                }
                population.tempering.moves.step(states, target, 1, population.adapted.proposal());
                if (step >= warming && (steps - 1 - step) % thinning == 0) {
                    drawn.addAll(states);
                }
            }
            double[] equal = new double[drawn.size()];
            Arrays.fill(equal, 1);
            alone.add(new GroupedSample(drawn, equal, chains));
        }
        List<Particle> draws =
                alone.stream().flatMap(sample -> sample.particles.stream()).toList();
        double effective = IntStream.range(0, target.dimension())
                .mapToDouble(j -> alone.stream()
                        .mapToDouble(sample -> effective(sample, j))
                        .sum())
                .min()
                .orElseThrow();
        double[] evidences = both.stream()
                .mapToDouble(population -> population.tempering.logEvidence)
                .toArray();
        boolean arrived = both.stream().allMatch(population -> population.tempering.arrived);
        boolean believed = arrived && Math.abs(evidences[0] - evidences[1]) < SAME_EVIDENCE;
        return new PosteriorSample(
                draws,
                Math.min(draws.size(), effective),
                believed ? Weights.logMean(evidences) : Double.NaN,
                Double.NaN,
                disputed(alone.get(0), alone.get(1)),
                arrived);
    }

    private double effective(GroupedSample sample) {
        return IntStream.range(0, target.dimension())
                .mapToDouble(j -> effective(sample, j))
                .min()
                .orElseThrow();
    }

    private static double effective(GroupedSample sample, int coordinate) {
        GroupedSample.Average average = sample.average(particle -> particle.u[coordinate]);
        return average.errorVariance() > 0 ? average.variance() / average.errorVariance() : 1;
    }

    /** Returns the coordinates whose mean or variance differs between two samples by more than chance allows. */
    private List<Integer> disputed(GroupedSample one, GroupedSample other) {
        List<Integer> disputed = new ArrayList<>();
        for (int j = 0; j < target.dimension(); j++) {
            int coordinate = j;
            ToDoubleFunction<Particle> value = particle -> particle.u[coordinate];
            GroupedSample.Average first = one.average(value);
            ToDoubleFunction<Particle> square =
                    particle -> (particle.u[coordinate] - first.mean()) * (particle.u[coordinate] - first.mean());
            if (differ(first, other.average(value)) || differ(one.average(square), other.average(square))) {
                disputed.add(j);
            }
        }
        return disputed;
    }

    private static boolean differ(GroupedSample.Average one, GroupedSample.Average other) {
        double gap = Math.abs(one.mean() - other.mean());
        return !(gap <= SIGNIFICANT * Math.sqrt(one.errorVariance() + other.errorVariance())
                || gap <= MATERIAL * Math.sqrt(Math.min(one.variance(), other.variance())));
    }
}
