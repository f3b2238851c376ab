package org.freeboard.study.internal.definition;

import java.util.List;
import java.util.Map;
import org.freeboard.decision.KeySources;

/**
 * What {@code key_sources} asks.
 *
 * @param tolerances by output, for those that have one
 */
public record KeySourceRequest(KeySources procedure, List<String> outputs, Map<String, Tolerance> tolerances) {
    /** The largest acceptable sd: in the output's unit, or as a share of its mean. */
    public record Tolerance(double size, boolean relative) {
        /** Returns it in the unit of an output that has this mean. */
        public double at(double mean) {
            return size * (relative ? Math.abs(mean) : 1);
        }
    }
}
