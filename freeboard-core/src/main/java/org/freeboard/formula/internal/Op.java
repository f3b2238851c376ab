package org.freeboard.formula.internal;

import org.freeboard.internal.ColumnMath;
import org.freeboard.internal.StandardNormal;

/** What a {@link Node} computes, with its value, its partial derivatives and the reason it can be undefined. */
enum Op {
    CONSTANT,
    INPUT,
    BASE_OUTPUT,
    /** Stands for an output whose formula could not be read. */
    BROKEN,
    /** An output: its argument, but undefined where that is infinite. */
    RESULT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    POWER,
    ABS,
    SQRT,
    EXP,
    LOG,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    NORMAL_CDF,
    /** A value from a table, which the {@link Node} holds and computes. */
    TABLE,
    MIN,
    MAX,
    LESS,
    LESS_OR_EQUAL,
    EQUAL,
    IF,
    SAG_DEFICIT,
    CRITICAL_DEFICIT;

    /** The most arguments of any operation. */
    static final int MAX_ARITY = 6;

    private static final double LN_10 = 2.302585092994046;

    double value(double[] x) {
        return switch (this) {
            case CONSTANT, INPUT, BASE_OUTPUT, BROKEN -> throw new IllegalStateException(this + " has no arguments");
            case TABLE -> throw new IllegalStateException("only a node knows its table");
            case RESULT -> finite(x[0]);
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case NEGATE -> -x[0];
            case POWER -> power(x[0], x[1]);
            case ABS -> Math.abs(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case EXP -> ColumnMath.exp(x[0]);
            case LOG -> Math.log(x[0]);
            case LOG10 -> Math.log10(x[0]);
            case SIN -> Math.sin(x[0]);
            case COS -> Math.cos(x[0]);
            case TAN -> Math.tan(x[0]);
            case ASIN -> StrictMath.asin(x[0]);
            case ACOS -> StrictMath.acos(x[0]);
            case ATAN -> StrictMath.atan(x[0]);
            case SINH -> StrictMath.sinh(x[0]);
            case COSH -> StrictMath.cosh(x[0]);
            case TANH -> StrictMath.tanh(x[0]);
            case NORMAL_CDF -> StandardNormal.below(x[0]);
            case MIN -> Math.min(x[0], x[1]);
            case MAX -> Math.max(x[0], x[1]);
            case LESS -> truth(x[0] < x[1], x[0], x[1]);
            case LESS_OR_EQUAL -> truth(x[0] <= x[1], x[0], x[1]);
            case EQUAL -> truth(x[0] == x[1], x[0], x[1]);
            case IF -> choose(x[0], x[1], x[2]);
            case SAG_DEFICIT -> OxygenSag.deficit(x);
            case CRITICAL_DEFICIT -> OxygenSag.criticalDeficit(x);
        };
    }

    /** Sets {@code d[i]} to the derivative by {@code x[i]}, given the operation's value there. */
    void partials(double[] x, double value, double[] d) {
        switch (this) {
            case ADD -> pair(d, 1, 1);
            case SUBTRACT -> pair(d, 1, -1);
            case MULTIPLY -> pair(d, x[1], x[0]);
            case DIVIDE -> pair(d, 1 / x[1], -value / x[1]);
            case POWER ->
                pair(d, x[1] == 0 ? 0 : x[1] * Math.pow(x[0], x[1] - 1), value == 0 ? 0 : value * Math.log(x[0]));
            case LESS, LESS_OR_EQUAL, EQUAL -> pair(d, 0, 0);
            case SAG_DEFICIT -> OxygenSag.deficitPartials(x, d);
            case CRITICAL_DEFICIT -> OxygenSag.criticalDeficitPartials(x, d);
            default -> d[0] = slope(x[0], value);
        }
    }

    /** Returns the index of the one argument that the value is taken from, or -1 if it is not a choice. */
    int chosen(double[] x) {
        return switch (this) {
            case MIN -> Double.isNaN(x[1]) || x[1] < x[0] ? 1 : 0;
            case MAX -> Double.isNaN(x[1]) || x[1] > x[0] ? 1 : 0;
            case IF -> Double.isNaN(x[0]) ? 0 : x[0] != 0 ? 1 : 2;
            default -> -1;
        };
    }

    private double slope(double x, double value) {
        return switch (this) {
            case RESULT -> 1;
            case NEGATE -> -1;
            case ABS -> Math.signum(x);
            case SQRT -> 0.5 / value;
            case EXP -> value;
            case LOG -> 1 / x;
            case LOG10 -> 1 / (x * LN_10);
            case SIN -> Math.cos(x);
            case COS -> -Math.sin(x);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt((1 - x) * (1 + x));
            case ACOS -> -1 / Math.sqrt((1 - x) * (1 + x));
            case ATAN -> 1 / (1 + x * x);
            case NORMAL_CDF -> StandardNormal.density(x);
            case SINH -> StrictMath.cosh(x);
            case COSH -> StrictMath.sinh(x);
            case TANH -> 1 / Math.pow(StrictMath.cosh(x), 2);
            default -> throw new IllegalStateException(this + " is not a function of one argument");
        };
    }

    /** Returns the nominal cost of a pass, where a sum's is 1. */
    int work() {
        return switch (this) {
            case LOG, LOG10, SIN, COS, TAN, POWER, SAG_DEFICIT, NORMAL_CDF, TABLE -> 15;
            case ASIN, ACOS, ATAN, SINH, COSH, TANH, CRITICAL_DEFICIT -> 50;
            default -> 1;
        };
    }

    /** Says why the value is not finite although the arguments are. */
    String fault(double[] x) {
        String overflow = "a number too large to hold";
        return switch (this) {
            case DIVIDE -> x[1] == 0 ? "division by zero" : overflow;
            case SQRT -> "square root of a negative number";
            case LOG, LOG10 -> x[0] == 0 ? "logarithm of zero" : "logarithm of a negative number";
            case ASIN, ACOS -> "asin or acos of a number outside -1 to 1";
            case POWER -> {
                if (x[0] == 0) {
                    yield "zero to a negative power";
                }
                yield x[0] < 0 && x[1] != Math.rint(x[1]) ? "a negative number to a fractional power" : overflow;
            }
            case SAG_DEFICIT -> OxygenSag.deficitFault(x).orElse(overflow);
            case CRITICAL_DEFICIT -> OxygenSag.criticalDeficitFault(x).orElse(overflow);
            default -> overflow;
        };
    }

    /** Returns x, or NaN if it is infinite, with no branch. */
    static double finite(double x) {
        return x + x * 0;
    }

    /** Unlike {@link Math#pow}, keeps an undefined base undefined when the exponent is zero. */
    static double power(double base, double exponent) {
        return Double.isNaN(base) ? base : Math.pow(base, exponent);
    }

    static double truth(boolean holds, double left, double right) {
        return holds ? 1 : Double.isNaN(left) || Double.isNaN(right) ? Double.NaN : 0;
    }

    static double choose(double test, double then, double otherwise) {
        return Double.isNaN(test) ? test : test != 0 ? then : otherwise;
    }

    private static void pair(double[] d, double first, double second) {
        d[0] = first;
        d[1] = second;
    }
}
