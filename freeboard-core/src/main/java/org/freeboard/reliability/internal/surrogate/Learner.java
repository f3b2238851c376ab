package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.rare.Gaussian;
import org.freeboard.reliability.internal.rare.Mixture;

/**
 * Chooses a slow model's runs, batch by batch, and fits an {@link Emulator} to them. A batch's size never depends on
 * the threads, so neither do the digits.
 *
 * <p>The constants are empirical, from the development problems in docs/slow-models.md.
 */
final class Learner {
    /** Outputs that formulas read are fitted one by one up to this many, since each takes about a second. */
    private static final int MOST_SOURCES = 6;

    // The reliability index that exploring assumes at first, and at most while no failure is in sight.
    private static final double FIRST_BETA = 2.7;
    private static final double BLIND_BETA = 5;
    private static final double MOST_BETA = 8;

    // The share of a batch that explores, and that share once the surrogate's doubt is below a share of the risk.
    private static final double EXPLORING = 0.25;
    private static final double EXPLORING_WHEN_SURE = 0.7;
    private static final double SURE = 0.03;

    /** While the doubt is above this share of the risk, the outputs are searched for hidden corners. */
    private static final double STRUGGLING = 0.2;

    // A failure that was this many sds from being predicted is followed by so many runs, in up to this share of a
    // batch.
    // Each is the best of so many tries about a point that is pulled towards the origin by this factor.
    private static final double SURPRISING = 2.5;
    private static final int FEW_HITS = 8;
    private static final int FOLLOW_UPS = 4;
    private static final double FOLLOWING = 0.4;
    private static final int FOLLOW_TRIES = 16;
    private static final double FOLLOW_PULL = 0.85;

    private static final int PARTICLES = Emulator.BLOCK;
    private static final int CANDIDATES = 1600;

    /** With more variables than this, seeking the region in doubt from a widened spread takes too long. */
    private static final int FEW_VARIABLES = 15;

    /** A region is in doubt if predictions that were this many sds too safe would put it on the target's side. */
    private static final double DOUBTED = 2;

    // The last population grows by steps until its own error is this small, within bounds.
    private static final int POPULATION_STEP = 4000;
    private static final int POPULATION_PER_RUN = 4;
    private static final int MOST_CLEARANCES = 2_000_000;
    private static final int LEAST_POPULATION = 12_000;
    private static final int MOST_POPULATION = 32_000;
    private static final double POPULATION_ERROR = 0.012;

    /** No more targets than this get a density of their own; a curve's other thresholds lie between them. */
    private static final int MOST_DENSITIES = 8;

    final Emulator emulator;
    final List<Run> runs = new ArrayList<>();

    /** The runs at random inputs. */
    final List<Run> plain = new ArrayList<>();

    final FarRuns exploration;
    private final List<Run> fitted = new ArrayList<>();
    private final Deque<Run> leads = new ArrayDeque<>();
    private final List<String> watched;
    private final long seed;
    private final Draws draws;
    private int streams;
    private boolean struggling;
    private double blindBeta = FIRST_BETA;

