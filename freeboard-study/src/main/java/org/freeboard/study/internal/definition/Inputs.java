package org.freeboard.study.internal.definition;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.distribution.CorrelationException;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.study.internal.input.InputErrors;
import org.jspecify.annotations.Nullable;

/** A study's variables and their correlations. */
public final class Inputs {
    private final List<VariableEntry> variables;
    private final List<CorrelationEntry> correlations;

    /** The distribution as written. Correlations are slow to fit, and many variants change no variable. */
    private volatile @Nullable JointDistribution unchanged;

    /** Creates inputs, which are not checked until {@link #joint} is asked for. */
    public Inputs(List<VariableEntry> variables, List<CorrelationEntry> correlations) {
        this.variables = List.copyOf(variables);
        this.correlations = List.copyOf(correlations);
    }

    public List<VariableEntry> variables() {
        return variables;
    }

    public List<CorrelationEntry> correlations() {
        return correlations;
    }

    /** Returns the variable of that name, or the variables of that group, or none. */
    public List<VariableEntry> named(String name) {
        return variables.stream()
                .filter(variable ->
                        variable.name().equals(name) || variable.group().equals(name))
                .toList();
    }

    /**
     * Returns the joint distribution under a variant, or records why there is none.
     *
     * @param parameters the variant's values for the base model
     */
    public Optional<JointDistribution> joint(Variant variant, Map<String, Double> parameters, InputErrors errors) {
        List<Variable> changed = new ArrayList<>();
        boolean asWritten = true;
        for (VariableEntry entry : variables) {
            try {
                Marginal marginal = change(entry, variant, parameters);
                asWritten &= marginal.equals(entry.marginal());
                changed.add(Variable.of(entry.name(), marginal.distribution())
                        .withUnit(entry.unit())
                        .withGroup(entry.group()));
            } catch (IllegalArgumentException e) {
                errors.error(entry.location(), quote(entry.name()) + " cannot take this change: " + e.getMessage());
            }
        }
        if (changed.size() < variables.size()) {
            return Optional.empty();
        }
        if (asWritten && unchanged != null) {
            return Optional.of(unchanged);
        }
        try {
            JointDistribution joint = JointDistribution.of(
                    changed,
                    correlations.stream().map(CorrelationEntry::correlation).toList());
            if (asWritten) {
                unchanged = joint;
            }
            return Optional.of(joint);
        } catch (CorrelationException e) {
            e.faults()
                    .forEach((index, fault) ->
                            errors.error(correlations.get(index).location(), fault));
            return Optional.empty();
        }
    }

    /** Returns a variable's marginal under a variant. */
    static Marginal change(VariableEntry entry, Variant variant, Map<String, Double> parameters) {
        Marginal marginal = entry.marginal();
        Double mean = variant.values().get(variant.values().containsKey(entry.name()) ? entry.name() : entry.group());
        if (mean == null && !parameters.isEmpty() && entry.slot().isPresent()) {
            BaseModel.Slot slot = entry.slot().get();
            if (slot.value(parameters) != slot.value(Map.of())) {
                mean = slot.value(parameters);
            }
        }
        if (mean != null) {
            marginal = marginal.withMean(mean);
        }
        double factor = variant.sdFactors().getOrDefault(entry.name(), 1.0);
        if (!entry.group().equals(entry.name())) {
            factor *= variant.sdFactors().getOrDefault(entry.group(), 1.0);
        }
        return factor == 1 ? marginal : marginal.withSdTimes(factor);
    }

    /** Returns whether some variable takes only listed values. */
    public boolean hasDiscrete() {
        return variables.stream().anyMatch(variable -> variable.marginal() instanceof ListedMarginal);
    }
}
