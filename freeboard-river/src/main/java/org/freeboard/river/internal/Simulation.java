package org.freeboard.river.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.river.internal.Units.Measure;

/** One run of a network with its own numbers. It is immutable. */
public final class Simulation {
    /** A reach is anoxic where its dissolved oxygen is below this, in mg/L. */
    public static final double ANOXIC = 0.5;

    private final Network network;
    private final Map<String, double[]> profiles = new LinkedHashMap<>();
    private final List<Balance> balances;
    private final Optional<String> failure;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> anoxicReaches = new ArrayList<>();

    public Simulation(Network network) {
        this.network = network;
        Simulator run = new Simulator(network);
        if (!run.prepare(network.values, Stage.HYDRAULICS, null) || !run.react(null)) {
            failure = Optional.of(run.failure());
            balances = List.of();
            return;
        }
        failure = Optional.empty();
        for (Quantity quantity : Quantity.all(network)) {
            double[] profile = new double[network.elements()];
            run.read(quantity, network.values, profile);
            profiles.put(quantity.key(), profile);
        }
        balances = Balance.of(run);
        findAnoxia();
        checkTemperature(run.heat.temperature);
        checkSpacing(run);
        checkGlare(run);
    }

    private void findAnoxia() {
        double[] oxygen = profile("do");
        for (Reach reach : network.reaches()) {
            if (Arrays.stream(oxygen, reach.first(), reach.end()).anyMatch(value -> value < ANOXIC)) {
                anoxicReaches.add(reach.name());
            }
        }
        if (!anoxicReaches.isEmpty()) {
            String names = String.join(", ", anoxicReaches.subList(0, Math.min(20, anoxicReaches.size())))
                    + (anoxicReaches.size() > 20 ? " and " + (anoxicReaches.size() - 20) + " more" : "");
            warnings.add((anoxicReaches.size() == 1 ? "Reach " + names + " is" : "Reaches " + names + " are")
                    + " anoxic, with dissolved oxygen under 0.5 mg/L. The model has no denitrification or anaerobic"
                    + " decay, so treat nitrogen and CBOD from there on with care.");
        }
    }

    private void checkTemperature(double[] temperature) {
        for (int i = 0; i < temperature.length; i++) {
            if (temperature[i] < 0 || temperature[i] > 40) {
                Units units = network.units();
                warnings.add("The water in " + network.place(i) + " is at "
                        + Domain.text(units.fromSi(Measure.TEMPERATURE, temperature[i])) + " "
                        + units.label(Measure.TEMPERATURE)
                        + ". The model has no ice, and its formulas hold from 0 to 40 °C (32 to 104 °F).");
                return;
            }
        }
    }

    /** An element in which algae outgrow the flow holds a bloom that a shorter one would not. */
    private void checkSpacing(Simulator run) {
        double[] algae = profile("chlorophyll");
        for (int i = 0; i < algae.length; i++) {
            double netGrowth = run.equations.kinetics[i].netGrowth(run.equations.state);
            if (algae[i] > 0 && netGrowth > 0.5 * (run.hydraulics.flow[i] + run.hydraulics.withdrawn[i])) {
                warnings.add("Algae more than double within " + network.place(i)
                        + ", so the bloom depends on the length of the elements. Try more elements.");
                return;
            }
        }
    }

    /** Algae that gain from their own shade can hold up a bloom that could not start by itself. */
    private void checkGlare(Simulator run) {
        double[] algae = profile("chlorophyll");
        for (int i = 0; i < algae.length; i++) {
            if (algae[i] > 0 && run.equations.limits.shadeHelps(i)) {
                warnings.add("By Steele's function the light in " + network.place(i)
                        + " is so strong that shade helps the algae, and then the river can have more than one steady"
                        + " state. Check light_constant, which for this function is the best light for growth.");
                return;
            }
        }
    }

    public Network network() {
        return network;
    }

    /** Returns a phrase that says why there is no solution, if there is none. */
    public Optional<String> failure() {
        return failure;
    }

    /** Returns a quantity in each element, in the river's own units. */
    public double[] profile(String key) {
        double[] profile = profiles.get(key);
        if (profile == null) {
            throw new IllegalArgumentException(failure.orElse("the river has no quantity named " + key));
        }
        return profile.clone();
    }

    /** Returns the balances of water, nitrogen and phosphorus. */
    public List<Balance> balances() {
        return balances;
    }

    public List<String> anoxicReaches() {
        return List.copyOf(anoxicReaches);
    }

    /** Returns sentences that say why the result is doubtful. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
