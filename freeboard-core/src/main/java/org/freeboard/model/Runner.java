package org.freeboard.model;

import java.util.function.Consumer;

/** Decides where blocks run. Results arrive in order, so the answer does not depend on the runner. */
public interface Runner {
    /** Computes blocks 0 to {@code blocks - 1} and hands their results to the sink in order, on the calling thread. */
    void run(Problem problem, BlockTask task, long blocks, Consumer<double[]> sink);

    /** Returns a runner on this machine with that many threads. */
    static Runner threads(int threads) {
        return new ThreadRunner(threads);
    }
}
