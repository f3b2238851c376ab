package org.freeboard.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in warnings and explanations, the same in every locale. */
public final class Words {
    private Words() {}

    /** Returns a number to three significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 7) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a fraction as a percentage to two significant digits. */
    public static String percent(double fraction) {
        double rounded = Double.isFinite(fraction)
                ? new BigDecimal(100 * fraction).round(new MathContext(2)).doubleValue()
                : fraction;
        return number(rounded) + " %";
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
