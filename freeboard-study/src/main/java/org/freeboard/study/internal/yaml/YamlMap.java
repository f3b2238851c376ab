package org.freeboard.study.internal.yaml;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freeboard.study.internal.input.Suggestions;

/** A mapping with known keys. Any other key was recorded as a mistake when the mapping was opened. */
public final class YamlMap {
    private final YamlNode node;
    private final Map<String, YamlNode> values = new LinkedHashMap<>();
    private final Set<String> misspelt = new HashSet<>();
    private boolean clean;

    YamlMap(YamlNode node, Collection<String> keys) {
        this.node = node;
        clean = node.isMap() || node.isEmpty();
        Set<String> merged = node.mergedKeys();
        for (YamlNode entry : node.entries()) {
            if (node.errors().isFull()) {
                clean = false;
                break;
            }
            Optional<String> key = Suggestions.match(entry.key(), keys);
            if (key.isEmpty()) {
                refuse(entry, keys);
                continue;
            }
            YamlNode first = values.putIfAbsent(key.get(), entry);
            if (first != null && !merged.contains(entry.key())) {
                entry.error(
                        quote(key.get()) + " is given twice, first on line "
                                + first.location().line(),
                        "Remove one.");
            }
        }
    }

    private void refuse(YamlNode entry, Collection<String> keys) {
        clean = false;
        String name = entry.key().split("[:= ]", 2)[0];
        Optional<String> joined = entry.isEmpty() ? Suggestions.match(name, keys) : Optional.empty();
        joined.or(() -> Suggestions.closest(entry.key(), keys)).ifPresent(misspelt::add);
        String remedy = joined.map(key -> "Put a colon and a space between '" + key + "' and its value.")
                .orElseGet(() -> Suggestions.remedy(entry.key(), keys));
        if (joined.isEmpty()
                && entry.isEmpty()
                && Suggestions.closest(entry.key(), keys).isEmpty()) {
            remedy = "If it belongs to the text before a comma, put all that text in quotes. " + remedy;
        }
        entry.error("unknown key " + quote(entry.key()) + " in " + node.subject(), remedy);
    }

    /** Returns the mapping as a node, for its line and to record mistakes. */
    public YamlNode node() {
        return node;
    }

    /** Returns whether this is a mapping and all its keys are known. If not, a missing key needs no more words. */
    public boolean isClean() {
        return clean;
    }

    /** Returns the values in the file's order, by their keys as the reader spells them. */
    public Map<String, YamlNode> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Returns whether the key is missing and an unknown key looks like it. */
    public boolean isMisspelt(String key) {
        return !has(key) && misspelt.contains(key);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Returns a key's value if it is given. */
    public Optional<YamlNode> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Returns a key's value, or records that it is missing, unless a misspelling of it was recorded. */
    public Optional<YamlNode> require(String key) {
        if (!has(key) && !misspelt.contains(key) && (node.isMap() || node.isEmpty())) {
            node.error(node.subject() + " has no '" + key + "'", "Add it.");
        }
        return get(key);
    }

    /** Returns a key's number if it is given and valid. */
    public Optional<Double> number(String key) {
        return get(key).flatMap(YamlNode::number);
    }

    /** Returns a key's text if it is given and valid. */
    public Optional<String> text(String key) {
        return get(key).flatMap(YamlNode::text);
    }

    /** Returns a key's items; none if it is not given. */
    public List<YamlNode> list(String key) {
        return get(key).map(YamlNode::list).orElse(List.of());
    }

    /** Returns the entries under a key whose own keys the user chooses; none if it is not given. */
    public List<YamlNode> entries(String key) {
        return get(key).map(YamlNode::entries).orElse(List.of());
    }
}
