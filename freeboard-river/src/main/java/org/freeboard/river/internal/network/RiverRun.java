package org.freeboard.river.internal.network;

import java.util.List;
import org.freeboard.model.Diagnostic;

/** One thread's working memory for runs of a network. All but {@link #solve} describe the last run. */
public interface RiverRun {
    /** Solves the river with these numbers in its slots, and returns whether it has a solution. */
    boolean solve(double[] values);

    /** Returns why there is no solution, as a phrase. */
    Diagnostic failure();

    /** Fills {@code profile} with a quantity in each element, in the river's own units. */
    void read(Quantity quantity, double[] values, double[] profile);

    /** Returns the budgets of water, nitrogen and phosphorus, and any others that the engine keeps. */
    List<MassBudget> budgets();

    /** Returns the doubts about the solution. */
    List<Diagnostic> doubts(List<String> anoxicReaches);

    /**
     * Linearises the equations at the solution, where {@link RiverSolver#hasGradient}. Nothing else can be read from
     * the run afterwards.
     *
     * @param steps for each varied slot, a change that is possible, and small enough to act in proportion
     * @param read the slopes will hold for so many elements, from the first
     */
    default RiverSlopes linearise(double[] values, double[] steps, int read) {
        throw new UnsupportedOperationException("this engine has no exact gradient");
    }

    /** Returns a run of the same network with its elements cut finer, which may start from this solution. */
    default RiverRun on(Network refined) {
        return refined.engine().newRun(refined);
    }

    /** Returns a quantity in one element at these hours of the day, where {@link RiverEngine#hasDailyCycle}. */
    default double[] throughTheDay(Quantity quantity, int element, double[] hours) {
        throw new UnsupportedOperationException("this engine has no daily cycle");
    }
}
