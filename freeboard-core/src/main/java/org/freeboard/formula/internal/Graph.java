package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps of all formulas in one list, each after its arguments, so that nothing that walks it needs recursion. A
 * step is known by its place. Steps on constants are done at once, and a step that is already there is shared.
 */
final class Graph {
    /** Whole powers up to this are multiplied out, at a cost of at most half an ulp for each unit of the power. */
    private static final int MOST_MULTIPLIED = 16;

    private static final int[] NONE = {};

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> places = new HashMap<>();

    Node node(int place) {
        return nodes.get(place);
    }

    int size() {
        return nodes.size();
    }

    boolean isConstant(int place) {
        return node(place).op == Op.CONSTANT;
    }

    int constant(double value) {
        return leaf(Op.CONSTANT, value);
    }

    int leaf(Op op, double number) {
        return add(new Node(op, NONE, number));
    }

    int apply(Op op, int... arguments) {
        double[] known = new double[arguments.length];
        int count = 0;
        while (count < arguments.length && isConstant(arguments[count])) {
            known[count] = node(arguments[count]).number;
            count++;
        }
        if (count == arguments.length) {
            double value = op.value(known);
            // A step that fails stays in the graph, where its cause can be found.
            if (Double.isFinite(value)) {
                return constant(value);
            }
        } else if (op == Op.IF && count > 0) {
            return arguments[op.chosen(known)];
        } else if (op == Op.POWER && isConstant(arguments[1])) {
            return power(arguments[0], node(arguments[1]).number);
        } else if (op == Op.MULTIPLY && isConstant(arguments[1]) && node(arguments[0]).op == Op.NEGATE) {
            // As in exp(-k*t): the constant takes the sign, which is exact and saves a pass.
            return add(new Node(op, new int[] {node(arguments[0]).arguments[0], negate(arguments[1])}, 0));
        }
        return add(new Node(op, arguments, 0));
    }

    int lookUp(Interpolation table, int argument) {
        double value = isConstant(argument) ? table.value(node(argument).number) : Double.NaN;
        return Double.isFinite(value) ? constant(value) : add(new Node(Op.TABLE, new int[] {argument}, 0, table));
    }

    /** Joins the terms from left to right with an operation on two. */
    int fold(Op op, List<Integer> terms) {
        int result = terms.get(0);
        for (int term : terms.subList(1, terms.size())) {
            result = apply(op, result, term);
        }
        return result;
    }

    int negate(int place) {
        return apply(Op.NEGATE, place);
    }

    private int power(int base, double exponent) {
        if (exponent == 0.5) {
            return apply(Op.SQRT, base);
        }
        if (exponent == 0 || exponent != Math.rint(exponent) || Math.abs(exponent) > MOST_MULTIPLIED) {
            return add(new Node(Op.POWER, new int[] {base, constant(exponent)}, 0));
        }
        int whole = (int) Math.abs(exponent);
        int result = base;
        for (int bit = Integer.highestOneBit(whole) >> 1; bit > 0; bit >>= 1) {
            result = apply(Op.MULTIPLY, result, result);
            if ((whole & bit) != 0) {
                result = apply(Op.MULTIPLY, result, base);
            }
        }
        return exponent < 0 ? apply(Op.DIVIDE, constant(1), result) : result;
    }

    private int add(Node node) {
        Integer place = places.putIfAbsent(node, nodes.size());
        if (place != null) {
            return place;
        }
        nodes.add(node);
        return nodes.size() - 1;
    }
}
