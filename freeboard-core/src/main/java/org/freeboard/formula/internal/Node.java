package org.freeboard.formula.internal;

import java.util.Arrays;

/**
 * One step of a calculation. Equal steps are one node of a {@link Graph}.
 *
 * <p>Not a record, whose generated {@code equals} would add tens of milliseconds to start-up.
 */
final class Node {
    final Op op;

    /** The places of the arguments in the list of nodes, all before this node's own. */
    final int[] arguments;

    /** A constant's value, or the index of an input or base output. */
    final double number;

    Node(Op op, int[] arguments, double number) {
        this.op = op;
        this.arguments = arguments;
        this.number = number;
    }

    int index() {
        return (int) number;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Node node
                && op == node.op
                && Double.compare(number, node.number) == 0
                && Arrays.equals(arguments, node.arguments);
    }

    @Override
    public int hashCode() {
        return (op.hashCode() * 31 + Double.hashCode(number)) * 31 + Arrays.hashCode(arguments);
    }
}
