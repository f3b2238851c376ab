package org.freeboard.river;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.freeboard.model.Model;
import org.freeboard.river.internal.description.NetworkAssembler;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.model.RiverModel;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.qual2e.LightFunction;
import org.freeboard.river.internal.qual2e.NutrientLimitation;
import org.freeboard.river.internal.qual2e.Qual2eEngine;

/**
 * A river in SI units. Its keys are the columns of a table of reaches, as the manual lists them. Instances are
 * immutable.
 *
 * <pre>{@code
 * River river = River.builder()
 *         .set(Map.of("temperature", 20.0, "cbod_decay", 0.35))
 *         .choose("reaeration", "oconnor-dobbins")
 *         .reach("main", 60, 150)
 *         .set(Map.of("width", 20.0, "slope", 0.0001, "manning_n", 0.04))
 *         .headwater(Map.of("flow", 4.0, "do", 8.0))
 *         .source("plant", 1, Map.of("flow", 1.0, "cbod", 60.0))
 *         .build();
 * double[] oxygen = river.simulate().values("do", "main");
 * Model lowest = river.lowest("do", List.of("reaeration", "plant.cbod"));
 * }</pre>
 */
public final class River {
    private final Network network;
    private final List<String> warnings;

    private River(Network network, List<String> warnings) {
        this.network = network;
        this.warnings = List.copyOf(warnings);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns sentences on the numbers that are unusual or have no effect. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Runs the river once.
     *
     * @throws IllegalStateException if no steady state is found
     */
    public Profile simulate() {
        Simulation simulation = new Simulation(network);
        simulation.failure().ifPresent(cause -> {
            throw new IllegalStateException(cause.message());
        });
        return new Profile(simulation);
    }

    /**
     * Returns the model of a quantity's lowest value in the river.
     *
     * @param factors for each input, the parameter that it multiplies, such as "sod", "upper.sod" or "plant.ammonia"
     */
    public Model lowest(String quantity, List<String> factors) {
        return model("lowest_", quantity, ProfileStatistic.Statistic.MIN, factors);
    }

    /** Returns the model of a quantity's highest value in the river, with inputs as in {@link #lowest}. */
    public Model highest(String quantity, List<String> factors) {
        return model("highest_", quantity, ProfileStatistic.Statistic.MAX, factors);
    }

    private Model model(String prefix, String key, ProfileStatistic.Statistic statistic, List<String> factors) {
        Quantity quantity = Quantity.named(network, key)
                .orElseThrow(() -> unknown(
                        "quantity",
                        key,
                        Quantity.all(network).stream().map(Quantity::key).toList()));
        ParameterNames slots = new ParameterNames(network);
        List<InputBinding> bindings = new ArrayList<>();
        for (int input = 0; input < factors.size(); input++) {
            List<ParameterValue> selected = slots.select(factors.get(input));
            if (selected.isEmpty()) {
                throw new IllegalArgumentException(
                        "the river has no parameter named " + factors.get(input)
                                + ". Name a coefficient (sod), one reach's (REACH.sod), or a number of a source (SOURCE.ammonia).");
            }
            for (ParameterValue slot : selected) {
                bindings.add(new InputBinding(input, slot, 1));
            }
        }
        return new RiverModel(
                network,
                bindings,
                List.of(new ProfileStatistic(prefix + key, quantity, statistic, 0, network.elements())));
    }

    private static IllegalArgumentException unknown(String kind, String name, List<String> known) {
        return new IllegalArgumentException(
                "the river has no " + kind + " named " + name + ". Use one of: " + String.join(", ", known) + ".");
    }

    /** Describes a river from the top down. What is set before the first reach holds for every reach. */
    public static final class Builder {
        private final RiverDescription description = new RiverDescription();

        private Builder() {}

        /** Starts a reach, with its length in km. It flows into the next one unless it {@link #joins} another. */
        public Builder reach(String name, double length, int elements) {
            RiverDescription.ReachPart reach = new RiverDescription.ReachPart();
            reach.name = name;
            reach.elements = elements;
            reach.values.put(Parameter.LENGTH, length);
            description.reaches.add(reach);
            return this;
        }

        /** Makes the latest reach enter the head of a later one. */
        public Builder joins(String reach) {
            latest().joins = reach;
            return this;
        }

        /** Sets numbers such as "sod", "width", "velocity_a", "dam_height" or "air_temperature". */
        public Builder set(Map<String, Double> values) {
            values.forEach((key, value) -> settings()
                    .values
                    .put(
                            Qual2eEngine.INSTANCE
                                    .parameter(key)
                                    .orElseThrow(() -> unknown(
                                            "parameter",
                                            key,
                                            Qual2eEngine.INSTANCE.parameters().stream()
                                                    .map(ReachParameter::key)
                                                    .toList())),
                            value));
            return this;
        }

        /**
         * Chooses the formula for "reaeration", "light_function" or "nutrient_limitation".
         *
         * @throws IllegalArgumentException if the key or the choice is unknown; the message lists the known ones
         */
        public Builder choose(String key, String choice) {
            switch (key) {
                case "reaeration" -> settings().reaeration = pick(key, choice, Reaeration.namedFormulas());
                case "light_function" ->
                    settings().choices.put(key, ChoiceWords.word(pick(key, choice, List.of(LightFunction.values()))));
                case "nutrient_limitation" ->
                    settings()
                            .choices
                            .put(key, ChoiceWords.word(pick(key, choice, List.of(NutrientLimitation.values()))));
                default -> throw unknown("choice", key, List.of("reaeration", "light_function", "nutrient_limitation"));
            }
            return this;
        }

        /** Gives the latest reach a headwater: its "flow" and its concentrations. */
        public Builder headwater(Map<String, Double> water) {
            latest().headwater = inflow(water);
            return this;
        }

        /** Gives the latest reach an inflow that its elements share, or with a negative flow a loss. */
        public Builder diffuse(Map<String, Double> water) {
            latest().diffuse = inflow(water);
            return this;
        }

        /** Adds a discharge, or with a negative flow a withdrawal, to an element of the latest reach, counted from 1. */
        public Builder source(String name, int element, Map<String, Double> water) {
            RiverDescription.InflowPart source = inflow(water);
            source.name = name;
            source.reach = latest().name;
            source.element = element;
            description.sources.add(source);
            return this;
        }

        /**
         * Returns the river.
         *
         * @throws IllegalArgumentException with a line for each mistake
         */
        public River build() {
            List<String> errors = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            return NetworkAssembler.assemble(
                            description,
                            finding ->
                                    (finding.error() ? errors : warnings).add(finding.cause() + " " + finding.remedy()))
                    .map(network -> new River(network, warnings))
                    .orElseThrow(() -> new IllegalArgumentException(String.join("\n", errors)));
        }

        private static <E extends Enum<E>> E pick(String key, String choice, List<E> choices) {
            List<String> words = choices.stream().map(ChoiceWords::word).toList();
            int index = words.indexOf(choice.toLowerCase(Locale.ROOT).replace('_', '-'));
            if (index < 0) {
                throw unknown(key + " formula", choice, words);
            }
            return choices.get(index);
        }

        private static RiverDescription.InflowPart inflow(Map<String, Double> water) {
            RiverDescription.InflowPart inflow = new RiverDescription.InflowPart();
            inflow.values.putAll(new TreeMap<>(water));
            for (String key : inflow.values.keySet()) {
                if (!Qual2eEngine.INSTANCE.inflowKeys().contains(key)) {
                    throw unknown("constituent", key, Qual2eEngine.INSTANCE.inflowKeys());
                }
            }
            return inflow;
        }

        private RiverDescription.Settings settings() {
            return description.reaches.isEmpty() ? description.common : latest();
        }

        private RiverDescription.ReachPart latest() {
            if (description.reaches.isEmpty()) {
                throw new IllegalStateException("start a reach first");
            }
            return description.reaches.get(description.reaches.size() - 1);
        }
    }
}
