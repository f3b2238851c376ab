package org.freeboard.formula.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the words of a formula. It always rests on something other than a space, or at the end. */
final class Cursor {
    private final String text;
    private int position;

    Cursor(String text) {
        this.text = text;
        moveTo(0);
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
        while (Character.isWhitespace(at(position)) || Character.isSpaceChar(at(position))) {
            position++;
        }
    }

    boolean atEnd() {
        return position >= text.length();
    }

    boolean sees(String symbol) {
        return text.startsWith(symbol, position);
    }

    /** Passes the symbol if it comes next. */
    boolean take(String symbol) {
        boolean seen = sees(symbol);
        if (seen) {
            moveTo(position + symbol.length());
        }
        return seen;
    }

    int next() {
        int next = at(position);
        moveTo(position + Character.charCount(next));
        return next;
    }

    boolean atNumber() {
        return isDigit(at(position)) || (at(position) == '.' && isDigit(at(position + 1)));
    }

    double number() {
        int start = position;
        int end = afterDigits(start);
        if (at(end) == '.') {
            end = afterDigits(end + 1);
        }
        if (at(end) == 'e' || at(end) == 'E') {
            int digits = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
            if (isDigit(at(digits))) {
                end = afterDigits(digits);
            }
        }
        String digits = text.substring(start, end);
        double value = Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw new FormulaException(start, "the number " + digits + " is too large", "The largest is 1.79e308.");
        }
        moveTo(end);
        return value;
    }

    boolean atName() {
        return startsName(at(position));
    }

    /** Reads a name such as {@code Kd}, {@code river.do} or {@code K2[upper]}. */
    String name() {
        int end = position;
        while (continuesName(at(end)) || (at(end) == '.' && startsName(at(end + 1)))) {
            end += Character.charCount(at(end));
        }
        String name = text.substring(position, end);
        moveTo(end);
        if (at(end) != '[') {
            return name;
        }
        take("[");
        String label = label("]");
        if (!take("]")) {
            throw new FormulaException(end, "this [ is not closed", "Add the missing ].");
        }
        return name + "[" + label + "]";
    }

    /** Reads the plain texts in brackets after a dotted name, if there are any: {@code (lower, 9)}. */
    List<String> labels() {
        int open = position;
        List<String> labels = new ArrayList<>();
        if (take("(") && !take(")")) {
            do {
                labels.add(label(",)"));
            } while (take(","));
            close(open);
        }
        return labels;
    }

    private String label(String ends) {
        int start = position;
        if (sees("\"") || sees("'")) {
            int close = text.indexOf(at(start), start + 1);
            if (close < 0) {
                throw new FormulaException(start, "this quotation mark is not closed", "Add the closing mark.");
            }
            moveTo(close + 1);
            return text.substring(start + 1, close);
        }
        while (!atEnd() && ends.indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position).strip();
    }

    /** Passes the ) that closes the ( at the given index. */
    void close(int open) {
        if (atEnd()) {
            throw new FormulaException(open, "this bracket is not closed", "Add the missing ).");
        }
        if (!take(")")) {
            throw unexpectedAt(position);
        }
    }

    /** Describes something that stands where it cannot, with the remedy for the usual slips. */
    FormulaException unexpectedAt(int index) {
        if (index >= text.length()) {
            return text.isBlank()
                    ? new FormulaException(0, "the formula is empty", "Write a formula such as 7.5 * Q * H.")
                    : new FormulaException(index, "the formula ends too soon", "Add a number or a name at its end.");
        }
        int found = at(index);
        if (text.startsWith("and ", index) || text.startsWith("or ", index)) {
            return new FormulaException(
                    index,
                    "'and' and 'or' join only the comparisons of a failure",
                    "Inside a formula, join tests with min (both) or max (either), as in if(min(a > 1, b > 2), x, y).");
        }
        if (startsName(found) || isDigit(found) || found == '(') {
            return new FormulaException(
                    index, "an operator is missing here", "Write every product with *, as in 2*x or a*(b + c).");
        }
        String remedy = switch (found) {
            case '*' -> at(index - 1) == '*' ? "Write a power with ^, as in x^2." : "Put a value before it.";
            case '/', '^', '<', '>' -> "Put a value before it.";
            case ')' -> "Check that the brackets pair up and that none is empty.";
            case ',' -> "Write decimals with a point and no thousands separator, as in 1200.5.";
            case ';' -> "Separate a function's arguments with commas.";
            case '=' -> "Leave out the = before a formula; compare with ==, <= or >=.";
            case '[', ']', '{', '}' -> "Group with round brackets.";
            case '−', '–', '—' -> "Type a plain hyphen for minus.";
            case '×', '·', '⋅' -> "Write a product with *.";
            case '²', '³' -> "Write a power with ^, as in x^2.";
            case '%' -> "Write a percentage as a fraction, such as 0.05.";
            case '&', '|' -> "Join tests with min (both) or max (either); write abs(x) for a magnitude.";
            default -> "A formula holds numbers, names, functions, + - * / ^ and comparisons.";
        };
        boolean visible = !Character.isISOControl(found) && Character.getType(found) != Character.FORMAT;
        String shown = visible ? "'" + Character.toString(found) + "'" : String.format(Locale.ROOT, "U+%04X", found);
        return new FormulaException(index, "unexpected " + shown, remedy);
    }

    private int afterDigits(int start) {
        int end = start;
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private int at(int index) {
        return index >= 0 && index < text.length() ? text.codePointAt(index) : 0;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean startsName(int character) {
        return character == '_' || Character.isLetter(character);
    }

    private static boolean continuesName(int character) {
        int type = Character.getType(character);
        return startsName(character)
                || Character.isDigit(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (character >= '₀' && character <= '₉');
    }
}
