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
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Flattens the mappings of a river file into entries. */
final class YamlRows {
    /** Only spellings in which the day cannot be taken for the month. */
    private static final List<String> DATES =
            List.of("uuuu M d", "uuuuMMdd", "d MMMM uuuu", "d MMM uuuu", "MMMM d uuuu", "MMM d uuuu");

    private final List<String> inflowKeys;

    YamlRows(List<String> tracers) {
        inflowKeys = RiverKeys.join(RiverKeys.INFLOW, tracers);
    }

    /** Returns what the top of the file gives for every reach. */
    RiverRow common(YamlMap river) {
        RiverRow entry = new RiverRow(river.node().location());
        int before = river.node().errors().count();
        for (String key : RiverKeys.SETTINGS) {
            river.get(key).ifPresent(node -> readSetting(entry, key, node));
        }
        entry.faulty = !river.isClean() || river.node().errors().count() > before;
        return entry;
    }

    RiverRow reach(YamlNode node) {
        RiverRow entry = new RiverRow(node.location());
        int before = node.errors().count();
        node.map(RiverKeys.REACH).values().forEach((key, value) -> readSetting(entry, key, value));
        entry.faulty = node.errors().count() > before;
        return entry;
    }

    /** Returns a source or a station, whose keys have no nesting. */
    RiverRow site(YamlNode node, List<String> keys) {
        RiverRow entry = new RiverRow(node.location());
        int before = node.errors().count();
        node.map(keys).values().forEach((key, value) -> {
            if (key.equals("name") || key.equals("reach")) {
                text(entry, key, value);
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
            case "coefficients" ->
                node.map(RiverKeys.COEFFICIENTS).values().forEach((k, v) -> coefficient(entry, k, v));
            case "weather" -> weather(entry, node);
            case "channel" -> node.map(RiverKeys.CHANNEL).values().forEach((k, v) -> channel(entry, k, v));
            case "dam" -> node.map(RiverKeys.DAM).values().forEach((k, v) -> number(entry, "dam_" + k, v));
            case "headwater", "diffuse" ->
                node.map(inflowKeys).values().forEach((k, v) -> number(entry, key + "_" + k, v));
            default -> number(entry, key, node);
        }
    }

    private static void coefficient(RiverRow entry, String key, YamlNode node) {
        List<String> choices = RiverKeys.CHOICES.get(key);
        if (key.equals("reaeration") && node.isList()) {
            pair(entry, "reaeration_a", "reaeration_b", node);
        } else if (choices == null || (key.equals("reaeration") && node.isNumber())) {
            number(entry, key, node);
        } else {
            entry.place(key, node.location());
            node.choice(choices).ifPresent(word -> entry.texts.put(key, word));
        }
    }

    private static void channel(RiverRow entry, String key, YamlNode node) {
        switch (key) {
            case "velocity", "depth" -> pair(entry, key + "_a", key + "_b", node);
            case "side_slopes" -> pair(entry, "left_side_slope", "right_side_slope", node);
            default -> number(entry, key, node);
        }
    }

    private static void weather(RiverRow entry, YamlNode node) {
        YamlMap weather = node.map(RiverKeys.WEATHER);
        if (weather.has("date") && weather.has("day_of_year")) {
            node.error("the weather has both a date and a day_of_year", "Keep one.");
        }
        weather.values().forEach((key, value) -> {
            entry.place(key, value.location());
            switch (key) {
                case "date" ->
                    date(value).ifPresent(day -> entry.numbers.put("day_of_year", (double) day.getDayOfYear()));
                case "cloud_cover" -> value.fraction().ifPresent(share -> entry.numbers.put(key, share));
                default -> number(entry, key, value);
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

    private static void number(RiverRow entry, String key, YamlNode node) {
        entry.place(key, node.location());
        node.number().ifPresent(value -> entry.numbers.put(key, value));
    }

    private static void text(RiverRow entry, String key, YamlNode node) {
        entry.place(key, node.location());
        node.text().ifPresent(value -> entry.texts.put(key, value));
    }
}
