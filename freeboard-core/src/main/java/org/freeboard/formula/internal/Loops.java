package org.freeboard.formula.internal;

import java.util.Arrays;
import java.util.Objects;
import org.freeboard.formula.internal.ColumnPlan.Form;
import org.freeboard.formula.internal.ColumnPlan.Pass;
import org.freeboard.internal.ColumnMath;

/**
 * Carries out a pass. Each common operation has a loop of its own, in the plain shape that the JIT vectorises. Every
 * loop gives the same bits as {@link Op#value}.
 */
final class Loops {
    private Loops() {}

    /** Returns how many columns of scratch space the operation's loop needs after its sources. */
    static int scratchColumns(Op op) {
        return op == Op.SAG_DEFICIT ? 3 : 0;
    }

    /** Runs the pass on the first {@code count} rows; {@code row} is scratch space for one row's arguments. */
    static void run(Pass pass, double[][] columns, double[] row, int count) {
        double[] out = columns[pass.target];
        double[] a = columns[pass.sources[0]];
        if (pass.form != Form.COLUMNS) {
            withConstant(pass, a, out, count);
            return;
        }
        double[] b = columns[pass.sources[pass.sources.length - 1]];
        switch (pass.op) {
            case RESULT -> finite(a, out, count);
            case ADD -> add(a, b, out, count);
            case SUBTRACT -> subtract(a, b, out, count);
            case MULTIPLY -> multiply(a, b, out, count);
            case DIVIDE -> divide(a, b, out, count);
            case NEGATE -> times(a, -1, out, count);
            case POWER -> power(a, b, out, count);
            case ABS -> abs(a, out, count);
            case SQRT -> sqrt(a, out, count);
            case EXP -> ColumnMath.exp(a, out, count);
            case LOG -> log(a, out, count);
            case SIN -> sin(a, out, count);
            case COS -> cos(a, out, count);
            case MIN -> min(a, b, out, count);
            case MAX -> max(a, b, out, count);
            case LESS -> less(a, b, out, count);
            case IF -> choose(a, columns[pass.sources[1]], b, out, count);
            case SAG_DEFICIT -> sagDeficit(pass.sources, columns, out, count);
            case TABLE -> lookUp(Objects.requireNonNull(pass.table), a, out, count);
            default -> byRows(pass, columns, row, count);
        }
    }

    private static void withConstant(Pass pass, double[] a, double[] out, int count) {
        double c = pass.constant;
        boolean first = pass.form == Form.CONSTANT_FIRST;
        if (pass.op == Op.MULTIPLY) {
            times(a, c, out, count);
        } else if (pass.op == Op.ADD) {
            plus(a, c, out, count);
        } else if (pass.op == Op.CONSTANT) {
            Arrays.fill(out, 0, count, c);
        } else if (pass.op == Op.SUBTRACT && first) {
            subtractFrom(a, c, out, count);
        } else if (pass.op == Op.SUBTRACT) {
            plus(a, -c, out, count);
        } else if (first) {
            divideInto(a, c, out, count);
        } else {
            divideBy(a, c, out, count);
        }
    }

    private static void lookUp(Interpolation table, double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = table.value(a[i]);
        }
    }

    private static void byRows(Pass pass, double[][] columns, double[] row, int count) {
        double[] out = columns[pass.target];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < pass.sources.length; k++) {
                row[k] = columns[pass.sources[k]][i];
            }
            out[i] = pass.op.value(row);
        }
    }

    private static void sagDeficit(int[] sources, double[][] columns, double[] out, int count) {
        double[] kd = columns[sources[0]];
        double[] ka = columns[sources[1]];
        double[] l0 = columns[sources[2]];
        double[] d0 = columns[sources[3]];
        double[] distance = columns[sources[4]];
        double[] velocity = columns[sources[5]];
        double[] time = columns[sources[6]];
        double[] decayed = columns[sources[7]];
        double[] aerated = columns[sources[8]];
        divide(distance, velocity, time, count);
        negatedProduct(kd, time, out, count);
        ColumnMath.exp(out, decayed, count);
        negatedProduct(ka, time, out, count);
        ColumnMath.exp(out, aerated, count);
        for (int i = 0; i < count; i++) {
            out[i] = OxygenSag.isPossible(kd[i], ka[i], l0[i], distance[i], velocity[i])
                    ? OxygenSag.deficitFrom(kd[i] * time[i], ka[i] * time[i], decayed[i], aerated[i], l0[i], d0[i])
                    : Double.NaN;
        }
    }

    private static void negatedProduct(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i] * -1;
        }
    }

    private static void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void plus(double[] a, double c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + c;
        }
    }

    private static void subtractFrom(double[] a, double c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = c - a[i];
        }
    }

    private static void times(double[] a, double c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * c;
        }
    }

    private static void divideBy(double[] a, double c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / c;
        }
    }

    private static void divideInto(double[] a, double c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = c / a[i];
        }
    }

    private static void finite(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Op.finite(a[i]);
        }
    }

    private static void abs(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void log(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.log(a[i]);
        }
    }

    private static void sin(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sin(a[i]);
        }
    }

    private static void cos(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.cos(a[i]);
        }
    }

    private static void power(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Op.power(a[i], b[i]);
        }
    }

    private static void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void less(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Op.truth(a[i] < b[i], a[i], b[i]);
        }
    }

    private static void choose(double[] test, double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Op.choose(test[i], a[i], b[i]);
        }
    }
}
