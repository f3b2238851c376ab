package org.freeboard.study.internal.fitted;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableOptions.DateOrder;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study's variable that is fitted to a gauge record. */
public final class FittedVariable {
    private static final List<String> COMMON = List.of(
            "fit",
            "label",
            "unit",
            "times",
            "exact",
            "parameter",
            "site",
            "column",
            "sheet",
            "decimal",
            "date_order",
            "year_start");

    public static final List<String> KEYS = Stream.of(COMMON, FloodVariable.KEYS, List.of("low_flow"))
            .flatMap(List::stream)
            .toList();

    /** Cubic metres a second in each unit of flow, by its name without signs. */
    private static final Map<String, Double> FLOW_UNITS =
            Map.of("m3s", 1.0, "ft3s", 0.028316846592, "ls", 0.001, "mld", 1 / 86.4, "mgd", 0.0438126363889);

    private FittedVariable() {}

    /** Returns whether an entry of {@code variables} is one for {@link #read}. Records nothing. */
    public static boolean isFitted(YamlNode entry) {
        return entry.has("fit");
    }

    /**
     * Returns the variable, or nothing if a mistake was recorded.
     *
     * @param bind finds the river's numbers that an entry with {@code parameter} stands for
     */
    public static Optional<VariableEntry> read(
            YamlNode entry, Sources sources, Function<YamlMap, Optional<BaseModel.Binding>> bind) {
        int before = entry.errors().count();
        YamlMap map = entry.map(KEYS);
        Optional<Path> file = map.require("fit").flatMap(YamlNode::path);
        boolean low = map.has("low_flow") || map.isMisspelt("low_flow");
        for (String key : low ? FloodVariable.KEYS : List.<String>of()) {
            map.get(key)
                    .ifPresent(node -> node.error(
                            InputMessage.quote(key)
                                    + " is for floods, and a low flow is always log-Pearson III by moments",
                            "Remove it."));
        }
        Optional<LowFlowVariable> lows = low ? Optional.of(new LowFlowVariable(map)) : Optional.empty();
        Optional<FloodVariable> floods = low
                ? Optional.empty()
                : Optional.of(new FloodVariable(
                        map, file.filter(PeakInput::isSpecification).isPresent()));
        GaugeOptions options = new GaugeOptions(
                map.text("site").stream().toList(),
                map.text("column"),
                new TableOptions(
                        map.get("decimal").flatMap(node -> choice(node, DecimalMark.class)),
                        map.get("date_order").flatMap(node -> choice(node, DateOrder.class)),
                        map.text("sheet"),
                        false),
                Month.of(map.get("year_start")
                        .flatMap(node -> node.whole(1, 12))
                        .orElse(low ? 4L : 10L)
                        .intValue()));
        Optional<String> unit = map.text("unit");
        boolean exact = map.get("exact").flatMap(YamlNode::flag).orElse(false);
        if (exact && lows.filter(found -> !found.isAnnual()).isPresent()) {
            entry.error(
                    "a low-flow statistic that is taken as exact is no variable",
                    "Remove 'exact', or write its value in place of the variable.");
        }
        double times = map.number("times").orElse(1.0);
        if (!(times > 0)) {
            map.get("times")
                    .orElseThrow()
                    .error(
                            "'times' must be above 0",
                            "Give the factor on every flow, such as the ratio of two drainage areas.");
        }
        Optional<BaseModel.Slot> slot =
                map.has("parameter") ? bind.apply(map).flatMap(binding -> slot(entry, binding)) : Optional.empty();
        if (entry.errors().count() > before || file.isEmpty() || (map.has("parameter") && slot.isEmpty())) {
            return Optional.empty();
        }
        return entry.errors().attempt(() -> {
            InputErrors own = new InputErrors();
            GaugeFit fit = low
                    ? lows.orElseThrow().fit(file.get(), sources, options, own)
                    : floods.orElseThrow().fit(file.get(), sources, options, own);
            own.warnings()
                    .forEach(warning -> entry.errors().warn(warning.location(), warning.cause(), warning.remedy()));
            String recorded = fit.record().unit();
            if (!recorded.isEmpty()
                    && unit.filter(given -> !plainUnit(given).equals(plainUnit(recorded)))
                            .isPresent()
                    && slot.isEmpty()) {
                entry.warn(
                        "the record of " + InputMessage.quote(entry.key()) + " is in " + recorded
                                + ", and 'unit' converts nothing",
                        "If " + unit.get() + " is another unit, convert the flow with 'times'.");
            }
            double conversion = slot.map(
                            place -> conversion(entry, recorded.isEmpty() ? unit.orElse("") : recorded, place.unit()))
                    .orElse(1.0);
            GaugeFit scaled = (exact ? fit.takenAsExact() : fit).times(times * conversion);
            String description = (low
                            ? lows.orElseThrow().describe(fit)
                            : floods.orElseThrow().describe(fit))
                    + (times == 1 ? "" : "; times " + Wording.number(times, 6))
                    + (conversion == 1
                            ? ""
                            : "; converted to " + slot.orElseThrow().unit());
            return new VariableEntry(
                    entry.key(),
                    entry.key(),
                    map.text("label").orElse(""),
                    slot.map(BaseModel.Slot::unit).orElse(unit.orElse(recorded)),
                    new FittedMarginal(scaled.distribution(), scaled),
                    description,
                    low ? lows.orElseThrow().isAnnual() : floods.orElseThrow().years == 0,
                    slot,
                    entry.location());
        });
    }

