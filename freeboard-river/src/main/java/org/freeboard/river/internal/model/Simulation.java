package org.freeboard.river.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.RiverRun;

/** One run of a network with its own numbers. It is immutable. */
public final class Simulation {
    /** A reach is anoxic where its dissolved oxygen is below this, in mg/L. */
    public static final double ANOXIC = 0.5;

    private final Network network;
    private final RiverRun run;
    private final Map<String, double[]> profiles = new LinkedHashMap<>();
    private final List<MassBudget> balances;
    private final Optional<Diagnostic> failure;
    private final List<Diagnostic> diagnostics;
    private final List<String> anoxicReaches = new ArrayList<>();

    public Simulation(Network network) {
        this.network = network;
        run = network.engine().newRun(network);
        if (!run.solve(network.values)) {
            failure = Optional.of(run.failure());
            balances = List.of();
            diagnostics = List.of(SimulationDiagnostic.RIVER_NOT_SOLVED.with(run.failure()));
            return;
        }
        failure = Optional.empty();
        for (Quantity quantity : Quantity.all(network)) {
            double[] profile = new double[network.elements()];
            run.read(quantity, network.values, profile);
            profiles.put(quantity.key(), profile);
        }
        balances = run.budgets();
        findAnoxia();
        diagnostics = Stream.concat(run.doubts(anoxicReaches).stream(), GridCheck.of(network).stream())
                .toList();
    }

    private void findAnoxia() {
        double[] oxygen = profile(network.engine().hasDailyCycle() ? "do_min" : "do");
        for (Reach reach : network.reaches()) {
            if (Arrays.stream(oxygen, reach.first(), reach.end()).anyMatch(value -> value < ANOXIC)) {
                anoxicReaches.add(reach.name());
            }
        }
    }

    public Network network() {
        return network;
    }

    /** Returns why there is no solution, if there is none. */
    public Optional<Diagnostic> failure() {
        return failure;
    }

    /** Returns a quantity in each element, in the river's own units. */
    public double[] profile(String key) {
        double[] profile = profiles.get(key);
        if (profile == null) {
            throw new IllegalArgumentException(
                    failure.map(Diagnostic::message).orElse("the river has no quantity named " + key));
        }
        return profile.clone();
    }

    /** Returns a quantity in one element at these hours of the day. The river must have a daily cycle. */
    public synchronized double[] throughTheDay(Quantity quantity, int element, double[] hours) {
        return run.throughTheDay(quantity, element, hours);
    }

    /** Returns the balances of water, nitrogen and phosphorus. */
    public List<MassBudget> balances() {
        return balances;
    }

    public List<String> anoxicReaches() {
        return List.copyOf(anoxicReaches);
    }

    /** Returns why the result is doubtful, or why there is none. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
