package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.freeboard.internal.Wording;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Decides whether a variable is a river's number or a factor on it, and speaks up where its author may think otherwise. */
final class FactorOrValue {
    /** Keys that say where a distribution lies. */
    private static final List<String> LEVEL = List.of(
            "mean", "median", "mode", "location", "scale", "log_mean", "log10_mean", "percentiles", "values", "data");

    private final Network network;
    private final String name;
    private final YamlMap variable;
    private final Optional<String> as;
    private final String unit;

    /** Whether the variable's own numbers set its mean. */
    private final boolean hasLevel;

    /** Whether it has numbers that mean one thing for a factor and another for a value, as a cv does not. */
    private final boolean hasMeasures;

    private final List<ParameterValue> inDoubt = new ArrayList<>();
    private boolean someFactor;
    private boolean someValue;

    FactorOrValue(Network network, String name, YamlMap variable) {
        this.network = network;
        this.name = name;
        this.variable = variable;
        as = variable.get("as").flatMap(node -> node.choice(List.of("factor", "value")));
        unit = variable.text("unit").orElse("");
        boolean hasMax = variable.get("max").filter(max -> !max.isInfinity(1)).isPresent();
        hasLevel = LEVEL.stream().anyMatch(variable::has) || (hasMax && !variable.has("sd") && !variable.has("cv"));
        hasMeasures = hasLevel || variable.has("sd") || hasMax;
    }

    /** Decides for the numbers that share one draw. */
    boolean isFactor(List<ParameterValue> slots) {
        boolean factor = decide(slots);
        someFactor |= factor;
        someValue |= !factor;
        return factor;
    }

    private boolean decide(List<ParameterValue> slots) {
        ParameterValue first = slots.get(0);
        boolean computed = slots.stream().anyMatch(ParameterValue::factor);
        boolean differ = slots.stream().anyMatch(slot -> slot.value() != first.value());
        boolean inOwnUnit = hasMeasures && !first.unit().isEmpty() && ColumnUnits.same(unit, first.unit());
        if (as.map("value"::equals).orElse(inOwnUnit)) {
            if ((computed || differ) && !hasLevel) {
                variable.get("as")
                        .orElse(variable.node())
                        .error(
                                (computed
                                                ? "a formula computes the parameter of "
                                                : "the river has several values for ")
                                        + quote(name) + ", so none can be its mean",
                                "Give it a mean, or give only a cv, which keeps the river's own values.");
            }
            return false;
        }
        boolean saysUnitless = !unit.isEmpty() && !first.unit().isEmpty() && ColumnUnits.same(unit, "");
        if (as.isEmpty() && (computed || differ) && hasMeasures && !saysUnitless) {
            inDoubt.addAll(slots);
        }
        // A withdrawal's flow is negative, which a lognormal or gamma variable cannot be.
        return as.isPresent() || computed || differ || (first.domain().high() == 0 && !hasMeasures);
    }

    /** Records the doubts, once every group is decided. */
    void finish(String ownUnit) {
        if (!inDoubt.isEmpty()) {
            boolean computed = inDoubt.stream().anyMatch(ParameterValue::factor);
            variable.node()
                    .warn(
                            (computed
                                            ? "a formula computes the parameter of " + quote(name)
                                                    + ", so it is a factor on that formula"
                                            : "the river has several values for " + quote(name)
                                                    + ", so it is a factor on each")
                                    + effect(ownUnit),
                            "Write 'as: factor' if you meant that, or else "
                                    + (ownUnit.isEmpty() ? "'as: value'" : "'unit: " + ownUnit + "' or 'as: value'")
                                    + (computed ? "." : ", or 'per: reach'."));
        }
        if (someFactor && someValue && hasMeasures) {
            variable.node()
                    .warn(
                            quote(name)
                                    + " is a factor in some reaches and a value in others, and the same numbers describe both",
                            "Give only a cv, write 'as: factor' or 'as: value', or make two variables with 'reaches'.");
        }
        variable.get("unit").ifPresent(node -> checkUnit(node, ownUnit));
    }

    private void checkUnit(YamlNode node, String ownUnit) {
        boolean own = ColumnUnits.same(unit, ownUnit);
        if (!own && ColumnUnits.isKnown(unit) && hasMeasures) {
            node.error(
                    quote(name) + " is in " + quote(unit) + ", but this river takes it in "
                            + (ownUnit.isEmpty() ? "plain numbers" : ownUnit),
                    "Convert its numbers, because Freeboard does not.");
        } else if (someFactor && ColumnUnits.isKnown(unit)) {
            node.warn(
                    quote(name) + " is a factor on the river's own values, so it is not in " + unit,
                    "Remove 'unit', or make it the value with a mean and 'as: value'.");
        } else if (someValue && !own && !ownUnit.isEmpty()) {
            node.warn(
                    quote(name) + " is in " + quote(unit) + " and is read as the value in " + ownUnit,
                    "Check that they are the same. For a multiplier, write 'as: factor'.");
        }
    }

    /** Returns the values that the factor leads to, where they are known without solving the river. */
    private String effect(String ownUnit) {
        DoubleSummaryStatistics own = ownValues().summaryStatistics();
        if (own.getCount() == 0) {
            return ", and its numbers have no unit";
        }
        return ": "
                + variable.number("mean")
                        .map(mean -> "its mean of " + ValidRange.text(mean) + " turns " + range(own, 1, ownUnit)
                                + " into " + range(own, mean, ownUnit))
                        .orElseGet(() -> "its numbers multiply " + range(own, 1, ownUnit));
    }

    private DoubleStream ownValues() {
        if (inDoubt.stream().noneMatch(ParameterValue::factor)) {
            return inDoubt.stream().mapToDouble(ParameterValue::value);
        }
        Hydraulics hydraulics = new Hydraulics(network);
        if (inDoubt.get(0).index() != network.layout.slot(inDoubt.get(0).reach(), Parameter.REAERATION)
                || hydraulics.routeFlows(network.values) >= 0
                || hydraulics.shapeChannels(network.values) >= 0) {
            return DoubleStream.empty();
        }
        return inDoubt.stream().flatMapToDouble(slot -> {
            Reach reach = network.reaches().get(slot.reach());
            return Arrays.stream(hydraulics.reaeration, reach.first(), reach.end())
                    .map(rate -> rate * slot.value());
        });
    }

    private static String range(DoubleSummaryStatistics values, double factor, String unit) {
        String low = Wording.number(values.getMin() * factor, 3);
        String high = Wording.number(values.getMax() * factor, 3);
        return ((low.equals(high) ? low : low + " to " + high) + " " + unit).strip();
    }
}
