package org.freeboard.distribution;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Says why no joint distribution has the correlations that were asked for. */
public final class CorrelationException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final TreeMap<Integer, String> faults;

    CorrelationException(SortedMap<Integer, String> faults) {
        super(String.join("\n", faults.values()));
        this.faults = new TreeMap<>(faults);
    }

    /** Returns each fault, as "cause; remedy", by the position in the list of the correlation that it concerns. */
    public SortedMap<Integer, String> faults() {
        return Collections.unmodifiableSortedMap(faults);
    }
}
