package org.freeboard.river.internal.hydraulics;

import static org.freeboard.river.internal.network.Parameter.DEPTH_A;
import static org.freeboard.river.internal.network.Parameter.DEPTH_B;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.DISPERSION_CONSTANT;
import static org.freeboard.river.internal.network.Parameter.LEFT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.LENGTH;
import static org.freeboard.river.internal.network.Parameter.MANNING_N;
import static org.freeboard.river.internal.network.Parameter.REAERATION_A;
import static org.freeboard.river.internal.network.Parameter.REAERATION_B;
import static org.freeboard.river.internal.network.Parameter.RIGHT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.SLOPE;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_A;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_B;
import static org.freeboard.river.internal.network.Parameter.WIDTH;

import java.util.Arrays;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Units.Measure;

/** Each element's flows and shape, in SI units. */
public final class Hydraulics {
    static final double DAY = 86400;

    /** Less than this share of the arriving water is rounding error, not a flow. */
    private static final double TRICKLE = 1e-12;

    /** A share of a change that is lost in rounding. */
    private static final double UNFELT = 1e-16;

    public final double[] flow;
    public final double[] withdrawn;
    public final double[] velocity;
    public final double[] depth;
    /** The volume over the seconds in a day, which turns a rate per day into m³/s. */
    public final double[] volume;
    /** The dispersive exchange with the element below, in m³/s. */
    public final double[] exchange;
    /** The reaeration formula's rate, or 1 where the rate is given. */
    public final double[] reaeration;

    private final Network network;
    private final double[] felt;

    public Hydraulics(Network network) {
        this.network = network;
        int n = network.elements();
        flow = new double[n];
        withdrawn = new double[n];
        velocity = new double[n];
        depth = new double[n];
        volume = new double[n];
        exchange = new double[n];
        reaeration = new double[n];
        felt = new double[n];
    }

    /** Returns the first element of a network that has no water, or -1. */
    public static int dryElement(Network network) {
        return new Hydraulics(network).routeFlows(network.values);
    }

