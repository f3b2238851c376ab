package org.freeboard.reliability;

import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.internal.branch.BranchWarning;
import org.freeboard.reliability.internal.branch.FailureWays;
import org.freeboard.reliability.internal.designpoint.MultiStartSearch;
import org.freeboard.reliability.internal.limitstate.LimitState;

/** Holds the answer of a method that cannot see a failure's branches against a visit to each of them. */
final class BranchCheck {
    /** Two first-order risks of the same regions agree within this factor, as for AFOSM's other checks. */
    private static final double ALIKE = 1.2;

    /** A first-order risk shows a region to have been missed if it is this many times a better estimate. */
    private static final double MISSED = 2;

    private BranchCheck() {}

    /** Returns the doubt about a risk that rests on a search's design points, of which there must be one. */
    static Optional<Diagnostic> ofSearch(LimitState state, MultiStartSearch search, double risk) {
        FailureWays ways = new FailureWays(state).visit(state.budget().left());
        double all = ways.probability();
        if (all > 0
                && differs(all, search.firstOrder(), ALIKE)
                && differs(all, risk, ALIKE)
                && (all > risk || !ways.leavesOut(all))) {
            return Optional.of(BranchWarning.BRANCH_NOT_EXAMINED.with(all, risk));
        }
        return ways.leavesOut(risk) ? Optional.of(BranchWarning.BRANCHES_UNKNOWN.with()) : Optional.empty();
    }

    /**
     * Returns the doubt about a risk from a method that may have passed a branch by. A slow model's branches are not
     * visited, which would take more runs than some of these methods do.
     *
     * @param high the top of the risk's interval, or the risk itself
     */
    static Optional<Diagnostic> ofEstimate(LimitState state, double risk, double high) {
        FailureWays ways = new FailureWays(state);
        if (ways.isBranched() && !Budgets.isCheap(state.problem())) {
            return Optional.of(BranchWarning.BRANCHES_UNKNOWN.with());
        }
        return ofEstimate(ways.visit(state.budget().left()), risk, high);
    }

    /** Returns the same doubt, given ways that have been visited. */
    static Optional<Diagnostic> ofEstimate(FailureWays ways, double risk, double high) {
        double all = ways.probability();
        if (all > MISSED * high) {
            return Optional.of(BranchWarning.BRANCH_NOT_EXAMINED.with(all, risk));
        }
        return ways.mayHide(high) ? Optional.of(BranchWarning.BRANCHES_UNKNOWN.with()) : Optional.empty();
    }

    /** Returns whether the ways to fail show something that the search's design points do not. */
    static boolean addsTo(FailureWays ways, MultiStartSearch search) {
        return !ways.list().isEmpty()
                && (search.points().isEmpty() || differs(ways.probability(), search.firstOrder(), ALIKE));
    }

    private static boolean differs(double a, double b, double factor) {
        return a > factor * b || b > factor * a;
    }
}
