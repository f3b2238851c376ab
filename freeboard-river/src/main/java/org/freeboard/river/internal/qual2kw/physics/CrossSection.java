package org.freeboard.river.internal.qual2kw.physics;

import static org.freeboard.river.internal.network.Parameter.DEPTH_A;
import static org.freeboard.river.internal.network.Parameter.DEPTH_B;
import static org.freeboard.river.internal.network.Parameter.LEFT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.MANNING_N;
import static org.freeboard.river.internal.network.Parameter.RIGHT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.SLOPE;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_A;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_B;
import static org.freeboard.river.internal.network.Parameter.WIDTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.REAERATION_CONSTANT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.REAERATION_DEPTH_EXPONENT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.REAERATION_VELOCITY_EXPONENT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.WEIR_HEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.WEIR_WIDTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.WIDTH_A;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.WIDTH_B;

import java.util.function.ToDoubleFunction;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/**
 * The shape of the water in a channel at one flow, in SI units.
 *
 * @param width that of the bed
 * @param slope 0 where none is given
 */
public record CrossSection(
        double flow, double depth, double area, double width, double topWidth, double perimeter, double slope) {
    private static final double GRAVITY = 9.81;

    /** A sharp-crested weir passes this times its width times its head to the power 1.5. */
    private static final double WEIR = 1.83;

    /**
     * Finds the shape behind a weir, or else by the ratings, or else by Manning's equation.
     *
     * @param si gives the channel's numbers, with NaN for those that it does not have
     */
    static CrossSection of(
            double flow, ToDoubleFunction<ReachParameter> si, Units units, CycleOptions.WeirFormula weir) {
        double width = si.applyAsDouble(WIDTH);
        double left = orZero(si.applyAsDouble(LEFT_SIDE_SLOPE));
        double right = orZero(si.applyAsDouble(RIGHT_SIDE_SLOPE));
        double banks = Math.sqrt(1 + left * left) + Math.sqrt(1 + right * right);
        double slope = orZero(si.applyAsDouble(SLOPE));
        double flare = 0;
        double depth;
        if (si.applyAsDouble(WEIR_WIDTH) > 0) {
            double crest = WEIR * si.applyAsDouble(WEIR_WIDTH);
            double head = weir == CycleOptions.WeirFormula.QUAL2KW
                    ? flow / Math.pow(crest, 2.0 / 3)
                    : Math.pow(flow / crest, 2.0 / 3);
            depth = si.applyAsDouble(WEIR_HEIGHT) + head;
        } else if (si.applyAsDouble(VELOCITY_A) > 0) {
            double own = units.fromSi(Measure.FLOW, flow);
            double area = flow / units.toSi(Measure.VELOCITY, rating(si, VELOCITY_A, VELOCITY_B, own));
            depth = si.applyAsDouble(DEPTH_A) > 0
                    ? units.toSi(Measure.LENGTH, rating(si, DEPTH_A, DEPTH_B, own))
                    : area / units.toSi(Measure.LENGTH, rating(si, WIDTH_A, WIDTH_B, own));
            width = area / depth;
        } else {
            flare = (left + right) / 2;
            depth = Hydraulics.normalDepth(flow * si.applyAsDouble(MANNING_N) / Math.sqrt(slope), width, flare, banks);
        }
        return new CrossSection(
                flow,
                depth,
                (width + flare * depth) * depth,
                width,
                width + 2 * flare * depth,
                width + banks * depth,
                slope);
    }

    static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private static double rating(ToDoubleFunction<ReachParameter> si, ReachParameter a, ReachParameter b, double flow) {
        return si.applyAsDouble(a) * Math.pow(flow, si.applyAsDouble(b));
    }

    public double velocity() {
        return flow / area;
    }

    boolean isFinite() {
        return depth > 0 && area > 0 && Double.isFinite(depth + area + topWidth);
    }

    /** Returns Fischer's estimate of the dispersion in m²/s, or 0 where there is no slope to make it from. */
    double naturalDispersion() {
        double spread = velocity() * width;
        return slope > 0 ? 0.011 * spread * spread / (depth * Math.sqrt(GRAVITY * depth * slope)) : 0;
    }

    /** Returns the flow exchanged with the next element, less what an element of this length already mixes. */
    double exchange(double dispersion, double length, double nextLength) {
        return Math.max(0, dispersion - velocity() * length / 2) * area / ((length + nextLength) / 2);
    }

    /** Returns the reaeration rate at 20 °C in still air, in 1/d. */
    double reaeration(CycleOptions.AerationFormula formula, RunValues run, int reach) {
        double u = velocity();
        return switch (formula) {
            case INTERNAL ->
                reaeration(
                        depth < 0.61
                                ? CycleOptions.AerationFormula.OWENS_GIBBS
                                : depth > 3.45 * Math.pow(u, 2.5)
                                        ? CycleOptions.AerationFormula.OCONNOR_DOBBINS
                                        : CycleOptions.AerationFormula.CHURCHILL,
                        run,
                        reach);
            case OCONNOR_DOBBINS -> 3.93 * Math.sqrt(u / depth) / depth;
            case CHURCHILL -> 5.026 * u / Math.pow(depth, 1.67);
            case OWENS_GIBBS -> 5.32 * Math.pow(u, 0.67) / Math.pow(depth, 1.85);
            case TSIVOGLOU_NEAL -> 86400 * 3.281 * (flow < 15 / (3.281 * 3.281 * 3.281) ? 0.11 : 0.054) * slope * u;
            case THACKSTON_DAWSON -> {
                double froude = u / Math.sqrt(GRAVITY * area / topWidth);
                yield 2.16 * (1 + 9 * Math.pow(froude, 0.25)) * Math.sqrt(GRAVITY * slope * area / perimeter) / depth;
            }
            case USGS_POOL_RIFFLE ->
                flow < 0.556
                        ? 517 * Math.pow(u * slope, 0.524) * Math.pow(flow, -0.242)
                        : 596 * Math.pow(u * slope, 0.528) * Math.pow(flow, -0.136);
            case USGS_CHANNEL_CONTROL ->
                flow < 0.556
                        ? 88 * Math.pow(u * slope, 0.313) * Math.pow(depth, -0.353)
                        : 142 * Math.pow(u * slope, 0.333) * Math.pow(depth, -0.66) * Math.pow(topWidth, -0.243);
            case POWER_LAW ->
                run.get(reach, REAERATION_CONSTANT)
                        * Math.pow(u, run.get(reach, REAERATION_VELOCITY_EXPONENT))
                        / Math.pow(depth, run.get(reach, REAERATION_DEPTH_EXPONENT));
        };
    }
}
