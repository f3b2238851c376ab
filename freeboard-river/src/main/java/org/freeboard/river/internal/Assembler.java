package org.freeboard.river.internal;

import static org.freeboard.river.internal.Parameter.DAILY_LIGHT;
import static org.freeboard.river.internal.Parameter.DAM_HEIGHT;
import static org.freeboard.river.internal.Parameter.DAYLIGHT_HOURS;
import static org.freeboard.river.internal.Parameter.DISPERSION;
import static org.freeboard.river.internal.Parameter.DISPERSION_CONSTANT;
import static org.freeboard.river.internal.Parameter.DO_SATURATION;
import static org.freeboard.river.internal.Parameter.LEFT_SIDE_SLOPE;
import static org.freeboard.river.internal.Parameter.REAERATION;
import static org.freeboard.river.internal.Parameter.RIGHT_SIDE_SLOPE;
import static org.freeboard.river.internal.Parameter.TEMPERATURE;
import static org.freeboard.river.internal.Parameter.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.freeboard.river.internal.Draft.InflowPart;
import org.freeboard.river.internal.Draft.ReachPart;
import org.freeboard.river.internal.Draft.TracerPart;
import org.freeboard.river.internal.Units.Measure;
import org.jspecify.annotations.Nullable;

/** Makes a network of a draft. */
public final class Assembler {
    private final Draft draft;
    private final boolean heatBalance;
    private final List<Reach> reaches = new ArrayList<>();
    private final List<Inflow> inflows = new ArrayList<>();
    private final List<InflowPart> inflowParts = new ArrayList<>();
    private final BitSet computed = new BitSet();

    private Assembler(Draft draft) {
        this.draft = draft;
        heatBalance = DraftChecks.hasWeather(draft);
    }

    /** Returns the network, or nothing if one of the remarks is an error. */
    public static Optional<Network> assemble(Draft draft, Consumer<Remark> remarks) {
        List<Remark> found = new ArrayList<>(DraftChecks.check(draft));
        Topology topology = new Topology(draft, found::add);
        found.forEach(remarks);
        if (found.stream().anyMatch(Remark::error)) {
            return Optional.empty();
        }
        Assembler assembler = new Assembler(draft);
        Network network = assembler.build(topology);
        Optional<Remark> dry = assembler.checkFlows(network);
        dry.ifPresent(remarks);
        return dry.isPresent() ? Optional.empty() : Optional.of(network);
    }

    private Network build(Topology topology) {
        for (int r = 0; r < draft.reaches.size(); r++) {
            addReach(draft.reaches.get(r), topology.downstream(r));
        }
        for (InflowPart source : draft.sources) {
            int r = topology.indexOf(source.reach);
            addInflow(source, source.name, Inflow.Kind.POINT, r, source.element - 1, 1);
        }
        List<Tracer> tracers = draft.tracers.stream().map(TracerPart::tracer).toList();
        Layout layout = new Layout(reaches.size(), inflows.size(), tracers);
        double[] values = new double[layout.size()];
        for (Parameter rate : Parameter.RATES) {
            values[layout.theta(rate)] = draft.thetas.getOrDefault(rate, rate.theta());
        }
        for (int r = 0; r < reaches.size(); r++) {
            fillReach(r, layout, values);
        }
        for (int f = 0; f < inflows.size(); f++) {
            fillInflow(f, layout, values);
        }
        return new Network(draft.units, heatBalance, reaches, inflows, tracers, values, computed);
    }

    private void addReach(ReachPart part, int downstream) {
        int r = reaches.size();
        Map<Parameter, Double> given = DraftChecks.merged(draft, part);
        reaches.add(new Reach(
                part.name,
                r == 0 ? 0 : reaches.get(r - 1).end(),
                part.elements,
                downstream,
                given.containsKey(WIDTH),
                given.containsKey(DAM_HEIGHT),
                first(part.reaerationKind(), draft.common.reaerationKind(), Reaeration.GIVEN),
                first(part.lightFunction, draft.common.lightFunction, LightFunction.HALF_SATURATION),
                first(part.nutrientLimitation, draft.common.nutrientLimitation, NutrientLimitation.PRODUCT)));
        if (part.headwater != null) {
            addInflow(part.headwater, part.name, Inflow.Kind.HEADWATER, r, 0, 1);
        }
        if (part.diffuse != null) {
            addInflow(part.diffuse, part.name, Inflow.Kind.DIFFUSE, r, 0, part.elements);
        }
    }

