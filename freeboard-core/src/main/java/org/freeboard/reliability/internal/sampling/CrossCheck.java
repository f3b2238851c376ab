package org.freeboard.reliability.internal.sampling;

/**
 * What a second method made of a sampled risk.
 *
 * @param probability the second method's risk, or NaN if there is none
 */
public record CrossCheck(Verdict verdict, double probability) {
    /** Which method was asked, and how it answered. */
    public enum Verdict {
        SECOND_ORDER_AGREES,
        /** Design points give about the same risk, and runs that owe nothing to them met no other region. */
        NO_OTHER_REGION,
        SWITCHED_SUBSETS_SUPPORT,
        MONTE_CARLO_AGREES,
        MONTE_CARLO_DISAGREES,
        LATIN_HYPERCUBE_AGREES,
        LATIN_HYPERCUBE_DISAGREES,
        SUBSET_AGREES,
        SUBSET_DISAGREES,
        NO_RUNS_LEFT,
        TOO_FEW_DEFINED_RUNS,
        UNCONFIRMED;

        public CrossCheck at(double probability) {
            return new CrossCheck(this, probability);
        }

        public CrossCheck alone() {
            return at(Double.NaN);
        }
    }
}
