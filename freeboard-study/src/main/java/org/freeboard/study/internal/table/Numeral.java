package org.freeboard.study.internal.table;

import java.util.regex.Pattern;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;

/**
 * A cell read as a number under each decimal mark; NaN where that reading is impossible. "1,234" has two readings,
 * "1,5" has one, and "12" has the same under both.
 */
record Numeral(double withPoint, double withComma) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");

    /** Groups are of three digits, or of two before the last as in India; one kind of mark parts them all. */
    private static Pattern pattern(String decimal, String group) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}([" + group + " '])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+" + group
                + "\\d{3})";
        return Pattern.compile("(?:" + whole + "(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][+-]?\\d{1,3})?");
    }

    static Numeral of(String cell) {
        if (cell.isEmpty() || cell.length() > 64) {
            return NONE;
        }
        String text = Cells.ascii(cell);
        int sign = 1;
        char first = text.charAt(0);
        if (first == '-' || first == '+') {
            sign = first == '-' ? -1 : 1;
            text = text.substring(1);
        } else if (text.endsWith("-")) {
            sign = -1;
            text = text.substring(0, text.length() - 1);
        } else if (first == '(' && text.endsWith(")")) {
            sign = -1;
            text = text.substring(1, text.length() - 1);
        }
        int point = text.indexOf('.');
        if (point > 0 && text.length() - point != 4 && isDigitsAround(text, point)) {
            // The commonest kind of cell; only three digits after the point could be a group of thousands.
            return new Numeral(sign * Double.parseDouble(text) + 0.0, Double.NaN);
        }
        boolean digitsOnly = !text.isEmpty();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                if (".,' eE+-".indexOf(c) < 0) {
                    return NONE;
                }
                digitsOnly = false;
            }
        }
        if (digitsOnly) {
            double value = sign * Double.parseDouble(text) + 0.0;
            return new Numeral(value, value);
        }
        return new Numeral(sign * read(text, POINT, '.') + 0.0, sign * read(text, COMMA, ',') + 0.0);
    }

    private static boolean isDigitsAround(String text, int point) {
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    private static double read(String text, Pattern pattern, char decimal) {
        if (!pattern.matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        boolean grouped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal) {
                plain.append('.');
            } else if (".,' ".indexOf(c) >= 0) {
                grouped = true;
            } else if (grouped && (c == 'e' || c == 'E')) {
                return Double.NaN;
            } else {
                plain.append(c);
            }
        }
        double value = Double.parseDouble(plain.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    boolean isAmbiguous() {
        return withPoint < withComma || withPoint > withComma;
    }

    /** Returns whether the cell is a number under this mark alone. */
    boolean proves(DecimalMark mark) {
        return !Double.isNaN(with(mark)) && (Double.isNaN(withPoint) || Double.isNaN(withComma));
    }
}
