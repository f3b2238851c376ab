package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.rare.Mixture;
import org.freeboard.reliability.internal.rare.SamplingDensity;
import org.freeboard.reliability.internal.sampling.Estimate;

/**
 * A slow model's risk as a function of a value that is varied, such as a load. The value is one more axis of a single
 * surrogate, which learns mostly where the risk meets a target. True runs there correct the curve and give its interval.
 *
 * <p>The shares and counts are empirical.
 */
public final class SurrogateCurve {
    private static final int STEPS = 6;
    private static final int BATCHES = 16;

    /** Every so many batches, one is made at another value, for the shape of the curve. */
    private static final int ELSEWHERE = 4;

    private static final double SURVEYING = 0.1;
    private static final double CONFIRMING = 0.3;
    private static final int ROUGH_POINTS = 2000;
    private static final int FINE_POINTS = 16_000;

    /** The true runs vouch for values whose risk is within this factor of theirs, and whose region is the same. */
    private static final double VOUCHED = 3;

    private static final double SAME_REGION_ERROR = 0.04;

    private final DoubleFunction<Optional<Problem>> problems;
    private final Settings settings;
    private final JointDistribution reference;
    private final double low;
    private final double high;
    private final boolean bySafety;

    /** The target's reliability index, on the rarer side. */
    private final double wanted;

    private final Learner learner;
    private final List<Double> grid;
    private final List<double[]> points = new ArrayList<>();
    private final double[] weights = new double[FINE_POINTS];
    private double tested;
    private double predictedThere;
    private SurrogateEstimate found;

    /**
     * Makes that many runs, at least 75.
     *
     * @param problems gives the problem, with one failure, at each value that can be. The lowest can
     */
    public SurrogateCurve(
            DoubleFunction<Optional<Problem>> problems, Interval range, double target, Settings settings, int runs) {
        this.problems = problems;
        this.settings = settings;
        low = range.low();
        high = range.high();
        bySafety = target > 0.5;
        wanted = Math.abs(StandardNormal.beta(target));
        grid = IntStream.rangeClosed(0, STEPS)
                .mapToObj(k -> k == STEPS ? high : low + (high - low) * k / STEPS)
                .filter(value -> problems.apply(value).isPresent())
                .toList();
        Problem middle = problems.apply(grid.get(grid.size() / 2)).orElseThrow();
        reference = middle.inputs();
        learner = new Learner(middle, settings.seed());
        int each =
                (int) Math.ceil(Math.max(SURVEYING * runs, Math.min(runs / 5, reference.size() / 2 + 5)) / grid.size());
        grid.forEach(value -> learner.survey(site(value), each, each));
        learner.fit(true);
        found = Verdict.allUndefined(
                learner, site(grid.get(0)), middle.failures().get(0));
        if (learner.emulator.isReady()) {
            learn(Math.min((int) ((1 - CONFIRMING) * runs), used() + learner.room()));
            confirm(runs - used());
        }
    }

    private Site site(double value) {
        // Asking for the problem again tells the caller which problem its runner is about to be given.
        Supplier<Problem> problem = () -> problems.apply(value).orElseThrow();
        long before = used();
        Settings counting = settings.withProgress(
                (stage, done, total) -> settings.progress().update(stage, before + done, before + total));
        return new Site(
                problem.get(),
                () -> new Batch(problem.get(), counting, ""),
                reference,
                4 * (value - low) / (high - low) - 2);
    }

    private RareSide target(Site site) {
        return new RareSide(site.problem.failures().get(0), bySafety);
    }

    private void learn(int end) {
        for (int batches = Math.min(BATCHES, (end - used()) / 4); batches > 0; batches--) {
            boolean elsewhere = batches % ELSEWHERE == 0;
            Site site = site(elsewhere ? grid.get(batches / ELSEWHERE * 2 % grid.size()) : crossing(this::roughly, 2));
            learner.learn(site, List.of(target(site)), (end - used()) / batches);
        }
        learner.fit(true);
    }

    private void confirm(int count) {
        tested = crossing(value -> own(site(value)).probability(0, 0), 5);
        Site site = site(tested);
        RareSide target = target(site);
        found = Verdict.of(
                learner,
                site,
                target,
                learner.confirm(site, List.of(target), count).get(0));
        Mixture mixture = learner.density(site, target, learner.region(site, target, 4 * Emulator.BLOCK));
        Draws draws = learner.stream();
        for (int row = 0; row < FINE_POINTS; row++) {
            points.add(SamplingDensity.draw(mixture, draws, row, site.size()));
            weights[row] = SamplingDensity.weight(mixture, points.get(row)) / FINE_POINTS;
        }
        predictedThere = Arrays.stream(terms(site)).sum();
    }

    private double roughly(double value) {
        Site site = site(value);
        return learner.region(site, target(site), Emulator.BLOCK).probability();
    }

    private Population own(Site site) {
        RareSide target = target(site);
        Mixture mixture = learner.density(site, target, learner.region(site, target, Emulator.BLOCK));
        return new Population(learner.emulator, site, List.of(target), mixture, learner.stream()).grow(ROUGH_POINTS);
    }

