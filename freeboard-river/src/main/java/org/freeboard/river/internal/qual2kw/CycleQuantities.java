package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.qual2kw.terms.CycleState.ALKALINITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BOTTOM_ALGAE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.COLIFORM;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CONDUCTIVITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC_2;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC_3;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.INFLOW_KEYS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.NITRATE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.N_QUOTA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PHYTOPLANKTON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PORE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.P_QUOTA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SLOW_CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SOLIDS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Quantity.Daily;
import org.freeboard.river.internal.network.Quantity.Kind;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.river.internal.qual2kw.physics.CrossSection;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;

/** What a daily cycle gives for each element, and how each is read from its state. */
final class CycleQuantities {
    private static final List<Quantity> SI = list(Units.SI);
    private static final List<Quantity> US = list(Units.US);

    private CycleQuantities() {}

    static List<Quantity> all(Units units) {
        return units == Units.SI ? SI : US;
    }

    private static List<Quantity> list(Units units) {
        List<Quantity> all = new ArrayList<>(List.of(
                new Quantity("flow", "Flow", units.label(Measure.FLOW), Kind.FLOW, 0),
                new Quantity("depth", "Depth", units.label(Measure.LENGTH), Kind.DEPTH, 0),
                new Quantity("velocity", "Velocity", units.label(Measure.VELOCITY), Kind.VELOCITY, 0)));
        for (Quantity q : varying(units)) {
            all.add(new Quantity(q.key(), "Daily mean " + q.label(), q.unit(), q.kind(), q.index(), Daily.MEAN));
            all.add(new Quantity(
                    q.key() + "_min", "Daily minimum " + q.label(), q.unit(), q.kind(), q.index(), Daily.MINIMUM));
            all.add(new Quantity(
                    q.key() + "_max", "Daily maximum " + q.label(), q.unit(), q.kind(), q.index(), Daily.MAXIMUM));
        }
        return List.copyOf(all);
    }

    private static List<Quantity> varying(Units units) {
        return List.of(
                new Quantity(
                        "temperature", "temperature", units.label(Measure.TEMPERATURE), Kind.TEMPERATURE, TEMPERATURE),
                carried(OXYGEN, "dissolved oxygen", "mg/L", Kind.REACTING),
                new Quantity("ph", "pH", "", Kind.PH, HYDROGEN),
                carried(CBOD, "fast CBOD", "mg/L", Kind.REACTING),
                carried(SLOW_CBOD, "slow CBOD", "mg/L", Kind.REACTING),
                carried(ORGANIC_N, "organic nitrogen", "mg N/L", Kind.REACTING),
                carried(AMMONIA, "ammonia", "mg N/L", Kind.REACTING),
                new Quantity("unionised_ammonia", "un-ionised ammonia", "mg N/L", Kind.UNIONISED_AMMONIA, AMMONIA),
                carried(NITRATE, "nitrate and nitrite", "mg N/L", Kind.REACTING),
                new Quantity("total_n", "total nitrogen", "mg N/L", Kind.TOTAL_N, AMMONIA),
                carried(ORGANIC_P, "organic phosphorus", "mg P/L", Kind.REACTING),
                carried(DISSOLVED_P, "dissolved phosphorus", "mg P/L", Kind.REACTING),
                new Quantity("total_p", "total phosphorus", "mg P/L", Kind.TOTAL_P, DISSOLVED_P),
                carried(PHYTOPLANKTON, "chlorophyll a", "µg/L", Kind.REACTING),
                new Quantity("bottom_algae", "bottom algae", "g/m²", Kind.REACTING, BOTTOM_ALGAE),
                new Quantity("n_quota", "nitrogen in bottom algae", "mg/g", Kind.QUOTA, N_QUOTA),
                new Quantity("p_quota", "phosphorus in bottom algae", "mg/g", Kind.QUOTA, P_QUOTA),
                carried(DETRITUS, "detritus", "mg/L", Kind.REACTING),
                carried(ALKALINITY, "alkalinity", "mg CaCO₃/L", Kind.REACTING),
                carried(CONDUCTIVITY, "conductivity", "µS/cm", Kind.PASSIVE),
                carried(SOLIDS, "inorganic solids", "mg/L", Kind.PASSIVE),
                carried(COLIFORM, "coliforms", "per 100 mL", Kind.PASSIVE),
                carried(GENERIC, "generic constituent", "", Kind.PASSIVE),
                carried(GENERIC_2, "second generic constituent", "", Kind.PASSIVE),
                carried(GENERIC_3, "third generic constituent", "", Kind.PASSIVE),
                new Quantity("do_saturation", "oxygen saturation", "mg/L", Kind.SATURATION, OXYGEN),
                new Quantity("reaeration", "reaeration rate", "1/d", Kind.REAERATION, OXYGEN));
    }