    /** Finds the flows, and returns the first element that is dry, or -1. */
    public int routeFlows(double[] values) {
        Arrays.fill(flow, 0);
        Arrays.fill(withdrawn, 0);
        for (int f = 0; f < network.inflows().size(); f++) {
            Inflow inflow = network.inflows().get(f);
            double whole = Math.abs(network.siFlow(values, f));
            double[] sum = inflow.withdrawal() ? withdrawn : flow;
            for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                sum[i] += inflow.part(whole, i);
            }
        }
        for (int i = 0; i < flow.length; i++) {
            flow[i] -= withdrawn[i];
            if (!(flow[i] > TRICKLE * withdrawn[i])) {
                return i;
            }
            if (network.below[i] >= 0) {
                flow[network.below[i]] += flow[i];
            }
        }
        return -1;
    }

    /** Finds everything that follows from the flows, and returns the first element with no finite shape, or -1. */
    public int shapeChannels(double[] values) {
        for (int r = 0; r < network.reaches().size(); r++) {
            Reach reach = network.reaches().get(r);
            double length = elementLength(values, r);
            double dispersion = 0;
            for (int i = reach.first(); i < reach.end(); i++) {
                if (i > reach.first() && flow[i] == flow[i - 1]) {
                    velocity[i] = velocity[i - 1];
                    depth[i] = depth[i - 1];
                    reaeration[i] = reaeration[i - 1];
                } else {
                    shape(values, r, i);
                    reaeration[i] = reaerationRate(values, r, i);
                    dispersion = dispersion(values, r, i);
                }
                double area = flow[i] / velocity[i];
                volume[i] = area * length / DAY;
                if (i < reach.end() - 1) {
                    exchange[i] = dispersion * area / length;
                } else if (reach.dam() || reach.downstream() < 0) {
                    exchange[i] = 0;
                } else {
                    exchange[i] = dispersion * area / ((length + elementLength(values, reach.downstream())) / 2);
                }
                if (!(volume[i] > 0 && depth[i] > 0 && Double.isFinite(volume[i] + depth[i] + exchange[i]))) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** Returns how many elements, from the first, can be felt in the first so many, by dispersion upstream. */
    public int feltIn(int elements) {
        int extent = elements;
        if (elements < felt.length) {
            Arrays.fill(felt, 0, elements, 1);
            Arrays.fill(felt, elements, felt.length, 0);
            for (int i = 0; i < felt.length; i++) {
                if (felt[i] > UNFELT) {
                    extent = i + 1;
                    if (network.below[i] >= 0) {
                        felt[network.below[i]] += felt[i] * exchange[i] / (flow[i] + exchange[i]);
                    }
                }
            }
        }
        return extent;
    }

    private double elementLength(double[] values, int r) {
        return 1000 * network.si(values, r, LENGTH) / network.reaches().get(r).elements();
    }

    private void shape(double[] values, int r, int i) {
        if (!network.reaches().get(r).trapezoid()) {
            velocity[i] = network.units().toSi(Measure.VELOCITY, powerLaw(values, r, i, VELOCITY_A, VELOCITY_B));
            depth[i] = network.units().toSi(Measure.LENGTH, powerLaw(values, r, i, DEPTH_A, DEPTH_B));
            return;
        }
        double width = network.si(values, r, WIDTH);
        double left = network.si(values, r, LEFT_SIDE_SLOPE);
        double right = network.si(values, r, RIGHT_SIDE_SLOPE);
        double flare = (left + right) / 2;
        double conveyance = flow[i] * network.si(values, r, MANNING_N) / Math.sqrt(network.si(values, r, SLOPE));
        depth[i] = normalDepth(conveyance, width, flare, Math.sqrt(1 + left * left) + Math.sqrt(1 + right * right));
        velocity[i] = flow[i] / ((width + flare * depth[i]) * depth[i]);
    }

    /** Solves Manning's equation by Newton's method in logarithms, where it is nearly a straight line. */
    public static double normalDepth(double conveyance, double width, double flare, double banks) {
        double depth = Math.pow(conveyance / (width + flare), 0.6);
        for (int iteration = 0; iteration < 50; iteration++) {
            double area = (width + flare * depth) * depth;
            double perimeter = width + banks * depth;
            double ratio = area / conveyance;
            double radius = area / perimeter;
            double slope = depth * (5 * (width + 2 * flare * depth) / area - 2 * banks / perimeter);
            double step = Math.log(ratio * ratio * ratio * radius * radius) / slope;
            depth *= Math.exp(-step);
            if (Math.abs(step) < 1e-9) {
                return depth;
            }
        }
        return Double.NaN;
    }

    /** Returns a Q^b with the flow in the river's own units, for which the user fitted a and b. */
    private double powerLaw(double[] values, int r, int i, Parameter a, Parameter b) {
        double ownFlow = network.units().fromSi(Measure.FLOW, flow[i]);
        return network.si(values, r, a) * Math.pow(ownFlow, network.si(values, r, b));
    }

    private double reaerationRate(double[] values, int r, int i) {
        if (!network.isComputed(network.layout.slot(r, Parameter.REAERATION))) {
            return 1;
        }
        Reaeration formula = network.reaches().get(r).reaeration();
        if (formula == Reaeration.POWER) {
            return powerLaw(values, r, i, REAERATION_A, REAERATION_B);
        }
        double slope = network.si(values, r, SLOPE);
        if (Double.isNaN(slope) && formula.needsSlope()) {
            double friction = network.si(values, r, MANNING_N) * velocity[i];
            slope = friction * friction / Math.pow(depth[i], 4.0 / 3);
        }
        return formula.rate(flow[i], velocity[i], depth[i], slope);
    }

    private double dispersion(double[] values, int r, int i) {
        int slot = network.layout.slot(r, DISPERSION);
        if (!network.isComputed(slot)) {
            return network.si(values, r, DISPERSION);
        }
        double constant = values[slot] * network.si(values, r, DISPERSION_CONSTANT);
        return 3.13 * constant * network.si(values, r, MANNING_N) * velocity[i] * Math.pow(depth[i], 5.0 / 6);
    }
}
