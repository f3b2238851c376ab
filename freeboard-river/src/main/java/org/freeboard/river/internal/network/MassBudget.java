package org.freeboard.river.internal.network;

/**
 * What enters and leaves the whole river. Nitrogen and phosphorus include what algae hold.
 *
 * @param converted what the algae gain where they pass into a reach that gives them another composition
 */
public record MassBudget(
        String substance,
        String unit,
        double inflow,
        double fromBed,
        double converted,
        double settled,
        double withdrawn,
        double outflow) {

    /** Returns what is unaccounted for, as a share of all that enters. */
    public double error() {
        double entering = inflow + fromBed;
        return entering == 0 ? 0 : (entering + converted - settled - withdrawn - outflow) / entering;
    }
}
