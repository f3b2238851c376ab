package org.freeboard.reliability.internal.surrogate;

import java.util.List;
import org.freeboard.model.Failure;

/**
 * A failure, and the side of its threshold whose probability is estimated.
 *
 * @param bySafety whether that is the safe side, because it is the rarer
 */
record RareSide(Failure failure, boolean bySafety) {
    /** Returns the target for which these runs at random inputs speak. */
    static RareSide of(Failure failure, List<Run> plain) {
        long failed = plain.stream().filter(run -> run.margin(failure) < 0).count();
        long safe = plain.stream().filter(run -> run.margin(failure) >= 0).count();
        return new RareSide(failure, failed > 2 * safe);
    }

    /** Returns a margin that is negative on the side in question. */
    double margin(double output) {
        double margin = failure.side().margin(output, failure.threshold());
        return Double.isNaN(margin) ? Double.MAX_VALUE : bySafety ? -Math.nextUp(margin) : margin;
    }

    boolean isHit(Run run) {
        return margin(run.value(failure.output())) < 0;
    }

    boolean isUndefined(Run run) {
        return Double.isNaN(run.margin(failure));
    }
}