    private static <T> T first(@Nullable T own, @Nullable T common, T standard) {
        return own != null ? own : Objects.requireNonNullElse(common, standard);
    }

    private void addInflow(InflowPart part, String name, Inflow.Kind kind, int reach, int offset, int elements) {
        boolean withdrawal = part.values.getOrDefault("flow", 0.0) < 0;
        inflows.add(new Inflow(name, kind, reach, reaches.get(reach).first() + offset, elements, withdrawal));
        inflowParts.add(part);
    }

    private void fillReach(int r, Layout layout, double[] values) {
        Map<Parameter, Double> given = DraftChecks.merged(draft, draft.reaches.get(r));
        Reach reach = reaches.get(r);
        if (reach.trapezoid()) {
            given.putIfAbsent(LEFT_SIDE_SLOPE, 0.0);
            given.putIfAbsent(RIGHT_SIDE_SLOPE, 0.0);
        }
        for (Parameter parameter : Parameter.ALL) {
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
        for (int t = 0; t < draft.tracers.size(); t++) {
            for (int k = 0; k < Layout.TRACER_RATES.size(); k++) {
                values[layout.tracer(r, t) + k] =
                        draft.tracers.get(t).rates().getOrDefault(Layout.TRACER_RATES.get(k), 0.0);
            }
        }
    }

    private void fillInflow(int f, Layout layout, double[] values) {
        Map<String, Double> given = inflowParts.get(f).values;
        int start = layout.inflow(f);
        int count = layout.inflowKeys.size();
        if (inflows.get(f).withdrawal()) {
            Arrays.fill(values, start, start + count, Double.NaN);
            values[start + Layout.FLOW] = given.getOrDefault("flow", 0.0);
            return;
        }
        for (int k = 0; k < count; k++) {
            values[start + k] = given.getOrDefault(layout.inflowKeys.get(k), 0.0);
        }
        values[start + (given.containsKey("bod5") ? Constituents.CBOD : Layout.BOD5)] = Double.NaN;
        double ambient = DraftChecks.merged(
                        draft, draft.reaches.get(inflows.get(f).reach()))
                .getOrDefault(TEMPERATURE, Double.NaN);
        values[start + Layout.TEMPERATURE] = heatBalance ? given.getOrDefault("temperature", ambient) : Double.NaN;
    }

    private Optional<Remark> checkFlows(Network network) {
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
                            || network.flow(f) / inflow.elements()
                                    < network.flow(largest)
                                            / inflows.get(largest).elements())) {
                largest = f;
            }
        }
        if (largest < 0) {
            ReachPart reach = draft.reaches.get(network.reachOf(dry));
            return Optional.of(new Remark(
                    true,
                    reach,
                    "headwater",
                    "No water reaches " + network.place(dry) + ".",
                    "Give its headwater a flow above zero."));
        }
        Inflow taker = inflows.get(largest);
        String cause = (taker.kind() == Inflow.Kind.POINT ? "The withdrawal " : "The diffuse loss of reach ")
                + taker.name() + " leaves the river dry: " + flowText(hydraulics.withdrawn[dry]) + " is taken from "
                + network.place(dry) + ", where only " + flowText(hydraulics.flow[dry] + hydraulics.withdrawn[dry])
                + " arrives.";
        return Optional.of(new Remark(
                true, inflowParts.get(largest), "flow", cause, "Withdraw less, or check the flows upstream."));
    }

    private String flowText(double flow) {
        return Domain.text(draft.units.fromSi(Measure.FLOW, flow)) + " " + draft.units.label(Measure.FLOW);
    }
}
