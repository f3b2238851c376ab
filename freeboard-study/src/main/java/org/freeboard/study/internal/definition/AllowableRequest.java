package org.freeboard.study.internal.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.model.Interval;
import org.freeboard.study.internal.input.Discharge;

/**
 * One question under {@code allowable}, in one scenario.
 *
 * @param names what is varied, as the user named it
 * @param cut whether the value is the share by which they are all cut, rather than the value that they all take
 * @param target the risk that each standard must meet, which is 0 in a study with no variables
 * @param assurance the confidence with which a further value is to meet the target, whatever a gauge record leaves unknown
 * @param conditions the scenario's changes
 */
public record AllowableRequest(
        List<String> names,
        boolean cut,
        Interval range,
        List<Criterion> standards,
        double target,
        Optional<Double> assurance,
        Optional<String> scenario,
        Variant conditions,
        Optional<PermitTerms> permit) {
    /**
     * A failure that must meet the target.
     *
     * @param point the place of the threshold among the failure's
     */
    public record Criterion(FailureEntry failure, int point) {}

    /**
     * How the value is turned into permit limits.
     *
     * @param cv the effluent's from day to day, where the value is a fixed allocation and not a variable's mean
     * @param days the days over which each standard averages such an allocation, by its name
     * @param flow the effluent's, where the river does not give it or the permit is written for another
     */
    public record PermitTerms(
            int samplesPerMonth, Optional<Double> cv, Map<String, Integer> days, Optional<Discharge> flow) {}

    /** Returns whether nothing is uncertain, so that each standard is simply met or not. */
    public boolean isDeterministic() {
        return target == 0;
    }

    /** Returns what each thing that is varied comes to at a value, given its {@link Varied#present} one. */
    public Map<String, Double> settings(Map<String, Double> present, double value) {
        Map<String, Double> values = new LinkedHashMap<>();
        present.forEach((name, now) -> values.put(name, cut ? now * (1 - value) : value));
        return values;
    }

    /** Returns the scenario with each thing set to the value, or cut by that share. */
    public Variant variant(Map<String, Double> present, double value) {
        if (cut && value > 1) {
            throw new IllegalArgumentException("a cut cannot be more than 1");
        }
        Map<String, Double> values = new LinkedHashMap<>(conditions.values());
        values.keySet().removeAll(present.keySet());
        values.putAll(settings(present, value));
        return new Variant(values, conditions.sdFactors(), 0);
    }
}
