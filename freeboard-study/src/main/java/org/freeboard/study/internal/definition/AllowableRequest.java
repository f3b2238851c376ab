package org.freeboard.study.internal.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.model.Interval;

/**
 * One question under {@code allowable}.
 *
 * @param present the value of each thing that is varied, as the study stands
 * @param point the place of the threshold among the failure's
 * @param assurance the confidence with which a further value is to meet the target, whatever a gauge record leaves unknown
 */
public record AllowableRequest(
        List<String> names,
        Map<String, Double> present,
        boolean cut,
        Interval range,
        FailureEntry failure,
        int point,
        double target,
        Optional<Double> assurance) {
    /** Returns the study with each thing set to the value, or cut by that share. */
    public static Variant variant(Map<String, Double> present, boolean cut, double value) {
        Map<String, Double> values = new LinkedHashMap<>();
        present.forEach((name, now) -> values.put(name, cut ? now * (1 - value) : value));
        return new Variant(values, Map.of(), 0);
    }
}
