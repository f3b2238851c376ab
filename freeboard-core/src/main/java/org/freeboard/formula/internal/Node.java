package org.freeboard.formula.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    /** The table that a {@link Op#TABLE} step looks up. */
    final @Nullable Interpolation table;

    Node(Op op, int[] arguments, double number) {
        this(op, arguments, number, null);
    }

    Node(Op op, int[] arguments, double number, @Nullable Interpolation table) {
        this.table = table;
        this.op = op;
        this.arguments = arguments;
        this.number = number;
    }

    int index() {
        return (int) number;
    }

    double value(double[] x) {
        return table == null ? op.value(x) : table.value(x[0]);
    }

    /** Sets {@code d[i]} to the derivative by {@code x[i]}, given the step's value there. */
    void partials(double[] x, double value, double[] d) {
        if (table == null) {
            op.partials(x, value, d);
        } else {
            d[0] = table.slope(x[0]);
        }
    }

    /** Says why the value is not finite although the arguments are. */
    String fault(double[] x) {
        return table == null ? op.fault(x) : table.fault(x[0]);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Node node
                && op == node.op
                && Objects.equals(table, node.table)
                && Double.compare(number, node.number) == 0
                && Arrays.equals(arguments, node.arguments);
    }

    @Override
    public int hashCode() {
        return (op.hashCode() * 31 + Double.hashCode(number)) * 31 + Arrays.hashCode(arguments);
    }
}
