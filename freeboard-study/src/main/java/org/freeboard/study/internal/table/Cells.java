package org.freeboard.study.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a single cell or column name says. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "missing", "-", "--", "---", "–", "—", ".");
    private static final int LONGEST_VALUE = 64;

    private Cells() {}

    /** Returns whether the cell is empty or holds a usual mark for "no value", such as NA. */
    public static boolean isMissing(String cell) {
        return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns the words of a name in lower case, with no accents and no unit: "PeakFlow (m³/s)" gives "peak flow". */
    public static String words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
        int bracket = bracket(plain);
        plain = Normalizer.normalize(bracket > 0 ? plain.substring(0, bracket) : plain, Normalizer.Form.NFD);
        StringBuilder words = new StringBuilder();
        char before = ' ';
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c >= 0x300 && c < 0x370) {
                continue;
            }
            if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
                boolean starts = !(Character.isLetterOrDigit(before) || Character.isSurrogate(before))
                        || (Character.isLowerCase(before) && Character.isUpperCase(c));
                words.append(starts && words.length() > 0 ? " " : "").append(Character.toLowerCase(c));
            }
            before = c;
        }
        return Normalizer.normalize(words, Normalizer.Form.NFC);
    }

    /** Returns the form in which names are compared: their {@link #words} with nothing between. */
    public static String key(String name) {
        return words(name).replace(" ", "");
    }

    /** Returns what a name has in brackets at its end, or an empty string. */
    static String unit(String name) {
        String plain =
                name.replace('（', '(').replace('）', ')').replace('［', '[').replace('］', ']');
        int open = bracket(plain);
        return open >= 0 && (plain.endsWith(")") || plain.endsWith("]"))
                ? trim(plain.substring(open + 1, plain.length() - 1))
                : "";
    }

    private static int bracket(String name) {
        int round = name.indexOf('(');
        int square = name.indexOf('[');
        return round < 0 || (square >= 0 && square < round) ? square : round;
    }

    /** Returns whether the cell is a number or a date in some spelling. */
    public static boolean isValue(String cell) {
        return !cell.isEmpty()
                && cell.length() <= LONGEST_VALUE
                && (Numeral.of(cell).isNumber() || DateSpelling.of(cell) != null);
    }

    /** Removes spaces of any kind from both ends, and makes no-break spaces inside plain ones. */
    static String trim(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2007', ' ')
                .replace('\u200B', ' ')
                .strip();
    }

    /** Returns the cell with the digits of any script, and full-width signs, as ASCII. */
    static String ascii(String cell) {
        char[] plain = null;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c < 0x80) {
                continue;
            }
            plain = plain == null ? cell.toCharArray() : plain;
            if (Character.isDigit(c)) {
                plain[i] = (char) ('0' + Character.digit(c, 10));
            } else if (c >= 0xFF01 && c <= 0xFF5E) {
                plain[i] = (char) (c - 0xFEE0);
            } else if (c == '\u2212' || c == '\u2013') {
                plain[i] = '-';
            } else if (c == '\u2019') {
                plain[i] = '\'';
            } else if (Character.isSpaceChar(c)) {
                plain[i] = ' ';
            }
        }
        return plain == null ? cell : new String(plain);
    }

    /** Returns the month, from 1, that a word such as "Jan" or "août" names, or 0. */
    public static int month(String word) {
        return Math.max(0, DateSpelling.month(word));
    }

    /** Returns the cell's date, with the day first where both orders are possible. */
    public static Optional<PartialDate> date(String cell) {
        DateSpelling date = DateSpelling.of(cell);
        return date == null
                ? Optional.empty()
                : Optional.ofNullable(date.dayFirst() != null ? date.dayFirst() : date.monthFirst());
    }
}
