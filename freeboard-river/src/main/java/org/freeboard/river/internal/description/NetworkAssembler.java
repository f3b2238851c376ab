package org.freeboard.river.internal.description;

import static org.freeboard.river.internal.network.Parameter.DAM_HEIGHT;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.DISPERSION_CONSTANT;
import static org.freeboard.river.internal.network.Parameter.LEFT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.REAERATION;
import static org.freeboard.river.internal.network.Parameter.RIGHT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.WIDTH;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DAILY_LIGHT;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DAYLIGHT_HOURS;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DO_SATURATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.description.RiverDescription.TracerPart;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.river.internal.network.ValueLayout;
import org.freeboard.river.internal.qual2e.Constituents;
import org.freeboard.river.internal.qual2e.Qual2eEngine;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.jspecify.annotations.Nullable;

/** Makes a network of a description. */
public final class NetworkAssembler {
    private final RiverDescription description;
    private final boolean heatBalance;
    private final List<Reach> reaches = new ArrayList<>();
    private final List<Inflow> inflows = new ArrayList<>();
    private final List<InflowPart> inflowParts = new ArrayList<>();
    private final BitSet computed = new BitSet();
    private final List<Finding> faults = new ArrayList<>();

    private NetworkAssembler(RiverDescription description) {
        this.description = description;
        heatBalance = description.engine.hasDailyCycle()
                ? CycleChecks.computesTemperature(description)
                : DescriptionChecks.hasWeather(description);
    }

    /** Returns the network, or nothing if one of the findings is an error. */
    public static Optional<Network> assemble(RiverDescription description, Consumer<Finding> findings) {
        List<Finding> found = new ArrayList<>(DescriptionChecks.check(description));
        Topology topology = new Topology(description, found::add);
        found.forEach(findings);
        if (found.stream().anyMatch(Finding::error)) {
            return Optional.empty();
        }
        if (!description.engine.hasDailyCycle()) {
            IdleProcesses.check(description).forEach(findings);
        }
        NetworkAssembler assembler = new NetworkAssembler(description);
        Network network = assembler.build(topology);
        assembler.checkFlows(network).ifPresent(assembler.faults::add);
        if (assembler.faults.isEmpty() && description.engine.hasDailyCycle()) {
            assembler.faults.addAll(CycleChecks.checkAssembled(description, network));
        }
        assembler.faults.forEach(findings);
        return assembler.faults.stream().anyMatch(Finding::error) ? Optional.empty() : Optional.of(network);
    }

    private Network build(Topology topology) {
        for (int r = 0; r < description.reaches.size(); r++) {
            addReach(description.reaches.get(r), topology.downstream(r));
        }
        for (InflowPart source : description.sources) {
            int r = topology.indexOf(source.reach);
            if (source.length > 0) {
                addSpread(source, r);
            } else {
                addInflow(source, source.name, Inflow.Kind.POINT, r, source.element - 1, 1);
            }
        }
        if (description.boundary != null) {
            int last = reaches.size() - 1;
            addInflow(
                    description.boundary,
                    "downstream_boundary",
                    Inflow.Kind.BOUNDARY,
                    last,
                    reaches.get(last).elements() - 1,
                    1);
        }
        List<Tracer> tracers =
                description.tracers.stream().map(TracerPart::tracer).toList();
        ValueLayout layout = new ValueLayout(description.engine, reaches.size(), inflows.size(), tracers);
        double[] values = new double[layout.size()];
        for (ReachParameter rate : description.engine.rates()) {
            values[layout.theta(rate)] = description.thetas.getOrDefault(rate, rate.theta());
        }
        if (description.engine.hasDailyCycle()) {
            CycleValues daily = new CycleValues(description, layout, values);
            IntStream.range(0, reaches.size()).forEach(r -> daily.fillReach(r, computed));
            IntStream.range(0, inflows.size()).forEach(f -> daily.fillInflow(f, inflows.get(f), inflowParts.get(f)));
            return new Network(
                    description.engine,
                    description.units,
                    heatBalance,
                    reaches,
                    inflows,
                    tracers,
                    daily.withPatterns(),
                    computed,
                    daily.patterns);
        }
        for (int r = 0; r < reaches.size(); r++) {
            fillReach(r, layout, values);
        }
        for (int f = 0; f < inflows.size(); f++) {
            fillInflow(f, layout, values);
        }
        return new Network(
                description.engine,
                description.units,
                heatBalance,
                reaches,
                inflows,
                tracers,
                values,
                computed,
                Map.of());
    }

