package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.description.RiverDescription.TracerPart;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.RiverEngine;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.river.RiverFile;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.river.RiverMiles;
import org.freeboard.study.internal.river.Station;
import org.freeboard.study.internal.river.q2k.Q2kFile;
import org.freeboard.study.internal.yaml.FileFormat;
import org.freeboard.study.internal.yaml.Yaml;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a river file and the tables that it names. See docs/river.md. */
public final class RiverReader {
    private static final int MOST_TRACERS = 100;

    private final Sources sources;
    private final InputErrors errors;
    private final DescriptionBuilder builder;
    private final RiverDescription description;
    private final List<String> tracers = new ArrayList<>();
    private RiverKeys keys;
    private RiverMiles miles = RiverMiles.NONE;

    private RiverReader(Sources sources, InputErrors errors) {
        this.sources = sources;
        this.errors = errors;
        builder = new DescriptionBuilder(errors);
        description = builder.description;
        keys = new RiverKeys(description.engine);
    }

    /** Returns the river, or throws with all its mistakes. Its warnings go to {@code errors}. */
    public static RiverFile read(Path file, Sources sources, InputErrors errors) {
        return read(file, Location.of(file), sources, errors).orElseThrow(errors::exception);
    }

    /** Returns the river, or records its mistakes and returns nothing. */
    public static Optional<RiverFile> read(Path file, Location namedAt, Sources sources, InputErrors errors) {
        int before = errors.count();
        return errors.attempt(() -> Q2kFile.isMeant(file, namedAt, sources)
                        ? imported(Q2kFile.read(file, namedAt, sources, errors), file, sources, errors)
                        : new RiverReader(sources, errors).read(Yaml.read(file, namedAt, sources, errors), file))
                .flatMap(Function.identity())
                .filter(river -> errors.count() == before);
    }

    /** Reads the river file that a QUAL2K file stands for, and gives each remark the line that it came from. */
    private static Optional<RiverFile> imported(Q2kFile model, Path file, Sources sources, InputErrors errors) {
        InputErrors own = new InputErrors();
        Optional<RiverFile> river = own.attempt(
                        () -> new RiverReader(sources, own).read(Yaml.parse(model.text(), file, own), file))
                .flatMap(Function.identity());
        own.warnings().forEach(doubt -> errors.warn(model.origin(doubt.location()), doubt.cause(), doubt.remedy()));
        if (own.count() > 0) {
            own.exception()
                    .messages()
                    .forEach(fault -> errors.error(model.origin(fault.location()), fault.cause(), fault.remedy()));
        }
        river.ifPresent(read -> model.checkDays(read.network().engine().daysToSettle(read.network()), errors));
        return river;
    }

    private Optional<RiverFile> read(YamlNode top, Path file) {
        FileFormat.require(top);
        if (top.has("variables") && !top.has("reaches")) {
            top.error("this is a study, not a river", "Use 'freeboard run' for it, or name the river file.");
            return Optional.empty();
        }
        if (!chooseKinetics(top)) {
            return Optional.empty();
        }
        YamlMap river = top.map(keys.river);
        river.get("units")
                .flatMap(node -> node.choice(List.of("si", "us")))
                .ifPresent(word -> description.units = ChoiceWords.constant(Units.class, word));
        List<YamlNode> tracerNodes = river.entries("tracers");
        Limits.require(top.location(), tracerNodes.size(), MOST_TRACERS, "tracers");
        tracerNodes.forEach(this::readTracer);
        river.get("thetas").ifPresent(this::readThetas);
        YamlRows yaml = new YamlRows(keys, tracers, description.units);
        builder.addCommon(yaml.common(river));

        Optional<List<RiverRow>> reaches =
                river.require("reaches").flatMap(node -> entries("reaches", node, reachColumns(), yaml::reach));
        if (reaches.isEmpty()) {
            return Optional.empty();
        }
        int before = errors.count();
        miles = MileMarks.read(reaches.get(), description.units, errors);
        if (errors.count() > before
                || (!miles.isEmpty() && miles.spans().size() < reaches.get().size())) {
            return Optional.empty();
        }
        reaches.get().forEach(builder::addReach);
        sites(river, "sources", keys.source, yaml).forEach(builder::addSource);
        river.get("downstream_boundary")
                .ifPresent(node -> builder.addBoundary(yaml.site(
                        node,
                        keys.inflow.stream().filter(key -> !key.equals("flow")).toList(),
                        true)));
        List<RiverRow> observations = sites(river, "observations", keys.observation, yaml);
        Optional<Network> network = builder.assemble();
        network.ifPresent(built -> MileMarks.checkGaps(miles, built, reaches.get(), errors));
        List<Station> stations = new ArrayList<>();
        List<RiverFile.Sample> samples = new ArrayList<>();
        for (RiverRow entry : observations) {
            String name = entry.texts.getOrDefault("name", "");
            builder.element(entry, name.isEmpty() ? "an observation" : "station " + name)
                    .ifPresent(element -> network.ifPresent(n -> {
                        Double hour = n.engine().hasDailyCycle() ? entry.numbers.remove("hour") : null;
                        if (hour == null) {
                            stations.add(station(name, entry, element, n));
                        } else if (hour >= 0 && hour <= DailyPattern.HOURS) {
                            samples.add(new RiverFile.Sample(station(name, entry, element, n), hour));
                        } else {
                            errors.error(entry.locate("hour"), "the hour is outside the day", "Give one from 0 to 24.");
                        }
                    }));
        }
        String title = river.text("title").orElse(String.valueOf(file.getFileName()));
        return network.map(n -> new RiverFile(title, n, List.copyOf(stations), List.copyOf(samples), miles));
    }

