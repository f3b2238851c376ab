package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.freeboard.model.internal.SmoothCondition;

/**
 * A private copy of a failure's formula, in which branches can be replaced by one of their sides. The base model's
 * outputs are inputs here, numbered after the variables.
 */
final class Rewriter {
    final Graph graph = new Graph();

    /** The node of the output that was copied. */
    final int root;

    private final int variables;
    private final List<Integer> columns = new ArrayList<>();
    private final Map<Integer, int[]> steps = new HashMap<>();
    private final Map<Integer, SmoothCondition.Operand> operands = new HashMap<>();

    /** Copies the formula of one of the model's columns; those beyond the tape's outputs are the base model's. */
    Rewriter(Tape tape, int variables, int column) {
        this.variables = variables;
        int formulas = tape.outputs.length;
        if (column >= formulas) {
            root = source(column);
            return;
        }
        int[] copies = new int[tape.nodes.length];
        for (int place : steps(at -> tape.nodes[at], tape.outputs[column])) {
            Node node = tape.nodes[place];
            copies[place] = switch (node.op) {
                case BASE_OUTPUT -> source(formulas + node.index());
                case RESULT -> copies[node.arguments[0]];
                case CONSTANT, INPUT -> graph.leaf(node.op, node.number);
                default ->
                    rebuild(
                            node,
                            Arrays.stream(node.arguments).map(at -> copies[at]).toArray());
            };
        }
        root = copies[tape.outputs[column]];
    }

    private int source(int column) {
        columns.add(column);
        return graph.leaf(Op.INPUT, variables + columns.size() - 1);
    }

    /** Returns the model's columns that the output rests on. */
    List<Integer> columns() {
        return columns;
    }

    /** Returns the places that a node's value rests on, rising and ending with its own. */
    int[] steps(int place) {
        return steps.computeIfAbsent(place, last -> steps(graph::node, last));
    }

    private static int[] steps(IntFunction<Node> nodes, int last) {
        BitSet needed = new BitSet();
        needed.set(last);
        for (int place = last; place >= 0; place = needed.previousSetBit(place - 1)) {
            for (int argument : nodes.apply(place).arguments) {
                needed.set(argument);
            }
        }
        return needed.stream().toArray();
    }

    /** Returns the formula at a place with one of its steps replaced. */
    int replace(int place, int old, int replacement) {
        Map<Integer, Integer> changed = new HashMap<>();
        changed.put(old, replacement);
        int[] all = steps(place);
        int first = Arrays.binarySearch(all, old);
        for (int k = first + 1; first >= 0 && k < all.length; k++) {
            Node node = graph.node(all[k]);
            int[] arguments = node.arguments.clone();
            Arrays.setAll(arguments, i -> changed.getOrDefault(arguments[i], arguments[i]));
            if (!Arrays.equals(arguments, node.arguments)) {
                changed.put(all[k], rebuild(node, arguments));
            }
        }
        return changed.getOrDefault(place, place);
    }

    /** Zeros are dropped, so that a part which is switched off leaves the formula. */
    private int rebuild(Node node, int[] arguments) {
        if (node.op == Op.MULTIPLY && (isZero(arguments[0]) || isZero(arguments[1]))) {
            return graph.constant(0);
        }
        if (node.op == Op.ADD && (isZero(arguments[0]) || isZero(arguments[1]))) {
            return isZero(arguments[0]) ? arguments[1] : arguments[0];
        }
        return node.table == null ? graph.apply(node.op, arguments) : graph.lookUp(node.table, arguments[0]);
    }

    private boolean isZero(int place) {
        return graph.isConstant(place) && graph.node(place).number == 0;
    }

    int difference(int left, int right) {
        return left == right ? graph.constant(0) : isZero(right) ? left : graph.apply(Op.SUBTRACT, left, right);
    }

    /** Returns whether a formula depends on a variable, as any that reads the base model may. */
    boolean reads(int place, int variable) {
        for (int step : steps(place)) {
            Node node = graph.node(step);
            if (node.op == Op.INPUT && (node.index() == variable || node.index() >= variables)) {
                return true;
            }
        }
        return false;
    }

    /** Returns 1 if a formula never falls as one of its steps rises, -1 if it never rises, and 0 if that is not known. */
    int trend(int place, int step) {
        Map<Integer, Integer> trends = new HashMap<>();
        trends.put(step, 1);
        for (int at : steps(place)) {
            Node node = graph.node(at);
            for (int k = 0; k < node.arguments.length; k++) {
                Integer inner = trends.get(node.arguments[k]);
                if (inner != null) {
                    trends.merge(at, inner * trend(node, k), (a, b) -> a.equals(b) ? a : 0);
                }
            }
        }
        return trends.getOrDefault(place, 0);
    }

    private int trend(Node node, int argument) {
        return switch (node.op) {
            case ADD, MIN, MAX, EXP, SQRT, LOG, LOG10, ATAN, TANH, SINH, NORMAL_CDF -> 1;
            case NEGATE -> -1;
            case SUBTRACT -> argument == 0 ? 1 : -1;
            case IF -> argument == 0 ? 0 : 1;
            case MULTIPLY -> sign(node.arguments[1 - argument]);
            case DIVIDE -> argument == 0 ? sign(node.arguments[1]) : 0;
            default -> 0;
        };
    }

    private int sign(int place) {
        return graph.isConstant(place) ? (int) Math.signum(graph.node(place).number) : 0;
    }

    /** Returns a formula as a function that can be run. */
    SmoothCondition.Operand operand(int place) {
        return operands.computeIfAbsent(place, Subformula::new);
    }

    private final class Subformula implements SmoothCondition.Operand {
        private final PointRun run;
        private final BitSet inputs = new BitSet();
        private final int[] sources;

        Subformula(int place) {
            int[] all = steps(place);
            Node[] nodes = new Node[all.length];
            for (int k = 0; k < all.length; k++) {
                Node node = graph.node(all[k]);
                nodes[k] = new Node(
                        node.op,
                        Arrays.stream(node.arguments)
                                .map(at -> Arrays.binarySearch(all, at))
                                .toArray(),
                        node.number,
                        node.table);
                if (node.op == Op.INPUT) {
                    inputs.set(node.index());
                }
            }
            run = new PointRun(new Tape(nodes, new int[] {all.length - 1}));
            sources = inputs.length() > variables
                    ? columns.stream().mapToInt(column -> column).toArray()
                    : new int[0];
        }

        @Override
        public int[] columns() {
            return sources;
        }

        @Override
        public boolean reads(int variable) {
            return inputs.get(variable);
        }

        @Override
        public double at(double[] values, double[] slopes) {
            run.forward(values, new double[0][]);
            run.gradient(0, slopes, slopes.length);
            return run.value(0);
        }
    }
}
