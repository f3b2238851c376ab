package org.freeboard.study.internal.definition;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Changes to a study. With the study's files it is all that another machine needs to build the same problem.
 *
 * @param values new values of constants and river parameters, and new means of variables or of a group's variables
 * @param sdFactors positive factors on the sd of variables, or of every variable in a group
 * @param designLife 0 for the study's own problem; otherwise the problem of its failures that have this design life
 */
public record Variant(Map<String, Double> values, Map<String, Double> sdFactors, int designLife)
        implements Serializable {
    /** The study as it is written. */
    public static final Variant NONE = new Variant(Map.of(), Map.of(), 0);

    /** Copies the maps, keeping their order. */
    public Variant {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        sdFactors = Collections.unmodifiableMap(new LinkedHashMap<>(sdFactors));
    }

    /** Returns a copy that also sets a constant, a river parameter or a variable's mean. */
    public Variant withValue(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Variant(more, sdFactors, designLife);
    }

    /** Returns a copy that also multiplies the sd of a variable or a group. */
    public Variant withSdTimes(String name, double factor) {
        Map<String, Double> more = new LinkedHashMap<>(sdFactors);
        more.merge(name, factor, (earlier, later) -> earlier * later);
        return new Variant(values, more, designLife);
    }

    public Variant withDesignLife(int years) {
        return new Variant(values, sdFactors, years);
    }
}
