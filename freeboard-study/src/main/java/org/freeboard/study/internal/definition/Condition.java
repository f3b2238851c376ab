package org.freeboard.study.internal.definition;

import java.util.List;
import org.freeboard.formula.internal.Comparison;
import org.freeboard.formula.internal.FormulaException;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Side;

/**
 * The two sides of a failure's condition.
 *
 * @param side where the left lies from the right in failure
 * @param inclusive whether equal sides are failure too
 */
record Condition(String left, String right, Side side, boolean inclusive) {
    /** Splits a condition at its {@code >}, {@code <}, {@code >=} or {@code <=}, or throws {@link FormulaException}. */
    static Condition of(String text) {
        try {
            return of(FormulaSet.split(text), false);
        } catch (FormulaException e) {
            int at = Math.min(e.position(), text.length());
            for (String sign : List.of(">=", "<=", "≥", "≤")) {
                if (text.startsWith(sign, at)) {
                    String strict = (sign.equals(">=") || sign.equals("≥") ? ">" : "<") + " ".repeat(sign.length() - 1);
                    return of(
                            FormulaSet.split(text.substring(0, at) + strict + text.substring(at + sign.length())),
                            true);
                }
            }
            throw e;
        }
    }

    private static Condition of(Comparison comparison, boolean inclusive) {
        return new Condition(comparison.left().strip(), comparison.right(), comparison.side(), inclusive);
    }

    /** Returns the formula of the left side less the right. */
    String difference() {
        return left + " - "
                + (right.contains("+") || right.contains("-") || right.contains("−") ? "(" + right + ")" : right);
    }

    /** Returns where the right lies from the left in failure. */
    Side reversedSide() {
        return side == Side.ABOVE ? Side.BELOW : Side.ABOVE;
    }
}
