package org.freeboard.study.internal.permit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.distribution.Distribution;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.definition.Varied;
import org.freeboard.study.internal.input.Discharge;
import org.freeboard.study.internal.river.RiverVariable;

/**
 * One number that a limit applies to, as it is under some conditions: a variable, a constant, or a river's number with
 * the variables that act on it.
 *
 * @param mean after any truncation
 * @param cv 0 if no variable acts on it. Several factors are taken as independent
 * @param shareAbove the share of its values that lie above the mean, or NaN unless just one variable acts on it
 * @param flow the mean flow of the river's inflow that it is a concentration in
 */
public record Level(
        String name,
        String unit,
        double mean,
        double cv,
        double shareAbove,
        List<VariableEntry> variables,
        Optional<Discharge> flow) {
    /** Returns the levels behind these names. */
    public static List<Level> of(Study study, Variant variant, List<String> names) {
        Map<String, Distribution> distributions = new HashMap<>();
        study.problem(variant)
                .inputs()
                .variables()
                .forEach(variable -> distributions.put(variable.name(), variable.distribution()));
        Function<VariableEntry, Distribution> now = entry -> Objects.requireNonNull(distributions.get(entry.name()));
        Map<String, Level> levels = new LinkedHashMap<>();
        for (String name : names) {
            for (Map.Entry<String, Double> part :
                    Varied.parts(study, variant, name).entrySet()) {
                List<VariableEntry> own = study.inputs().named(part.getKey());
                List<String> slots = !own.isEmpty()
                        ? slots(own.get(0))
                        : study.constants().containsKey(name) ? List.of() : List.of(part.getKey());
                if (slots.isEmpty()) {
                    double scale = own.isEmpty() ? part.getValue() : 1;
                    levels.put(
                            part.getKey(),
                            product(part.getKey(), study.unit(part.getKey()), scale, own, now, Optional.empty()));
                }
                slots.forEach(slot -> levels.put(slot, inRiver(study, variant, slot, now)));
            }
        }
        return List.copyOf(levels.values());
    }

    /** Returns whether it takes a range of values, so that a limit on it is one on their mean. */
    public boolean varies() {
        return !variables.isEmpty();
    }

    /** Returns what turns it into a load, if it is a concentration in an inflow. */
    public Optional<LoadRate> load() {
        return flow.flatMap(known -> LoadRate.of(unit, known));
    }

    private static List<String> slots(VariableEntry entry) {
        return entry.slot().orElse(null) instanceof RiverVariable variable
                ? variable.slots().stream().map(ParameterValue::name).toList()
                : List.of();
    }

    private static Level inRiver(Study study, Variant variant, String slot, Function<VariableEntry, Distribution> now) {
        List<VariableEntry> acting = study.inputs().variables().stream()
                .filter(entry -> slots(entry).contains(slot))
                .toList();
        Optional<Double> setting = Varied.setting(study, variant, slot);
        double scale = setting.orElse(study.base().value(slot).orElse(Double.NaN));
        for (VariableEntry entry : acting) {
            if (entry.slot().orElse(null) instanceof RiverVariable variable && !variable.factor()) {
                // As the river binds it: the variable is the number itself, unless this one of its numbers is set
                // apart.
                boolean follows = variable.value(Varied.parameters(study, variant)) != variable.value(Map.of());
                scale = follows || setting.isEmpty()
                        ? 1
                        : scale / entry.marginal().mean();
            }
        }
        String flowName = slot.substring(0, slot.lastIndexOf('.') + 1) + "flow";
        Optional<Discharge> flow =
                slot.equals(flowName) || study.base().value(flowName).isEmpty()
                        ? Optional.empty()
                        : Discharge.Unit.of(study.base().unit(flowName))
                                .map(unit -> new Discharge(
                                        inRiver(study, variant, flowName, now).mean(), unit));
        return product(slot, study.base().unit(slot), scale, acting, now, flow);
    }

    private static Level product(
            String name,
            String unit,
            double scale,
            List<VariableEntry> factors,
            Function<VariableEntry, Distribution> now,
            Optional<Discharge> flow) {
        double mean = scale;
        double square = 1;
        double above = Double.NaN;
        for (VariableEntry entry : factors) {
            Distribution each = now.apply(entry);
            double cv = each.standardDeviation() / each.mean();
            mean *= each.mean();
            square *= 1 + cv * cv;
            above = factors.size() == 1 && Double.isFinite(each.mean())
                    ? each.survivalProbability(each.mean())
                    : Double.NaN;
        }
        return new Level(name, unit, mean, Math.sqrt(square - 1), above, factors, flow);
    }
}
