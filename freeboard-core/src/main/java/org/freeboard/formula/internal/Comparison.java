package org.freeboard.formula.internal;

import org.freeboard.model.Side;

/** The two sides of a condition such as {@code load > capacity}. */
public final class Comparison {
    private static final String FORM = "Write one formula, then > or <, then another, as in deficit > 5.";

    private final String text;
    private final int sign;

    private Comparison(String text, int sign) {
        this.text = text;
        this.sign = sign;
    }

    static Comparison split(String text) {
        Cursor cursor = new Cursor(text);
        int sign = -1;
        int depth = 0;
        while (!cursor.atEnd()) {
            int at = cursor.position();
            if (cursor.atName()) {
                if (cursor.name().contains(".")) {
                    cursor.labels();
                }
                continue;
            }
            int next = cursor.next();
            if (next == '(') {
                depth++;
            } else if (next == ')' && --depth < 0) {
                throw cursor.unexpectedAt(at);
            } else if (depth == 0 && "<>=≤≥".indexOf(next) >= 0) {
                if (sign >= 0) {
                    throw new FormulaException(
                            at,
                            "this is a second comparison",
                            "Join comparisons with the word 'and' or 'or', as in a > 5 or b > 2.");
                }
                if ((next != '<' && next != '>') || cursor.take("=")) {
                    throw new FormulaException(
                            at, "a failure compares with > or < only", "The threshold itself counts as safe. " + FORM);
                }
                sign = at;
            }
        }
        if (sign < 0) {
            throw depth > 0
                    ? new FormulaException(text.length(), "a bracket is not closed", "Add the missing ).")
                    : new FormulaException(0, "there is no > or < outside brackets", FORM);
        }
        Comparison comparison = new Comparison(text, sign);
        if (comparison.left().isBlank() || comparison.right().isBlank()) {
            throw new FormulaException(sign, "one side of " + text.charAt(sign) + " is empty", FORM);
        }
        return comparison;
    }

    /** Returns the text before the sign. */
    public String left() {
        return text.substring(0, sign).stripTrailing();
    }

    /** Returns the text after the sign. */
    public String right() {
        return text.substring(sign + 1).strip();
    }

    /** Returns the side of the right formula on which the left one lies when the condition holds. */
    public Side side() {
        return text.charAt(sign) == '>' ? Side.ABOVE : Side.BELOW;
    }

    /** Returns the index in the whole text at which {@link #right} begins. */
    public int rightOffset() {
        return text.length() - text.substring(sign + 1).stripLeading().length();
    }
}