    private static Quantity carried(int variable, String label, String unit, Kind kind) {
        return new Quantity(INFLOW_KEYS.get(variable), label, unit, kind, variable);
    }

    /** Returns a variable's name in a sentence. */
    static String nameOf(int variable) {
        if (variable >= PORE && variable < BOTTOM_ALGAE) {
            return nameOf(variable - PORE) + " in the bed";
        }
        return varying(Units.SI).stream()
                .filter(q -> q.index() == variable)
                .map(q -> "the " + q.label())
                .findFirst()
                .orElse(variable == CARBON ? "the inorganic carbon" : "the mass of the biofilm");
    }

    /** Returns the last part of the equations that a quantity needs. */
    static CycleEquations.Part needs(Quantity quantity) {
        if (quantity.kind() == Kind.PASSIVE && quantity.index() != CONDUCTIVITY) {
            return quantity.index() == SOLIDS ? CycleEquations.Part.SHADE_AND_DEMAND : CycleEquations.Part.PASSIVE;
        }
        return quantity.reacts() ? CycleEquations.Part.QUALITY : CycleEquations.Part.HEAT;
    }

    /** Returns a variable at each node, with pH for the hydrogen ion. */
    static double[] series(CycleElement element, int variable) {
        double[] own = element.state[variable];
        return variable == HYDROGEN
                ? Arrays.stream(own).map(h -> -Math.log10(h)).toArray()
                : own;
    }

    /** Returns a quantity that varies through the day at each node, in SI units. */
    static double[] series(CycleRiver river, Quantity quantity, int i) {
        CycleElement element = river.elements[i];
        double[][] x = element.state;
        IntToDoubleFunction derived = switch (quantity.kind()) {
            case UNIONISED_AMMONIA -> k -> x[AMMONIA][k] * (1 - element.water.ionised(k, x[HYDROGEN][k]));
            case TOTAL_N, TOTAL_P ->
                k -> total(river, river.network.reachOf(i), quantity.kind() == Kind.TOTAL_N, v -> x[v][k]);
            case SATURATION -> k -> element.water.saturation(k, river.channels.elevation[i]);
            case REAERATION -> k -> element.air.reaeration[k];
            default -> null;
        };
        return derived == null
                ? series(element, quantity.index())
                : IntStream.range(0, river.grid.nodes).mapToDouble(derived).toArray();
    }

    /** Returns the nitrogen or phosphorus in a water, with that of its phytoplankton. */
    static double total(CycleRiver river, int reach, boolean nitrogen, IntToDoubleFunction amount) {
        double perAlgae =
                river.run.get(reach, nitrogen ? CycleParameter.ALGAL_NITROGEN : CycleParameter.ALGAL_PHOSPHORUS)
                        / (1000 * river.run.get(reach, CycleParameter.ALGAL_CHLOROPHYLL));
        return perAlgae * amount.applyAsDouble(PHYTOPLANKTON)
                + (nitrogen
                        ? amount.applyAsDouble(ORGANIC_N)
                                + amount.applyAsDouble(AMMONIA)
                                + amount.applyAsDouble(NITRATE)
                        : amount.applyAsDouble(ORGANIC_P) + amount.applyAsDouble(DISSOLVED_P));
    }

    /** Returns a quantity in an element, in the river's own units. */
    static double read(CycleRiver river, Quantity quantity, int i) {
        CrossSection section = river.channels.sections[i];
        Units units = river.network.units();
        if (quantity.daily() == Daily.CONSTANT) {
            return switch (quantity.kind()) {
                case FLOW -> units.fromSi(Measure.FLOW, section.flow());
                case DEPTH -> units.fromSi(Measure.LENGTH, section.depth());
                default -> units.fromSi(Measure.VELOCITY, section.velocity());
            };
        }
        double[] series = series(river, quantity, i);
        double value = quantity.daily() == Daily.MEAN
                ? river.grid.mean(series)
                : river.grid.extreme(series, quantity.daily() == Daily.MAXIMUM ? 1 : -1);
        return present(river, quantity, series, value);
    }

    /** Converts a value's units. Where something runs out, the curve between two nodes may dip too far, and is held. */
    static double present(CycleRiver river, Quantity quantity, double[] series, double value) {
        if (quantity.kind() == Kind.TEMPERATURE) {
            return river.network.units().fromSi(Measure.TEMPERATURE, value);
        }
        double least = series[0];
        for (double amount : series) {
            least = amount < least ? amount : least;
        }
        return Math.max(value, least / 2);
    }
}
