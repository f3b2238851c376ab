package org.freeboard.formula.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tape as passes over columns. Columns are numbered: the inputs, the formulas' outputs, the base model's outputs, then
 * the registers. A register is used again as soon as its value has been read for the last time, so that a long formula
 * still works within the processor's first cache.
 */
final class ColumnPlan {
    /** Where a pass has its one constant, which then needs no column. */
    enum Form {
        COLUMNS,
        CONSTANT_FIRST,
        CONSTANT_SECOND
    }

    /** One loop over a block. */
    static final class Pass {
        final Op op;
        final Form form;
        final int target;
        final int[] sources;
        final double constant;

        final @Nullable Interpolation table;

        Pass(Op op, Form form, int target, int[] sources, double constant) {
            this(op, form, target, sources, constant, null);
        }

        Pass(Op op, Form form, int target, int[] sources, double constant, @Nullable Interpolation table) {
            this.table = table;
            this.op = op;
            this.form = form;
            this.target = target;
            this.sources = sources;
            this.constant = constant;
        }
    }

    private final List<Pass> passes = new ArrayList<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private final Node[] nodes;
    private final int[] columnOf;
    private final int[] lastUse;
    private final int firstRegister;
    private int columns;

    ColumnPlan(Tape tape, int variables, int outputs) {
        nodes = tape.nodes;
        firstRegister = variables + outputs;
        columns = firstRegister;
        columnOf = new int[nodes.length];
        lastUse = new int[nodes.length];
        Arrays.fill(columnOf, -1);
        for (int i = 0; i < nodes.length; i++) {
            for (int argument : nodes[i].arguments) {
                lastUse[argument] = i;
            }
        }
        for (int output = 0; output < tape.outputs.length; output++) {
            if (nodes[tape.outputs[output]].op == Op.RESULT) {
                columnOf[tape.outputs[output]] = variables + output;
            }
        }
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i].op == Op.INPUT) {
                columnOf[i] = nodes[i].index();
            } else if (nodes[i].op == Op.BASE_OUTPUT) {
                columnOf[i] = variables + tape.outputs.length + nodes[i].index();
            } else if (nodes[i].op != Op.CONSTANT) {
                plan(i);
            }
        }
        for (int output = 0; output < tape.outputs.length; output++) {
            int node = tape.outputs[output];
            if (nodes[node].op == Op.CONSTANT) {
                fill(variables + output, nodes[node].number);
            } else if (columnOf[node] != variables + output) {
                // Two outputs with one formula.
                passes.add(new Pass(Op.RESULT, Form.COLUMNS, variables + output, new int[] {columnOf[node]}, 0));
            }
        }
    }

    Pass[] passes() {
        return passes.toArray(new Pass[0]);
    }

    int firstRegister() {
        return firstRegister;
    }

    int columns() {
        return columns;
    }

    private void plan(int place) {
        Node node = nodes[place];
        int[] arguments = node.arguments;
        Form form = form(node);
        double constant = 0;
        if (form != Form.COLUMNS) {
            int which = form == Form.CONSTANT_FIRST ? 0 : 1;
            constant = nodes[arguments[which]].number;
            arguments = new int[] {arguments[1 - which]};
        }
        int[] sources = new int[arguments.length + Loops.scratchColumns(node.op)];
        for (int k = arguments.length; k < sources.length; k++) {
            sources[k] = register();
        }
        for (int k = 0; k < arguments.length; k++) {
            Node argument = nodes[arguments[k]];
            sources[k] = argument.op == Op.CONSTANT ? fill(register(), argument.number) : columnOf[arguments[k]];
        }
        // The target is taken before the sources are freed, so that a loop may use it as scratch space.
        if (columnOf[place] < 0) {
            columnOf[place] = register();
        }
        passes.add(new Pass(node.op, form, columnOf[place], sources, constant, node.table));
        for (int k = 0; k < sources.length; k++) {
            if (k >= arguments.length || nodes[arguments[k]].op == Op.CONSTANT) {
                free.push(sources[k]);
            } else if (lastUse[arguments[k]] == place && sources[k] >= firstRegister) {
                free.push(sources[k]);
                lastUse[arguments[k]] = -1;
            }
        }
    }

    private Form form(Node node) {
        if (node.op != Op.ADD && node.op != Op.SUBTRACT && node.op != Op.MULTIPLY && node.op != Op.DIVIDE) {
            return Form.COLUMNS;
        }
        if (nodes[node.arguments[0]].op == Op.CONSTANT) {
            return Form.CONSTANT_FIRST;
        }
        return nodes[node.arguments[1]].op == Op.CONSTANT ? Form.CONSTANT_SECOND : Form.COLUMNS;
    }

    private int fill(int column, double value) {
        passes.add(new Pass(Op.CONSTANT, Form.CONSTANT_FIRST, column, new int[] {column}, value));
        return column;
    }

    private int register() {
        return free.isEmpty() ? columns++ : free.pop();
    }
}
