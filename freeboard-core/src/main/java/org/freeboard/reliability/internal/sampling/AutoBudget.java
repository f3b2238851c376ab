package org.freeboard.reliability.internal.sampling;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Derivatives;

/**
 * The method auto's default precision and budget of runs, and how it divides that budget.
 *
 * <p>The precisions and the seconds are choices of policy: a formula should answer at once, and a river in about a
 * quarter of a minute. The other constants are empirical: they were set while the methods were developed on the
 * benchmark problems in docs/validation-methods.md, and no derivation is known.
 */
public final class AutoBudget {
    // Half the 95 % interval over the risk.
    private static final double CHEAP_PRECISION = 0.02;
    private static final double USUAL_PRECISION = 0.05;
    private static final double COSTLY_PRECISION = 0.1;

    private static final Effort CHEAP_BUDGET = new Effort(0.5, 200_000, 5_000_000);
    private static final Effort USUAL_BUDGET = new Effort(15, 1000, 200_000);
    private static final Effort PILOT = new Effort(0.5, 200, 100_000);
    private static final Effort MOMENTS_ONLY = new Effort(2, 500, 100_000);

    // The pilot takes one part in so many of the budget, and a larger part of a small one, up to its least size.
    private static final int PILOT_PARTS = 15;
    private static final int SMALL_PILOT_PARTS = 3;

    /** Variance shares may take one part in so many of the budget. */
    private static final int LINEARIZATION_PARTS = 10;

    // A failure is counted if the target precision takes at most this share of the budget.
    private static final double COUNTING_ALONE = 0.8;
    private static final double COUNTING_AMONG_OTHERS = 0.5;

    // Counting leaves some of the runs for the checks, and they leave the rest for the rare failures.
    private static final int COUNTING_PERCENT = 80;
    private static final int CHECKS_PERCENT = 20;

    // A check by Latin hypercube is one part in so many of the sample, within bounds.
    private static final int CHECK_PARTS = 5;
    private static final int LEAST_CHECK_ROWS = 100;
    private static final int MOST_CHECK_ROWS = 20_000;

    // With no limit from the user, importance sampling stops at this much work. A row costs its variables and an
    // overhead.
    private static final int MOST_WEIGHING_WORK = 8_000_000;
    private static final int WEIGHING_OVERHEAD = 20;

    /** The runs that take about that many nominal seconds, within bounds. */
    private record Effort(double seconds, long least, long most) {
        long runs(Problem problem) {
            return Budgets.samples(problem, seconds, least, most);
        }
    }

    private final Problem problem;
    private final Settings settings;
    private final int failures;
    private final long total;

    public AutoBudget(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        failures = problem.failures().size();
        total = settings.maxEvaluations()
                .orElse((Budgets.isCheap(problem) ? CHEAP_BUDGET : USUAL_BUDGET).runs(problem));
    }

    /** Returns that percentage of a number of runs, rounded down and without overflow. */
    public static long percent(int percent, long runs) {
        return runs / 100 * percent + runs % 100 * percent / 100;
    }

    public long total() {
        return total;
    }

    public double defaultPrecision() {
        return Budgets.isCheap(problem)
                ? CHEAP_PRECISION
                : Budgets.isCostly(problem) ? COSTLY_PRECISION : USUAL_PRECISION;
    }

    public boolean affordsLinearization() {
        return Derivatives.runs(problem, 0) <= total / LINEARIZATION_PARTS;
    }

    /** Returns the first size of the plain sample, given the runs that are left. */
    public long pilotSize(long left) {
        if (failures == 0) {
            return Math.min(MOMENTS_ONLY.runs(problem), left);
        }
        long ofSmallBudget = Math.min(PILOT.least(), (left + SMALL_PILOT_PARTS - 1) / SMALL_PILOT_PARTS);
        return Math.min(PILOT.runs(problem), Math.max(total / PILOT_PARTS, ofSmallBudget));
    }

    public boolean affordsCounting(double rows) {
        return rows <= (failures == 1 ? COUNTING_ALONE : COUNTING_AMONG_OTHERS) * total;
    }

    /** Returns the runs by which the plain sample may grow for that many counted failures. */
    public long forCounting(int counted, long left) {
        return counted == failures ? percent(COUNTING_PERCENT, left) : left * counted / (failures + 1);
    }

    /** Returns the runs for checking all the counted failures. */
    public long forChecks(int counted, long left) {
        return counted == failures ? left : percent(CHECKS_PERCENT, left);
    }

    /** Returns the size of a Latin hypercube that checks a sample of that many rows. */
    public long checkSize(long rows) {
        return Math.min(MOST_CHECK_ROWS, Math.max(LEAST_CHECK_ROWS, rows / CHECK_PARTS));
    }

    /** Returns the most rows of one rare failure's final sample. */
    public long mostWeightedRows() {
        return settings.maxEvaluations()
                .orElse(MOST_WEIGHING_WORK
                        / (WEIGHING_OVERHEAD + problem.inputs().size()));
    }
}
