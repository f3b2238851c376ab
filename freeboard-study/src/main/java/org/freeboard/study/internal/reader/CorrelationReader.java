package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.freeboard.distribution.Correlation;
import org.freeboard.study.internal.definition.CorrelationEntry;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads {@code correlations}. */
final class CorrelationReader {
    private static final List<String> KEYS = List.of("between", "pearson", "spearman");

    private final Map<String, List<String>> members = new LinkedHashMap<>();
    private final Set<String> broken;

    /** Creates a reader that says no more about the variables that had mistakes of their own. */
    CorrelationReader(List<VariableEntry> variables, Set<String> broken) {
        this.broken = broken;
        for (VariableEntry variable : variables) {
            members.computeIfAbsent(variable.group(), group -> new ArrayList<>())
                    .add(variable.name());
            members.putIfAbsent(variable.name(), List.of(variable.name()));
        }
    }

    /** Returns one correlation, or one for each reach where both variables are per reach; none after a mistake. */
    List<CorrelationEntry> read(YamlNode item) {
        YamlMap map = item.map(KEYS);
        List<String> pair = map.require("between").map(this::pair).orElse(List.of());
        boolean rank = map.has("spearman");
        if (rank == map.has("pearson") && (rank || map.isClean())) {
            item.error("a correlation needs one of 'pearson' and 'spearman'", "Give one of them.");
            return List.of();
        }
        Optional<Double> value = map.get(rank ? "spearman" : "pearson").flatMap(YamlNode::fraction);
        if (value.isEmpty() || pair.isEmpty()) {
            return List.of();
        }
        List<CorrelationEntry> entries = new ArrayList<>();
        for (List<String> names : expand(pair.get(0), pair.get(1), item)) {
            Correlation correlation = rank
                    ? Correlation.spearman(names.get(0), names.get(1), value.get())
                    : Correlation.pearson(names.get(0), names.get(1), value.get());
            entries.add(new CorrelationEntry(correlation, item.location()));
        }
        return entries;
    }

    private List<String> pair(YamlNode between) {
        if (between.list().size() != 2) {
            between.error("'between' needs two variables", "Write them as [first, second], one pair to an entry.");
            return List.of();
        }
        List<String> pair = new ArrayList<>();
        for (YamlNode node : between.list()) {
            node.text().ifPresent(name -> {
                if (members.containsKey(name)) {
                    pair.add(name);
                } else if (!broken.contains(name.replaceFirst("\\[.*", ""))
                        && !node.errors().isFull()) {
                    List<String> known = Stream.concat(members.keySet().stream(), broken.stream())
                            .toList();
                    node.error("there is no variable " + quote(name), Suggestions.remedy(name, known));
                }
            });
        }
        return pair.size() == 2 ? pair : List.of();
    }

    private List<List<String>> expand(String first, String second, YamlNode item) {
        List<String> firsts = members.getOrDefault(first, List.of());
        List<String> seconds = members.getOrDefault(second, List.of());
        boolean firstIsGroup = !firsts.contains(first);
        if (firstIsGroup != !seconds.contains(second)) {
            String group = firstIsGroup ? first : second;
            item.error(
                    quote(group) + " is one variable for each reach",
                    "Name one reach, in quotes, as in \"" + (firstIsGroup ? firsts : seconds).get(0) + "\".");
            return List.of();
        }
        Set<String> partners = new HashSet<>(seconds);
        return firsts.stream()
                .map(name -> List.of(name, second + name.substring(first.length())))
                .filter(pair -> partners.contains(pair.get(1)))
                .toList();
    }
}