    /** Prepares to learn a problem's failures. The runs also keep whatever its outputs need. */
    Learner(Problem problem, long seed) {
        this.seed = seed;
        draws = Draws.of(seed, "surrogate");
        List<String> failing =
                problem.failures().stream().map(Failure::output).distinct().toList();
        emulator = new Emulator(problem, failing, MOST_SOURCES);
        watched = Stream.of(
                        failing,
                        emulator.sources,
                        problem.outputs(),
                        Overlay.sources(problem, problem.outputs()).orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        exploration = new FarRuns(stream(), problem.inputs().size());
    }

    Draws stream() {
        return draws.split(streams++);
    }

    private List<Run> run(Site site, List<double[]> points) {
        List<Run> made = site.run(points, watched);
        runs.addAll(made);
        return made;
    }

    /** Makes runs at random inputs, which are Monte Carlo's own, and runs that explore. Neither is fitted yet. */
    void survey(Site site, int random, int far) {
        Draws rows = Draws.of(seed, "monte-carlo");
        List<double[]> points = new ArrayList<>();
        IntStream.range(plain.size(), plain.size() + random).forEach(row -> points.add(rows.normals(row, site.size())));
        points.addAll(exploration.next(far, FIRST_BETA));
        List<Run> made = run(site, points);
        plain.addAll(made.subList(0, random));
        keep(made);
    }

    private void keep(List<Run> made) {
        made.stream().limit(Math.max(0, Emulator.MOST_RUNS - fitted.size())).forEach(fitted::add);
    }

    /** Returns how many more runs can be fitted. */
    int room() {
        return Emulator.MOST_RUNS - fitted.size();
    }

    void fit(boolean withKernel) {
        emulator.update(fitted, withKernel, struggling);
    }

    /** Returns the particles of a target's predicted region. */
    Particles region(Site site, RareSide target, int count) {
        return new Particles(points -> emulator.margins(site, target, points), site.size(), count, true, stream());
    }

    /** Returns a density over a predicted region, the region in doubt, and a little of everywhere. */
    Mixture density(Site site, RareSide target, Particles region) {
        Particles doubted = new Particles(
                points -> Arrays.stream(emulator.clearances(site, List.of(target), points)[0])
                        .map(clearance -> clearance - DOUBTED)
                        .toArray(),
                site.size(),
                PARTICLES,
                site.size() <= FEW_VARIABLES,
                stream());
        double beta = beta(region);
        return Mixture.EMPTY
                .with(region.mixture(), 0.55)
                .with(doubted.mixture(), 0.3)
                .with(Gaussian.round(new double[site.size()], 1), 0.03)
                .with(Gaussian.round(new double[site.size()], Math.sqrt(1 + beta * beta / site.size())), 0.12);
    }

    private double beta(Particles region) {
        return region.reached()
                ? Math.max(1, Math.min(MOST_BETA, StandardNormal.beta(region.probability())))
                : blindBeta;
    }

    /** Makes one batch of runs, shared among these targets, and fits them. */
    void learn(Site site, List<RareSide> targets, int count) {
        List<double[]> near = new ArrayList<>();
        List<double[]> far = new ArrayList<>();
        for (int k = 0; k < targets.size(); k++) {
            RareSide target = targets.get(k);
            int share = (count + k) / targets.size();
            Particles region = region(site, target, PARTICLES);
            Population candidates = new Population(
                            emulator, site, List.of(target), density(site, target, region), stream())
                    .grow(CANDIDATES);
            double doubt = candidates.probability(0, DOUBTED) - candidates.probability(0, -DOUBTED);
            struggling = (k > 0 && struggling) || doubt > STRUGGLING * candidates.probability(0, 0);
            boolean met = runs.stream().anyMatch(target::isHit);
            boolean sure = doubt <= SURE * candidates.probability(0, 0) || !(met || region.reached());
            int exploring = (int)
                    (share * (sure ? EXPLORING_WHEN_SURE : EXPLORING) + stream().uniform(0, 0));
            blindBeta = met ? blindBeta : Math.min(BLIND_BETA, blindBeta + 0.5);
            far.addAll(exploration.next(exploring, met ? beta(region) : Math.min(beta(region), blindBeta)));
            List<double[]> followed = sure ? List.of() : follow(site, target, (int) Math.round(FOLLOWING * share));
            far.addAll(followed);
            near.addAll(candidates.mostInstructive(0, Math.max(0, share - exploring - followed.size())));
        }
        List<Run> made = run(site, Stream.concat(near.stream(), far.stream()).toList());
        emulator.test(made.subList(0, near.size()));
        double[][] expected =
                emulator.clearances(site, targets, made.stream().map(Run::u).toList());
        for (int k = 0; k < targets.size(); k++) {
            for (int i = 0; i < made.size(); i++) {
                if (expected[k][i] > SURPRISING && targets.get(k).isHit(made.get(i))) {
                    leads.addAll(Collections.nCopies(FOLLOW_UPS, made.get(i)));
                }
            }
        }
        keep(made);
        fit(false);
    }

    /**
     * Returns up to so many points near runs that hint at another way to fail: the first few off a plateau, those of a part that has too few, or
     * else those that failed against all expectation. Each is the most probable of several that should fail too.
     */
    private List<double[]> follow(Site site, RareSide target, int most) {
        List<Run> hits = runs.stream().filter(target::isHit).toList();
        List<Run> scarce = hits.size() < FEW_HITS + 2 * site.size() && emulator.hasPlateau()
                ? hits
                : emulator.scarce().stream().filter(target::isHit).toList();
        Draws random = stream();
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < most && !(scarce.isEmpty() && leads.isEmpty()); k++) {
            Run waiting = leads.pollLast();
            Run lead = scarce.isEmpty()
                    ? Objects.requireNonNull(waiting)
                    : scarce.get((int) (scarce.size() * random.uniform(site.size(), k)));
            List<double[]> tried = IntStream.range(k * FOLLOW_TRIES, (k + 1) * FOLLOW_TRIES)
                    .mapToObj(row ->
                            Vectors.plus(Vectors.times(FOLLOW_PULL, lead.u()), 1, random.normals(row, site.size())))
                    .toList();
            double[] clearances = emulator.clearances(site, List.of(target), tried)[0];
            points.add(tried.get(IntStream.range(0, FOLLOW_TRIES)
                    .boxed()
                    .min(Comparator.<Integer>comparingDouble(i -> Math.max(0, clearances[i]))
                            .thenComparingDouble(i -> Vectors.norm(tried.get(i))))
                    .orElseThrow()));
        }
        return points;
    }

