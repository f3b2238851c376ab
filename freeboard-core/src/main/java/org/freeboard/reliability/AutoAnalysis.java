package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Derivatives;
import org.jspecify.annotations.Nullable;

/** One run of {@link Auto}: it divides the budget between a plain sample and the failures too rare for that. */
final class AutoAnalysis {
    /** Above this risk, importance sampling has nothing to gain. */
    private static final double ALWAYS_COUNTED = 0.15;

    /** An interval wider than this gets a warning, whatever the target. */
    private static final double POOR = 0.2;

    /** The factor by which the tangent's sd may differ from the sampled one for its shares to be passed on. */
    private static final double NEARLY_LINEAR = 1.35;

    private final Problem problem;
    private final Settings settings;
    private final String name;
    private final boolean targetIsUsers;
    private final double target;
    private final long budget;
    private final Sample sample;
    private final SampleAnswers answers;
    private final Runs runs;
    private @Nullable Sample check;

    AutoAnalysis(Problem problem, Settings settings, String name, double precision) {
        this.problem = problem;
        this.settings = settings;
        this.name = name;
        boolean cheap = Budgets.isCheap(problem);
        targetIsUsers = precision > 0;
        target = targetIsUsers ? precision : cheap ? 0.02 : Budgets.isCostly(problem) ? 0.1 : 0.05;
        budget = settings.maxEvaluations()
                .orElse(
                        cheap
                                ? Budgets.samples(problem, 0.5, 200_000, 5_000_000)
                                : Budgets.samples(problem, 15, 1000, 200_000));
        sample = new Sample(problem, settings, Design.random(settings.seed()), name);
        answers = new SampleAnswers(problem, sample, name);
        runs = new Runs(problem, settings, name);
    }

    private long left() {
        return budget - sample.rows() - runs.used() - (check == null ? 0 : check.rows());
    }

    Result result() {
        int failures = problem.failures().size();
        long forTangent = Derivatives.runs(problem, 0);
        Tangent tangent = problem.outputs().isEmpty() || forTangent > budget / 10 ? null : new Tangent(runs, 0);
        long plain = Budgets.samples(problem, failures == 0 ? 2 : 0.5, failures == 0 ? 500 : 200, 100_000);
        sample.growTo(Math.min(plain, failures == 0 ? left() : Math.max(budget / 15, Math.min(200, (left() + 2) / 3))));

        int[] counted = IntStream.range(0, failures).filter(this::isCountable).toArray();
        count(counted, counted.length == failures ? left() * 4 / 5 : left() * counted.length / (failures + 1));
        Risk.Builder[] risks = new Risk.Builder[failures];
        long forChecks = counted.length == failures ? left() : left() / 5;
        for (int k : counted) {
            risks[k] = confirmCounted(k, forChecks / counted.length);
        }
        for (int k = 0, waiting = failures - counted.length; k < failures; k++) {
            if (risks[k] == null) {
                int index = k;
                risks[k] = runs.within(left() / waiting--, () -> rare(index));
            }
        }

        List<Moments> moments = new ArrayList<>();
        for (int k = 0; k < problem.outputs().size(); k++) {
            moments.add(withShares(answers.moments(k), tangent));
        }
        return answers.result(Arrays.stream(risks).map(Risk.Builder::build).toList(), moments, budget - left());
    }

    private boolean isCountable(int failure) {
        if (sample.defined(failure) == 0) {
            return true;
        }
        double share = problem.failures().size() == 1 ? 0.8 : 0.5;
        boolean affordable = sample.failed(failure) >= 10 && rowsNeeded(failure) <= share * budget;
        return affordable || left() < 100 || sample.failed(failure) >= ALWAYS_COUNTED * sample.defined(failure);
    }

    private double rowsNeeded(int failure) {
        double failed = sample.failed(failure);
        return failed == 0
                ? 0
                : sample.rows() * Math.pow(StandardNormal.Z95 / target, 2) * (1 / failed - 1 / sample.defined(failure));
    }

    /** Grows the plain sample by at most that many rows, until those failures are known well enough. */
    private void count(int[] failures, long allowance) {
        long most = sample.rows() + allowance;
        while (sample.rows() < most) {
            double needed =
                    Arrays.stream(failures).mapToDouble(this::rowsNeeded).max().orElse(0);
            if (1.04 * needed <= sample.rows()) {
                return;
            }
            sample.growTo((long) Math.min((double) most, Math.ceil(1.12 * needed)));
        }
    }