    private static Optional<BaseModel.Slot> slot(YamlNode entry, BaseModel.Binding binding) {
        if (binding.slots().size() == 1
                && FLOW_UNITS.containsKey(plainUnit(binding.slots().get(0).unit()))) {
            return Optional.of(binding.slots().get(0));
        }
        entry.error(
                "a fitted variable can stand only for one flow of the river",
                "Name one, such as 'parameter: headwater.flow'.");
        return Optional.empty();
    }

    /** Returns the factor from the record's unit to the river's. */
    private static double conversion(YamlNode entry, String from, String to) {
        Double size = FLOW_UNITS.get(plainUnit(from));
        if (size == null) {
            throw new InputException(
                    entry.location(),
                    "the river takes " + to + ", and the record of " + InputMessage.quote(entry.key())
                            + (from.isEmpty() ? " states no unit" : " is in " + InputMessage.quote(from)),
                    from.isEmpty()
                            ? "Give the record's 'unit': m3/s, ft3/s, L/s, ML/d or mgd."
                            : "Give a record of flows in m3/s, ft3/s, L/s, ML/d or mgd.");
        }
        return size / FLOW_UNITS.getOrDefault(plainUnit(to), Double.NaN);
    }

    private static String plainUnit(String unit) {
        String key = Cells.key(unit);
        return key.equals("cfs") ? "ft3s" : key.equals("cms") || key.startsWith("cumec") ? "m3s" : key;
    }

    /** Returns the one site of a file, or throws. */
    static <T> T only(YamlNode entry, List<T> records, Function<T, String> site) {
        if (records.size() > 1) {
            throw new InputException(
                    entry.location(),
                    "the record of " + InputMessage.quote(entry.key()) + " holds " + records.size() + " sites",
                    "Give 'site' as one of "
                            + Wording.list(records.stream().map(site).toList()) + ".");
        }
        return records.get(0);
    }

    static void warn(YamlNode entry, List<SiteWarning> concerns) {
        for (SiteWarning concern : concerns) {
            entry.warn(
                    "in the record of " + InputMessage.quote(entry.key()) + ": "
                            + concern.diagnostic().message(option -> InputMessage.quote(option.replace('-', '_'))),
                    "");
        }
    }

    static <E extends Enum<E>> Optional<E> choice(YamlNode node, Class<E> type) {
        return parsed(node, text -> Choices.of(type, text, node.subject(), node.location()));
    }

    static <T> Optional<T> parsed(YamlNode node, Function<String, T> parse) {
        return node.text().flatMap(text -> node.errors().attempt(() -> parse.apply(text)));
    }
}
