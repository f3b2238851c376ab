package org.freeboard.study.internal.river.reader;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.study.internal.input.Location;

/**
 * A reach, source or station as flat keys, whether it was a row of a table or nested YAML. A key of a reach's headwater
 * is "headwater_" and the key, and likewise for its diffuse inflow.
 */
final class RiverRow {
    final Location location;
    final Map<String, Double> numbers = new LinkedHashMap<>();
    final Map<String, String> texts = new HashMap<>();

    /** How some of the numbers, which are then daily means, vary through the day. */
    final Map<String, DailyPattern> patterns = new HashMap<>();
    /** Whether a mistake in it has been recorded, so that what it now lacks needs no more words. */
    boolean faulty;

    private final Map<String, Location> places = new HashMap<>();

    RiverRow(Location location) {
        this.location = location;
    }

    void place(String key, Location where) {
        places.put(key, where);
    }

    /** Returns where a key is given, or else where the entry starts. */
    Location locate(String key) {
        return places.getOrDefault(key, location);
    }

    boolean has(String key) {
        return places.containsKey(key) || numbers.containsKey(key) || texts.containsKey(key);
    }
}
