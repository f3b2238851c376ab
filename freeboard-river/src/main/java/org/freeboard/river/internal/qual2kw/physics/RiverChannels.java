package org.freeboard.river.internal.qual2kw.physics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.hydraulics.HydraulicsDiagnostic;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.qual2kw.periodic.ElementFlows;
import org.freeboard.river.internal.qual2kw.terms.CycleDiagnostic;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/** Each element's flow, shape and falls, in SI units. */
public final class RiverChannels {
    public static final double DAY = 86400;

    /** A weir or a step in the bed lower than this, in m, makes no fall. */
    private static final double LEAST_STEP = 0.01;

    /** Above this, in m, the formula for a fall would add to the oxygen deficit. */
    private static final double HIGHEST_FALL = 9;

    public final Hydraulics routed;
    public final ElementFlows flows;
    public final CrossSection[] sections;
    public final double[] volume;
    public final double[] elevation;

    /** The reaeration formula's rate. */
    public final double[] reaeration;

    /** The height that the water falls on leaving an element, or 0. */
    public final double[] fall;

    /** For each inflow, the flow that dispersion exchanges with it, and the height that it falls. */
    public final double[] inflowExchange;

    public final double[] inflowFall;

    private final RunValues run;
    private final Network network;
    private final double[] length;
    private int faultyElement;

    public RiverChannels(RunValues run) {
        this.run = run;
        network = run.network;
        int count = network.elements();
        routed = new Hydraulics(network);
        flows = new ElementFlows(network.below);
        sections = new CrossSection[count];
        volume = new double[count];
        elevation = new double[count];
        reaeration = new double[count];
        fall = new double[count];
        length = new double[count];
        inflowExchange = new double[network.inflows().size()];
        inflowFall = new double[inflowExchange.length];
    }

    /** Works everything out, and returns what makes that impossible, if anything does. */
    public Optional<Diagnostic> update() {
        int dry = routed.routeFlows(run.values);
        if (dry >= 0) {
            return Optional.of(HydraulicsDiagnostic.DRY_REACH.with(reachName(dry)));
        }
        for (int i = 0; i < volume.length; i++) {
            if (!shape(i)) {
                return Optional.of(HydraulicsDiagnostic.NO_FINITE_DEPTH.with(reachName(i)));
            }
        }
        Arrays.fill(flows.flushing, 0);
        for (int i = 0; i < volume.length; i++) {
            link(i);
            if (!isPossible(fall[i])) {
                faultyElement = i;
                return Optional.of(CycleDiagnostic.FALL_OUT_OF_RANGE.with("the end of reach " + reachName(i), fall[i]));
            }
        }
        for (int f = 0; f < inflowFall.length; f++) {
            int i = network.inflows().get(f).first();
            linkInflow(f);
            if (!Double.isFinite(inflowExchange[f])) {
                return Optional.of(HydraulicsDiagnostic.NO_FINITE_DEPTH.with(reachName(i)));
            }
            if (!isPossible(inflowFall[f])) {
                faultyElement = i;
                return Optional.of(CycleDiagnostic.FALL_OUT_OF_RANGE.with(
                        "the headwater of reach " + reachName(i), inflowFall[f]));
            }
        }
        return Optional.empty();
    }

    /** Returns the element at the fall that was out of range. */
    public int faultyElement() {
        return faultyElement;
    }

    private static boolean isPossible(double height) {
        return height >= 0 && height <= HIGHEST_FALL;
    }

    private String reachName(int element) {
        return network.reaches().get(network.reachOf(element)).name();
    }

    private boolean shape(int i) {
        int r = network.reachOf(i);
        Reach reach = network.reaches().get(r);
        CycleOptions options = run.options(r);
        length[i] = 1000 * run.si(r, Parameter.LENGTH) / reach.elements();
        sections[i] = CrossSection.of(routed.flow[i], p -> run.si(r, p), network.units(), options.weirFormula);
        volume[i] = sections[i].area() * length[i];
        elevation[i] = run.si(r, Parameter.ELEVATION)
                + run.si(r, CycleParameter.ELEVATION_LOSS) * (0.5 - (i - reach.first() + 0.5) / reach.elements());
        reaeration[i] = sections[i].reaeration(options.reaeration, run, r);
        return sections[i].isFinite();
    }

