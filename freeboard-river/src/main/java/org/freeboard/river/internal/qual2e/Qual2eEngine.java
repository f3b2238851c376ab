package org.freeboard.river.internal.qual2e;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.RiverEngine;
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.RiverSolver;
import org.freeboard.river.internal.network.SolutionStage;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.Units.Measure;

/** The steady river, with QUAL2E's equations. */
public final class Qual2eEngine implements RiverEngine {
    public static final Qual2eEngine INSTANCE = new Qual2eEngine();

    private static final List<ReachParameter> PARAMETERS = Stream.<ReachParameter[]>of(
                    new ReachParameter[] {Parameter.REAERATION}, Qual2eParameter.values(), Parameter.values())
            .flatMap(Arrays::stream)
            .distinct()
            .toList();

    private static final Set<ReachParameter> OF_HEAT_BALANCE = Set.of(
            Qual2eParameter.SOLAR_FACTOR,
            Qual2eParameter.DUST,
            Qual2eParameter.EVAPORATION_A,
            Qual2eParameter.EVAPORATION_B);

    private Qual2eEngine() {}

    @Override
    public String name() {
        return "qual2e";
    }

    @Override
    public boolean hasDailyCycle() {
        return false;
    }

    @Override
    public List<ReachParameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Map<String, List<String>> choices() {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        choices.put("reaeration", ChoiceWords.words(Reaeration.namedFormulas()));
        choices.put("light_function", ChoiceWords.words(List.of(LightFunction.values())));
        choices.put("nutrient_limitation", ChoiceWords.words(List.of(NutrientLimitation.values())));
        return choices;
    }

    @Override
    public List<String> inflowKeys() {
        return Constituents.INFLOW_KEYS;
    }

    @Override
    public List<Quantity> quantities(Units units, List<Tracer> tracers) {
        List<Quantity> all = new ArrayList<>(List.of(
                new Quantity("flow", "Flow", units.label(Measure.FLOW), Quantity.Kind.FLOW, 0),
                new Quantity("depth", "Depth", units.label(Measure.LENGTH), Quantity.Kind.DEPTH, 0),
                new Quantity("velocity", "Velocity", units.label(Measure.VELOCITY), Quantity.Kind.VELOCITY, 0),
                new Quantity(
                        "temperature", "Temperature", units.label(Measure.TEMPERATURE), Quantity.Kind.TEMPERATURE, 0),
                reacting(Constituents.OXYGEN, "Dissolved oxygen", "mg/L"),
                reacting(Constituents.CBOD, "Ultimate CBOD", "mg/L"),
                new Quantity("bod5", "Five-day BOD", "mg/L", Quantity.Kind.BOD5, 0),
                reacting(Constituents.ORGANIC_N, "Organic nitrogen", "mg N/L"),
                reacting(Constituents.AMMONIA, "Ammonia", "mg N/L"),
                reacting(Constituents.NITRITE, "Nitrite", "mg N/L"),
                reacting(Constituents.NITRATE, "Nitrate", "mg N/L"),
                new Quantity("total_n", "Total nitrogen", "mg N/L", Quantity.Kind.TOTAL_N, 0),
                reacting(Constituents.ORGANIC_P, "Organic phosphorus", "mg P/L"),
                reacting(Constituents.DISSOLVED_P, "Dissolved phosphorus", "mg P/L"),
                new Quantity("total_p", "Total phosphorus", "mg P/L", Quantity.Kind.TOTAL_P, 0),
                reacting(Constituents.ALGAE, "Chlorophyll a", "µg/L"),
                new Quantity("coliform", "Coliforms", "per 100 mL", Quantity.Kind.PASSIVE, 0)));
        for (int t = 0; t < tracers.size(); t++) {
            Tracer tracer = tracers.get(t);
            all.add(new Quantity(tracer.name(), tracer.name(), tracer.unit(), Quantity.Kind.PASSIVE, t + 1));
        }
        all.add(new Quantity("do_saturation", "Oxygen saturation", "mg/L", Quantity.Kind.SATURATION, 0));
        all.add(new Quantity("reaeration", "Reaeration rate", "1/d", Quantity.Kind.REAERATION, 0));
        return List.copyOf(all);
    }

    private static Quantity reacting(int index, String label, String unit) {
        return new Quantity(Constituents.INFLOW_KEYS.get(index), label, unit, Quantity.Kind.REACTING, index);
    }

    @Override
    public Optional<String> whyUnused(Network network, ReachParameter parameter) {
        return network.heatBalance() || !OF_HEAT_BALANCE.contains(parameter)
                ? Optional.empty()
                : Optional.of("only the heat balance uses " + parameter.key());
    }

    @Override
    public RiverRun newRun(Network network) {
        return new SteadyRun(network, true, SolutionStage.HYDRAULICS, null);
    }

    @Override
    public RiverSolver solver(Network network, List<Quantity> wanted, int[] varied) {
        return new SteadyRuns(network, wanted, varied);
    }
}
