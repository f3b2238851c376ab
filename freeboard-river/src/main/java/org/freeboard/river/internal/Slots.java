package org.freeboard.river.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names by which studies refer to a river's numbers: {@code sod} for every reach, {@code upper.sod} for one,
 * {@code plant.ammonia}, {@code upper.headwater.flow}, {@code headwater.flow} for every headwater, and so on.
 */
public final class Slots {
    private final Network network;
    private final Map<String, List<Slot>> named = new LinkedHashMap<>();
    private final Set<String> ambiguous = new HashSet<>();

    public Slots(Network network) {
        this.network = network;
        for (int r = 0; r < network.reaches().size(); r++) {
            addReach(r);
        }
        for (int f = 0; f < network.inflows().size(); f++) {
            addInflow(f);
        }
        for (Parameter rate : Parameter.RATES) {
            add(network.layout.theta(rate), "thetas." + rate.key(), "", -1, "", Domain.THETA);
        }
    }

    private void addReach(int r) {
        String reach = network.reaches().get(r).name();
        for (Parameter parameter : Parameter.ALL) {
            int index = network.layout.slot(r, parameter);
            boolean factor = network.isComputed(index);
            Domain domain = factor && parameter != Parameter.DO_SATURATION ? Domain.NOT_NEGATIVE : parameter.domain();
            add(
                    index,
                    reach + "." + parameter.key(),
                    parameter.key(),
                    r,
                    factor ? "" : parameter.unit(network.units()),
                    domain);
        }
        for (int t = 0; t < network.tracers().size(); t++) {
            for (int k = 0; k < Layout.TRACER_RATES.size(); k++) {
                String key = network.tracers().get(t).name() + "." + Layout.TRACER_RATES.get(k);
                add(
                        network.layout.tracer(r, t) + k,
                        reach + "." + key,
                        key,
                        r,
                        k < 2 ? "1/d" : "mg/m²/d",
                        Domain.NOT_NEGATIVE);
            }
        }
    }

    private void addInflow(int f) {
        Inflow inflow = network.inflows().get(f);
        String group = switch (inflow.kind()) {
            case HEADWATER -> "headwater.";
            case DIFFUSE -> inflow.withdrawal() ? "losses." : "diffuse.";
            case POINT -> inflow.withdrawal() ? "withdrawals." : "sources.";
        };
        List<Quantity> quantities = Quantity.all(network);
        for (int k = 0; k < network.layout.inflowKeys.size(); k++) {
            String key = network.layout.inflowKeys.get(k);
            String unit = quantities.stream()
                    .filter(q -> q.key().equals(key))
                    .findFirst()
                    .orElseThrow()
                    .unit();
            Domain domain = k == Layout.TEMPERATURE
                    ? Domain.INFLOW_TEMPERATURE
                    : inflow.withdrawal() ? Domain.NOT_POSITIVE : Domain.NOT_NEGATIVE;
            add(network.layout.inflow(f) + k, inflow.prefix() + "." + key, group + key, inflow.reach(), unit, domain);
        }
    }

    private void add(int index, String name, String group, int reach, String unit, Domain domain) {
        if (Double.isNaN(network.values[index])) {
            return;
        }
        Slot slot = new Slot(index, name, reach, network.values[index], network.isComputed(index), unit, domain);
        if (named.putIfAbsent(name, List.of(slot)) != null) {
            ambiguous.add(name);
        }
        if (!group.isEmpty()) {
            List<Slot> members = named.computeIfAbsent(group, key -> new ArrayList<>());
            if (members instanceof ArrayList) {
                members.add(slot);
            } else {
                ambiguous.add(group);
            }
        }
    }

    /** Returns every name that selects something. */
    public Set<String> names() {
        return Collections.unmodifiableSet(named.keySet());
    }

    /**
     * Returns the numbers that a name selects, or none. The name may spell out the file's own path, as in
     * {@code upper.channel.slope}, {@code weather.wind_speed} or {@code lower.dam.height}.
     *
     * @throws IllegalArgumentException if the name could mean two things
     */
    public List<Slot> select(String name) {
        String known = named.containsKey(name)
                ? name
                : name.replaceFirst("^(reaches|sources)\\.(?=.*\\.)", "")
                        .replaceFirst("(^|\\.)(coefficients|channel|weather|tracers)\\.", "$1")
                        .replaceFirst("(^|\\.)dam\\.(height|a|b)$", "$1dam_$2");
        if (ambiguous.contains(known)) {
            throw new IllegalArgumentException(
                    name + " could mean two things, because two parts of the river share a name");
        }
        return List.copyOf(named.getOrDefault(known, List.of()));
    }

    /** Returns a copy of a network in which these numbers have one new value. */
    public static Network set(Network network, List<Slot> slots, double value) {
        double[] values = network.values.clone();
        slots.forEach(slot -> values[slot.index()] = value);
        return network.withValues(values);
    }
}
