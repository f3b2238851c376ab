package org.freeboard.reliability.internal.surrogate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Repeated;
import org.freeboard.reliability.internal.sampling.SamplingWarning;

/**
 * Spends a budget of runs on a problem's failures, in stages. Each stage teaches the surrogate and then tests it, and
 * another follows only if an answer is still too rough. The first stage is the same for every larger budget, so saved
 * runs serve again when the limit is raised.
 *
 * <p>The shares are empirical, from the development problems in docs/slow-models.md.
 */
public final class SurrogateAnalysis {
    /** The fewest runs that can both teach a surrogate and test it. */
    public static final int LEAST_RUNS = 20;

    /** With more variables than this, the runs that can be fitted do not pin down even a plane and its curvature. */
    public static final int MOST_VARIABLES = 200;

    /** With more runs than this, the methods that need no surrogate can afford all their own checks. */
    private static final int MOST_RUNS_TO_NEED_ONE = 5000;

    private static final int LEAST_LATER_STAGE = 100;
    private static final int FIRST_STAGE = 300;
    private static final int FIRST_STAGE_PER_VARIABLE = 5;
    private static final int MOST_CONFIRMING = 4000;

    // The shares of the first stage that are at random inputs, explore before the first fit, and confirm.
    private static final double RANDOM = 0.08;
    private static final double FAR = 0.08;
    private static final double CONFIRMING = 0.3;

    /** The batches in which a stage learns, and the least size of one. */
    private static final int BATCHES = 16;

    private static final int LEAST_BATCH = 4;
    private static final int MOST_TARGETS_A_BATCH = 2;

    private final Site site;
    private final Batch batch;
    private final Learner learner;
    private final List<Failure> failures;
    private List<SurrogateEstimate> estimates = List.of();
    private int turn;

    /** Runs the model at most that many times, and stops sooner if every interval is within that share of its risk. */
    public SurrogateAnalysis(Problem problem, Settings settings, String stage, long budget, double precision) {
        batch = new Batch(problem, settings, stage);
        site = Site.of(problem, batch);
        learner = new Learner(problem, settings.seed());
        failures = problem.failures();
        int runs = stageSize(Math.max(FIRST_STAGE, FIRST_STAGE_PER_VARIABLE * site.size()), budget);
        batch.expect(runs);
        int random = (int) Math.max(5, RANDOM * runs);
        // A plane needs a run for each variable.
        learner.survey(site, random, (int) Math.max(FAR * runs, Math.min(runs / 2, site.size() + 10) - random));
        learner.fit(true);
        if (!learner.emulator.isReady()) {
            estimates = failures.stream()
                    .map(failure -> Verdict.allUndefined(learner, site, failure))
                    .toList();
            return;
        }
        stage(runs, (int) (CONFIRMING * runs));
        while (budget - used() >= LEAST_LATER_STAGE
                && !estimates.stream().allMatch(found -> isSettled(found, precision))) {
            runs = stageSize((int) Math.min(used(), MOST_CONFIRMING), budget - used());
            batch.expect(used() + runs);
            learner.fit(true);
            stage((int) used() + runs, Math.max(runs / 2, runs - learner.room()));
        }
    }

    /** Returns whether a model is slow enough, and the runs few enough, for a surrogate to be used unasked. */
    public static boolean suits(Problem problem, Settings settings) {
        long limit = settings.maxEvaluations().orElse(MOST_RUNS_TO_NEED_ONE);
        // A posterior's draws are no smooth function of standard normals.
        return settings.allowsSurrogate()
                && Posterior.in(problem.inputs()).isEmpty()
                && Budgets.isCostly(problem)
                && limit >= LEAST_RUNS
                && limit <= MOST_RUNS_TO_NEED_ONE
                && problem.inputs().size() > 0
                && problem.inputs().size() <= MOST_VARIABLES
                && Posterior.in(problem.inputs()).isEmpty()
                && problem.profileOutputs().isEmpty()
                && problem.profileFailures().isEmpty()
                && !(problem.model() instanceof Repeated);
    }

    /** A stage takes in a remainder that would be too small for a better stage after it. */
    private static int stageSize(int usual, long left) {
        return left < 1.8 * usual ? (int) left : usual;
    }

    private static boolean isSettled(SurrogateEstimate found, double precision) {
        return found.estimate()
                        .map(estimate -> estimate.precision() <= precision)
                        .orElse(true)
                && found.diagnostics().stream().allMatch(doubt -> doubt.is(SamplingWarning.UNDEFINED_REGION));
    }

    private void stage(int end, int confirming) {
        List<RareSide> targets = failures.stream()
                .map(failure -> RareSide.of(failure, learner.plain))
                .toList();
        List<RareSide> taught = Learner.representatives(targets);
        int learning = end - confirming - (int) used();
        for (int batches = Math.min(BATCHES, learning / LEAST_BATCH); batches > 0; batches--) {
            List<RareSide> some = Stream.generate(() -> taught.get(turn++ % taught.size()))
                    .limit(Math.min(MOST_TARGETS_A_BATCH, taught.size()))
                    .toList();
            learner.learn(site, some, (end - confirming - (int) used()) / batches);
        }
        if (learner.plain.stream().anyMatch(run -> targets.stream().anyMatch(target -> target.isUndefined(run)))) {
            learner.survey(site, confirming / 3, 0);
        }
        learner.fit(true);
        List<Confirmation.Finding> findings = learner.confirm(site, targets, end - (int) used());
        estimates = IntStream.range(0, targets.size())
                .mapToObj(k -> Verdict.of(learner, site, targets.get(k), findings.get(k)))
                .toList();
    }

    public long used() {
        return batch.evaluations();
    }

    /** Returns an estimate for each of the problem's failures. */
    public List<SurrogateEstimate> estimates() {
        return estimates;
    }

    /** Returns the problem with the surrogate of its failures in place of its model. It needs some estimate. */
    public Problem surrogate() {
        return learner.emulator.standIn(site).withOutputs(List.of());
    }

    /** Fits the problem's outputs to the runs. */
    public StandIn outputs() {
        return StandIn.of(site, learner);
    }
}