    private void addReach(ReachPart part, int downstream) {
        int r = reaches.size();
        Map<ReachParameter, Double> given = DescriptionChecks.merged(description, part);
        reaches.add(new Reach(
                part.name,
                r == 0 ? 0 : reaches.get(r - 1).end(),
                part.elements,
                downstream,
                given.containsKey(WIDTH),
                given.containsKey(DAM_HEIGHT) || given.containsKey(CycleParameter.WEIR_HEIGHT),
                first(part.reaerationKind(), description.common.reaerationKind(), Reaeration.GIVEN),
                choices(part)));
        if (part.headwater != null) {
            addInflow(part.headwater, part.name, Inflow.Kind.HEADWATER, r, 0, 1);
        }
        if (part.diffuse != null) {
            addInflow(part.diffuse, part.name, Inflow.Kind.DIFFUSE, r, 0, part.elements);
        }
    }

    private Map<String, String> choices(ReachPart part) {
        Map<String, String> chosen = new HashMap<>();
        description.engine.choices().forEach((key, words) -> chosen.put(key, words.get(0)));
        chosen.putAll(description.common.choices);
        chosen.putAll(part.choices);
        return Map.copyOf(chosen);
    }

    private static <T> T first(@Nullable T own, @Nullable T common, T standard) {
        return own != null ? own : Objects.requireNonNullElse(common, standard);
    }

    private void addInflow(InflowPart part, String name, Inflow.Kind kind, int reach, int offset, int elements) {
        boolean withdrawal = part.values.getOrDefault("flow", 0.0) < 0;
        inflows.add(new Inflow(name, kind, reach, reaches.get(reach).first() + offset, elements, withdrawal));
        inflowParts.add(part);
    }

    /** Shares a source among the elements that its length covers, following the flow. */
    private void addSpread(InflowPart source, int reach) {
        int first = reaches.get(reach).first();
        List<Double> shares = new ArrayList<>();
        double position = -source.distance;
        for (int r = reach;
                r >= 0 && position < source.length;
                r = reaches.get(r).downstream()) {
            double step = description.reaches.get(r).values.getOrDefault(Parameter.LENGTH, 0.0)
                    / reaches.get(r).elements();
            for (int i = reaches.get(r).first(); i < reaches.get(r).end() && position < source.length; i++) {
                shares.addAll(Collections.nCopies(i - first - shares.size(), 0.0));
                shares.add(Math.max(0, Math.min(position + step, source.length) - Math.max(position, 0)));
                position += step;
            }
        }
        double covered = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (covered < source.length * (1 - 1e-4)) {
            faults.add(new Finding(
                    true,
                    source,
                    "length",
                    "Source " + source.name + " reaches beyond the outlet, which is " + ValidRange.text(covered)
                            + " below its start.",
                    "Shorten its length."));
        }
        shares.replaceAll(share -> share / covered);
        inflows.add(new Inflow(
                source.name,
                Inflow.Kind.SPREAD,
                reach,
                first,
                shares.size(),
                source.values.getOrDefault("flow", 0.0) < 0,
                List.copyOf(shares)));
        inflowParts.add(source);
    }

