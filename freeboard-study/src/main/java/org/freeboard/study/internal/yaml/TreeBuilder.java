package org.freeboard.study.internal.yaml;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds values from the parser's events, so that each limit is met before the memory is spent. */
final class TreeBuilder {
    private static final int MOST_NAMED = 10;

    private final String text;
    private final Path file;
    private final InputErrors errors;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long characters;

    private record Anchored(Raw value, long values, long characters) {}

    TreeBuilder(String text, Path file, InputErrors errors) {
        this.text = text;
        this.file = file;
        this.errors = errors;
        // With a smaller buffer the parser takes quadratic time over a long line.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        events = new Parse(settings).parseString(text).iterator();
    }

    Raw build() {
        Raw top = null;
        for (Event event = next(); event.getEventId() != Event.ID.StreamEnd; event = next()) {
            if (event instanceof NodeEvent node) {
                Raw value = value(node, 0);
                if (value instanceof Raw.Scalar scalar && scalar.isNull()) {
                    continue;
                }
                if (top != null) {
                    throw mistake(
                            value.line(), "a second document starts here", "Remove the line of --- above this one.");
                }
                top = value;
            }
        }
        if (top == null) {
            throw mistake(0, "the file is empty", "'freeboard init' writes a file to start from.");
        }
        return top;
    }

    private Event next() {
        try {
            return events.next();
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw SyntaxMistakes.explain(e, text, file);
        }
    }

    private Raw value(NodeEvent event, int depth) {
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        Limits.require(Location.of(file, line), depth, Limits.YAML_DEPTH, "levels of nesting");
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw mistake(
                        line,
                        "a value that starts with * is an alias, but no earlier value is marked "
                                + quote("&" + alias.getAlias().getValue()),
                        "Mark one, or put this value in quotes.");
            }
            count(anchored.values(), anchored.characters(), line);
            return anchored.value();
        }
        long valuesBefore = values;
        long charactersBefore = characters;
        count(1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, line);
        Raw value;
        if (event instanceof ScalarEvent scalar) {
            refuseTag(scalar.getTag(), line);
            int start = scalar.getStartMark().map(Mark::getIndex).orElse(0);
            int end = scalar.getEndMark().map(Mark::getIndex).orElse(0);
            value = new Raw.Scalar(line, scalar.getValue(), scalar.isPlain(), start, end);
        } else {
            CollectionStartEvent start = (CollectionStartEvent) event;
            refuseTag(start.getTag(), line);
            List<Raw> children = new ArrayList<>();
            for (Event child = next(); child instanceof NodeEvent node; child = next()) {
                children.add(value(node, depth + 1));
            }
            boolean mapping = event.getEventId() == Event.ID.MappingStart;
            if (start.isFlow()) {
                children = new FlowCommas(file, errors).mend(children, mapping);
            }
            value = mapping ? mapping(line, children) : new Raw.Sequence(line, children);
        }
        if (event.getAnchor().isPresent()) {
            anchors.put(
                    event.getAnchor().get().getValue(),
                    new Anchored(value, values - valuesBefore, characters - charactersBefore));
        }
        return value;
    }

    private void count(long moreValues, long moreCharacters, int line) {
        values += moreValues;
        characters += moreCharacters;
        Location location = Location.of(file, line);
        Limits.require(location, values, Limits.YAML_VALUES, "values (with aliases written out)");
        Limits.require(location, characters, Limits.YAML_BYTES, "characters (with aliases written out)");
    }

    private void refuseTag(Optional<String> tag, int line) {
        if (tag.isPresent()) {
            throw mistake(line, "a value starts with !, which makes it a YAML tag", "Remove it, or use quotes.");
        }
    }

    private Raw mapping(int line, List<Raw> children) {
        Map<String, Raw.Pair> pairs = new LinkedHashMap<>();
        List<Raw> merged = new ArrayList<>();
        for (int i = 0; i < children.size(); i += 2) {
            Raw value = children.get(i + 1);
            if (!(children.get(i) instanceof Raw.Scalar key)) {
                throw mistake(children.get(i).line(), "a key must be a name", "Look for a stray bracket or brace.");
            }
            if (key.plain() && key.text().equals("<<")) {
                merged.addAll(value instanceof Raw.Sequence several ? several.items() : List.of(value));
                continue;
            }
            String name = key.text().strip();
            Raw.Pair first = pairs.putIfAbsent(name, new Raw.Pair(name, key.line(), value));
            if (first != null) {
                errors.error(
                        Location.of(file, key.line()),
                        quote(name) + " is given twice, first on line " + first.line(),
                        "Remove or rename one.");
            }
        }
        for (Raw source : merged) {
            if (!(source instanceof Raw.Mapping others)) {
                throw mistake(source.line(), "<< needs keys and values to merge", "Follow it with an alias of some.");
            }
            for (Raw.Pair pair : others.pairs()) {
                if (pair.value() instanceof Raw.Mapping hidden) {
                    Suggestions.match(pair.key(), pairs.keySet())
                            .map(pairs::get)
                            .ifPresent(winner -> warnOfLoss(winner, hidden));
                }
                pairs.putIfAbsent(pair.key(), new Raw.Pair(pair.key(), pair.line(), pair.value(), true));
            }
        }
        Limits.require(Location.of(file, line), pairs.size(), Limits.YAML_KEYS, "keys in one section");
        return new Raw.Mapping(line, List.copyOf(pairs.values()));
    }

    /** A merge goes one level deep, so a reach's own coefficients would drop the merged ones without a word. */
    private void warnOfLoss(Raw.Pair winner, Raw.Mapping hidden) {
        if (!(winner.value() instanceof Raw.Mapping own) || winner.key().equalsIgnoreCase("channel")) {
            return;
        }
        Set<String> kept = own.pairs().stream().map(Raw.Pair::key).collect(Collectors.toSet());
        List<String> lost = hidden.pairs().stream()
                .map(Raw.Pair::key)
                .filter(key -> Suggestions.match(key, kept).isEmpty())
                .limit(MOST_NAMED)
                .toList();
        if (!lost.isEmpty() && Suggestions.match("distribution", kept).isEmpty()) {
            errors.warn(
                    Location.of(file, winner.line()),
                    quote(winner.key()) + " replaces the merged one whole, which leaves out " + String.join(", ", lost),
                    "To keep them, give them here too, or merge inside " + quote(winner.key())
                            + " with a << of its own.");
        }
    }

    private InputException mistake(int line, String cause, String remedy) {
        return new InputException(Location.of(file, line), cause, remedy);
    }
}
