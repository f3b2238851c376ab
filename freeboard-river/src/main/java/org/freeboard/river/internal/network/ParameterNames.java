package org.freeboard.river.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names by which studies refer to a river's numbers: {@code sod} for every reach, {@code upper.sod} for one,
 * {@code plant.ammonia}, {@code upper.headwater.flow}, {@code headwater.flow} for every headwater, and so on.
 */
public final class ParameterNames {
    /** What has numbers: the start of their own names, and the start of the names that they share with others. */
    private record Owner(String prefix, String group, int reach, String source) {}

    private final Network network;
    private final Map<String, List<ParameterValue>> named = new LinkedHashMap<>();
    private final Set<String> groups = new HashSet<>();
    private final Set<String> ambiguous = new HashSet<>();
    private final Map<String, String> units = new HashMap<>();

    public ParameterNames(Network network) {
        this.network = network;
        Quantity.all(network).forEach(quantity -> units.put(quantity.key(), quantity.unit()));
        network.engine().headwaterChannel().forEach(p -> units.put(p.key(), p.unit(network.units())));
        for (int r = 0; r < network.reaches().size(); r++) {
            addReach(r);
        }
        for (int f = 0; f < network.inflows().size(); f++) {
            addInflow(f);
        }
        for (ReachParameter rate : network.engine().rates()) {
            add(new Owner("thetas.", "", -1, ""), rate.key(), network.layout.theta(rate), "", ValidRange.THETA);
        }
    }

    private void addReach(int r) {
        Owner owner = new Owner(network.reaches().get(r).name() + ".", "", r, "");
        for (ReachParameter parameter : network.engine().parameters()) {
            add(
                    owner,
                    parameter.key(),
                    network.layout.slot(r, parameter),
                    network.engine().unit(network, r, parameter),
                    parameter.domain());
        }
        for (int t = 0; t < network.tracers().size(); t++) {
            for (int k = 0; k < ValueLayout.TRACER_RATES.size(); k++) {
                String key = network.tracers().get(t).name() + "." + ValueLayout.TRACER_RATES.get(k);
                add(owner, key, network.layout.tracer(r, t) + k, k < 2 ? "1/d" : "mg/m²/d", ValidRange.NOT_NEGATIVE);
            }
        }
    }

    private void addInflow(int f) {
        Inflow inflow = network.inflows().get(f);
        String group = switch (inflow.kind()) {
            case HEADWATER -> "headwater.";
            case BOUNDARY -> "boundaries.";
            case DIFFUSE, SPREAD -> inflow.withdrawal() ? "losses." : "diffuse.";
            case POINT -> inflow.withdrawal() ? "withdrawals." : "sources.";
        };
        Owner owner = new Owner(
                inflow.prefix() + ".",
                group,
                inflow.reach(),
                inflow.kind() == Inflow.Kind.POINT || inflow.kind() == Inflow.Kind.SPREAD ? inflow.name() : "");
        for (int k = 0; k < network.layout.inflowKeys.size(); k++) {
            String key = network.layout.inflowKeys.get(k);
            ValidRange domain =
                    inflow.withdrawal() ? ValidRange.NOT_POSITIVE : ValidRange.ofInflow(network.engine(), key);
            add(owner, key, network.layout.inflow(f) + k, units.getOrDefault(key, ""), domain);
        }
    }

    private void add(Owner owner, String key, int index, String unit, ValidRange domain) {
        addSlot(owner, key, index, unit, domain);
        DailyPattern.Placed daily = network.patterns().get(index);
        if (daily != null) {
            addSlot(owner, key + "_amplitude", daily.amplitudeSlot(), unit, ValidRange.NOT_NEGATIVE);
            addSlot(owner, key + "_peak_hour", daily.amplitudeSlot() + 1, "h", ValidRange.ANY);
        }
    }

    private void addSlot(Owner owner, String key, int index, String unit, ValidRange domain) {
        double value = network.values[index];
        if (Double.isNaN(value)) {
            return;
        }
        String name = owner.prefix() + key;
        ParameterValue slot = new ParameterValue(
                index, name, owner.reach(), owner.source(), value, network.isComputed(index), unit, domain);
        if (named.putIfAbsent(name, List.of(slot)) != null) {
            ambiguous.add(name);
        }
        String group = owner.group() + key;
        if (owner.reach() < 0) {
            return;
        }
        if (named.putIfAbsent(group, new ArrayList<>(List.of(slot))) == null) {
            groups.add(group);
        } else if (groups.contains(group)) {
            named.getOrDefault(group, new ArrayList<>()).add(slot);
        } else {
            ambiguous.add(group);
        }
    }

    /** Returns every name that selects something. */
    public Set<String> names() {
        return Collections.unmodifiableSet(named.keySet());
    }

    /** Returns the numbers that a name selects, which are none if it is unknown or ambiguous. */
    public List<ParameterValue> select(String name) {
        return isAmbiguous(name)
                ? List.of()
                : Collections.unmodifiableList(named.getOrDefault(shortened(name), List.of()));
    }

    /** Returns whether a name could mean two things, as where a source is named like a reach. */
    public boolean isAmbiguous(String name) {
        return ambiguous.contains(shortened(name));
    }

    /** A name may spell out the file's own path: upper.channel.slope, weather.wind_speed, lower.dam.height. */
    private String shortened(String name) {
        return named.containsKey(name) || !name.contains(".")
                ? name
                : name.replaceFirst("^(reaches|sources)\\.(?=.*\\.)", "")
                        .replaceFirst("(^|\\.)(coefficients|channel|weather|tracers)\\.", "$1")
                        .replaceFirst("(^|\\.)dam\\.(height|a|b)$", "$1dam_$2");
    }
}
