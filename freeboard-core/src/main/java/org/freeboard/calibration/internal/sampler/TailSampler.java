package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A risk too rare to count on a posterior's draws, from the exact density: prior times likelihood. Subset levels lead
 * from the draws to the failures. Where the evidence is known, a proposal fitted to those failures then gives the risk
 * by importance sampling, and the levels check it.
 */
public final class TailSampler {
    /** Each level keeps this share of the particles. */
    private static final double KEPT = 0.2;

    /** Groups that never exchange particles, whose scatter is the levels' sampling error. */
    private static final int GROUPS = 20;

    // Sizes, which are empirical: set on the problems of CalibrationBenchmark.
    private static final int LEAST_IN_GROUP = 5;
    private static final int GUIDE_IN_GROUP = 100;
    private static final int MOST_IN_GROUP = 1000;
    private static final int USUAL_STEPS = 6;
    private static final int MOST_STEPS = 15;
    private static final int MOST_COMPONENTS = 6;
    private static final int LARGEST_CORE = 12;
    private static final double LEAST_EFFECTIVE = 100;

    /** The levels that are planned for when no failure has been seen, which reach 1e-7, and the most there may be. */
    private static final int USUAL_LEVELS = 10;

    private static final int MOST_LEVELS = 22;

    /** The gap between the two estimates, in standard errors, beyond which they disagree. */
    private static final double SIGNIFICANT = 4;

    /** The safety margin of a failure. */
    public interface Margins {
        /** Returns it, or NaN, for each point of the priors' normals, with that row of the other variables' normals. */
        double[] at(double[][] calibrated, double[][] others);
    }

    /**
     * What was found.
     *
     * @param probability 0 if no failure was reached
     * @param error the relative standard error
     * @param byLevels the levels' own estimate; if no failure was reached, the probability of the last level
     * @param weighed whether the answer is from importance sampling
     */
    public record Tail(
            double probability,
            double error,
            double degreesOfFreedom,
            double byLevels,
            boolean weighed,
            boolean agreed,
            long runs) {}

    private final PosteriorSample posterior;
    private final FailureTarget target;
    private final RandomStream random;

    /**
     * Prepares one estimate.
     *
     * @param others the number of variables that are not calibrated
     * @param free whether the density is a stand-in, whose runs are not counted
     */
    public TailSampler(
            Target density, PosteriorSample posterior, boolean free, int others, Margins margins, RandomStream random) {
        this.posterior = posterior;
        this.random = random;
        target = new FailureTarget(density, free, others, margins, LARGEST_CORE);
    }

    /**
     * Estimates the risk to that relative standard error, in about that many runs at most.
     *
     * @param guess a rough value of the risk, or 0
     */
    public Tail estimate(double guess, double error, long runs) {
        boolean weighable = !Double.isNaN(posterior.evidenceError());
        int levels = guess > 0 ? (int) Math.ceil(Math.log(guess) / Math.log(KEPT)) : USUAL_LEVELS;
        long forLevels = weighable ? runs / 2 : runs;
        long affordable = forLevels / ((Math.max(0, levels - 1L) * USUAL_STEPS * target.runsEach() + 1) * GROUPS);
        int size = (int) Math.max(LEAST_IN_GROUP, Math.min(weighable ? GUIDE_IN_GROUP : MOST_IN_GROUP, affordable));
        double[] shares = new double[GROUPS];
        Arrays.fill(shares, 1);
        List<Particle> failures = descend(size, shares, levels, forLevels, runs);
        double byLevels = Arrays.stream(shares).sum() / GROUPS;
        if (failures.isEmpty()) {
            return new Tail(0, 0, 0, byLevels, false, true, target.runs());
        }
        double scatter = Arrays.stream(shares)
                        .map(share -> (share / byLevels - 1) * (share / byLevels - 1))
                        .sum()
                / GROUPS
                / (GROUPS - 1);
        // The groups start from the same draws, so the error in the draws' share of the first level does not show.
        double levelError = Math.sqrt(scatter + (1 / Math.max(KEPT, byLevels) - 1) / posterior.effective());
        Tail stepped = new Tail(byLevels, levelError, GROUPS - 1, byLevels, false, true, target.runs());
        return weighable ? weigh(failures, stepped, error, runs) : stepped;
    }

