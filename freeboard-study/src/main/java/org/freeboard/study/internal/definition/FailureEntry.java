package org.freeboard.study.internal.definition;

import java.util.List;
import java.util.stream.Collectors;
import org.freeboard.internal.Wording;
import org.freeboard.model.Side;
import org.freeboard.study.internal.input.Location;

/**
 * A failure of a study: one condition, or an exceedance curve.
 *
 * @param formula the condition, such as {@code deficit > 5}, or a curve's output
 * @param side the side of a curve's thresholds that fails; a condition has its own
 * @param thresholds a curve's thresholds; none for a condition
 * @param designLife the years over which a failure in any one counts, or 0
 * @param label the failure in the user's plain words, or an empty string
 */
public record FailureEntry(
        String name,
        String formula,
        Side side,
        List<Double> thresholds,
        int designLife,
        String label,
        Location location) {
    /** Copies the thresholds. */
    public FailureEntry {
        thresholds = List.copyOf(thresholds);
    }

    public boolean isCurve() {
        return !thresholds.isEmpty();
    }

    /** Returns the number of risks that each method gives for it. */
    public int size() {
        return Math.max(1, thresholds.size());
    }

    /** Returns the condition as the user wrote it, or for a curve such as "deficit > 2, 3, 4". */
    public String text() {
        if (!isCurve()) {
            return formula;
        }
        return formula
                + (side == Side.ABOVE ? " > " : " < ")
                + thresholds.stream()
                        .map(threshold -> Wording.number(threshold, 15))
                        .collect(Collectors.joining(", "));
    }
}
