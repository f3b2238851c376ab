package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Auto} does for a failure too rare for plain sampling.
 *
 * <p>Three scouts that fail in different ways look for the failure regions: the search for design points, subset
 * simulation, and sampling with a widened spread. A mixture of normals is fitted to what they find and refined over a
 * few rounds. Fresh runs from the final mixture alone then give the answer, which is unbiased however well the fit went.
 */
final class RareEvent {
    private static final int ROUNDS = 3;
    private static final int LEAST_FOR_SCOUTS = 2500;
    private static final int MOST_PER_ROUND = 4000;
    private static final int MOST_PER_LEVEL = 3000;

    /** The factor within which a second-order estimate counts as support. */
    private static final double ROUGHLY = 2;

    private final LimitState state;
    private final Runs runs;
    private final Estimate pilot;
    private final long pilotRows;
    private final long allowance;
    private final Contacts contacts;
    private final double secondOrder;
    private final @Nullable Levels levels;
    private final @Nullable Estimate subset;

    /** Scouts, within the runs that are left. The pilot is a plain sample's estimate of the same risk. */
    RareEvent(LimitState state, Estimate pilot, long pilotRows) {
        this.state = state;
        this.pilot = pilot;
        this.pilotRows = pilotRows;
        runs = state.runs;
        allowance = runs.left();
        long forSearch = Math.max(allowance / 8, state.isExact() ? 0 : Math.min(allowance / 3, 20L * state.size + 40));
        contacts = runs.within(forSearch, () -> Contacts.find(state, 0));
        secondOrder = runs.within(allowance / 16, contacts::roughRisk);
        levels = allowance < LEAST_FOR_SCOUTS ? null : runs.within(allowance * 2 / 5, this::descend);
        subset = levels == null || levels.failures.isEmpty() ? null : levels.estimate();
    }

    private Levels descend() {
        double guess = pilot.probability() > 0
                ? pilot.probability()
                : secondOrder > 0 && secondOrder < pilot.interval().high() ? secondOrder : 1e-7;
        double perLevel = allowance * 0.25 / Math.min(10, 1 - Math.log10(guess));
        int size = (int) Math.max(100, Math.min(perLevel, Math.min(MOST_PER_LEVEL, Levels.largest(state))));
        return Levels.run(state, state.draws("auto-subset"), size);
    }

    /** Writes the answer and returns its estimate, or returns null if no run failed. */
    @Nullable
    Estimate answer(Risk.Builder risk, double target, long mostSamples) {
        WeightedSample sample = new WeightedSample(state, adapt(), state.draws("auto-final"), false);
        long most = Math.min(mostSamples, runs.left());
        sample.add(Math.min(most, Math.max(300, Math.min(most / 2, MOST_PER_ROUND))), point -> {});
        while (sample.rows() < most && sample.failed.mean() > 0) {
            double shortfall = Math.pow(estimate(sample).precision() / target, 2);
            if (shortfall <= 1 && !sample.failed.isLopsided()) {
                break;
            }
            sample.add(
                    (long) Math.min(
                            (double) (most - sample.rows()), sample.rows() * Math.max(0.25, 1.2 * shortfall - 1)),
                    point -> {});
        }
        if (sample.failed.mean() == 0) {
            return fallBack(risk);
        }
        Estimate estimate = estimate(sample);
        if (!contacts.points.isEmpty()) {
            contacts.describe(risk);
        }
        // Both methods err low by missing a region, so where they differ beyond chance the higher is the one to
        // believe.
        if (subset != null && subset.probability() > estimate.probability() && !estimate.agreesWith(subset)) {
            subset.into(risk, state)
                    .warn(
                            "Importance sampling gives only " + Wording.number(estimate.probability())
                                    + ", so it has probably missed part of the failure region, and no second method confirms this risk. Raise --max-evaluations, or repeat the study with another seed.");
            risk.explanation = "Subset simulation gave the risk, and importance sampling gave less.";
            return subset;
        }
        estimate.into(risk, state);
        if (sample.failed.isLopsided()) {
            risk.warn(
                    "A few runs carry most of the weight, so the risk and its interval may both be far off. Raise --max-evaluations.");
        }
        int points = risk.designPoints.size();
        risk.explanation = "Importance sampling"
                + (points == 0
                        ? " of the failure region"
                        : points == 1 ? " around the design point" : " around " + points + " design points")
                + " gave the risk to within " + Wording.percent(estimate.precision()) + " of its value"
                + crossCheck(estimate, risk) + ".";
        return estimate;
    }

