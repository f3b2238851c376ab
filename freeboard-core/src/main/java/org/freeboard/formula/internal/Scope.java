package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.freeboard.model.Model;
import org.jspecify.annotations.Nullable;

/** What the names in formulas stand for: nodes of one graph. */
final class Scope {
    final Graph graph = new Graph();

    private final Map<String, Integer> defined = new LinkedHashMap<>();
    private final Map<String, Interpolation> tables = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private final Set<String> baseOutputs = new LinkedHashSet<>();

    /** The base outputs that formulas read; a BASE_OUTPUT node holds an index into this. */
    private final List<String> read = new ArrayList<>();

    private final Map<String, Integer> readNodes = new HashMap<>();
    private @Nullable OutputLookup lookup;

    void define(String name, int node) {
        requireNew(name);
        defined.put(name, node);
    }

    void requireNew(String name) {
        if (knows(name)) {
            throw new IllegalArgumentException("the name " + name + " is used twice");
        }
    }

    void define(Interpolation table) {
        if (tables.putIfAbsent(table.name(), table) != null) {
            throw new IllegalArgumentException("the name " + table.name() + " is used twice");
        }
    }

    Set<String> tableNames() {
        return Collections.unmodifiableSet(tables.keySet());
    }

    /** Returns the node of a call of one of the {@link #tableNames}. */
    int lookUp(String name, List<Integer> arguments, int position) {
        if (arguments.size() != 1) {
            throw new FormulaException(
                    position,
                    "the table " + name + " takes 1 argument, not " + arguments.size(),
                    "Write " + name + "(x).");
        }
        used.add(name);
        return graph.lookUp(Objects.requireNonNull(tables.get(name)), arguments.get(0));
    }

    void base(Model base) {
        for (String name : base.outputs()) {
            requireNew(name);
            baseOutputs.add(name);
        }
    }

    void lookup(OutputLookup lookup) {
        this.lookup = lookup;
    }

    boolean knows(String name) {
        return defined.containsKey(name) || baseOutputs.contains(name);
    }

    Set<String> names() {
        Set<String> names = new LinkedHashSet<>(defined.keySet());
        names.addAll(baseOutputs);
        return Collections.unmodifiableSet(names);
    }

    Set<String> usedNames() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(used));
    }

    String baseOutputName(Node node) {
        return read.get(node.index());
    }

    int resolve(String name, int position) {
        if (!knows(name)) {
            if (name.equals("pi")) {
                return graph.constant(Math.PI);
            }
            throw unknown(name, position);
        }
        used.add(name);
        Integer node = defined.get(name);
        return node != null ? node : read(name);
    }

    /** Returns whether the name is one for the {@link OutputLookup}. */
    boolean isReference(String name, boolean hasArguments) {
        return lookup != null && name.contains(".") && (hasArguments || !knows(name));
    }

    List<Integer> find(String aggregate, String name, List<String> arguments, int position) {
        List<String> found;
        try {
            found = lookup == null ? List.of() : lookup.find(aggregate, name, List.copyOf(arguments));
        } catch (IllegalArgumentException e) {
            throw new FormulaException(position, String.valueOf(e.getMessage()), "");
        }
        if (found.isEmpty()) {
            throw unknown(name, position);
        }
        if (found.size() > 1 && aggregate.isEmpty()) {
            throw new FormulaException(
                    position, name + " has many values", "Put it alone inside min, max or mean, or name one place.");
        }
        List<Integer> nodes = new ArrayList<>();
        for (String output : found) {
            nodes.add(read(output));
        }
        return nodes;
    }

    private int read(String output) {
        Integer node = readNodes.get(output);
        if (node == null) {
            node = graph.leaf(Op.BASE_OUTPUT, read.size());
            read.add(output);
            readNodes.put(output, node);
        }
        return node;
    }

    private FormulaException unknown(String name, int position) {
        String remedy = "A formula may use the variables, the constants and the outputs above it.";
        if (Functions.names().contains(name) || tables.containsKey(name)) {
            remedy = "Put the function's argument in brackets, as in " + name + "(x).";
        } else if (name.equals("e")) {
            remedy = "Write exp(x) for e^x.";
        }
        List<String> candidates = new ArrayList<>(names());
        candidates.add("pi");
        return new FormulaException(position, "unknown name '" + name + "'", remedy, name, candidates);
    }
}
