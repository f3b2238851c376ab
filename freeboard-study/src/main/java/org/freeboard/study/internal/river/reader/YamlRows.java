package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Units;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Flattens the mappings of a river file into entries. */
final class YamlRows {
    private static final List<String> FLOWS = List.of("flow", "headwater_flow", "diffuse_flow");

    /** Only spellings in which the day cannot be taken for the month. */
    private static final List<String> DATES =
            List.of("uuuu M d", "uuuuMMdd", "d MMMM uuuu", "d MMM uuuu", "MMMM d uuuu", "MMM d uuuu");

    /** The weather that may vary through the day. */
    private static final List<String> HOURLY_WEATHER =
            List.of("air_temperature", "dew_point", "wind_speed", "cloud_cover", "shade", "sunlight");

    private final RiverKeys keys;
    private final List<String> inflowKeys;

    private final String flowUnit;

    YamlRows(RiverKeys keys, List<String> tracers, Units units) {
        flowUnit = units.label(Units.Measure.FLOW);
        this.keys = keys;
        inflowKeys = RiverKeys.join(keys.inflow, tracers);
    }

    /** Returns what the top of the file gives for every reach. */
    RiverRow common(YamlMap river) {
        RiverRow entry = new RiverRow(river.node().location());
        int before = river.node().errors().count();
        for (String key : keys.settings) {
            river.get(key).ifPresent(node -> readSetting(entry, key, node));
        }
        entry.faulty = !river.isClean() || river.node().errors().count() > before;
        return entry;
    }

    RiverRow reach(YamlNode node) {
        RiverRow entry = new RiverRow(node.location());
        int before = node.errors().count();
        node.map(keys.reach).values().forEach((key, value) -> readSetting(entry, key, value));
        entry.faulty = node.errors().count() > before;
        return entry;
    }

    /** Returns a source or a station, whose keys have no nesting. */
    RiverRow site(YamlNode node, List<String> known, boolean inflow) {
        RiverRow entry = new RiverRow(node.location());
        int before = node.errors().count();
        node.map(known).values().forEach((key, value) -> {
            if (key.equals("name") || key.equals("reach")) {
                text(entry, key, value);
            } else if (inflow && inflowKeys.contains(key) && !key.equals("flow")) {
                daily(entry, key, value, YamlNode::number);
            } else {
                number(entry, key, value);
            }
        });
        entry.faulty = node.errors().count() > before;
        return entry;
    }

    private void readSetting(RiverRow entry, String key, YamlNode node) {
        entry.place(key, node.location());
        switch (key) {
            case "name", "joins" -> text(entry, key, node);
            case "coefficients" -> node.map(keys.coefficients).values().forEach((k, v) -> coefficient(entry, k, v));
            case "weather" -> weather(entry, node);
            case "channel" -> channel(entry, "", node);
            case "temperature" -> daily(entry, key, node, YamlNode::number);
            case "dam" -> node.map(RiverKeys.DAM).values().forEach((k, v) -> number(entry, "dam_" + k, v));
            case "headwater" -> inflow(entry, "headwater_", node.map(RiverKeys.join(inflowKeys, keys.headwater)));
            case "diffuse" -> inflow(entry, "diffuse_", node.map(inflowKeys));
            default -> number(entry, key, node);
        }
    }

    private void inflow(RiverRow entry, String prefix, YamlMap inflow) {
        inflow.values().forEach((key, value) -> {
            if (key.equals("channel") && !inflowKeys.contains(key)) {
                entry.place(prefix + key, value.location());
                channel(entry, prefix, value);
            } else if (key.equals("flow") || !inflowKeys.contains(key)) {
                number(entry, prefix + key, value);
            } else {
                daily(entry, prefix + key, value, YamlNode::number);
            }
        });
    }

    /** Reads a number that, with a daily cycle, may instead be 24 hourly values or a cosine. */
    private void daily(RiverRow entry, String key, YamlNode node, Function<YamlNode, Optional<Double>> number) {
        entry.place(key, node.location());
        boolean varies = (node.isList() && node.list().size() == DailyPattern.HOURS) || node.has("amplitude");
        if (varies && !keys.engine.hasDailyCycle()) {
            node.error(
                    node.subject() + " varies through the day, but this river is steady",
                    "Give its daily mean, or write 'kinetics: qual2kw' at the top.");
        } else if (!keys.engine.hasDailyCycle() || !(node.isList() || node.isMap())) {
            number.apply(node).ifPresent(value -> entry.numbers.put(key, value));
        } else {
            (node.isList() ? hourly(node, number) : cosine(node, number)).ifPresent(pattern -> {
                entry.numbers.put(key, pattern.mean());
                entry.patterns.put(key, pattern);
            });
        }
    }