    /** Answers from the plain sample, with design points that show the cause and a second method that checks it. */
    private Risk.Builder confirmCounted(int index, long allowance) {
        Risk.Builder risk = answers.risk(index);
        if (risk.interval == null) {
            return risk;
        }
        Estimate estimate = sample.estimate(index);
        long before = left();
        LimitState state = new LimitState(runs, risk.failure, 0);
        double secondOrder = runs.within(Math.min(allowance / 2, left()), () -> {
            Contacts contacts = Contacts.find(state, Budgets.isCheap(problem) ? 0 : 1);
            if (!contacts.points.isEmpty()) {
                contacts.describe(risk);
            }
            return contacts.roughRisk();
        });
        String clause = Math.abs(secondOrder / estimate.probability() - 1) < 0.1
                ? ", and a second-order estimate agrees (" + Wording.number(secondOrder) + ")"
                : checkByHypercube(index, estimate, allowance / 2, risk);
        risk.evaluations += before - left();
        String runCount = Wording.count((long) sample.defined(index));
        if (estimate.probability() == 0 || estimate.probability() == 1) {
            risk.explanation = (estimate.probability() == 0 ? "None" : "Every one") + " of " + runCount
                    + " Monte Carlo runs failed" + clause + ".";
        } else {
            risk.explanation = "Monte Carlo with " + runCount + " runs gave the risk to within "
                    + Wording.percent(estimate.precision()) + " of its value" + clause + ".";
        }
        return warnIfRough(risk, estimate);
    }

    private String checkByHypercube(int index, Estimate estimate, long allowance, Risk.Builder risk) {
        if (check == null) {
            long rows = Math.min(Math.min(allowance, left()), Math.min(20_000, Math.max(100, sample.rows() / 5)));
            if (rows < 20) {
                return ", with no runs left for a second method";
            }
            Problem failuresOnly = problem.withOutputs(List.of()).withProfile(List.of(), List.of());
            check = new Sample(failuresOnly, settings, Design.latin(settings.seed(), rows), name);
            check.growTo(rows);
        }
        if (check.defined(index) == 0) {
            return ", with too few defined runs for a second method";
        }
        Estimate second = check.estimate(index);
        if (estimate.agreesWith(second)) {
            return ", and Latin hypercube sampling agrees (" + Wording.number(second.probability()) + ")";
        }
        risk.warn("The check by Latin hypercube sampling gives " + Wording.number(second.probability())
                + ", which is further from the answer than chance usually allows. Repeat the study with another seed.");
        return ", but Latin hypercube sampling disagrees";
    }

    private Risk.Builder rare(int index) {
        Failure failure = problem.failures().get(index);
        LimitState state = new LimitState(runs, failure, 0);
        Risk.Builder risk = new Risk.Builder(failure, name);
        risk.undefinedRuns = sample.rows() - (long) sample.defined(index);
        long before = runs.used();
        long mostSamples = settings.maxEvaluations().orElse(8_000_000 / (20 + state.size));
        Estimate estimate =
                new RareEvent(state, sample.estimate(index), sample.rows()).answer(risk, target, mostSamples);
        if (estimate == null) {
            risk = answers.risk(index);
            estimate = sample.estimate(index);
            risk.explanation = "Monte Carlo gave this answer, because the methods for rare failures met no failure.";
        }
        risk.evaluations = sample.rows() + runs.used() - before;
        return warnIfRough(risk, estimate);
    }

    private Risk.Builder warnIfRough(Risk.Builder risk, Estimate estimate) {
        if (estimate.probability() == 0) {
            return risk.warn("No failure was found in " + Wording.count(risk.evaluations)
                    + " runs, so it may be impossible. The runs show only that the risk is below "
                    + Wording.number(estimate.interval().high())
                    + ". Check that the threshold is within the output's reach.");
        }
        if (estimate.precision() > (targetIsUsers ? Math.min(POOR, target) : POOR) && estimate.precision() > target) {
            risk.warn("The runs allowed gave the risk only to within " + Wording.percent(estimate.precision())
                    + " of its value, not the " + Wording.percent(target) + " aimed at. Raise --max-evaluations.");
        }
        return risk;
    }

    /** Adds the tangent's variance shares where the sample bears the tangent out. */
    private static Moments withShares(Moments.Builder moments, @Nullable Tangent tangent) {
        if (tangent != null) {
            double ratio = tangent.standardDeviation(moments.output) / moments.standardDeviation;
            if (ratio < NEARLY_LINEAR && ratio > 1 / NEARLY_LINEAR) {
                moments.varianceShare.putAll(tangent.shares(moments.output));
            }
        }
        return moments.build();
    }
}
