package org.freeboard.study.internal.definition;

import java.util.List;
import java.util.Set;
import org.freeboard.study.internal.input.Location;

/**
 * A study's {@code observations}.
 *
 * @param shown the values of surveys that have no error, and so are drawn but not fitted
 * @param passing the names of the variables that are drawn anew for each set of conditions and for the prediction
 */
public record FieldData(List<FieldReading> readings, List<FieldReading> shown, Set<String> passing, Location location) {
    public static final FieldData NONE = new FieldData(List.of(), List.of(), Set.of(), Location.NONE);

    public boolean isEmpty() {
        return readings.isEmpty();
    }

    /** Returns the readings that are held out, or those that are fitted. */
    public List<FieldReading> readings(boolean heldOut) {
        return readings.stream().filter(reading -> reading.heldOut() == heldOut).toList();
    }
}