    /** Returns false if the rest of the file cannot be read for want of its kinetics. */
    private boolean chooseKinetics(YamlNode top) {
        List<String> names =
                RiverDescription.ENGINES.stream().map(RiverEngine::name).toList();
        for (YamlNode entry : top.has("kinetics") ? top.entries() : List.<YamlNode>of()) {
            if (Suggestions.match(entry.key(), List.of("kinetics")).isPresent()) {
                Optional<String> name = entry.choice(names);
                if (name.isEmpty()) {
                    return false;
                }
                description.engine = RiverDescription.ENGINES.get(names.indexOf(name.get()));
                keys = new RiverKeys(description.engine);
                if (description.engine.hasDailyCycle() && top.has("tracers")) {
                    entry.error(
                            "a river with a daily cycle has no tracers",
                            "Use its own conductivity, inorganic_solids, generic, generic_2 or generic_3.");
                    return false;
                }
            }
        }
        return true;
    }

    private Station station(String name, RiverRow entry, int element, Network network) {
        Map<String, Double> observed = new LinkedHashMap<>(entry.numbers);
        observed.keySet().removeAll(RiverKeys.PLACE);
        observed.forEach((key, value) -> {
            if (value < 0 && !key.matches("temperature(_min|_max)?")) {
                errors.error(
                        entry.locate(key),
                        "the observed " + key + " is negative",
                        "Leave out a value that was not measured.");
            }
        });
        int reach = network.reachNamed(entry.texts.getOrDefault("reach", ""));
        return new Station(name, network.reaches().get(reach).first() + element - 1, observed);
    }

    private void readTracer(YamlNode node) {
        List<String> taken =
                RiverKeys.join(keys.observation, RiverKeys.join(List.of("km", "mile", "branch", "notes"), tracers));
        if (node.key().isBlank() || Suggestions.match(node.key(), taken).isPresent()) {
            node.error(
                    "a tracer cannot be named " + quote(node.key()) + ", which already has a meaning",
                    "Choose another name.");
            return;
        }
        YamlMap map = node.map(RiverKeys.TRACER);
        RiverRow entry = new RiverRow(node.location());
        map.values().forEach((key, value) -> entry.place(key, value.location()));
        Map<String, Double> rates = new LinkedHashMap<>();
        for (String key : List.of("decay", "settling", "source")) {
            map.number(key).ifPresent(rate -> rates.put(key, rate));
        }
        Tracer tracer = new Tracer(
                node.key(), map.text("unit").orElse(""), map.number("theta").orElse(1.0));
        TracerPart part = new TracerPart(tracer, rates);
        builder.from(part, entry);
        description.tracers.add(part);
        tracers.add(node.key());
    }

    private void readThetas(YamlNode node) {
        RiverRow entry = new RiverRow(node.location());
        builder.from(description.thetas, entry);
        node.map(keys.thetas).values().forEach((key, value) -> {
            entry.place(key, value.location());
            value.number()
                    .ifPresent(theta -> description.thetas.put(
                            description.engine.parameter(key).orElseThrow(), theta));
        });
    }

    private List<RiverRow> sites(YamlMap river, String list, List<String> ownKeys, YamlRows yaml) {
        List<String> known = RiverKeys.join(ownKeys, tracers);
        Map<String, String> columns = new LinkedHashMap<>();
        addColumns(columns, "", known);
        columns.put("distance", description.units.label(Units.Measure.DISTANCE));
        if (ownKeys.contains("length")) {
            columns.put("length", description.units.label(Units.Measure.DISTANCE));
        }
        columns.putAll(TableRows.MARK_UNITS);
        List<RiverRow> sites = river.get(list)
                .flatMap(node -> entries(list, node, columns, item -> yaml.site(item, known, list.equals("sources"))))
                .orElse(List.of());
        sites.forEach(site -> MileMarks.place(site, miles, description.units, errors));
        return sites;
    }

    private Optional<List<RiverRow>> entries(
            String list, YamlNode node, Map<String, String> columns, Function<YamlNode, RiverRow> reader) {
        return TableRows.isTable(node)
                ? TableRows.read(list, node, columns, keys.choices, sources)
                : Optional.of(node.list().stream().map(reader).toList());
    }

    private Map<String, String> reachColumns() {
        Map<String, String> columns = new LinkedHashMap<>();
        addColumns(
                columns, "", RiverKeys.join(List.of("name", "elements", "joins"), List.copyOf(keys.choices.keySet())));
        description
                .engine
                .parameters()
                .forEach(parameter -> columns.put(parameter.key(), parameter.unit(description.units)));
        RiverKeys.REACH_MARKS.forEach(key -> columns.put(key, key.endsWith("km") ? "km" : "mi"));
        addColumns(columns, "headwater_", RiverKeys.join(keys.inflow, tracers));
        addColumns(columns, "diffuse_", RiverKeys.join(keys.inflow, tracers));
        return columns;
    }

    private void addColumns(Map<String, String> columns, String prefix, List<String> names) {
        Map<String, String> units = new LinkedHashMap<>();
        description
                .engine
                .quantities(
                        description.units,
                        description.tracers.stream().map(TracerPart::tracer).toList())
                .forEach(quantity -> units.put(quantity.key(), quantity.unit()));
        names.forEach(key -> columns.put(prefix + key, units.getOrDefault(key, "")));
    }
}