    /** Makes runs that test the surrogate as it stands, and returns what they say of each target. */
    List<Confirmation.Finding> confirm(Site site, List<RareSide> targets, int count) {
        Mixture mixture = Mixture.EMPTY;
        for (RareSide target : representatives(targets)) {
            Mixture first = density(site, target, region(site, target, 4 * PARTICLES));
            Population pilot = new Population(emulator, site, List.of(target), first, stream()).grow(POPULATION_STEP);
            mixture = mixture.with(first, 0.5).with(pilot.refitted(0), 0.5);
        }
        Population population = new Population(emulator, site, targets, mixture, stream());
        int most = Math.min(MOST_POPULATION, MOST_CLEARANCES / targets.size());
        do {
            population.grow(POPULATION_STEP);
        } while (population.size() < Math.max(Math.min(most, LEAST_POPULATION), POPULATION_PER_RUN * count)
                || (population.size() < most
                        && IntStream.range(0, targets.size())
                                .anyMatch(k -> population.relativeError(k) > POPULATION_ERROR)));
        Confirmation confirmation = new Confirmation(population, count, stream());
        List<Run> made = run(site, confirmation.points());
        // For a later stage, the runs that were hardest to foresee teach the most.
        double[][] clearances = emulator.clearances(site, targets, confirmation.points());
        keep(IntStream.range(0, made.size())
                .filter(i -> IntStream.range(0, targets.size())
                        .anyMatch(k -> clearances[k][i] * (targets.get(k).isHit(made.get(i)) ? -1 : 1) < 1))
                .mapToObj(made::get)
                .toList());
        return IntStream.range(0, targets.size())
                .mapToObj(k -> confirmation.finding(k, made))
                .toList();
    }

    /** Returns every target if they are few, and otherwise each output's spread evenly from first to last. */
    static List<RareSide> representatives(List<RareSide> targets) {
        Map<String, List<RareSide>> curves = new LinkedHashMap<>();
        targets.stream()
                .sorted(Comparator.comparingDouble(target -> target.failure().threshold()))
                .forEach(target -> curves.computeIfAbsent(
                                target.failure().output() + " "
                                        + target.failure().side(),
                                key -> new ArrayList<>())
                        .add(target));
        int each = Math.max(2, MOST_DENSITIES / Math.max(1, curves.size()));
        return curves.values().stream()
                .flatMap(curve -> IntStream.range(0, each)
                        .map(k -> k * (curve.size() - 1) / (each - 1))
                        .distinct()
                        .mapToObj(curve::get))
                .toList();
    }
}