    private void link(int i) {
        int r = network.reachOf(i);
        int below = network.below[i];
        double exchange = 0;
        fall[i] = 0;
        if (below >= 0) {
            boolean last = network.reachOf(below) != r;
            if (last && run.si(r, Parameter.DAM_HEIGHT) >= 0) {
                fall[i] = run.si(r, Parameter.DAM_HEIGHT);
            } else if (last && hasStep(p -> run.si(r, p))) {
                fall[i] = height(p -> run.si(r, p), sections[i], below);
            } else {
                exchange = sections[i].exchange(dispersion(i), length[i], length[below]);
            }
            flows.downward[i] = DAY * (routed.flow[i] + exchange) / volume[below];
            flows.flushing[below] += DAY * exchange / volume[below];
        }
        flows.upward[i] = DAY * exchange / volume[i];
        flows.flushing[i] += DAY * (routed.flow[i] + routed.withdrawn[i] + exchange) / volume[i];
    }

    private void linkInflow(int f) {
        Inflow inflow = network.inflows().get(f);
        int i = inflow.first();
        inflowExchange[f] = 0;
        inflowFall[f] = 0;
        if (inflow.kind() == Inflow.Kind.BOUNDARY) {
            inflowExchange[f] = sections[i].exchange(dispersion(i), length[i], length[i]);
        } else if (inflow.kind() == Inflow.Kind.HEADWATER && network.siFlow(run.values, f) > 0) {
            ToDoubleFunction<ReachParameter> own = p -> ofHeadwater(f, p);
            if (own.applyAsDouble(Parameter.WIDTH) >= 0 || own.applyAsDouble(Parameter.VELOCITY_A) > 0) {
                CrossSection section = CrossSection.of(
                        network.siFlow(run.values, f), own, network.units(), run.options(inflow.reach()).weirFormula);
                double given = own.applyAsDouble(Parameter.DISPERSION);
                if (hasStep(own)) {
                    inflowFall[f] = height(own, section, i);
                } else {
                    inflowExchange[f] =
                            section.exchange(given >= 0 ? given : section.naturalDispersion(), length[i], length[i]);
                }
            }
        }
        flows.flushing[i] += DAY * inflowExchange[f] / volume[i];
    }

    /** Returns a number of a headwater's own channel, or NaN. */
    public double ofHeadwater(int inflow, ReachParameter parameter) {
        int slot = network.layout.inflow(inflow) + network.layout.inflowKeys.indexOf(parameter.key());
        return network.units().toSi(parameter.domain().measure(), run.values[slot]);
    }

    private static boolean hasStep(ToDoubleFunction<ReachParameter> si) {
        return si.applyAsDouble(CycleParameter.WEIR_HEIGHT) > LEAST_STEP
                || si.applyAsDouble(CycleParameter.DROP) > LEAST_STEP;
    }

    private double height(ToDoubleFunction<ReachParameter> si, CrossSection upper, int lower) {
        return CrossSection.orZero(si.applyAsDouble(CycleParameter.DROP)) + upper.depth() - sections[lower].depth();
    }

    private double dispersion(int i) {
        int r = network.reachOf(i);
        int slot = network.layout.slot(r, Parameter.DISPERSION);
        return network.isComputed(slot)
                ? run.values[slot] * sections[i].naturalDispersion()
                : run.si(r, Parameter.DISPERSION);
    }

    /** Returns the water's surface over its volume, in 1/m. */
    public double surface(int element) {
        return sections[element].topWidth() / sections[element].area();
    }

    /** Returns the part of the bed that something covers, over the water's volume, in 1/m. */
    public double bed(int element, CycleParameter cover) {
        return run.get(network.reachOf(element), cover) * sections[element].width() / sections[element].area();
    }

    /** Returns the pore water's volume over the water's. */
    public double poreShare(int element) {
        int r = network.reachOf(element);
        return run.get(r, CycleParameter.BED_POROSITY)
                * run.get(r, CycleParameter.BED_THICKNESS)
                / 100
                * surface(element);
    }

    /** Returns the flow through the bed in a day, over the water's volume. */
    public double throughBed(int element) {
        return run.hasPoreWater()
                ? DAY
                        * run.get(network.reachOf(element), CycleParameter.HYPORHEIC_FLOW)
                        * routed.flow[element]
                        / volume[element]
                : 0;
    }
}