    /** Returns the failures that the levels reach, or none, and multiplies each group's share by what it keeps. */
    private List<Particle> descend(int size, double[] shares, int levels, long planned, long most) {
        List<Particle> seeds = new ArrayList<>();
        for (int i = 0; i < size * GROUPS; i++) {
            seeds.add(target.extend(
                    posterior.draws().get((int)
                            (random.uniform() * posterior.draws().size())),
                    random));
        }
        List<Particle> population = new ArrayList<>(target.confine(seeds));
        List<Integer> alive = IntStream.range(0, GROUPS).boxed().toList();
        MetropolisMoves moves = new MetropolisMoves(random);
        for (int level = 1; level <= MOST_LEVELS; level++) {
            double[] sorted = population.stream()
                    .mapToDouble(particle -> particle.margin)
                    .sorted()
                    .toArray();
            double threshold = Math.max(0, sorted[(int) (KEPT * sorted.length)]);
            if (sorted[0] >= threshold) {
                // So many margins are equal that the level would be empty. It takes them all, if that is progress.
                threshold = Math.nextUp(threshold);
            }
            if (!(threshold < target.threshold)) {
                return List.of();
            }
            target.threshold = threshold;
            double[] inside = population.stream()
                    .mapToDouble(particle -> particle.margin < target.threshold ? 1 : 0)
                    .toArray();
            BentMixture proposal = BentMixture.fit(population, inside, target.core(), MOST_COMPONENTS, random);
            List<Particle> next = new ArrayList<>();
            for (int g = 0; g < alive.size(); g++) {
                double[] own = Arrays.copyOfRange(inside, g * size, (g + 1) * size);
                shares[alive.get(g)] *= Arrays.stream(own).sum() / size;
                for (int i : shares[alive.get(g)] > 0 ? random.resample(own, size) : new int[0]) {
                    next.add(population.get(g * size + i));
                }
            }
            if (threshold == 0) {
                return population.stream()
                        .filter(particle -> particle.margin < 0)
                        .toList();
            }
            alive = alive.stream().filter(g -> shares[g] > 0).toList();
            population = next;
            long sweep = (long) population.size() * target.runsEach();
            if (target.runs() + sweep > most) {
                return List.of();
            }
            long steps = Math.max(
                            (planned - target.runs()) / Math.max(1, levels - level),
                            (most - target.runs()) / USUAL_LEVELS)
                    / sweep;
            moves.renew(population, target, 1, proposal, Math.max(1, Math.min(MOST_STEPS, steps)));
        }
        return List.of();
    }

    private Tail weigh(List<Particle> failures, Tail stepped, double error, long runs) {
        int round = (int) Math.min(2 * GUIDE_IN_GROUP * GROUPS, (runs - target.runs()) / target.runsEach() / 8);
        if (round < LEAST_EFFECTIVE / 4) {
            return stepped;
        }
        BentMixture proposal = AdaptedProposal.of(
                        target, failures, List.of(), round, (runs - target.runs()) / 2, random)
                .proposal();
        double[] logs = {};
        double effective = 0;
        double own = Double.POSITIVE_INFINITY;
        for (int rounds = 0;
                (own > error || rounds < 3) && target.runs() + (long) round * target.runsEach() <= runs;
                rounds++) {
            DoubleStream more = AdaptedProposal.draw(target, proposal, round, random).stream()
                    .mapToDouble(particle -> particle.isPossible()
                            ? particle.potential - proposal.excess(particle.v)
                            : particle.potential);
            logs = DoubleStream.concat(Arrays.stream(logs), more).toArray();
            effective = Weights.effectiveCount(Weights.fromLogs(logs));
            own = Math.sqrt(Math.max(0, 1 / effective - 1.0 / logs.length));
        }
        if (effective < LEAST_EFFECTIVE / 4 || (effective < LEAST_EFFECTIVE && own > stepped.error() / 2)) {
            return new Tail(
                    stepped.probability(),
                    stepped.error(),
                    GROUPS - 1,
                    stepped.probability(),
                    false,
                    true,
                    target.runs());
        }
        double probability = Math.min(1, Math.exp(Weights.logMean(logs) - posterior.logEvidence()));
        double whole = Math.hypot(own, posterior.evidenceError());
        // Levels that mix slowly fall short by themselves, so only a higher answer from them casts doubt.
        boolean agreed =
                Math.log(stepped.probability() / probability) < SIGNIFICANT * Math.hypot(whole, stepped.error());
        return new Tail(probability, whole, effective, stepped.probability(), true, agreed, target.runs());
    }
}
