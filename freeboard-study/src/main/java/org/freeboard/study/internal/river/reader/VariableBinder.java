package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freeboard.distribution.Correlation;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.river.RiverParameters;
import org.freeboard.study.internal.river.RiverVariable;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the keys that tie one entry of {@code variables} to a river. */
final class VariableBinder {

    private final RiverParameters parameters;
    private final Network network;
    private final String name;
    private final YamlMap variable;

    VariableBinder(RiverParameters parameters, String name, YamlMap variable) {
        this.parameters = parameters;
        this.network = parameters.network();
        this.name = name;
        this.variable = variable;
    }

    Optional<BaseModel.Binding> bind() {
        int before = variable.node().errors().count();
        List<ParameterValue> slots =
                inReaches(variable.require("parameter").map(this::select).orElse(List.of()));
        Optional<String> per = variable.get("per").flatMap(node -> node.choice(List.of("reach", "source")));
        FactorOrValue meaning = new FactorOrValue(network, name, variable);
        Map<String, List<ParameterValue>> groups = new LinkedHashMap<>();
        for (ParameterValue slot : slots) {
            String own = per.map(kind -> name + "[" + owner(kind, slot) + "]").orElse(name);
            groups.computeIfAbsent(own, key -> new ArrayList<>()).add(slot);
        }
        List<BaseModel.Slot> variables = new ArrayList<>();
        groups.forEach((own, members) ->
                variables.add(new RiverVariable(own, List.copyOf(members), meaning.isFactor(members), parameters)));
        if (!slots.isEmpty()) {
            meaning.finish(slots.get(0).unit());
        }
        List<Correlation> correlations = variable.get("correlation")
                .map(node -> correlations(node, List.copyOf(groups.keySet())))
                .orElse(List.of());
        return slots.isEmpty() || variable.node().errors().count() > before
                ? Optional.empty()
                : Optional.of(new BaseModel.Binding(variables, correlations));
    }

    private List<ParameterValue> select(YamlNode node) {
        Optional<String> parameter = node.text();
        List<ParameterValue> slots = parameter.map(parameters::select).orElse(List.of());
        if (parameter.isPresent() && slots.isEmpty()) {
            refuse(node, parameter.get());
        }
        slots.stream()
                .findFirst()
                .flatMap(slot -> network.engine().parameter(lastPart(slot.name())))
                .flatMap(named -> network.engine().whyUnused(network, named))
                .ifPresent(reason -> node.warn(
                        quote(name) + " changes nothing, because " + reason,
                        network.engine().hasDailyCycle()
                                ? "Change that in the river file, or remove the variable."
                                : "Give the river its weather."));
        return slots;
    }

    private void refuse(YamlNode node, String parameter) {
        String key = lastPart(parameter);
        String otherDemand = key.equals("cbod") || key.equals("bod5")
                ? parameter.substring(0, parameter.length() - 4) + (key.equals("cbod") ? "bod5" : "cbod")
                : "";
        if (parameters.isAmbiguous(parameter)) {
            node.error(
                    quote(parameter) + " could mean two things, because two parts of the river share a name",
                    "Rename one.");
        } else if (key.equals("sod") && network.engine().hasDailyCycle()) {
            node.error(
                    "a river with a daily cycle has no 'sod' that follows the temperature and fades with the oxygen",
                    "Vary prescribed_sod, which does neither. With sediment_diagenesis, vary what settles on the bed.");
        } else if (key.equals("temperature") && network.heatBalance()) {
            node.error(
                    "the river has no " + quote(parameter) + ", because the weather sets its temperature",
                    "Vary air_temperature, or an inflow's, such as headwater.temperature.");
        } else if (!otherDemand.isEmpty() && !parameters.select(otherDemand).isEmpty()) {
            node.error(
                    "the river file gives " + lastPart(otherDemand) + " there, not " + key,
                    "Vary " + quote(otherDemand) + ".");
        } else if (network.engine().parameter(parameter).isPresent()) {
            node.error(
                    "no reach of the river has a value for " + quote(parameter),
                    "Give it one in the river file, or vary something else.");
        } else {
            node.error(
                    "the river has no parameter " + quote(parameter),
                    Suggestions.closest(parameter, parameters.names())
                            .map(closest -> "Did you mean " + quote(closest) + "?")
                            .orElse(
                                    "Name a coefficient (sod), one reach's (REACH.sod), or a number of a source (SOURCE.ammonia) or a headwater (REACH.headwater.flow)."));
        }
    }

    private static String lastPart(String parameter) {
        return parameter.substring(parameter.lastIndexOf('.') + 1);
    }

    private List<ParameterValue> inReaches(List<ParameterValue> slots) {
        Optional<YamlNode> node = variable.get("reaches");
        if (node.isEmpty() || slots.isEmpty()) {
            return slots;
        }
        List<String> names = network.reaches().stream().map(Reach::name).toList();
        Set<Integer> wanted = new HashSet<>();
        for (YamlNode item : node.get().list()) {
            item.text().ifPresent(reach -> {
                wanted.add(network.reachNamed(reach));
                if (network.reachNamed(reach) < 0) {
                    item.error("the river has no reach " + quote(reach), Suggestions.remedy(reach, names));
                }
            });
        }
        List<ParameterValue> kept =
                slots.stream().filter(slot -> wanted.contains(slot.reach())).toList();
        if (kept.isEmpty() && !wanted.contains(-1)) {
            node.get().error("none of the reaches of " + quote(name) + " has its parameter", "Name other reaches.");
        }
        return kept;
    }

    private String owner(String kind, ParameterValue slot) {
        String owner = kind.equals("source")
                ? slot.source()
                : slot.reach() < 0 ? "" : network.reaches().get(slot.reach()).name();
        if (owner.isEmpty()) {
            variable.get("per")
                    .orElseThrow()
                    .error("the parameter of " + quote(name) + " does not belong to a " + kind, "Remove 'per'.");
        }
        return owner;
    }

    private List<Correlation> correlations(YamlNode node, List<String> names) {
        Optional<Double> value = node.number();
        if (!variable.has("per")) {
            node.error(
                    quote(name) + " is a single variable, so it has no correlation between reaches",
                    "Add 'per: reach'.");
        } else if (value.isPresent() && !(Math.abs(value.get()) < 1)) {
            node.error(
                    "the correlation of " + quote(name) + " must lie between -1 and 1",
                    "For reaches that move together exactly, remove 'per' and 'correlation'.");
        } else if (value.isPresent() && value.get() != 0) {
            Limits.require(
                    node.location(),
                    (long) names.size() * (names.size() - 1) / 2,
                    Limits.CORRELATIONS,
                    "correlated pairs");
            List<Correlation> pairs = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                for (int j = i + 1; j < names.size(); j++) {
                    pairs.add(Correlation.pearson(names.get(i), names.get(j), value.get()));
                }
            }
            return pairs;
        }
        return List.of();
    }
}
