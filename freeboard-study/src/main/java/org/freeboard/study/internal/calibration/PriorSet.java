package org.freeboard.study.internal.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.definition.CorrelationEntry;
import org.freeboard.study.internal.definition.Inputs;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;

/**
 * The unknowns that some readings depend on. A lasting variable is one unknown, and a passing one is another for each
 * set of conditions.
 */
final class PriorSet {
    private record Unknown(VariableEntry variable, String suffix) {}

    private final Inputs inputs;
    private final Set<String> passing;
    private final Map<String, VariableEntry> entries = new HashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Unknown> unknowns = new ArrayList<>();

    PriorSet(Inputs inputs, Set<String> passing) {
        this.inputs = inputs;
        this.passing = passing;
        inputs.variables().forEach(variable -> entries.put(variable.name(), variable));
    }

    /** Returns a set that starts with the same unknowns. */
    PriorSet copy() {
        PriorSet copy = new PriorSet(inputs, passing);
        copy.places.putAll(places);
        copy.unknowns.addAll(unknowns);
        return copy;
    }

    int size() {
        return unknowns.size();
    }

    /** Returns the place of a variable under these conditions, adding it if it is new. */
    int place(String variable, Map<String, Double> conditions) {
        String suffix = passing.contains(variable) ? " (" + describe(conditions) + ")" : "";
        return places.computeIfAbsent(variable + suffix, name -> {
            unknowns.add(new Unknown(Objects.requireNonNull(entries.get(variable)), suffix));
            return unknowns.size() - 1;
        });
    }

    static String describe(Map<String, Double> conditions) {
        return conditions.isEmpty()
                ? "when observed"
                : "at "
                        + new TreeMap<>(conditions)
                                .entrySet().stream()
                                        .map(entry -> entry.getKey() + " = " + Wording.number(entry.getValue(), 15))
                                        .collect(Collectors.joining(", "));
    }

    /** Adds every lasting variable that a correlation ties to one here, since the data tell of that too. */
    void addCorrelated() {
        for (int before = -1; before < size(); ) {
            before = size();
            for (CorrelationEntry entry : inputs.correlations()) {
                String first = entry.correlation().first();
                String second = entry.correlation().second();
                if (places.containsKey(first) != places.containsKey(second)
                        && !passing.contains(first)
                        && !passing.contains(second)) {
                    place(first, Map.of());
                    place(second, Map.of());
                }
            }
        }
    }

    /** Returns the priors. */
    JointDistribution joint() {
        Set<String> suffixes =
                unknowns.stream().map(Unknown::suffix).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> used =
                unknowns.stream().map(unknown -> unknown.variable.name()).collect(Collectors.toSet());
        List<Correlation> correlations = new ArrayList<>();
        for (CorrelationEntry entry : inputs.correlations()) {
            Correlation pair = entry.correlation();
            if (passing.contains(pair.first()) != passing.contains(pair.second())
                    && used.contains(passing.contains(pair.first()) ? pair.second() : pair.first())) {
                throw new InputException(
                        entry.location(),
                        InputMessage.quote(pair.first()) + " and " + InputMessage.quote(pair.second())
                                + " are correlated, but only one of them lasts from the observations to the prediction",
                        "Remove the correlation, or give both the same 'lasting'.");
            }
            for (String suffix : suffixes) {
                String first = pair.first() + suffix;
                String second = pair.second() + suffix;
                if (places.containsKey(first) && places.containsKey(second)) {
                    correlations.add(
                            pair.isSpearman()
                                    ? Correlation.spearman(first, second, pair.value())
                                    : Correlation.pearson(first, second, pair.value()));
                }
            }
        }
        return JointDistribution.of(
                unknowns.stream()
                        .map(unknown -> Variable.of(
                                        unknown.variable.name() + unknown.suffix,
                                        unknown.variable.marginal().distribution())
                                .withUnit(unknown.variable.unit())
                                .withGroup(unknown.variable.group() + unknown.suffix))
                        .toList(),
                correlations);
    }
}
