package org.freeboard.model;

import java.io.Serializable;

/**
 * Work cut into numbered blocks. A task holds only numbers, so it can be sent to a machine that has built the same
 * problem from the same files. A block's result depends only on the problem, the task and the block's number.
 */
public interface BlockTask extends Serializable {
    /** Returns a worker, with its own evaluator and buffers, which one thread at a time may use. */
    Worker start(Problem problem);

    /** Computes blocks. */
    interface Worker {
        /** Returns the block's result in a new array. */
        double[] compute(long block);
    }
}