    /** Returns the terms of the predicted probability, from the same points at every value, so that it is smooth. */
    private double[] terms(Site site) {
        double[] margins = learner.emulator.margins(site, target(site), points);
        return IntStream.range(0, FINE_POINTS)
                .mapToDouble(i -> margins[i] < 0 ? weights[i] : 0)
                .toArray();
    }

    private static double beta(double probability) {
        return StandardNormal.beta(Math.max(1e-300, Math.min(1 - 1e-16, probability)));
    }

    /** Returns where the risk first rises through the target, or else falls through it, or else comes nearest. */
    private double crossing(DoubleUnaryOperator probability, int refinements) {
        // Far from the target, only the side matters.
        DoubleUnaryOperator slack = value -> Math.max(-4, Math.min(4, beta(probability.applyAsDouble(value)) - wanted));
        double[] slacks = grid.stream().mapToDouble(slack::applyAsDouble).toArray();
        Optional<Integer> step = IntStream.range(1, slacks.length)
                .filter(k -> (slacks[k - 1] < 0) != (slacks[k] < 0))
                .boxed()
                .min(Comparator.comparing(k -> (slacks[k] < 0) == bySafety));
        if (step.isEmpty()) {
            return grid.get(IntStream.range(0, slacks.length)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> Math.abs(slacks[k])))
                    .orElseThrow());
        }
        double[] ends = {grid.get(step.get() - 1), grid.get(step.get())};
        double[] there = {slacks[step.get() - 1], slacks[step.get()]};
        for (int k = 0; ; ) {
            boolean far = Math.abs(there[0] - there[1]) > 2 && ends[1] - ends[0] > 1e-6 * (high - low);
            double value = ends[0] + (ends[1] - ends[0]) * (far ? 0.5 : there[0] / (there[0] - there[1]));
            if (problems.apply(value).isEmpty()) {
                return ends[0];
            } else if (!far && ++k > refinements) {
                return value;
            }
            double next = slack.applyAsDouble(value);
            int end = (next < 0) == (there[0] < 0) ? 0 : 1;
            ends[end] = value;
            there[end] = next;
        }
    }

    /** Returns the true runs that were made. */
    public int used() {
        return learner.runs.size();
    }

    /** Returns a sentence on what was done. */
    public String explanation() {
        return "A surrogate was fitted to " + Wording.count((long) used() - found.confirming())
                + " runs over the range. "
                + Wording.count(found.confirming()) + " fresh runs at " + Wording.number(tested, 4)
                + " tested and corrected it. The rest of the curve comes from the surrogate.";
    }

    /** Returns the risk at a value that can be, within the range. */
    public SurrogateEstimate at(double value) {
        if (found.estimate().isEmpty()) {
            return found;
        }
        Site site = site(value);
        Estimate confirmed = found.estimate().get();
        Population own = own(site);
        double[] terms = terms(site);
        double shared = Arrays.stream(terms).sum();
        double rough = own.probability(0, 0);
        boolean vouched = found.confirming() > 0
                && isNear(shared, predictedThere)
                && isNear(shared, rough)
                && Vectors.norm(terms) < SAME_REGION_ERROR * shared;
        List<Diagnostic> doubts = new ArrayList<>(found.diagnostics());
        // The runs' correction, and its interval, are shifts of the reliability index.
        double sign = bySafety ? -1 : 1;
        DoubleBinaryOperator corrected = (predicted, measured) -> StandardNormal.tail(sign * beta(predicted)
                + (found.confirming() > 0 && predictedThere > 0 ? beta(measured) - sign * beta(predictedThere) : 0));
        double central = vouched ? shared : rough;
        double noise = 1 + 2 * own.relativeError(0);
        double[] ends = vouched
                ? new double[] {shared, shared}
                : new double[] {
                    own.probability(0, -2) / noise,
                    Math.max(own.probability(0, 2) * noise, rough > 0 ? 0 : found.ruledOut())
                };
        if (!vouched && found.confirming() > 0) {
            doubts.add(SurrogateWarning.SURROGATE_VALUE_UNTESTED.with(tested));
        }
        Interval interval = new Interval(
                corrected.applyAsDouble(
                        ends[bySafety ? 1 : 0], confirmed.interval().low()),
                corrected.applyAsDouble(
                        ends[bySafety ? 0 : 1], confirmed.interval().high()));
        double risk = central > 0 ? corrected.applyAsDouble(central, confirmed.probability()) : bySafety ? 1 : 0;
        Estimate estimate = new Estimate(
                risk,
                new Interval(Math.min(risk, interval.low()), Math.max(risk, interval.high())),
                confirmed.undefined());
        return new SurrogateEstimate(
                Optional.of(estimate), found.confirming(), found.ruledOut(), found.undefinedRuns(), doubts);
    }

    private static boolean isNear(double first, double second) {
        return first < VOUCHED * second && second < VOUCHED * first;
    }
}
