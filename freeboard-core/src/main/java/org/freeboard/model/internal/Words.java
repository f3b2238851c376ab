package org.freeboard.model.internal;

import org.freeboard.internal.Wording;

/** Numbers as they stand in warnings and explanations, the same in every locale. */
public final class Words {
    private Words() {}

    /** Returns a number to three significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        return Wording.number(value, 3);
    }

    /** Returns a fraction as a percentage to two significant digits. */
    public static String percent(double fraction) {
        return Wording.number(100 * fraction, 2) + " %";
    }

    /** Returns a count with its thousands separated. */
    public static String count(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int i = text.length() - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }
}
