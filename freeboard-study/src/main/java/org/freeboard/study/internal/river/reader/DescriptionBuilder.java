package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.freeboard.river.internal.description.Finding;
import org.freeboard.river.internal.description.NetworkAssembler;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.description.RiverDescription.Settings;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.river.RiverKeys;
import org.jspecify.annotations.Nullable;

/** Builds a draft from entries, and gives the remarks on it their lines. */
final class DescriptionBuilder {
    private record Origin(RiverRow entry, String prefix) {}

    final RiverDescription description = new RiverDescription();

    private final InputErrors errors;
    private final IdentityHashMap<Object, Origin> origins = new IdentityHashMap<>();
    private final Map<String, ReachPart> reaches = new LinkedHashMap<>();
    private long elements;
    private boolean commonIsFaulty;
    private boolean reachIsFaulty;

    DescriptionBuilder(InputErrors errors) {
        this.errors = errors;
    }

    /** Notes where a part of the draft is written. */
    void from(Object part, RiverRow entry) {
        origins.put(part, new Origin(entry, ""));
    }

    void addCommon(RiverRow entry) {
        fill(description.common, entry);
        from(description, entry);
        commonIsFaulty = entry.faulty;
    }

    void addReach(RiverRow entry) {
        ReachPart reach = new ReachPart();
        reach.name = required(entry, "name", "a reach").orElse("#" + (description.reaches.size() + 1));
        reach.joins = entry.texts.get("joins");
        if (!entry.faulty && !entry.has("elements")) {
            fault(entry, "", "reach " + reach.name + " has no 'elements'", "Say into how many it is cut.");
        }
        reach.elements = whole(entry, "elements").orElse(1);
        elements += reach.elements;
        if (description.engine.hasDailyCycle()) {
            Limits.require(
                    entry.locate("elements"),
                    elements,
                    Limits.DAILY_ELEMENTS,
                    "elements in a river with a daily cycle");
        }
        Limits.require(entry.locate("elements"), elements, Limits.ELEMENTS, "elements");
        reach.headwater = inflow(entry, "headwater");
        reach.diffuse = inflow(entry, "diffuse");
        fill(reach, entry);
        reachIsFaulty |= entry.faulty;
        description.reaches.add(reach);
        reaches.putIfAbsent(Reach.fold(reach.name), reach);
    }

    private void fill(Settings settings, RiverRow entry) {
        from(settings, entry);
        entry.numbers.forEach(
                (key, value) -> description.engine.parameter(key).ifPresent(p -> settings.values.put(p, value)));
        entry.patterns.forEach(
                (key, pattern) -> description.engine.parameter(key).ifPresent(p -> settings.patterns.put(p, pattern)));
        Set<String> choices = description.engine.choices().keySet();
        entry.texts.forEach((key, word) -> {
            if (key.equals("reaeration") && !description.engine.hasDailyCycle()) {
                settings.reaeration = ChoiceWords.constant(Reaeration.class, word);
            } else if (choices.contains(key)) {
                settings.choices.put(key, word);
            }
        });
    }

