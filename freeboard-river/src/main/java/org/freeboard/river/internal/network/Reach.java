package org.freeboard.river.internal.network;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/**
 * What is fixed about a reach. Its numbers are in the network's values.
 *
 * @param first the index of its first element in the whole river
 * @param downstream the index of the reach it enters, or -1 at the outlet
 * @param choices the word chosen for each of the engine's keys of choice
 */
public record Reach(
        String name,
        int first,
        int elements,
        int downstream,
        boolean trapezoid,
        boolean dam,
        Reaeration reaeration,
        Map<String, String> choices) {

    /** Returns the constant chosen for a key. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return ChoiceWords.constant(type, choices.getOrDefault(key, ""));
    }

    /** Returns the form in which the names of reaches are compared: without regard to letter case or width. */
    public static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Returns the index after its last element. */
    public int end() {
        return first + elements;
    }
}
