package org.freeboard.river.internal.network;

/**
 * Makes the runs of one network in a study. Every run starts from the solution for the network's own numbers, never
 * from the run before, so that its result depends on its values alone. Threads share it.
 */
public interface RiverSolver {
    RiverRun newRun();

    /**
     * Returns a run that may save the work that will not be seen.
     *
     * @param read how many elements will be read, from the first
     * @param sampled whether the accuracy that a random sample needs is enough
     */
    default RiverRun newRun(int read, boolean sampled) {
        return newRun();
    }

    /** Returns the nominal seconds that a run takes. */
    double cost();

    /** Returns the relative error that a solution may have. */
    double noise();

    /** Returns whether {@link RiverRun#linearise} works for the wanted quantities and the varied slots. */
    default boolean hasGradient() {
        return false;
    }
}
