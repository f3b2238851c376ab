package org.freeboard.model.internal;

import org.freeboard.model.Evaluator;
import org.freeboard.model.Problem;

/** Sizes of work that suit a model's nominal cost. None comes from a clock, so results repeat. */
public final class Budgets {
    private static final double SECONDS_PER_DRAW = 5e-9;
    private static final double SECONDS_PER_BLOCK = 4e-3;
    private static final int MAX_BLOCK_ROWS = 1 << 17;
    private static final int MAX_BUFFER_VALUES = 1 << 17;

    private Budgets() {}

    /** Returns the nominal seconds for one sample: its draws and its model run. */
    public static double cost(Problem problem) {
        return problem.model().cost() + SECONDS_PER_DRAW * (problem.inputs().size() + 1);
    }

    /** Returns whether a run is as quick as a formula's, so that thousands more go unnoticed. */
    public static boolean isCheap(Problem problem) {
        return problem.model().cost() < 5e-6;
    }

    /** Returns whether a run is as slow as another program's, so that every one counts. */
    public static boolean isCostly(Problem problem) {
        return problem.model().cost() >= 0.01;
    }

    /** Returns a round number of samples (1, 2 or 5 times a power of ten) that take at most about that long. */
    public static long samples(Problem problem, double seconds, long least, long most) {
        double affordable = Math.min((double) most, seconds / cost(problem));
        long decade = 1;
        while (decade * 10.0 <= affordable) {
            decade *= 10;
        }
        long round = decade * (affordable >= 5.0 * decade ? 5 : affordable >= 2.0 * decade ? 2 : 1);
        return Math.max(least, round);
    }

    /** Returns the rows in a block of work for a runner: a few milliseconds' worth, and at least one. */
    public static int rowsPerBlock(Problem problem) {
        return Integer.highestOneBit((int) Math.max(1, Math.min(MAX_BLOCK_ROWS, SECONDS_PER_BLOCK / cost(problem))));
    }

    /** Returns the rows in one call of an evaluator, fewer where there are very many columns. */
    public static int rowsPerCall(Problem problem) {
        int columns = problem.inputs().size() + problem.model().outputs().size();
        int fit = Integer.highestOneBit(Math.max(16, MAX_BUFFER_VALUES / Math.max(1, columns)));
        return Math.min(Math.min(Evaluator.MAX_BLOCK, fit), rowsPerBlock(problem));
    }
}
