package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The nodes that the outputs need, in the order of calculation. A BASE_OUTPUT here holds the base's own column. */
final class Tape {
    final Node[] nodes;

    /** The place of each output among the nodes. */
    final int[] outputs;

    Tape(Node[] nodes, int[] outputs) {
        this.nodes = nodes;
        this.outputs = outputs;
    }

    static Tape of(Scope scope, List<Integer> outputs, List<String> baseOutputs) {
        Map<String, Integer> baseColumns = new HashMap<>();
        for (String name : baseOutputs) {
            baseColumns.put(name, baseColumns.size());
        }
        Graph graph = scope.graph;
        boolean[] needed = needed(graph, outputs);
        int[] places = new int[needed.length];
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < needed.length; i++) {
            if (!needed[i]) {
                continue;
            }
            Node node = graph.node(i);
            double number = node.number;
            if (node.op == Op.BROKEN) {
                throw new IllegalStateException("a formula could not be read, so there is no model");
            } else if (node.op == Op.BASE_OUTPUT) {
                Integer column = baseColumns.get(scope.baseOutputName(node));
                if (column == null) {
                    throw new IllegalStateException("the base model has no output " + scope.baseOutputName(node));
                }
                number = column;
            }
            int[] arguments = new int[node.arguments.length];
            for (int k = 0; k < arguments.length; k++) {
                arguments[k] = places[node.arguments[k]];
            }
            places[i] = nodes.size();
            nodes.add(new Node(node.op, arguments, number, node.table));
        }
        int[] results = new int[outputs.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = places[outputs.get(i)];
        }
        return new Tape(nodes.toArray(new Node[0]), results);
    }

    private static boolean[] needed(Graph graph, List<Integer> outputs) {
        boolean[] needed = new boolean[graph.size()];
        for (int output : outputs) {
            needed[output] = true;
        }
        for (int i = needed.length - 1; i >= 0; i--) {
            if (needed[i]) {
                for (int argument : graph.node(i).arguments) {
                    needed[argument] = true;
                }
            }
        }
        return needed;
    }
}