    private void fillReach(int r, ValueLayout layout, double[] values) {
        Map<ReachParameter, Double> given = DescriptionChecks.merged(description, description.reaches.get(r));
        Reach reach = reaches.get(r);
        if (reach.trapezoid()) {
            given.putIfAbsent(LEFT_SIDE_SLOPE, 0.0);
            given.putIfAbsent(RIGHT_SIDE_SLOPE, 0.0);
        }
        for (ReachParameter parameter : Qual2eEngine.INSTANCE.parameters()) {
            boolean formula = (parameter == REAERATION && reach.reaeration() != Reaeration.GIVEN)
                    || (parameter == DO_SATURATION && !given.containsKey(DO_SATURATION))
                    || (parameter == DISPERSION && given.containsKey(DISPERSION_CONSTANT))
                    || (heatBalance && (parameter == DAILY_LIGHT || parameter == DAYLIGHT_HOURS));
            int slot = layout.slot(r, parameter);
            computed.set(slot, formula);
            values[slot] = formula ? 1 : given.getOrDefault(parameter, parameter.standard());
        }
        if (heatBalance) {
            values[layout.slot(r, TEMPERATURE)] = Double.NaN;
        }
        for (int t = 0; t < description.tracers.size(); t++) {
            for (int k = 0; k < ValueLayout.TRACER_RATES.size(); k++) {
                values[layout.tracer(r, t) + k] =
                        description.tracers.get(t).rates().getOrDefault(ValueLayout.TRACER_RATES.get(k), 0.0);
            }
        }
    }

    private void fillInflow(int f, ValueLayout layout, double[] values) {
        Map<String, Double> given = inflowParts.get(f).values;
        int start = layout.inflow(f);
        int count = layout.inflowKeys.size();
        if (inflows.get(f).withdrawal()) {
            Arrays.fill(values, start, start + count, Double.NaN);
            values[start + layout.flow] = given.getOrDefault("flow", 0.0);
            return;
        }
        for (int k = 0; k < count; k++) {
            values[start + k] = given.getOrDefault(layout.inflowKeys.get(k), 0.0);
        }
        values[start + (given.containsKey("bod5") ? Constituents.CBOD : Constituents.BOD5)] = Double.NaN;
        double ambient = DescriptionChecks.merged(
                        description, description.reaches.get(inflows.get(f).reach()))
                .getOrDefault(TEMPERATURE, Double.NaN);
        values[start + Constituents.TEMPERATURE] =
                heatBalance ? given.getOrDefault("temperature", ambient) : Double.NaN;
    }

    private Optional<Finding> checkFlows(Network network) {
        Hydraulics hydraulics = new Hydraulics(network);
        int dry = hydraulics.routeFlows(network.values);
        if (dry < 0) {
            return Optional.empty();
        }
        int largest = -1;
        for (int f = 0; f < inflows.size(); f++) {
            Inflow inflow = inflows.get(f);
            if (inflow.withdrawal()
                    && dry >= inflow.first()
                    && dry < inflow.first() + inflow.elements()
                    && (largest < 0
                            || inflow.part(network.flow(f), dry)
                                    < inflows.get(largest).part(network.flow(largest), dry))) {
                largest = f;
            }
        }
        if (largest < 0) {
            ReachPart reach = description.reaches.get(network.reachOf(dry));
            return Optional.of(new Finding(
                    true,
                    reach,
                    "headwater",
                    "No water reaches " + network.place(dry) + ".",
                    "Give its headwater a flow above zero."));
        }
        Inflow taker = inflows.get(largest);
        String cause = (taker.kind() != Inflow.Kind.DIFFUSE ? "The withdrawal " : "The diffuse loss of reach ")
                + taker.name() + " leaves the river dry: " + flowText(hydraulics.withdrawn[dry]) + " is taken from "
                + network.place(dry) + ", where only " + flowText(hydraulics.flow[dry] + hydraulics.withdrawn[dry])
                + " arrives.";
        return Optional.of(new Finding(
                true, inflowParts.get(largest), "flow", cause, "Withdraw less, or check the flows upstream."));
    }

    private String flowText(double flow) {
        return ValidRange.text(description.units.fromSi(Measure.FLOW, flow)) + " "
                + description.units.label(Measure.FLOW);
    }
}
