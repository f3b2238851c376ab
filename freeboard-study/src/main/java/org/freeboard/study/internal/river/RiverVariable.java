package org.freeboard.study.internal.river;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.InputErrors;

/**
 * The numbers of a river that one variable stands for.
 *
 * @param factor whether the variable multiplies them; otherwise it is their value
 */
public record RiverVariable(String name, List<ParameterValue> slots, boolean factor, RiverParameters parameters)
        implements BaseModel.Slot {
    @Override
    public String unit() {
        return factor ? "" : slots.get(0).unit();
    }

    @Override
    public String role() {
        String first = slots.get(0).name();
        String what = slots.size() == 1
                ? first
                : first.substring(first.lastIndexOf('.') + 1) + " in " + slots.size() + " places";
        return (factor ? "a factor on " : "the value of ") + what;
    }

    /** Returns the river without the formulas whose place a variable takes, and with that variable's mean there. */
    static Network withoutReplacedFormulas(Network network, List<VariableEntry> variables) {
        Network result = network;
        for (VariableEntry entry : variables) {
            if (entry.slot().orElse(null) instanceof RiverVariable variable && !variable.factor()) {
                List<ParameterValue> replaced = variable.slots().stream()
                        .filter(slot -> network.isComputed(slot.index()))
                        .toList();
                if (!replaced.isEmpty()) {
                    result = result.with(replaced, entry.marginal().mean());
                }
            }
        }
        return result;
    }

    /** The variable's mean follows a change only where that gives all its numbers one value. */
    @Override
    public double value(Map<String, Double> changes) {
        if (factor) {
            return 1;
        }
        Map<Integer, Double> settings = parameters.settings(changes);
        List<Double> values = slots.stream()
                .map(slot -> settings.getOrDefault(slot.index(), Double.NaN))
                .distinct()
                .toList();
        return values.size() == 1 && !values.get(0).isNaN()
                ? values.get(0)
                : slots.get(0).value();
    }

    /** Returns the ties of the input columns to the river under some changes, or throws if they conflict. */
    static List<InputBinding> bindings(List<VariableEntry> variables, Map<String, Double> changes) {
        InputErrors errors = new InputErrors();
        List<InputBinding> bindings = new ArrayList<>();
        Map<Integer, String> owners = new HashMap<>();
        for (int input = 0; input < variables.size(); input++) {
            VariableEntry entry = variables.get(input);
            if (entry.slot().orElse(null) instanceof RiverVariable variable) {
                variable.claim(entry, owners, errors);
                variable.bind(input, entry, changes, bindings, errors);
            }
        }
        errors.throwIfAny();
        return bindings;
    }

    private void claim(VariableEntry entry, Map<Integer, String> owners, InputErrors errors) {
        for (ParameterValue slot : factor ? List.<ParameterValue>of() : slots) {
            String other = owners.putIfAbsent(slot.index(), entry.group());
            if (other != null) {
                errors.error(
                        entry.location(),
                        quote(entry.group()) + " and " + quote(other)
                                + " both give the value of one number in the river",
                        "Remove one, or let it multiply the other with 'as: factor'.");
                return;
            }
        }
    }

    private void bind(
            int input,
            VariableEntry entry,
            Map<String, Double> changes,
            List<InputBinding> bindings,
            InputErrors errors) {
        Map<Integer, Double> settings = parameters.settings(changes);
        boolean meanFollows = value(changes) != value(Map.of());
        for (ParameterValue slot : slots) {
            if (factor) {
                bindings.add(new InputBinding(input, slot, 1));
            } else if (meanFollows || !settings.containsKey(slot.index())) {
                bindings.add(InputBinding.replacing(input, slot));
            } else if (entry.marginal().mean() != 0
                    && Double.isFinite(entry.marginal().mean())) {
                // The new value must not be lost to the variable, so it keeps the variable's relative spread.
                bindings.add(new InputBinding(input, slot, entry.marginal().mean()));
            } else {
                errors.error(
                        entry.location(),
                        quote(slot.name()) + " cannot be set apart from the variable " + quote(name)
                                + ", whose mean is 0",
                        "Give the variable 'per: reach'.");
            }
        }
    }
}