    private @Nullable InflowPart inflow(RiverRow entry, String kind) {
        InflowPart inflow = new InflowPart();
        String prefix = kind + "_";
        entry.numbers.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                inflow.values.put(key.substring(prefix.length()), value);
            }
        });
        entry.patterns.forEach((key, pattern) -> {
            if (key.startsWith(prefix)) {
                inflow.patterns.put(key.substring(prefix.length()), pattern);
            }
        });
        // A table has these columns for every reach, and some people fill the unused cells with zeros.
        if (!entry.has(kind) && inflow.values.values().stream().allMatch(value -> value == 0)) {
            return null;
        }
        origins.put(inflow, new Origin(entry, kind));
        return inflow;
    }

    void addBoundary(RiverRow entry) {
        InflowPart boundary = new InflowPart();
        boundary.values.putAll(entry.numbers);
        boundary.patterns.putAll(entry.patterns);
        from(boundary, entry);
        description.boundary = boundary;
    }

    void addSource(RiverRow entry) {
        InflowPart source = new InflowPart();
        source.name = required(entry, "name", "a source").orElse("#" + (description.sources.size() + 1));
        entry.numbers.forEach((key, value) -> {
            if (!RiverKeys.PLACE.contains(key)) {
                source.values.put(key, value);
            }
        });
        source.patterns.putAll(entry.patterns);
        if (description.engine.hasDailyCycle() && entry.has("length")) {
            source.values.remove("length");
            source.length = entry.numbers.getOrDefault("length", 1.0);
            entry.numbers.putIfAbsent("distance", 0.0);
            source.distance = entry.numbers.getOrDefault("distance", 0.0);
            if (source.length <= 0 || entry.has("element")) {
                fault(
                        entry,
                        "length",
                        "source " + source.name + " has no clear extent",
                        "Give a length above zero, and a distance for its start but no element.");
            }
        }
        element(entry, "source " + source.name).ifPresent(element -> {
            source.reach = entry.texts.getOrDefault("reach", "");
            source.element = element;
            from(source, entry);
            description.sources.add(source);
        });
    }

    /** Returns the element, counted from 1 in its reach, that a source or a station is in. */
    OptionalInt element(RiverRow entry, String who) {
        Optional<String> name = required(entry, "reach", who);
        ReachPart reach = name.map(Reach::fold).map(reaches::get).orElse(null);
        if (name.isPresent() && reach == null && !errors.isFull()) {
            fault(
                    entry,
                    "reach",
                    who + " is in " + quote(name.get()) + ", which is an unknown reach",
                    Suggestions.remedy(name.get(), reachNames()));
        }
        if (reach == null || entry.faulty || origin(reach).entry().faulty) {
            return OptionalInt.empty();
        }
        if (entry.has("element") && entry.has("distance")) {
            fault(entry, "distance", who + " has both an element and a distance", "Keep one.");
        } else if (entry.has("distance")) {
            return elementAt(entry, who, reach);
        } else if (entry.has("element") || reach.elements == 1) {
            int element = whole(entry, "element").orElse(1);
            if (element <= reach.elements) {
                return OptionalInt.of(element);
            }
            fault(
                    entry,
                    "element",
                    who + " is in element " + element + ", which reach " + reach.name + " does not have",
                    "Give an element from 1 to " + reach.elements + ".");
        } else {
            fault(entry, "", who + " has no 'element'", "Add it, or its 'distance' from the head of the reach.");
        }
        return OptionalInt.empty();
    }

    private OptionalInt elementAt(RiverRow entry, String who, ReachPart reach) {
        double distance = entry.numbers.getOrDefault("distance", 0.0);
        double length = reach.values.getOrDefault(Parameter.LENGTH, 0.0);
        if (length <= 0) {
            return OptionalInt.empty();
        }
        if (distance < 0 || distance > length) {
            fault(
                    entry,
                    "distance",
                    who + " is at a distance of " + ValidRange.text(distance) + ", outside reach " + reach.name,
                    "Measure it from the head of that reach, whose length is " + ValidRange.text(length) + ".");
            return OptionalInt.empty();
        }
        // A place on the boundary belongs to the element below it, whatever the rounding.
        return OptionalInt.of(Math.min(reach.elements, 1 + (int) (distance / length * reach.elements + 1e-9)));
    }

    private Optional<String> required(RiverRow entry, String key, String who) {
        Optional<String> text = Optional.ofNullable(entry.texts.get(key)).filter(value -> !value.isEmpty());
        if (text.isEmpty() && !entry.faulty) {
            fault(entry, "", who + " has no " + quote(key), "Add it.");
        }
        return text;
    }

    private OptionalInt whole(RiverRow entry, String key) {
        Double value = entry.numbers.get(key);
        if (value == null) {
            return OptionalInt.empty();
        }
        if (value < 1 || value != Math.rint(value)) {
            fault(entry, key, quote(key) + " is " + ValidRange.text(value), "Make it a whole number, 1 or more.");
            return OptionalInt.empty();
        }
        return OptionalInt.of(value.intValue());
    }

    private void fault(RiverRow entry, String key, String cause, String remedy) {
        entry.faulty = true;
        errors.error(entry.locate(key), cause, remedy);
    }

    /** Returns the network, unless the file has mistakes. */
    Optional<Network> assemble() {
        return NetworkAssembler.assemble(description, this::report);
    }

    private void report(Finding finding) {
        Origin origin = origin(finding.part());
        boolean mayFollowFromAnother = origin.entry().faulty
                || (commonIsFaulty && finding.key().isEmpty())
                || (reachIsFaulty && List.of("name", "flow", "headwater").contains(finding.key()));
        if (mayFollowFromAnother || errors.isFull()) {
            return;
        }
        String key = origin.prefix().isEmpty() || finding.key().isEmpty()
                ? origin.prefix() + finding.key()
                : origin.prefix() + "_" + finding.key();
        Location location = origin.entry().locate(key);
        String cause = Character.toLowerCase(finding.cause().charAt(0))
                + finding.cause().substring(1);
        String remedy = finding.remedy();
        if (finding.part() instanceof ReachPart reach
                && key.equals("joins")
                && reach.joins != null
                && !reaches.containsKey(Reach.fold(reach.joins))) {
            remedy = Suggestions.remedy(reach.joins, reachNames());
        }
        if (finding.error()) {
            errors.error(location, cause, remedy);
        } else {
            errors.warn(location, cause, remedy);
        }
    }

    private List<String> reachNames() {
        return description.reaches.stream().map(reach -> reach.name).toList();
    }

    private Origin origin(Object part) {
        return Objects.requireNonNull(origins.get(part));
    }
}