    private Estimate estimate(WeightedSample sample) {
        double missing = pilot.undefined();
        if (missing * pilotRows < 10) {
            return sample.estimate(sample.failed);
        }
        return sample.estimate(sample.failed, missing, Math.sqrt(missing * (1 - missing) / pilotRows));
    }

    private @Nullable Estimate fallBack(Risk.Builder risk) {
        if (subset == null) {
            return null;
        }
        subset.into(risk, state)
                .warn(
                        "Only subset simulation met the failure region, so no second method confirms this risk. Raise --max-evaluations.");
        risk.explanation = "Subset simulation gave the risk, and importance sampling could not repeat it.";
        return subset;
    }

    /** Returns the clause that says what a second method found, and warns if none supports the estimate. */
    private String crossCheck(Estimate estimate, Risk.Builder risk) {
        if (!estimate.agreesWith(pilot)) {
            return dispute(risk, "plain Monte Carlo", pilot.probability());
        }
        if (subset != null && estimate.agreesWith(subset) && subset.precision() < 2) {
            return ", and subset simulation agrees (" + Wording.number(subset.probability()) + ")";
        }
        if (pilot.probability() * pilotRows >= 5) {
            return ", and plain Monte Carlo agrees (" + Wording.number(pilot.probability()) + ")";
        }
        if (secondOrder < ROUGHLY * estimate.probability() && estimate.probability() < ROUGHLY * secondOrder) {
            return ", and a second-order estimate supports it (" + Wording.number(secondOrder) + ")";
        }
        if (subset != null && !estimate.agreesWith(subset)) {
            return dispute(risk, "subset simulation", subset.probability());
        }
        risk.warn(
                "No second method could confirm this risk closely. Raise --max-evaluations, or repeat the study with another seed.");
        return ", but no second method could confirm it";
    }

    private static String dispute(Risk.Builder risk, String method, double probability) {
        risk.warn(
                "The check by " + method + " gives " + Wording.number(probability)
                        + ", which is further from the answer than chance allows, so one of the two has missed part of the failure region. Raise --max-evaluations, or repeat the study with another seed.");
        return ", but " + method + " disagrees";
    }

    /** Refines the mixture by the cross-entropy method, weighting every failure so far against all rounds together. */
    private Mixture adapt() {
        Mixture fitted = Mixture.EMPTY;
        if (levels != null && !levels.failures.isEmpty()) {
            double[] equal = new double[levels.failures.size()];
            Arrays.fill(equal, 1);
            fitted = new Cloud(levels.failures, equal, 0.15).fit();
        }
        Mixture aimed = Mixture.around(contacts.planes());
        Mixture widened = widened();
        if (allowance < LEAST_FOR_SCOUTS) {
            return Mixture.EMPTY.with(aimed, 0.85).with(widened, 0.15);
        }
        double aimedShare = 0.3;
        Mixture mixture =
                Mixture.EMPTY.with(fitted, 0.35).with(aimed, aimedShare).with(widened, 0.35);
        Mixture used = Mixture.EMPTY;
        List<double[]> failures = new ArrayList<>();
        long count = Math.min(Math.min(MOST_PER_ROUND, Levels.largest(state)), allowance / 16);
        for (int round = 0; round < ROUNDS; round++) {
            int earlier = failures.size();
            new WeightedSample(state, mixture, state.draws("auto-round").split(round), false).add(count, failures::add);
            used = used.with(mixture, 1);
            double[] weights = failures.stream().mapToDouble(used::weight).toArray();
            if (Arrays.stream(weights).sum() > 0) {
                double scouting = round < ROUNDS - 1 ? 0.2 : 0.1;
                aimedShare = Math.max(
                        0.1,
                        Math.min(0.7, aimedShare * merit(aimed, mixture, failures.subList(earlier, failures.size()))));
                mixture = Mixture.EMPTY
                        .with(new Cloud(failures, weights, 1).fit(), 1 - aimedShare - scouting)
                        .with(aimed, aimedShare)
                        .with(widened, scouting);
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
    private Mixture widened() {
        double[] distances = {2, 4, 7};
        if (levels != null && !levels.failures.isEmpty()) {
            distances = new double[] {Math.max(0, StandardNormal.beta(Math.min(0.5, levels.probability)))};
        } else if (!contacts.points.isEmpty()) {
            distances = new double[] {contacts.nearest().sign > 0 ? contacts.nearest().distance : 0};
        }
        Mixture mixture = Mixture.EMPTY;
        for (double distance : distances) {
            mixture = mixture.with(
                    Gaussian.round(
                            new double[state.size], Math.sqrt(1 + distance * distance / Math.max(2, state.size))),
                    1);
        }
        return mixture;
    }
}