    private static Optional<DailyPattern> hourly(YamlNode node, Function<YamlNode, Optional<Double>> number) {
        List<YamlNode> items = node.list();
        if (items.size() != DailyPattern.HOURS) {
            node.error(
                    node.subject() + " has " + items.size() + " values",
                    "Give 24, for 00:00 to 23:00; or one number; or {mean, amplitude, peak_hour}.");
            return Optional.empty();
        }
        double[] values = items.stream()
                .flatMap(item -> number.apply(item).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return values.length == items.size() ? Optional.of(DailyPattern.hourly(values)) : Optional.empty();
    }

    private static Optional<DailyPattern> cosine(YamlNode node, Function<YamlNode, Optional<Double>> number) {
        YamlMap map = node.map(RiverKeys.COSINE);
        Optional<Double> mean = map.require("mean").flatMap(number);
        Optional<Double> amplitude = map.require("amplitude").flatMap(number);
        Optional<Double> peak = map.require("peak_hour").flatMap(YamlNode::number);
        if (mean.isEmpty() || amplitude.isEmpty() || peak.isEmpty()) {
            return Optional.empty();
        }
        if (amplitude.get() < 0 || peak.get() < 0 || peak.get() > DailyPattern.HOURS) {
            node.error(
                    node.subject() + " has a negative amplitude, or a peak_hour outside the day",
                    "Give half the day's range, and an hour from 0 to 24.");
            return Optional.empty();
        }
        return Optional.of(DailyPattern.cosine(mean.get(), amplitude.get(), peak.get()));
    }

    private void coefficient(RiverRow entry, String key, YamlNode node) {
        List<String> choices = keys.choices.get(key);
        if (key.equals("reaeration") && node.isList() && !keys.engine.hasDailyCycle()) {
            pair(entry, "reaeration_a", "reaeration_b", node);
        } else if (choices == null || (key.equals("reaeration") && node.isNumber())) {
            number(entry, key, node);
        } else {
            entry.place(key, node.location());
            node.choice(choices).ifPresent(word -> entry.texts.put(key, word));
        }
    }

    private void channel(RiverRow entry, String prefix, YamlNode channel) {
        channel.map(keys.channel).values().forEach((key, node) -> {
            if (key.equals("velocity")
                    || key.equals("depth")
                    || (key.equals("width") && node.isList() && keys.engine.hasDailyCycle())) {
                pair(entry, prefix + key + "_a", prefix + key + "_b", node);
            } else if (key.equals("side_slopes")) {
                pair(entry, prefix + "left_side_slope", prefix + "right_side_slope", node);
            } else {
                number(entry, prefix + key, node);
            }
        });
    }

    private void weather(RiverRow entry, YamlNode node) {
        YamlMap weather = node.map(keys.weather);
        if (weather.has("date") && weather.has("day_of_year")) {
            node.error("the weather has both a date and a day_of_year", "Keep one.");
        }
        weather.values().forEach((key, value) -> {
            entry.place(key, value.location());
            if (key.equals("date")) {
                date(value).ifPresent(day -> {
                    entry.numbers.put("day_of_year", (double) day.getDayOfYear());
                    entry.numbers.put("year", (double) day.getYear());
                });
            } else if (HOURLY_WEATHER.contains(key)) {
                daily(
                        entry,
                        key,
                        value,
                        key.equals("cloud_cover") || key.equals("shade") ? YamlNode::fraction : YamlNode::number);
            } else {
                number(entry, key, value);
            }
        });
    }

    private static Optional<LocalDate> date(YamlNode node) {
        return node.text().flatMap(text -> {
            String words = text.replaceAll("[-/.,\\s]+", " ");
            Optional<LocalDate> date = DATES.stream()
                    .flatMap(pattern -> parse(words, pattern).stream())
                    .findFirst();
            if (date.isEmpty()) {
                node.error(quote(text) + " is not a date whose day and month are clear", "Write it like 2024-08-21.");
            }
            return date;
        });
    }

    private static Optional<LocalDate> parse(String words, String pattern) {
        DateTimeFormatter format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
        try {
            return Optional.of(LocalDate.parse(words, format));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static void pair(RiverRow entry, String first, String second, YamlNode node) {
        entry.place(first, node.location());
        entry.place(second, node.location());
        node.numbers(2).ifPresent(pair -> {
            entry.numbers.put(first, pair.get(0));
            entry.numbers.put(second, pair.get(1));
        });
    }

    private void number(RiverRow entry, String key, YamlNode node) {
        entry.place(key, node.location());
        Flows.read(node, FLOWS.contains(key) ? flowUnit : "").ifPresent(value -> entry.numbers.put(key, value));
    }

    private static void text(RiverRow entry, String key, YamlNode node) {
        entry.place(key, node.location());
        node.text().ifPresent(value -> entry.texts.put(key, value));
    }
}
