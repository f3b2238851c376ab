package org.freeboard.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as they read in a sentence. */
public final class Wording {
    private static final int MOST_NAMES = 8;

    private Wording() {}

    /** Returns the value to that many significant digits, with no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e12)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Returns the value to three significant digits, or a word if it is not finite. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        return number(value, 3);
    }

    /** Returns a fraction as a percentage to two significant digits. */
    public static String percent(double fraction) {
        return number(100 * fraction, 2) + " %";
    }

    /** Returns a count with its thousands separated. */
    public static String count(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int i = text.length() - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** Returns "a, b and c", cut short where the names are many. */
    public static String list(List<String> names) {
        int count = names.size();
        if (count > MOST_NAMES + 1) {
            return String.join(", ", names.subList(0, MOST_NAMES)) + " and " + (count - MOST_NAMES) + " more";
        }
        return count < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, count - 1)) + " and " + names.get(count - 1);
    }
}
