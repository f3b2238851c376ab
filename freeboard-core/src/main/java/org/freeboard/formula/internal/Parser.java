package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads one formula into a graph.
 *
 * <pre>
 * comparison = sum [ ( "&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=" ) sum ]
 * sum        = product { ( "+" | "-" ) product }
 * product    = signed { ( "*" | "/" ) signed }
 * signed     = ( "+" | "-" ) signed | atom [ "^" signed ]
 * atom       = number | name | name "(" arguments ")" | "(" comparison ")"
 * </pre>
 */
final class Parser {
    /** The deepest nesting of brackets, signs and powers, which keeps the parser within a small thread's stack. */
    static final int MAX_DEPTH = 200;

    /** Longer signs come before their first characters. */
    private static final List<String> COMPARISONS = List.of("<=", ">=", "==", "!=", "<", ">");

    private final Cursor cursor;
    private final Scope scope;
    private final Graph graph;
    private int depth;

    private Parser(String text, Scope scope) {
        this.cursor = new Cursor(text);
        this.scope = scope;
        this.graph = scope.graph;
    }

    /** Returns the node that holds the formula's value. */
    static int parse(String text, Scope scope) {
        Parser parser = new Parser(text, scope);
        int node = parser.comparison();
        if (!parser.cursor.atEnd()) {
            throw parser.cursor.unexpectedAt(parser.cursor.position());
        }
        return node;
    }

    private int comparison() {
        int left = sum();
        String sign = comparisonSign();
        if (sign.isEmpty()) {
            return left;
        }
        int right = sum();
        int second = cursor.position();
        if (!comparisonSign().isEmpty()) {
            throw new FormulaException(
                    second, "comparisons cannot be chained", "For a < x < b, write min(a < x, x < b).");
        }
        return switch (sign) {
            case "<" -> graph.apply(Op.LESS, left, right);
            case "<=" -> graph.apply(Op.LESS_OR_EQUAL, left, right);
            case ">" -> graph.apply(Op.LESS, right, left);
            case ">=" -> graph.apply(Op.LESS_OR_EQUAL, right, left);
            case "==" -> graph.apply(Op.EQUAL, left, right);
            default -> graph.apply(Op.SUBTRACT, graph.constant(1), graph.apply(Op.EQUAL, left, right));
        };
    }

    private String comparisonSign() {
        for (String sign : COMPARISONS) {
            if (cursor.take(sign)) {
                return sign;
            }
        }
        return "";
    }

    private int sum() {
        int sum = product();
        while (cursor.sees("+") || cursor.sees("-")) {
            sum = graph.apply(cursor.next() == '+' ? Op.ADD : Op.SUBTRACT, sum, product());
        }
        return sum;
    }

    private int product() {
        int product = signed();
        while (cursor.sees("*") || cursor.sees("/")) {
            product = graph.apply(cursor.next() == '*' ? Op.MULTIPLY : Op.DIVIDE, product, signed());
        }
        return product;
    }

    private int signed() {
        if (depth++ > MAX_DEPTH) {
            throw new FormulaException(
                    cursor.position(),
                    "the formula is nested more than " + MAX_DEPTH + " deep",
                    "Give an inner part a name of its own under outputs.");
        }
        int node;
        if (cursor.take("-")) {
            node = graph.negate(signed());
        } else if (cursor.take("+")) {
            node = signed();
        } else {
            node = atom();
            if (cursor.take("^")) {
                node = graph.apply(Op.POWER, node, signed());
            }
        }
        depth--;
        return node;
    }

    private int atom() {
        int start = cursor.position();
        if (cursor.atNumber()) {
            return graph.constant(cursor.number());
        }
        if (cursor.take("(")) {
            int inner = comparison();
            cursor.close(start);
            return inner;
        }
        if (!cursor.atName()) {
            throw cursor.unexpectedAt(start);
        }
        String name = cursor.name();
        if (scope.isReference(name, cursor.sees("("))) {
            return scope.find("", name, cursor.labels(), start).get(0);
        }
        return cursor.sees("(") ? call(name, start) : scope.resolve(name, start);
    }

    private int call(String name, int start) {
        int open = cursor.position();
        boolean isTable = scope.tableNames().contains(name);
        if (!isTable && !Functions.names().contains(name)) {
            throw scope.knows(name) || name.equals("pi")
                    ? cursor.unexpectedAt(open)
                    : Functions.unknown(name, start, scope.tableNames());
        }
        cursor.take("(");
        List<Integer> arguments = Functions.isAggregate(name) ? series(name) : new ArrayList<>();
        if (arguments.isEmpty() && !cursor.sees(")")) {
            do {
                arguments.add(comparison());
            } while (cursor.take(","));
        }
        cursor.close(open);
        return isTable ? scope.lookUp(name, arguments, start) : Functions.call(graph, name, arguments, start);
    }

    /** Returns the values of a reference that is an aggregate's only argument; otherwise reads nothing. */
    private List<Integer> series(String aggregate) {
        int start = cursor.position();
        if (cursor.atName()) {
            String name = cursor.name();
            if (scope.isReference(name, cursor.sees("("))) {
                List<String> labels = cursor.labels();
                if (cursor.sees(")")) {
                    return scope.find(aggregate, name, labels, start);
                }
            }
        }
        cursor.moveTo(start);
        return new ArrayList<>();
    }
}
