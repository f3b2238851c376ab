package org.freeboard.reliability;

import org.freeboard.internal.Wording;
import org.freeboard.reliability.internal.rare.RareEventEstimate;
import org.freeboard.reliability.internal.sampling.CrossCheck;
import org.freeboard.reliability.internal.sampling.Estimate;

/** The sentence in which {@link Auto} says what it did. */
final class AutoExplanation {
    static final String NO_RARE_FAILURE =
            "Monte Carlo gave this answer, because the methods for rare failures met no failure.";

    private AutoExplanation() {}

    static String counted(Estimate estimate, long runs, CrossCheck check) {
        if (estimate.probability() == 0 || estimate.probability() == 1) {
            return (estimate.probability() == 0 ? "None" : "Every one") + " of " + Wording.count(runs)
                    + " Monte Carlo runs failed" + clause(check) + ".";
        }
        return "Monte Carlo with " + Wording.count(runs) + " runs" + gave(estimate, check);
    }

    /** Words the estimate, which for more years than one is of a life drawn year by year. */
    static String rare(RareEventEstimate found, int designPoints, int years) {
        return switch (found.basis()) {
            case SUBSET_HIGHER -> "Subset simulation gave the risk, and importance sampling gave less.";
            case SUBSET_ALONE -> "Subset simulation gave the risk, and importance sampling could not repeat it.";
            case IMPORTANCE_SAMPLING ->
                "Importance sampling "
                        + (years > 1
                                ? "of one year, with the other " + (years - 1) + " drawn as they come,"
                                : where(designPoints))
                        + gave(found.estimate(), found.check());
        };
    }

    private static String where(int designPoints) {
        return switch (designPoints) {
            case 0 -> "of the failure region";
            case 1 -> "around the design point";
            default -> "around " + designPoints + " design points";
        };
    }

    private static String gave(Estimate estimate, CrossCheck check) {
        return " gave the risk to within " + Wording.percent(estimate.precision()) + " of its value" + clause(check)
                + ".";
    }

    private static String clause(CrossCheck check) {
        String figure = " (" + Wording.number(check.probability()) + ")";
        return switch (check.verdict()) {
            case SECOND_ORDER_AGREES -> ", and a second-order estimate agrees" + figure;
            case NO_OTHER_REGION ->
                ". The design points alone give about the same" + figure
                        + ", and runs spread widely in all directions met no other way to fail";
            case SWITCHED_SUBSETS_SUPPORT ->
                ", and subset simulation with the rare events made common supports it" + figure;
            case MONTE_CARLO_AGREES -> ", and plain Monte Carlo agrees" + figure;
            case MONTE_CARLO_DISAGREES -> ", but plain Monte Carlo disagrees";
            case LATIN_HYPERCUBE_AGREES -> ", and Latin hypercube sampling agrees" + figure;
            case LATIN_HYPERCUBE_DISAGREES -> ", but Latin hypercube sampling disagrees";
            case SUBSET_AGREES -> ", and subset simulation agrees" + figure;
            case SUBSET_DISAGREES -> ", but subset simulation disagrees";
            case NO_RUNS_LEFT -> ", with no runs left for a second method";
            case TOO_FEW_DEFINED_RUNS -> ", with too few defined runs for a second method";
            case UNCONFIRMED -> ", but no second method could confirm it";
        };
    }
}
