package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The functions that a formula can call. */
final class Functions {
    /** A function with no parameter names takes any number of arguments. */
    private record Signature(Op op, List<String> parameters) {}

    private static final Map<String, Signature> ALL = all();

    private Functions() {}

    private static Map<String, Signature> all() {
        Map<String, Signature> all = new LinkedHashMap<>();
        for (Op op : List.of(
                Op.ABS,
                Op.SQRT,
                Op.EXP,
                Op.LOG,
                Op.LOG10,
                Op.SIN,
                Op.COS,
                Op.TAN,
                Op.ASIN,
                Op.ACOS,
                Op.ATAN,
                Op.SINH,
                Op.COSH,
                Op.TANH,
                Op.NORMAL_CDF)) {
            all.put(op.name().toLowerCase(Locale.ROOT), new Signature(op, List.of("x")));
        }
        all.put("min", new Signature(Op.MIN, List.of()));
        all.put("max", new Signature(Op.MAX, List.of()));
        all.put("mean", new Signature(Op.ADD, List.of()));
        all.put("if", new Signature(Op.IF, List.of("test", "then", "otherwise")));
        all.put("sag_deficit", new Signature(Op.SAG_DEFICIT, List.of("Kd", "Ka", "L0", "D0", "x", "U")));
        all.put("critical_deficit", new Signature(Op.CRITICAL_DEFICIT, List.of("Kd", "Ka", "L0", "D0")));
        return all;
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(ALL.keySet());
    }

    static boolean isAggregate(String name) {
        Signature signature = ALL.get(name);
        return signature != null && signature.parameters().isEmpty();
    }

    static FormulaException unknown(String name, int position, Set<String> tables) {
        List<String> known = new ArrayList<>(names());
        known.addAll(tables);
        String remedy = switch (name) {
            case "ln" -> "Write log for the natural logarithm.";
            case "pow", "power" -> "Write a power with ^, as in x^2.";
            default -> "The functions are " + String.join(", ", known) + ".";
        };
        return new FormulaException(position, "unknown function '" + name + "'", remedy, name, known);
    }

    static int call(Graph graph, String name, List<Integer> arguments, int position) {
        Signature signature = ALL.get(name);
        if (signature == null) {
            throw unknown(name, position, Set.of());
        }
        List<String> parameters = signature.parameters();
        if (parameters.isEmpty()) {
            if (arguments.isEmpty()) {
                throw new FormulaException(position, name + " needs an argument", "Write " + name + "(a, b).");
            }
            int folded = graph.fold(signature.op(), arguments);
            return signature.op() == Op.ADD && arguments.size() > 1
                    ? graph.apply(Op.DIVIDE, folded, graph.constant(arguments.size()))
                    : folded;
        }
        if (arguments.size() != parameters.size()) {
            throw new FormulaException(
                    position,
                    name + " takes " + parameters.size() + (parameters.size() == 1 ? " argument" : " arguments")
                            + ", not " + arguments.size(),
                    "Write " + name + "(" + String.join(", ", parameters) + ").");
        }
        int[] places = new int[arguments.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = arguments.get(i);
        }
        return graph.apply(signature.op(), places);
    }
}
