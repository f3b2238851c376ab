package org.freeboard.formula.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Runs a tape at one point and keeps every step's value, from which come derivatives and the causes of NaN. */
final class PointRun {
    private final Tape tape;
    private final double[] values;
    private final double[] adjoints;
    private final double[] arguments = new double[Op.MAX_ARITY];
    private final double[] partials = new double[Op.MAX_ARITY];

    PointRun(Tape tape) {
        this.tape = tape;
        this.values = new double[tape.nodes.length];
        this.adjoints = new double[tape.nodes.length];
    }

    /** Computes every step; {@code base[column][0]} holds the base model's outputs at the point. */
    void forward(double[] point, double[][] base) {
        for (int i = 0; i < values.length; i++) {
            Node node = tape.nodes[i];
            values[i] = switch (node.op) {
                case CONSTANT -> node.number;
                case INPUT -> point[node.index()];
                case BASE_OUTPUT -> base[node.index()][0];
                default -> node.value(gather(node));
            };
        }
    }

    double value(int output) {
        return values[tape.outputs[output]];
    }

    /** Returns the base model's columns that some outputs read or are. Its outputs follow the tape's own. */
    int[] baseColumnsOf(int[] outputs) {
        BitSet steps = new BitSet();
        BitSet columns = new BitSet();
        for (int output : outputs) {
            if (output < tape.outputs.length) {
                steps.set(tape.outputs[output]);
            } else {
                columns.set(output - tape.outputs.length);
            }
        }
        for (int i = steps.length() - 1; i >= 0; i = steps.previousSetBit(i - 1)) {
            Node node = tape.nodes[i];
            if (node.op == Op.BASE_OUTPUT) {
                columns.set(node.index());
            }
            Arrays.stream(node.arguments).forEach(steps::set);
        }
        return columns.stream().toArray();
    }

    /** Fills the gradient of an output that reads no base model. */
    void gradient(int output, double[] gradient, int variables) {
        gradient(output, gradient, variables, new double[0][]);
    }

    /**
     * Fills the output's gradient by one backward sweep. Steps that the value does not rest on are never visited.
     *
     * @param base the gradient of each of the base model's columns that the output reads
     */
    void gradient(int output, double[] gradient, int variables, double[][] base) {
        boolean undefined = Double.isNaN(value(output));
        Arrays.fill(gradient, 0, variables, undefined ? Double.NaN : 0);
        if (undefined) {
            return;
        }
        int last = tape.outputs[output];
        Arrays.fill(adjoints, 0, last, 0);
        adjoints[last] = 1;
        for (int i = last; i >= 0; i--) {
            if (adjoints[i] == 0) {
                continue;
            }
            Node node = tape.nodes[i];
            if (node.op == Op.INPUT) {
                gradient[node.index()] += adjoints[i];
            } else if (node.op == Op.BASE_OUTPUT) {
                double[] slopes = base[node.index()];
                for (int j = 0; j < variables; j++) {
                    gradient[j] += slopes[j] == 0 ? 0 : adjoints[i] * slopes[j];
                }
            } else if (node.arguments.length > 0) {
                passBack(node, values[i], adjoints[i]);
            }
        }
    }

    private void passBack(Node node, double value, double adjoint) {
        int chosen = node.op.chosen(gather(node));
        if (chosen >= 0) {
            adjoints[node.arguments[chosen]] += adjoint;
            return;
        }
        node.partials(arguments, value, partials);
        for (int k = 0; k < node.arguments.length; k++) {
            // A zero stays a zero against an infinite slope, as in sqrt(0 * x) or sqrt(x > 1).
            if (partials[k] != 0) {
                adjoints[node.arguments[k]] += adjoint * partials[k];
            }
        }
    }

    /** Follows the first undefined output back to the step that made it so. */
    Optional<String> whyUndefined() {
        for (int output : tape.outputs) {
            if (Double.isNaN(values[output])) {
                Node node = tape.nodes[output];
                for (int source = source(node); source >= 0; source = source(node)) {
                    node = tape.nodes[source];
                }
                return switch (node.op) {
                    case INPUT -> Optional.of("an input that is not a finite number");
                    case BASE_OUTPUT -> Optional.empty();
                    default -> Optional.of(node.fault(gather(node)));
                };
            }
        }
        return Optional.empty();
    }

    /** Returns the argument that brought NaN or else infinity into the node, or -1 if it arose there. */
    private int source(Node node) {
        int chosen = node.op.chosen(gather(node));
        if (chosen >= 0) {
            return node.arguments[chosen];
        }
        int infinite = -1;
        for (int argument : node.arguments) {
            if (Double.isNaN(values[argument])) {
                return argument;
            }
            if (infinite < 0 && Double.isInfinite(values[argument])) {
                infinite = argument;
            }
        }
        return infinite;
    }

    private double[] gather(Node node) {
        for (int k = 0; k < node.arguments.length; k++) {
            arguments[k] = values[node.arguments[k]];
        }
        return arguments;
    }
}
